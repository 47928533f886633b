package org.fatarc.core;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The shell between two spheres, or two circles in the plane, that holds all the solutions in a cell. It shows how an
 * answer was found and is no part of the answer: its numbers are rounded. An inner radius of 0 makes it a ball.
 *
 * <p>Only the part within the cell means anything. A shell can be as flat as a slab; it is then given a radius of about
 * a million diagonals of its cell, and widened to make up for the bend.
 */
public final class FatSphere {
    private final Point centre;
    private final double innerRadius;
    private final double outerRadius;
    private final Box cell;

    private FatSphere(Point centre, double innerRadius, double outerRadius, Box cell) {
        this.centre = centre;
        this.innerRadius = innerRadius;
        this.outerRadius = outerRadius;
        this.cell = cell;
    }

    public static FatSphere of(Point centre, double innerRadius, double outerRadius, Box cell) {
        if (centre.dimension() != cell.min().dimension()) {
            throw new InvalidInputException("a fat sphere and its cell differ in dimension");
        }
        if (!(0 <= innerRadius && innerRadius <= outerRadius && Double.isFinite(outerRadius))) {
            throw new InvalidInputException("a fat sphere cannot have radii " + innerRadius + " and " + outerRadius);
        }
        return new FatSphere(centre, innerRadius, outerRadius, cell);
    }

    public Point centre() {
        return centre;
    }

    public double innerRadius() {
        return innerRadius;
    }

    public double outerRadius() {
        return outerRadius;
    }

    public Box cell() {
        return cell;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FatSphere that
                && centre.equals(that.centre)
                && Double.compare(innerRadius, that.innerRadius) == 0
                && Double.compare(outerRadius, that.outerRadius) == 0
                && cell.equals(that.cell);
    }

    @Override
    public int hashCode() {
        return Objects.hash(centre, innerRadius, outerRadius, cell);
    }

    @Override
    public String toString() {
        return "shell about " + centre + " with radii " + innerRadius + " and " + outerRadius + " in " + cell;
    }
}
