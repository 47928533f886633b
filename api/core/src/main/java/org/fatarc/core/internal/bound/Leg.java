package org.fatarc.core.internal.bound;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.internal.numeric.Vectors;

/** A part of an edge with no pole inside, and a row of its feet on the unrolled chart. */
final class Leg {
    /** Neighbouring feet are at most this share of a period apart, so that no turn is miscounted. */
    private static final double STRIDE = 0.2;

    private static final int MOST_FEET = 200_000;

    final NurbsCurve edge;
    final List<Foot> feet = new ArrayList<>();
    private final Chart chart;
    private final Locator locator;
    private final Slack slack;
    private final double from;
    private final double to;
    private double offset;

    private Leg(NurbsCurve edge, double from, double to, Chart chart, Locator locator, Slack slack) {
        this.edge = edge;
        this.from = from;
        this.to = to;
        this.chart = chart;
        this.locator = locator;
        this.slack = slack;
    }

    static List<Leg> of(NurbsCurve edge, Chart chart, Locator locator, Slack slack) {
        Leg whole = new Leg(edge, edge.knots().start(), edge.knots().end(), chart, locator, slack);
        List<Leg> legs = new ArrayList<>();
        double start = whole.from;
        for (double stop : whole.stops()) {
            Leg leg = new Leg(edge, start, stop, chart, locator, slack);
            leg.survey();
            if (!leg.staysAtPole()) {
                legs.add(leg);
            }
            start = stop;
        }
        return legs;
    }

    /** How far the edge has been seen to lie from the surface. */
    double offset() {
        return offset;
    }

    private double[] point(double t) {
        return chart.local(edge.pointAt(t));
    }

    /** Where the edge passes through a pole, and its end. */
    private SortedSet<Double> stops() {
        SortedSet<Double> stops = new TreeSet<>(List.of(to));
        for (int side = 0; side < 4; side++) {
            if (chart.border(side / 2, side % 2) == Chart.Border.POLE) {
                addPassages(pole(side / 2, side % 2).point(), reach(side / 2, side % 2), stops);
            }
        }
        return stops;
    }

    /** A collapsed edge, whose rounding would otherwise wind round the pole at random. */
    private boolean staysAtPole() {
        for (int side = 0; side < 4; side++) {
            if (chart.border(side / 2, side % 2) == Chart.Border.POLE) {
                Spot pole = pole(side / 2, side % 2);
                double near = Math.min(slack.size() / 64, reach(side / 2, side % 2) + 4 * offset);
                if (feet.stream().allMatch(foot -> foot.spot().distanceTo(pole) <= near)) {
                    return true;
                }
            }
        }
        return false;
    }

    private Spot pole(int axis, int end) {
        return axis == 0 ? chart.at(end, 0.5) : chart.at(0.5, end);
    }

    /** An edge that comes this near a pole is at it. */
    private double reach(int axis, int end) {
        return slack.snap() + 2 * chart.borderLength(axis, end);
    }

    private void addPassages(double[] pole, double reach, SortedSet<Double> stops) {
        UnivariateFunction receding = t ->
                Vectors.dot(Vectors.minus(point(t), pole), edge.derivativeAt(t).toArray());
        double[] stations = stations();
        double margin = 1e-6 * (to - from);
        for (int i = 1; i < stations.length; i++) {
            if (receding.value(stations[i - 1]) < 0 && receding.value(stations[i]) >= 0) {
                double t = Zeros.between(receding, stations[i - 1], stations[i], 1e-14);
                if (Vectors.distance(point(t), pole) <= reach
                        && stops.subSet(t - margin, t + margin).isEmpty()
                        && t > from + margin) {
                    stops.add(t);
                }
            }
        }
    }

    private double[] stations() {
        List<Double> breaks = new ArrayList<>(List.of(from));
        double margin = 1e-9 * (to - from);
        for (double knot : edge.knots().breakpoints()) {
            if (knot > breaks.get(breaks.size() - 1) + margin && knot < to - margin) {
                breaks.add(knot);
            }
        }
        breaks.add(to);
        int spans = breaks.size() - 1;
        int each = Math.max(Math.max(2, edge.knots().degree() - 1), (7 + spans) / spans);
        double[] stations = new double[spans * each + 1];
        for (int i = 0; i < spans * each; i++) {
            double start = breaks.get(i / each);
            stations[i] = start + (breaks.get(i / each + 1) - start) * (i % each) / each;
        }
        stations[spans * each] = to;
        return stations;
    }

