package org.fatarc.core.internal.distance;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Subdivision;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/** Branch and bound over pairs of parts. A cell is settled once it cannot beat the best pair by more than the slack. */
final class PairSearch implements Subdivision.Search<PairSearch.Cell> {
    /** What a cell costs where no true point is proven, as on a surface without a change of sign: hope is slim. */
    private static final int BLIND_COST = 128;

    private final double slack;
    private final Incumbent incumbent;
    private final Map<Reason, Leftover> leftovers = new EnumMap<>(Reason.class);
    private long allowance;
    private double lower = Double.POSITIVE_INFINITY;

    /** A part of each input, and a lower bound on their distance. */
    static final class Cell {
        final Part a;
        final Part b;
        double lower;
        Cell @Nullable [] halves;

        Cell(Part a, Part b, double known) {
            this.a = a;
            this.b = b;
            lower = a.isEmpty() || b.isEmpty() ? Double.POSITIVE_INFINITY : Math.max(known, gap(a.box(), b.box()));
        }

        /** A NaN proves nothing, and is passed over. */
        void raise(double bound) {
            lower = bound > lower ? bound : lower;
        }

        double spread() {
            return Vectors.distance(Boxes.centre(a.box()), Boxes.centre(b.box()));
        }

        double roughness() {
            return Math.max(a.roughness(), b.roughness());
        }
    }

    /** The cells given up for one reason: a box around them on each input, and the least of their bounds. */
    private static final class Leftover {
        final double[] onA = Boxes.empty(3);
        final double[] onB = Boxes.empty(3);
        double lower = Double.POSITIVE_INFINITY;
    }

    /** The allowance is the number of cells that may be examined beyond their boxes. */
    PairSearch(double slack, long allowance) {
        this.slack = slack;
        this.allowance = allowance;
        incumbent = new Incumbent(slack);
    }

    Outcome run(Part a, Part b, Frame frame, Job job) {
        Cell root = new Cell(a, b, 0);
        dive(new Cell(a, b, 0));
        Subdivision.run(root, this, job);
        List<Unresolved> unresolved = new ArrayList<>();
        leftovers.forEach((reason, left) -> {
            if (!isBeaten(left.lower)) {
                unresolved.add(Unresolved.of(frame.enclose(left.onA), reason));
                unresolved.add(Unresolved.of(frame.enclose(left.onB), reason));
            }
        });
        return new Outcome(incumbent.finished(), lower, unresolved);
    }

    /** Follows the nearer halves down to a first pair, so that even a search that is stopped at once has one. */
    private void dive(Cell root) {
        Cell cell = root;
        while (!isBeaten(cell.lower) && incumbent.upper() == Double.POSITIVE_INFINITY && !examine(cell)) {
            if (isSpeck(cell) || cell.a.yieldsToLoops(cell.b) || cell.b.yieldsToLoops(cell.a)) {
                return;
            }
            cell = half(cell, 0);
        }
    }

