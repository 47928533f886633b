package org.fatarc.core.internal.bound;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.internal.numeric.Equations;
import org.fatarc.core.internal.numeric.Newton;
import org.fatarc.core.internal.numeric.Vectors;

/** Finds the foot of a point on a chart, by solving S(u, v) + h N = P. The fourth unknown is idle. */
final class Locator implements Equations {
    private static final double SETTLED = 1e-9;
    private static final int ROUNDS = 8;
    private static final int MOST_TRIES = 100;
    private static final int MOST_SEEDS = 40_000;

    /** Guesses keep this far from a border, where the surface may have no normal. */
    private static final double INSET = 1e-9;

    /** The middle of a cell of the chart, and roughly how far the cell reaches from it. */
    private record Seed(Spot spot, double radius) {}

    private final Chart chart;
    private final Newton newton;
    private final double[] jet = new double[9];
    private final List<Seed> seeds = new ArrayList<>();

    /** The last finite iterate. The step after one that lands on a pole is not finite. */
    private final double[] reached = new double[2];

    private double[] target = new double[3];

    Locator(Chart chart) {
        this.chart = chart;
        newton = new Newton(this);
    }

    @Override
    public int unknowns() {
        return 4;
    }

    @Override
    public void evaluate(double[] at, double[] values, double[] jacobian) {
        if (Double.isFinite(at[0] + at[1])) {
            System.arraycopy(at, 0, reached, 0, 2);
        }
        chart.evaluate(at[0], at[1], jet);
        System.arraycopy(jet, 3, jacobian, 0, 6);
        Vectors.cross(jet, 3, 6, 1, jacobian, 6);
        Vectors.normalise(jacobian, 6);
        for (int axis = 0; axis < 3; axis++) {
            values[axis] = jet[axis] + at[2] * jacobian[6 + axis] - target[axis];
            jacobian[9 + axis] = 0;
        }
    }

    /** The foot near a guess, within half a period of it. If it is further off than expected, all the chart is searched. */
    Spot near(double[] point, double u, double v, double expected) {
        Spot foot = descend(point, u, v);
        double distance = foot.distanceTo(point);
        if (!(distance <= expected)) {
            Spot other = anywhere(point, expected);
            foot = other.distanceTo(point) > distance / 2 ? foot : other;
        }
        return foot.renamed(unrolled(0, foot.get(0), u), unrolled(1, foot.get(1), v));
    }

    private double unrolled(int axis, double share, double guess) {
        return chart.isClosed(axis) ? share - Math.rint(share - guess) : share;
    }

    /** The nearest foot, or the first that is as near as expected. Every cell that seems able to hold a nearer one is tried. */
    Spot anywhere(double[] point, double expected) {
        if (seeds.isEmpty()) {
            sow();
        }
        double[] distances = new double[seeds.size()];
        for (int i = 0; i < distances.length; i++) {
            distances[i] = seeds.get(i).spot.distanceTo(point);
        }
        Spot best = seeds.get(0).spot;
        for (int tried = 0; tried < MOST_TRIES && best.distanceTo(point) > (tried == 0 ? -1 : expected); tried++) {
            double least = tried == 0 ? Double.POSITIVE_INFINITY : best.distanceTo(point);
            int next = -1;
            for (int i = 0; i < distances.length; i++) {
                if (distances[i] - seeds.get(i).radius < least && (next < 0 || distances[i] < distances[next])) {
                    next = i;
                }
            }
            if (next < 0) {
                break;
            }
            distances[next] = Double.POSITIVE_INFINITY;
            Spot seed = seeds.get(next).spot;
            Spot foot = descend(point, seed.get(0), seed.get(1));
            best = foot.distanceTo(point) < least ? foot : best;
        }
        return best;
    }

    private void sow() {
        double[] us = lines(0, MOST_SEEDS / 8);
        double[] vs = lines(1, MOST_SEEDS / us.length);
        for (int j = 1; j < vs.length; j++) {
            for (int i = 1; i < us.length; i++) {
                Spot spot = chart.at((us[i - 1] + us[i]) / 2, (vs[j - 1] + vs[j]) / 2);
                double across = spot.speed(0) * (us[i] - us[i - 1]) + spot.speed(1) * (vs[j] - vs[j - 1]);
                seeds.add(new Seed(spot, 0.75 * across));
            }
        }
    }

    /** Parameters that divide every span into equal parts. */
    private double[] lines(int axis, int most) {
        double[] breaks = chart.breaks(axis);
        int spans = breaks.length - 1;
        int degree = chart.degree(axis);
        int cells = Math.min(most, Math.max(spans * (degree < 4 ? 2 : degree), degree == 1 ? 2 : 6));
        double[] lines = new double[cells + 1];
        for (int i = 0; i <= cells; i++) {
            double place = (double) i * spans / cells;
            int span = Math.min(spans - 1, (int) place);
            lines[i] = breaks[span] + (place - span) * (breaks[span + 1] - breaks[span]);
        }
        return lines;
    }

    /** Newton's iteration, started again from the best place so far whenever it strays. */
    private Spot descend(double[] point, double u, double v) {
        target = point;
        double[] trial = {inset(0, u), inset(1, v), 0, 0};
        if (newton.correct(trial, 3, SETTLED)) {
            return chart.at(chart.confined(0, trial[0]), chart.confined(1, trial[1]));
        }
        Spot best = chart.at(inset(0, u), inset(1, v));
        for (int round = 0; round < ROUNDS; round++) {
            Spot better = towards(best, trial);
            if (!(better.distanceTo(point) < best.distanceTo(point))) {
                better = towards(best, reached);
            }
            if (!(better.distanceTo(point) < best.distanceTo(point))) {
                break;
            }
            best = better;
            trial = new double[] {inset(0, best.get(0)), inset(1, best.get(1)), 0, 0};
            if (newton.correct(trial, 3, SETTLED)) {
                return chart.at(chart.confined(0, trial[0]), chart.confined(1, trial[1]));
            }
        }
        return best;
    }

    /** A place on the way to a trial that is nearer the target than the start is, if one shows. */
    private Spot towards(Spot start, double[] trial) {
        double du = trial[0] - start.get(0);
        double dv = trial[1] - start.get(1);
        double share = Math.min(1, 0.5 / (Math.abs(du) + Math.abs(dv)));
        for (int halved = 0; halved < 8 && Double.isFinite(du + dv); halved++, share /= 2) {
            Spot spot = chart.at(
                    chart.confined(0, start.get(0) + share * du), chart.confined(1, start.get(1) + share * dv));
            if (spot.distanceTo(target) < start.distanceTo(target)) {
                return spot;
            }
        }
        return start;
    }

    private double inset(int axis, double share) {
        return chart.isClosed(axis) ? share : Math.max(INSET, Math.min(1 - INSET, share));
    }
}