    /** Walks outwards from the middle, since an end may be at a pole or a corner. */
    private void survey() {
        double[] stations = stations();
        int middle = stations.length / 2;
        double[] point = point(stations[middle]);
        feet.add(noted(stations[middle], point, locator.anywhere(point, slack.snap())));
        for (int i = middle - 1; i >= 0; i--) {
            walkTo(stations[i], 0);
        }
        Collections.reverse(feet);
        for (int i = middle + 1; i < stations.length; i++) {
            walkTo(stations[i], 0);
        }
    }

    private void walkTo(double t, int depth) {
        Foot last = feet.get(feet.size() - 1);
        Foot next = t == from || t == to ? end(t, last) : footNear(t, last.get(0), last.get(1));
        boolean leaps = false;
        for (int axis = 0; axis < 2; axis++) {
            leaps |= chart.isClosed(axis) && Math.abs(next.get(axis) - last.get(axis)) > STRIDE;
        }
        // Within the edge's own roughness of a pole, there is no turn to count.
        if (leaps
                && Vectors.distance(point((last.t() + t) / 2), point(t)) > Math.max(slack.fit(), offset)
                && depth < 30
                && feet.size() < MOST_FEET) {
            walkTo((last.t() + t) / 2, depth + 1);
            walkTo(t, depth + 1);
        } else {
            feet.add(next);
        }
    }

    /** At a pole, the direction in which the edge leaves tells where on that border it ends. */
    private Foot end(double t, Foot neighbour) {
        double[] point = point(t);
        for (int side = 0; side < 4; side++) {
            int axis = side / 2;
            int end = side % 2;
            if (chart.border(axis, end) != Chart.Border.POLE) {
                continue;
            }
            Spot pole = pole(axis, end);
            boolean twin = chart.border(axis, 1 - end) == Chart.Border.POLE
                    && pole(axis, 1 - end).distanceTo(point) <= reach(axis, 1 - end);
            if (pole.distanceTo(point) <= reach(axis, end) + 4 * offset
                    && (!twin || Math.abs(neighbour.get(axis) - end) <= 0.5)) {
                // The feet swing round the pole as far out as the edge misses it, and no fit should follow that.
                offset = Math.max(offset, 4 * pole.distanceTo(point));
                double step = Math.min(
                        0.5,
                        Math.sqrt((offset + chart.noise()) / neighbour.spot().distanceTo(point)));
                double[] inside = point(t + step * (neighbour.t() - t));
                double height = end + step * (neighbour.get(axis) - end);
                Spot leaving = axis == 0
                        ? locator.near(inside, height, neighbour.get(1), expected())
                        : locator.near(inside, neighbour.get(0), height, expected());
                return new Foot(t, axis == 0 ? chart.at(end, leaving.get(1)) : chart.at(leaving.get(0), end));
            }
        }
        return footNear(t, neighbour.get(0), neighbour.get(1));
    }

    /** The foot at any inner parameter. */
    Foot footAt(double t) {
        int after = indexAfter(t);
        Foot low = feet.get(after - 1);
        Foot high = feet.get(after);
        if (t == low.t() || t == high.t()) {
            return t == low.t() ? low : high;
        }
        double share = (t - low.t()) / (high.t() - low.t());
        return footNear(
                t, low.get(0) + share * (high.get(0) - low.get(0)), low.get(1) + share * (high.get(1) - low.get(1)));
    }

    /** The index of the first foot past a parameter, or of the last. */
    int indexAfter(double t) {
        int low = 0;
        int high = feet.size() - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (feet.get(middle).t() <= t) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private Foot footNear(double t, double u, double v) {
        double[] point = point(t);
        return noted(t, point, locator.near(point, u, v, expected()));
    }

    private double expected() {
        return Math.max(slack.snap(), 4 * offset);
    }

    private Foot noted(double t, double[] point, Spot spot) {
        offset = Math.max(offset, spot.distanceTo(point));
        if (!(offset <= slack.absurd())) {
            throw offSurface(offset * chart.unit);
        }
        return new Foot(t, spot);
    }

    static InvalidInputException offSurface(double distance) {
        return new InvalidInputException(String.format(Locale.ROOT, "an edge lies %.3g off its surface", distance));
    }
}
