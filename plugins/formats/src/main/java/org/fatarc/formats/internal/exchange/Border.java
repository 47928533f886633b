package org.fatarc.formats.internal.exchange;

import static org.fatarc.formats.internal.exchange.Piece.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.formats.internal.common.Range;
import org.fatarc.formats.internal.common.Splines;

/** A curve of a face's loop, in the parameters of its surface and in space. */
final class Border {
    private static final int MOST_HALVINGS = 24;
    private static final int MOST_COORDINATES = 400_000;

    final NurbsSurface surface;
    final NurbsCurve flat;
    private final double[] parameters;
    private final List<Vector3D> samples;

    Border(NurbsSurface surface, NurbsCurve flat) {
        this.surface = surface;
        this.flat = flat;
        parameters = Sampling.parameters(flat.knots());
        samples = Arrays.stream(parameters).mapToObj(this::at).toList();
    }

    List<Vector3D> samples() {
        return samples;
    }

    Vector3D start() {
        return samples.get(0);
    }

    Vector3D end() {
        return samples.get(samples.size() - 1);
    }

    /** Whether it stays within a distance of its start, as along a pole. */
    boolean isWithin(double distance) {
        return samples.stream().allMatch(sample -> sample.distance(start()) <= distance);
    }

    Border part(double from, double to) {
        return new Border(surface, Splines.part(flat, new Range(from, to)));
    }

    Vector3D at(double t) {
        Point uv = flat.pointAt(t);
        return vector(surface.pointAt(within(surface.knotsU(), uv.x()), within(surface.knotsV(), uv.y())));
    }

    Vector3D derivativeAt(double t) {
        Point uv = flat.pointAt(t);
        Point slope = flat.derivativeAt(t);
        double u = within(surface.knotsU(), uv.x());
        double v = within(surface.knotsV(), uv.y());
        return new Vector3D(
                slope.x(), vector(surface.derivativeUAt(u, v)), slope.y(), vector(surface.derivativeVAt(u, v)));
    }

    private static double within(Knots knots, double t) {
        return Math.max(knots.start(), Math.min(knots.end(), t));
    }

    /** The parameter of the point nearest to another, looked for about the nearest sample. */
    double nearest(Vector3D point) {
        int best = 0;
        for (int i = 1; i < samples.size(); i++) {
            best = samples.get(i).distanceSq(point) < samples.get(best).distanceSq(point) ? i : best;
        }
        int last = samples.size() - 1;
        double found = nearest(point, Math.max(0, best - 1), Math.min(last, best + 1));
        if (best == 0 || best == last) {
            // The ends of a closed border are equally near.
            double other = best == 0 ? nearest(point, last - 1, last) : nearest(point, 0, 1);
            return at(other).distanceSq(point) < at(found).distanceSq(point) ? other : found;
        }
        return found;
    }

    private double nearest(Vector3D point, int from, int to) {
        double width = parameters[to] - parameters[from];
        return parameters[from]
                + width
                        * new BrentOptimizer(1e-11, 1e-11)
                                .optimize(
                                        MaxEval.unlimited(),
                                        new UnivariateObjectiveFunction(share -> at(parameters[from] + share * width)
                                                .distanceSq(point)),
                                        GoalType.MINIMIZE,
                                        new SearchInterval(0, 1))
                                .getPoint();
    }

    /** The curve in space. Its distance from the surface is measured at samples, and is no proven bound. */
    Piece inSpace(double tolerance) {
        return Pieces.through(samples, tolerance)
                .orElseGet(() -> new Piece.Spline(
                        Flat.of(surface).map(plane -> plane.inSpace(flat)).orElseGet(() -> cubic(tolerance))));
    }

    /** Hermite interpolation, with the parameter of the flat curve. */
    private NurbsCurve cubic(double tolerance) {
        double[] breaks = flat.knots().breakpoints();
        List<Double> knots = new ArrayList<>(Collections.nCopies(4, breaks[0]));
        List<Vector3D> points = new ArrayList<>(List.of(start()));
        for (int i = 1; i < breaks.length; i++) {
            extend(knots, points, breaks[i], tolerance, 0);
        }
        return NurbsCurve.of(
                Knots.of(3, knots.stream().mapToDouble(Double::doubleValue).toArray()),
                points.stream()
                        .flatMapToDouble(point -> Arrays.stream(point.toArray()))
                        .toArray());
    }

    private void extend(List<Double> knots, List<Vector3D> points, double to, double tolerance, int halvings) {
        double from = knots.get(knots.size() - 1);
        double width = to - from;
        Vector3D a = points.get(points.size() - 1);
        Vector3D d = at(to);
        Vector3D b = a.add(width / 3, derivativeAt(from));
        Vector3D c = d.subtract(width / 3, derivativeAt(Math.nextDown(to)));
        boolean near = IntStream.range(1, 6).mapToDouble(i -> i / 6.0).allMatch(s -> {
            double r = 1 - s;
            Vector3D onCubic = new Vector3D(r * r * r, a, 3 * r * r * s, b, 3 * r * s * s, c, s * s * s, d);
            return onCubic.distance(at(from + s * width)) <= tolerance / 2;
        });
        if (!near && halvings < MOST_HALVINGS && width > 4 * Math.ulp(to)) {
            extend(knots, points, from + width / 2, tolerance, halvings + 1);
            extend(knots, points, to, tolerance, halvings + 1);
            return;
        }
        if (3 * points.size() > MOST_COORDINATES) {
            throw new InvalidInputException("an edge of a face on a " + surface + " is too intricate to be written");
        }
        if (points.size() > 1) {
            knots.remove(knots.size() - 1);
            // Where the derivative does not jump, the joint follows from its neighbours and a double knot serves.
            double before = from - knots.get(knots.size() - 4);
            Vector3D implied =
                    new Vector3D(width / (before + width), points.get(points.size() - 2), before / (before + width), b);
            if (implied.distance(a) <= tolerance / 16) {
                knots.remove(knots.size() - 1);
                points.remove(points.size() - 1);
            }
        }
        knots.addAll(Collections.nCopies(4, to));
        points.addAll(List.of(b, c, d));
    }
}
