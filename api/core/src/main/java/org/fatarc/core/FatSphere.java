package org.fatarc.core;

/**
 * The shell between two spheres, or two circles in the plane, that holds all the solutions in a cell. It shows how an
 * answer was found and is no part of the answer: its numbers are rounded. An inner radius of 0 makes it a ball.
 *
 * <p>Only the part within the cell means anything. A shell can be as flat as a slab; it is then given a radius of about
 * {@link #FLATTEST} diagonals of its cell, and widened to make up for the bend.
 */
public record FatSphere(Point centre, double innerRadius, double outerRadius, Box cell) {
    public static final double FLATTEST = 1e6;

    public FatSphere {
        if (centre.dimension() != cell.min().dimension()) {
            throw new InvalidInputException("a fat sphere and its cell differ in dimension");
        }
        if (!(0 <= innerRadius && innerRadius <= outerRadius && Double.isFinite(outerRadius))) {
            throw new InvalidInputException("a fat sphere cannot have radii " + innerRadius + " and " + outerRadius);
        }
    }
}
