package org.fatarc.core.internal.overlap;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.internal.numeric.Lobatto;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Germ;
import org.fatarc.core.internal.trace.Edge;
import org.fatarc.core.internal.trace.Placement;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trace.Step;

/** A stretch of a sheet's border within one chart, which becomes an edge for the arc fitter. */
record Rim(Region.Fitted part, int border, double from, double to) {
    private static final int DEGREE = Polynomials.MAX_DEGREE;
    private static final int ROW = DEGREE + 1;
    private static final Lobatto NODES = new Lobatto(DEGREE);
    private static final int DEEPEST = 20;

    /** Empty unless the whole stretch is proven to lie on the other input. */
    Optional<Edge> edge(Precision precision) {
        List<Segment> segments = new ArrayList<>();
        return follow(Math.min(precision.tolerance / 8, 1e-4), segments, 0)
                ? Optional.of(new Edge(segments, true, false))
                : Optional.empty();
    }

    private boolean follow(double target, List<Segment> segments, int depth) {
        Step step = step(target);
        if (step.bound() <= target) {
            return segments.add(new Segment(step, -1, 1, 0));
        }
        double middle = 0.5 * (from + to);
        return depth < DEEPEST
                && new Rim(part, border, from, middle).follow(target, segments, depth + 1)
                && new Rim(part, border, middle, to).follow(target, segments, depth + 1);
    }

    private Step step(double target) {
        Region region = part.chart().region();
        Sheet sheet = region.sheet;
        List<Placement> placements = new ArrayList<>(sheet.patch.placements());
        if (region.target != null) {
            placements.addAll(1 - sheet.input, region.target.patch.placements());
        }
        int unknowns = 2 * placements.size();
        double[] samples = new double[(unknowns + 3) * ROW];
        for (int i = 0; i < ROW; i++) {
            double[] sample = sample(NODES.node(i), unknowns);
            for (int k = 0; k < sample.length; k++) {
                samples[k * ROW + i] = sample[k];
            }
        }
        double[] spine = new double[samples.length];
        for (int at = 0; at < spine.length; at += ROW) {
            NODES.interpolate(samples, at, spine);
        }
        double bound = misfit(spine, unknowns) + overshoot();
        return Step.placed(
                DEGREE,
                spine,
                followsTarget(spine, unknowns, target) ? bound * UP : Double.POSITIVE_INFINITY,
                placements);
    }

    /** The parameters on each input, and then the point. */
    private double[] sample(double t, int unknowns) {
        Sheet sheet = part.chart().region().sheet;
        double along = 0.5 * (from + to) + 0.5 * (to - from) * t;
        double[] own = Sheet.onBorder(border, along, 0);
        double[] sample = new double[unknowns + 3];
        System.arraycopy(own, 0, sample, 2 * sheet.input, 2);
        if (unknowns > 2) {
            double[] image = new Cut(part.chart(), border / 2, border % 2).image(part.local(1 - border / 2, along));
            System.arraycopy(image, 0, sample, 2 - 2 * sheet.input, 2);
        }
        System.arraycopy(sheet.pointAt(own), 0, sample, unknowns, 3);
        return sample;
    }

    /** Whether the parameters on the other input are good enough to report, judged between two nodes. */
    private boolean followsTarget(double[] spine, int unknowns, double distance) {
        Region region = part.chart().region();
        double[] at = new double[unknowns + 3];
        Arrays.setAll(at, k -> Polynomials.value(spine, k * ROW, DEGREE, 0.2));
        int first = 2 - 2 * region.sheet.input;
        return region.target == null
                || Vectors.distance(
                                region.target.pointAt(Arrays.copyOfRange(at, first, first + 2)),
                                Vectors.at(at, unknowns))
                        <= distance + part.chart().gap();
    }

    private Substitution along(double start, double end) {
        Germ across = Germ.linear(border % 2, 0, 0);
        Germ along = Germ.linear(0.5 * (start + end), 0.5 * (end - start), 0).blurred(4 * UNIT);
        return border < 2 ? new Substitution(across, along) : new Substitution(along, across);
    }

    /** A bound on the distance between the spine and the border. */
    private double misfit(double[] spine, int unknowns) {
        Germ[] exact = along(from, to).into(part.chart().region().sheet.net);
        double[] misfit = new double[3];
        double size = 0;
        for (int axis = 0; axis < 3; axis++) {
            int at = (unknowns + axis) * ROW;
            Germ coordinate = Germ.ofPowers(Arrays.copyOfRange(spine, at, at + ROW));
            misfit[axis] = coordinate.times(exact[3]).plus(-1, exact[axis]).magnitude();
            size += coordinate.magnitude();
        }
        return Vectors.length(misfit) / Math.max(0, exact[3].lower()) + Polynomials.ROUNDING * size;
    }

    /** A bound on how far the image leaves the target. */
    private double overshoot() {
        Chart chart = part.chart();
        if (chart.region().target == null) {
            return 0;
        }
        Substitution line = along(part.local(1 - border / 2, from), part.local(1 - border / 2, to));
        return new Chart(
                        chart.region(),
                        line.into(chart.s()).toNet(),
                        line.into(chart.t()).toNet(),
                        chart.gap())
                .overshoot();
    }
}
