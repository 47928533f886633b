package org.fatarc.core.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;

/**
 * Which ends of a face's curves belong together, whatever their order and direction. Curve i begins at end 2i and stops
 * at end 2i + 1.
 */
final class Ends {
    /** The partner of an end that goes to a seam or a pole. */
    static final int RIM = -1;

    private static final int FREE = -2;

    /** Curves in a row join without a search if their gap is this small beside both. */
    private static final double PLAIN_GAP = 1e-2;

    private final Chart chart;
    private final Rim rim;
    private final Slack slack;
    private final List<Spot> spots = new ArrayList<>();
    private final double[] lengths;
    private final int[] partners;

    Ends(List<List<NurbsCurve>> rows, Chart chart, Rim rim, Slack slack) {
        this.chart = chart;
        this.rim = rim;
        this.slack = slack;
        List<NurbsCurve> curves = rows.stream().flatMap(List::stream).toList();
        lengths = new double[curves.size()];
        for (int i = 0; i < lengths.length; i++) {
            NurbsCurve curve = curves.get(i);
            Spot start = spot(curve.pointAt(curve.knots().start()));
            Spot middle =
                    spot(curve.pointAt((curve.knots().start() + curve.knots().end()) / 2));
            Spot end = spot(curve.pointAt(curve.knots().end()));
            spots.add(start);
            spots.add(end);
            lengths[i] = start.distanceTo(middle) + middle.distanceTo(end);
        }
        partners = new int[spots.size()];
        Arrays.setAll(partners, end -> rim.distance(spots.get(end)) <= slack.fit() ? RIM : FREE);
        int first = 0;
        for (List<NurbsCurve> row : rows) {
            joinInOrder(first, row.size());
            first += row.size();
        }
        joinNearest();
    }

    private Spot spot(Point parameters) {
        return chart.at(chart.share(0, parameters.x()), chart.share(1, parameters.y()));
    }

    int partner(int end) {
        return partners[end];
    }

    double position(int end) {
        return rim.position(spots.get(end));
    }

    /** Roughly, in space. */
    double length(int curve) {
        return lengths[curve];
    }

    private void joinInOrder(int first, int count) {
        for (int i = 0; i < count; i++) {
            int curve = first + i;
            int next = first + (i + 1) % count;
            if (partners[2 * curve + 1] == FREE
                    && partners[2 * next] == FREE
                    && gap(2 * curve + 1, 2 * next) <= PLAIN_GAP * Math.min(lengths[curve], lengths[next])) {
                partners[2 * curve + 1] = 2 * next;
                partners[2 * next] = 2 * curve + 1;
            }
        }
    }

    /** Follows nearest neighbours until two are each other's, so that the work is quadratic at worst. */
    private void joinNearest() {
        int[] free = IntStream.range(0, partners.length)
                .filter(end -> partners[end] == FREE)
                .toArray();
        int[] chain = new int[free.length];
        for (int start : free) {
            chain[0] = start;
            for (int top = partners[start] == FREE ? 0 : -1; top >= 0; ) {
                int end = chain[top];
                int previous = top > 0 ? chain[top - 1] : RIM;
                int nearest = gap(end, previous) <= gap(end, RIM) ? previous : RIM;
                double least = gap(end, nearest);
                for (int other : free) {
                    if (other != end && partners[other] == FREE && gap(end, other) < least) {
                        nearest = other;
                        least = gap(end, other);
                    }
                }
                if (nearest == RIM || nearest == previous) {
                    join(end, nearest, least);
                    top -= nearest == RIM ? 1 : 2;
                } else {
                    chain[++top] = nearest;
                }
            }
        }
    }

    private void join(int end, int partner, double gap) {
        if (!(gap <= slack.absurd())) {
            throw new InvalidInputException(
                    String.format(Locale.ROOT, "the edges do not close: they leave a gap of %.3g", gap * chart.unit));
        }
        partners[end] = partner;
        if (partner != RIM) {
            partners[partner] = end;
        }
    }

    /** In space. Ends on the two sides of a seam cannot be joined within the domain. */
    private double gap(int end, int partner) {
        Spot spot = spots.get(end);
        if (partner == RIM) {
            return rim.distance(spot);
        }
        Spot other = spots.get(partner);
        for (int axis = 0; axis < 2; axis++) {
            if (chart.isClosed(axis) && Math.abs(spot.get(axis) - other.get(axis)) > 0.5) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return spot.distanceTo(other);
    }
}
