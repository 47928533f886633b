package org.fatarc.core.internal.measure;

import java.util.ArrayList;
import java.util.List;

/** One direction of a tessellation's grid: how much the surface bends between probes, and where that puts the lines. */
final class GridAxis {
    /** Which knots must be grid lines. */
    enum Keep {
        KNOTS,
        CREASES,
        ENDS
    }

    /** A parameter as a fraction of a span. A crease has two, one for each side; the second is marked. */
    record Line(int span, double fraction, boolean beyondCrease) {}

    private static final int FIRST_PROBES = 512;

    /** Derivatives are taken this far inside a span, where they do not vanish even if they do at a pole. */
    private static final double INSET = 1e-4;

    private final Spans spans;
    private final boolean[] creaseBefore;

    /** Each span has a probe at either end. Gap i lies between probes i and i + 1. */
    private List<Line> probes = new ArrayList<>();

    /** For each gap, the worst deviation from a single chord. With n chords it falls by n squared. */
    private double[] bends;

    GridAxis(Spans spans) {
        this.spans = spans;
        creaseBefore = new boolean[spans.count()];
        int gaps = Math.max(1, Math.min(2 * spans.degree(), FIRST_PROBES / spans.count()));
        for (int span = 0; span < spans.count(); span++) {
            creaseBefore[span] = span > 0 && spans.mayJumpBefore(span);
            for (int i = 0; i <= gaps; i++) {
                probes.add(new Line(span, i / (double) gaps, false));
            }
        }
        bends = new double[0];
    }

    int probeCount() {
        return probes.size();
    }

    Station[] probeStations() {
        return insetStations(probes);
    }

    Station[] stations(List<Line> lines) {
        return lines.stream().map(line -> spans.at(line.span, line.fraction)).toArray(Station[]::new);
    }

    Station[] insetStations(List<Line> lines) {
        return lines.stream()
                .map(line -> spans.at(line.span, Math.max(INSET, Math.min(1 - INSET, line.fraction))))
                .toArray(Station[]::new);
    }

    /** A gap's share of the whole direction, all spans counting alike; zero for the gap across a knot. */
    double width(int gap) {
        return Math.max(0, probes.get(gap + 1).fraction - probes.get(gap).fraction) / spans.count();
    }

    void noteBend(int gap, double bend) {
        bends[gap] = bend > bends[gap] ? bend : bends[gap];
    }

    void noteCrease(int gap) {
        creaseBefore[probes.get(gap + 1).span] = true;
    }

    /** Halves the gaps that need several chords, and tells whether there were any. Their bends must then be probed again. */
    boolean refine(double deviation) {
        List<Line> finer = new ArrayList<>(List.of(probes.get(0)));
        for (int gap = 0; gap < bends.length; gap++) {
            Line next = probes.get(gap + 1);
            if (bends[gap] > deviation && width(gap) > 0) {
                finer.add(new Line(next.span, (probes.get(gap).fraction + next.fraction) / 2, false));
            }
            finer.add(next);
        }
        if (finer.size() == probes.size()) {
            return false;
        }
        probes = finer;
        return true;
    }

    void forgetBends() {
        bends = new double[probes.size() - 1];
    }

    /** The most strips that there are between the {@link #lines}. */
    double stripCount(Keep keep, double deviation) {
        double strips = 0;
        for (int from = 0; from < probes.size(); from = runEnd(from, keep) + 1) {
            strips += strips(demand(from, runEnd(from, keep)), deviation);
        }
        return strips;
    }

    /** The kept knots, and between them lines that share out the bending evenly. */
    List<Line> lines(Keep keep, double deviation) {
        List<Line> lines = new ArrayList<>(List.of(probes.get(0)));
        for (int from = 0; from < probes.size(); from = runEnd(from, keep) + 1) {
            int to = runEnd(from, keep);
            if (creaseBefore[probes.get(from).span]) {
                lines.add(new Line(probes.get(from).span, 0, true));
            }
            divide(from, to, (int) strips(demand(from, to), deviation), lines);
            lines.add(probes.get(to));
        }
        return lines;
    }

    private void divide(int from, int to, int strips, List<Line> lines) {
        double total = demand(from, to);
        double passed = 0;
        int placed = 1;
        for (int gap = from; gap < to; gap++) {
            double demand = Math.sqrt(bends[gap]);
            Line start = probes.get(gap);
            for (; placed < strips && total * placed / strips < passed + demand; placed++) {
                double share = (total * placed / strips - passed) / demand;
                // A kink draws all of its lines to its knot.
                Line line = new Line(start.span, start.fraction + share * width(gap) * spans.count(), false);
                Line last = lines.get(lines.size() - 1);
                if (line.span != last.span || line.fraction != last.fraction || last.beyondCrease) {
                    lines.add(line);
                }
            }
            passed += demand;
        }
    }

    /** The last probe before the next kept knot. */
    private int runEnd(int from, Keep keep) {
        for (int gap = from; gap < bends.length; gap++) {
            boolean kept = keep == Keep.KNOTS || (keep == Keep.CREASES && creaseBefore[probes.get(gap + 1).span]);
            if (kept && width(gap) == 0) {
                return gap;
            }
        }
        return bends.length;
    }

    private double demand(int from, int to) {
        double sum = 0;
        for (int gap = from; gap < to; gap++) {
            sum += Math.sqrt(bends[gap]);
        }
        return sum;
    }

    private static double strips(double demand, double deviation) {
        return Math.max(1, Math.ceil(demand / Math.sqrt(deviation)));
    }
}
