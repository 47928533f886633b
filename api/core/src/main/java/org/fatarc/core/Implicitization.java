package org.fatarc.core;

import java.util.List;
import java.util.OptionalInt;
import org.fatarc.core.internal.implicitize.Implicitizer;
import org.fatarc.core.internal.implicitize.Request;

/**
 * A polynomial equation for NURBS curves and surfaces, by Dokken's approximate implicitization. Each setting gives a new
 * object: {@code Implicitization.of(shapes).withDegree(4).run(job)}.
 */
public final class Implicitization {
    public static final int MAX_DEGREE = 12;

    private final Request request;

    private Implicitization(
            List<Shape> shapes, OptionalInt degree, List<Point> through, boolean boundary, boolean piecewise) {
        if (piecewise && !through.isEmpty()) {
            throw new InvalidInputException("pieces cannot be made to pass through given points");
        }
        request = new Request(shapes, degree, through, boundary, piecewise);
    }

    /**
     * One equation for all the shapes, of the lowest degree that is proven to meet the job's tolerance. It is in x and y
     * if all are curves in the plane z = 0. A {@link Face} stands for the knot spans that it uses.
     */
    public static Implicitization of(List<? extends Shape> shapes) {
        if (shapes.isEmpty()) {
            throw new InvalidInputException("there is nothing to implicitize");
        }
        for (Shape shape : shapes) {
            if (!(shape instanceof NurbsCurve || shape instanceof NurbsSurface || shape instanceof Face)) {
                throw new InvalidInputException("only NURBS curves and surfaces can be implicitized, not "
                        + (shape instanceof Mesh ? "a mesh" : shape instanceof Equation ? "an equation" : shape));
            }
        }
        return new Implicitization(List.copyOf(shapes), OptionalInt.empty(), List.of(), false, false);
    }

    /** The best equation of this total degree, however large its bound. */
    public Implicitization withDegree(int degree) {
        if (degree < 1 || degree > MAX_DEGREE) {
            throw new InvalidInputException("the degree must be from 1 to " + MAX_DEGREE + ", not " + degree);
        }
        return new Implicitization(
                request.shapes(), OptionalInt.of(degree), request.through(), request.boundary(), request.piecewise());
    }

    /** The zero set holds these points, up to rounding. They need not be on the shapes. */
    public Implicitization through(List<Point> points) {
        return new Implicitization(
                request.shapes(), request.degree(), List.copyOf(points), request.boundary(), request.piecewise());
    }

    /** The zero set holds the free ends of curves and the free edges of surfaces, up to rounding. */
    public Implicitization throughBoundary() {
        if (request.shapes().stream().anyMatch(Face.class::isInstance)) {
            throw new InvalidInputException("an equation cannot be made to hold the loops of a trimmed face");
        }
        return new Implicitization(request.shapes(), request.degree(), request.through(), true, request.piecewise());
    }

    /** As many equations as the tolerance takes, each for one piece of the shapes. */
    public Implicitization piecewise() {
        return new Implicitization(request.shapes(), request.degree(), request.through(), request.boundary(), true);
    }

    /**
     * The result's {@link Result#shapes} are {@link Equation}s, each with a box around its source. Its {@link
     * Result#values} describe them, as "implicit" or as "pieces"; see {@code docs/implicitization.md} in the source tree. If no degree meets the
     * tolerance, the nearest fit is given and the shapes' box is unresolved.
     *
     * @throws InvalidInputException if no polynomial of the degree meets the constraints
     */
    public Result run(Job job) {
        return Implicitizer.run(request, job);
    }
}
