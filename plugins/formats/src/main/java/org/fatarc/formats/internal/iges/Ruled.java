package org.fatarc.formats.internal.iges;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Transform;
import org.fatarc.formats.internal.common.Beziers;
import org.fatarc.formats.internal.common.Chart;
import org.fatarc.formats.internal.common.Interpolation;
import org.fatarc.formats.internal.common.Range;
import org.fatarc.formats.internal.common.Splines;
import org.fatarc.formats.internal.common.Warp;

/** The surface of the lines between two rails, on the unit square. */
final class Ruled {
    private static final Range UNIT = new Range(0, 1);
    private static final double PRECISION = 1e-9;
    private static final int SAMPLES = 37;
    private static final int LENGTH_STEPS = 8;
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(6);

    private Ruled() {}

    /** Form 0 joins points at equal shares of the rails' lengths, and form 1 at equal shares of their parameters. */
    static Chart read(Entity entity) {
        Curve first = Curves.whole(entity.at(1)).onDomain(UNIT);
        Curve second = Curves.whole(entity.at(2)).onDomain(UNIT);
        second = entity.has(3) ? second.reversed() : second;
        if (entity.form == 0) {
            first = byLength(first);
            second = byLength(second);
        }
        // Rails whose splines run alike, as two arcs of one angle do, give the exact surface.
        return runAlike(first, second)
                ? new Chart(between(first.spline(), second.spline()), first.warp(), Warp.NONE)
                : Chart.of(between(unwarped(first), unwarped(second)));
    }

    /** The surface that a curve sweeps as its start moves to a point. */
    static Chart extrusion(Curve directrix, Point end) {
        Curve rail = directrix.onDomain(UNIT);
        Point start = Splines.start(rail.spline());
        Transform shift =
                Transform.translation(Point.of(end.x() - start.x(), end.y() - start.y(), end.z() - start.z()));
        double[] far = rail.spline().transformed(shift).homogeneous();
        return new Chart(rows(rail.spline().knots(), rail.spline().homogeneous(), far), rail.warp(), Warp.NONE);
    }

    private static boolean runAlike(Curve first, Curve second) {
        return IntStream.range(1, SAMPLES)
                .mapToDouble(i -> (double) i / SAMPLES)
                .allMatch(t -> Math.abs(first.warp().at(t) - second.warp().at(t)) <= PRECISION);
    }

    private static NurbsCurve unwarped(Curve rail) {
        NurbsCurve spline = rail.spline();
        return runAlike(rail, Curve.of(spline))
                ? spline
                : Interpolation.of(
                        t -> spline.pointAt(rail.splineParameter(t)),
                        Arrays.stream(spline.knots().breakpoints())
                                .map(t -> inverse(rail.warp(), 0, 1, t))
                                .distinct()
                                .toArray(),
                        PRECISION * spline.hull().diagonal());
    }

    /** The same spline, with the share of its length as the parameter. */
    private static Curve byLength(Curve rail) {
        NurbsCurve spline = rail.spline();
        double[] breakpoints = spline.knots().breakpoints();
        double[] cuts = new double[LENGTH_STEPS * (breakpoints.length - 1) + 1];
        double[] lengths = new double[cuts.length];
        for (int i = 1; i < cuts.length; i++) {
            int span = (i - 1) / LENGTH_STEPS;
            double left = (span + 1.0) - (double) i / LENGTH_STEPS;
            cuts[i] = breakpoints[span + 1] - left * (breakpoints[span + 1] - breakpoints[span]);
            lengths[i] = lengths[i - 1] + length(spline, cuts[i - 1], cuts[i]);
        }
        double total = lengths[cuts.length - 1];
        return !(total > 0)
                ? rail
                : new Curve(spline, share -> {
                    if (share <= 0 || share >= 1) {
                        return share;
                    }
                    int found = Arrays.binarySearch(lengths, share * total);
                    int i = Math.min(cuts.length - 2, found >= 0 ? found : -found - 2);
                    return inverse(t -> lengths[i] + length(spline, cuts[i], t), cuts[i], cuts[i + 1], share * total);
                });
    }

    private static double length(NurbsCurve spline, double from, double to) {
        double half = (to - from) / 2;
        Point origin = Point.of(0, 0, 0);
        return half
                * GAUSS.integrate(x ->
                        spline.derivativeAt(Math.min(to, from + half * (1 + x))).distanceTo(origin));
    }

    private static double inverse(Warp rising, double from, double to, double value) {
        if (!(rising.at(from) < value)) {
            return from;
        }
        return rising.at(to) > value
                ? new BrentSolver(1e-15, 1e-15, 0).solve(Integer.MAX_VALUE, t -> rising.at(t) - value, from, to)
                : to;
    }

    /** Each rail is multiplied by the other's weights, so that the surface is linear from one to the other. */
    private static NurbsSurface between(NurbsCurve first, NurbsCurve second) {
        if (first.knots().equals(second.knots())
                && Arrays.equals(weights(first.homogeneous()), weights(second.homogeneous()))) {
            return rows(first.knots(), first.homogeneous(), second.homogeneous());
        }
        double[] cuts = Stream.of(first, second)
                .flatMapToDouble(rail -> Arrays.stream(rail.knots().breakpoints()))
                .map(t -> t + 0.0)
                .sorted()
                .distinct()
                .toArray();
        List<double[]> near = Beziers.split(first, cuts);
        List<double[]> far = Beziers.split(second, cuts);
        for (int k = 0; k < near.size(); k++) {
            double[] p = near.get(k);
            double[] q = far.get(k);
            double[] scaledP = second.isRational() ? Beziers.times(p, weights(q)) : p;
            double[] scaledQ = first.isRational() ? Beziers.times(q, weights(p)) : q;
            int degree = Math.max(scaledP.length, scaledQ.length) / 4 - 1;
            near.set(k, Beziers.raised(scaledP, degree));
            far.set(k, Beziers.raised(scaledQ, degree));
        }
        NurbsCurve rail = Beziers.chain(near, cuts);
        return rows(rail.knots(), rail.homogeneous(), Beziers.chain(far, cuts).homogeneous());
    }

    private static double[] weights(double[] points) {
        return IntStream.range(0, points.length / 4)
                .mapToDouble(i -> points[4 * i + 3])
                .toArray();
    }

    private static NurbsSurface rows(Knots knots, double[] near, double[] far) {
        return NurbsSurface.rational(
                knots,
                Knots.bezier(1),
                DoubleStream.concat(Arrays.stream(near), Arrays.stream(far)).toArray());
    }
}
