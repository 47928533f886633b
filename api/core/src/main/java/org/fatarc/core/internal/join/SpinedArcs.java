package org.fatarc.core.internal.join;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;
import org.fatarc.core.FatArc;
import org.fatarc.core.internal.trace.Precision;

/** A curve's arcs, which remember the runs of steps that they were fitted to. As a list it is only the arcs. */
public final class SpinedArcs extends AbstractList<FatArc> implements RandomAccess {
    /** A run between two points of the frame, taken forward or backward. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Lap(Run run, double[] start, double[] end, boolean backward) {
        Lap reversed() {
            return new Lap(run, end, start, !backward);
        }
    }

    /** The laps of the arcs between two bridges. */
    final List<List<Lap>> spines;

    final Precision precision;
    private final List<FatArc> arcs;

    SpinedArcs(List<FatArc> arcs, List<List<Lap>> spines, Precision precision) {
        this.arcs = List.copyOf(arcs);
        this.spines = spines;
        this.precision = precision;
    }

    /** The arcs from last to first, with their spine if they have one. */
    public static List<FatArc> reversed(List<FatArc> arcs) {
        List<FatArc> backward = backward(arcs).stream().map(FatArc::reversed).toList();
        if (!(arcs instanceof SpinedArcs spined)) {
            return backward;
        }
        List<List<Lap>> spines = backward(spined.spines).stream()
                .map(laps -> backward(laps).stream().map(Lap::reversed).toList())
                .toList();
        return new SpinedArcs(backward, spines, spined.precision);
    }

    /** Pieces of one job end to end. Each is a bridge alone, or has no bridge. The spine is kept if all have one. */
    public static List<FatArc> joined(List<List<FatArc>> pieces) {
        Precision precision = null;
        List<List<Lap>> spines = new ArrayList<>();
        List<FatArc> arcs = pieces.stream().flatMap(List::stream).toList();
        boolean afterBridge = true;
        for (List<FatArc> piece : pieces) {
            if (piece instanceof SpinedArcs spined) {
                if (afterBridge) {
                    spines.add(new ArrayList<>());
                }
                spines.get(spines.size() - 1).addAll(spined.spines.get(0));
                precision = spined.precision;
            } else if (!piece.get(0).isBridge()) {
                return arcs;
            }
            afterBridge = piece.get(0).isBridge();
        }
        return precision == null ? arcs : new SpinedArcs(arcs, spines, precision);
    }

    private static <T> List<T> backward(List<T> list) {
        List<T> copy = new ArrayList<>(list);
        Collections.reverse(copy);
        return copy;
    }

    @Override
    public FatArc get(int index) {
        return arcs.get(index);
    }

    @Override
    public int size() {
        return arcs.size();
    }
}