    private static double gap(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < 6; i += 2) {
            double gap = Math.max(0, Math.max(a[i] - b[i + 1], b[i] - a[i + 1]));
            sum += gap * gap;
        }
        return Math.sqrt(sum) * (1 - 8 * Rounding.UNIT);
    }

    private boolean isBeaten(double bound) {
        return bound >= incumbent.upper() - slack;
    }

    private boolean isSpeck(Cell cell) {
        return cell.a instanceof Smooth && cell.b instanceof Smooth && !(cell.roughness() > slack / 4096);
    }

    @Override
    public boolean settle(Cell cell) {
        if (!isBeaten(cell.lower) && (cell.a.yieldsToLoops(cell.b) || cell.b.yieldsToLoops(cell.a))) {
            return true;
        }
        if (isBeaten(cell.lower) || examine(cell)) {
            lower = Math.min(lower, cell.lower);
            seekRival(cell);
            return true;
        }
        if (isSpeck(cell)) {
            allowance -= BLIND_COST;
            abandon(cell, Reason.UNDECIDABLE);
            return true;
        }
        return false;
    }

    /** Raises the cell's bound, cheapest test first, and offers a pair from it. True if it is then beaten. */
    private boolean examine(Cell cell) {
        allowance -= incumbent.upper() < Double.POSITIVE_INFINITY ? 1 : BLIND_COST;
        HullGap gap = new HullGap(cell.a.points(), cell.b.points());
        if (Vectors.length(gap.vector) > 0x1p-100) {
            double[] direction = Vectors.unit(gap.vector);
            cell.raise((cell.a.least(direction) + cell.b.least(Vectors.times(-1, direction))) / Axes.STRETCH);
        }
        if (!isBeaten(cell.lower) && cell.a instanceof Smooth a && cell.b instanceof Smooth b) {
            // A polygon is its own hull, so no gauge can do better.
            if (!(a.isPolygon() && b.isPolygon())) {
                applyGauges(cell, a, b);
                applyGauges(cell, b, a);
            }
            Pair pair = isBeaten(cell.lower) ? null : sample(a, b, gap);
            if (pair != null) {
                incumbent.offer(pair);
            }
        }
        return isBeaten(cell.lower);
    }

    private void applyGauges(Cell cell, Smooth own, Smooth other) {
        if (!isBeaten(cell.lower) && incumbent.upper() < Double.POSITIVE_INFINITY) {
            for (Gauge gauge : own.gauges(slack)) {
                if (!isBeaten(cell.lower)) {
                    cell.raise(gauge.separation(other, incumbent.upper()));
                }
            }
        }
    }

    private static @Nullable Pair sample(Smooth a, Smooth b, HullGap gap) {
        Spot onA = a.carrier().spotAt(a.unknownsAt(gap.weights(0)));
        Spot onB = b.carrier().spotAt(b.unknownsAt(gap.weights(1)));
        return onA == null || onB == null ? null : new Pair(onA, onB);
    }

    private void seekRival(Cell cell) {
        if (cell.lower < incumbent.upper()
                && cell.a instanceof Smooth a
                && cell.b instanceof Smooth b
                && incumbent.wantsRival(a.carrier(), b.carrier())) {
            Pair pair = sample(a, b, new HullGap(a.points(), b.points()));
            if (pair != null) {
                incumbent.polish(pair);
            }
        }
    }

    /** Splits the rougher part. The nearer half comes first. */
    @Override
    public Cell half(Cell cell, int which) {
        if (cell.halves == null) {
            boolean splitA = cell.roughness() > slack / 4096
                    ? cell.a.roughness() >= cell.b.roughness()
                    : !(cell.a instanceof Smooth);
            Part[] parts = (splitA ? cell.a : cell.b).halves();
            Cell one = new Cell(splitA ? parts[0] : cell.a, splitA ? cell.b : parts[0], cell.lower);
            Cell two = new Cell(splitA ? parts[1] : cell.a, splitA ? cell.b : parts[1], cell.lower);
            boolean inOrder = one.lower == two.lower ? one.spread() <= two.spread() : one.lower < two.lower;
            cell.halves = inOrder ? new Cell[] {one, two} : new Cell[] {two, one};
        }
        Cell half = cell.halves[which];
        // A cell must not keep the whole tree below it alive.
        cell.halves = which == 0 ? cell.halves : null;
        return half;
    }

    @Override
    public Optional<Reason> exhausted() {
        return allowance > 0 ? Optional.empty() : Optional.of(Reason.LIMIT);
    }

    @Override
    public void abandon(Cell cell, Reason reason) {
        lower = Math.min(lower, cell.lower);
        if (!isBeaten(cell.lower)) {
            Leftover left = leftovers.computeIfAbsent(reason, unused -> new Leftover());
            left.lower = Math.min(left.lower, cell.lower);
            Boxes.include(left.onA, cell.a.box());
            Boxes.include(left.onB, cell.b.box());
        }
    }
}
