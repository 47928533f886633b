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
    private static final int TRIED_SEEDS = 6;
    private static final int MOST_SEEDS = 40_000;

    /** Guesses keep this far from a border, where the surface may have no normal. */
    private static final double INSET = 1e-9;

    private final Chart chart;
    private final Newton newton;
    private final double[] jet = new double[9];
    private final List<Spot> seeds = new ArrayList<>();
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

    /** The nearest foot, or the first that is as near as expected. */
    Spot anywhere(double[] point, double expected) {
        if (seeds.isEmpty()) {
            sow();
        }
        double[] distances = new double[seeds.size()];
        for (int i = 0; i < distances.length; i++) {
            distances[i] = seeds.get(i).distanceTo(point);
        }
        Spot best = seeds.get(0);
        for (int tried = 0; tried < TRIED_SEEDS; tried++) {
            int nearest = 0;
            for (int i = 1; i < distances.length; i++) {
                nearest = distances[i] < distances[nearest] ? i : nearest;
            }
            distances[nearest] = Double.POSITIVE_INFINITY;
            Spot foot =
                    descend(point, seeds.get(nearest).get(0), seeds.get(nearest).get(1));
            best = tried == 0 || foot.distanceTo(point) < best.distanceTo(point) ? foot : best;
            if (best.distanceTo(point) <= expected) {
                break;
            }
        }
        return best;
    }

    private void sow() {
        double[] columns = stations(0, MOST_SEEDS / 8);
        for (double v : stations(1, MOST_SEEDS / columns.length)) {
            for (double u : columns) {
                seeds.add(chart.at(u, v));
            }
        }
    }

    /** The middles of equal parts of every span. */
    private double[] stations(int axis, int most) {
        double[] breaks = chart.breaks(axis);
        int spans = breaks.length - 1;
        int degree = chart.degree(axis);
        double[] stations = new double[Math.min(most, Math.max(spans * (degree / 2 + 1), degree == 1 ? 3 : 6))];
        for (int i = 0; i < stations.length; i++) {
            double place = (i + 0.5) * spans / stations.length;
            int span = (int) place;
            stations[i] = breaks[span] + (place - span) * (breaks[span + 1] - breaks[span]);
        }
        return stations;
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
