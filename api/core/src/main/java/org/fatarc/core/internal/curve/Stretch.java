package org.fatarc.core.internal.curve;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.numeric.Lobatto;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.trace.Edge;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trace.Step;

/** A part of one span that lies along the other input, on its way to become an edge for the arc fitter. */
final class Stretch {
    private static final int DEGREE = Polynomials.MAX_DEGREE;
    private static final Lobatto NODES = new Lobatto(DEGREE);
    private static final int MOST_STEPS = 1 << 10;

    final Event first;
    double to;

    /** What the arcs must allow for the specks that the stretch has swallowed. */
    double slack;

    Stretch(Event first) {
        this.first = first;
        to = first.to;
    }

    double[] end(int side) {
        return first.curve.pointAt(2 * (side == 0 ? first.from : to) - 1);
    }

    /** Adds it as an edge, or as a box if rounding keeps polynomials from following it. */
    void addTo(Findings findings, Precision precision) {
        List<Segment> segments = new ArrayList<>();
        if (follow(first.from, to, Math.min(precision.tolerance / 8, 1e-4), segments, 0)) {
            // Another curve of the input may run the same way, so each edge may have a twin.
            findings.edges.add(new Edge(segments, true, false));
        } else {
            findings.leftovers.add(first.span.hull(), Reason.NOT_ISOLATED);
        }
    }

    private boolean follow(double start, double end, double target, List<Segment> segments, int depth) {
        Step step = stepAlong(first.curve.between(start, end));
        if (step.bound() <= target) {
            segments.add(new Segment(step, -1, 1, slack));
            return segments.size() < MOST_STEPS;
        }
        double middle = 0.5 * (start + end);
        return depth < 32
                && follow(start, middle, target, segments, depth + 1)
                && follow(middle, end, target, segments, depth + 1);
    }

    private static Step stepAlong(PowerCurve curve) {
        double[] samples = new double[3 * (DEGREE + 1)];
        for (int i = 0; i <= DEGREE; i++) {
            double[] point = curve.pointAt(NODES.node(i));
            for (int axis = 0; axis < 3; axis++) {
                samples[axis * (DEGREE + 1) + i] = point[axis];
            }
        }
        double[] spine = new double[samples.length];
        Taylor[] misfit = curve.from(new double[3]);
        double size = 0;
        for (int axis = 0, at = 0; axis < 3; axis++, at += DEGREE + 1) {
            NODES.interpolate(samples, at, spine);
            Taylor coordinate = Series.of(Arrays.copyOfRange(spine, at, at + DEGREE + 1), 0);
            misfit[axis] = Series.plus(misfit[axis], -1, Series.product(coordinate, curve.weight()));
            size += coordinate.magnitude();
        }
        return Step.of(
                DEGREE, spine, (Series.lengthOver(misfit, curve.weight().lower()) + Polynomials.ROUNDING * size) * UP);
    }
}
