package org.fatarc.core.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.fatarc.core.Box;
import org.fatarc.core.Face;
import org.fatarc.core.Job;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.patch.Span;
import org.fatarc.core.internal.patch.SpanTree;

/** The tight box of a face: the extremes along its loops, found from samples, and then any {@link Summit} within. */
public final class FaceBox {
    /** How far inside a leg's end its slope is felt. */
    private static final double FEELER = 1e-6;

    private final NurbsSurface surface;
    private final Frame frame;

    /** The greatest -x, x, -y, y, -z and z so far, in the frame. */
    private final double[] best = new double[6];

    private FaceBox(NurbsSurface surface) {
        this.surface = surface;
        frame = TightBox.frameOf(surface.hull());
        Arrays.fill(best, Double.NEGATIVE_INFINITY);
    }

    public static Box of(Face face) {
        NurbsSurface surface = face.surface();
        FaceBox box = new FaceBox(surface);
        List<Leg> legs = new ArrayList<>();
        face.loops().forEach(loop -> legs.addAll(Leg.of(loop, surface)));
        boolean overhangs =
                legs.removeIf(leg -> isBeyond(surface.knotsU(), leg.at(0.5).x())
                        || isBeyond(surface.knotsV(), leg.at(0.5).y()));
        box.follow(legs);
        // One bilinear patch has no summit of its own.
        if (overhangs || surface.knotsU().count() > 2 || surface.knotsV().count() > 2) {
            box.climb(face);
        }
        return box.best[0] == Double.NEGATIVE_INFINITY ? TightBox.of(surface) : box.inModel();
    }

    private static boolean isBeyond(Knots knots, double parameter) {
        return Math.abs(parameter - clamped(knots, parameter)) > 1e-7 * (knots.end() - knots.start());
    }

    static double clamped(Knots knots, double parameter) {
        return Math.max(knots.start(), Math.min(knots.end(), parameter));
    }

    private Point at(Leg leg, double fraction) {
        Point at = leg.at(fraction);
        return surface.pointAt(clamped(surface.knotsU(), at.x()), clamped(surface.knotsV(), at.y()));
    }

    private double height(Point point, int side) {
        return (side % 2 == 0 ? -1 : 1) * (point.get(side / 2) - frame.origin(side / 2)) * frame.scale();
    }

    private void follow(List<Leg> legs) {
        int degree = Math.max(surface.knotsU().degree(), surface.knotsV().degree());
        List<Point[]> samples = new ArrayList<>();
        for (Leg leg : legs) {
            Point[] points = new Point[2 * (degree + leg.curve().knots().degree()) - 1];
            for (int i = 0; i < points.length; i++) {
                points[i] = at(leg, i / (points.length - 1.0));
                for (int side = 0; side < 6; side++) {
                    best[side] = Math.max(best[side], height(points[i], side));
                }
            }
            samples.add(points);
        }
        for (int side = 0; side < 6; side++) {
            for (int k = 0; k < legs.size(); k++) {
                refine(legs.get(k), samples.get(k), side);
            }
        }
    }

    /** Between samples, a leg rises above them by less than their second difference. */
    private void refine(Leg leg, Point[] samples, int side) {
        int last = samples.length - 1;
        DoubleUnaryOperator along = fraction -> height(at(leg, fraction), side);
        for (int i = 0; i <= last; i++) {
            double here = height(samples[i], side);
            int before = Math.max(0, i - 1);
            int after = Math.min(last, i + 1);
            if (here < height(samples[before], side) || here < height(samples[after], side)) {
                continue;
            }
            int middle = Math.max(1, Math.min(last - 1, i));
            double bend = height(samples[middle - 1], side)
                    - 2 * height(samples[middle], side)
                    + height(samples[middle + 1], side);
            double start = Math.max(FEELER, Math.min(1 - FEELER, i / (double) last));
            if (here + Math.abs(bend) > best[side] + TightBox.SLACK
                    && (i == middle || along.applyAsDouble(start) > here)) {
                best[side] = Math.max(best[side], peak(along, before / (double) last, after / (double) last, start));
            }
        }
    }

    private static double peak(DoubleUnaryOperator function, double from, double to, double start) {
        return new BrentOptimizer(1e-10, 1e-7)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(function::applyAsDouble),
                        GoalType.MAXIMIZE,
                        new SearchInterval(from, to, start))
                .getValue();
    }

    private void climb(Face face) {
        Job job = Job.builder().threads(1).start();
        List<Span> spans = new SpanTree(List.of(face), 0, frame).spans();
        for (Span span : spans) {
            Summit.raise(best, span, job);
        }
    }

    private Box inModel() {
        double[] low = new double[3];
        double[] high = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            // Rounding may cross the two ends of a flat face. Adding zero turns -0 into 0.
            low[axis] = Math.min(-best[2 * axis], best[2 * axis + 1]) + 0.0;
            high[axis] = Math.max(-best[2 * axis], best[2 * axis + 1]) + 0.0;
        }
        return new Box(frame.toModel(low), frame.toModel(high));
    }
}
