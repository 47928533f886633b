package org.fatarc.formats.internal.exchange;

import static org.fatarc.formats.internal.exchange.Piece.vector;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.formats.internal.common.Range;
import org.fatarc.formats.internal.common.Splines;

/** A curve of a face's loop, in the parameters of its surface and in space. */
final class Border {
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
                .orElseGet(() -> new Piece.Spline(Flat.of(surface)
                        .map(plane -> plane.inSpace(flat))
                        .orElseGet(() -> Cubic.along(flat.knots(), this::at, this::derivativeAt, tolerance))));
    }
}
