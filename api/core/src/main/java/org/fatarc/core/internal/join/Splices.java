package org.fatarc.core.internal.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.Point;

/** Strings curves together at chosen ends, with a bridge where those differ. End 2i starts curve i, and end 2i + 1 ends it. */
public final class Splices {
    private static final int NONE = -1;

    private final List<ArcCurve> curves;
    private final int[] partner;

    public Splices(List<ArcCurve> curves) {
        this.curves = curves;
        partner = new int[2 * curves.size()];
        Arrays.fill(partner, NONE);
    }

    /** A curve's first point (side 0) or its last (side 1). */
    public static Point end(ArcCurve curve, int side) {
        List<FatArc> arcs = curve.arcs();
        return side == 0 ? arcs.get(0).start() : arcs.get(arcs.size() - 1).end();
    }

    Point point(int end) {
        return end(curves.get(end / 2), end % 2);
    }

    /** Does nothing if either end is taken. */
    public void join(int first, int second) {
        if (partner[first] == NONE && partner[second] == NONE) {
            partner[first] = second;
            partner[second] = first;
        }
    }

    public List<ArcCurve> curves() {
        List<ArcCurve> joined = new ArrayList<>();
        boolean[] used = new boolean[curves.size()];
        for (int end = 0; end < partner.length; end++) {
            if (partner[end] == NONE && !used[end / 2]) {
                joined.add(follow(end, used));
            }
        }
        for (int i = 0; i < used.length; i++) {
            if (!used[i]) {
                joined.add(follow(2 * i, used));
            }
        }
        return joined;
    }

    private ArcCurve follow(int start, boolean[] used) {
        List<List<FatArc>> pieces = new ArrayList<>();
        for (int end = start; end != NONE && !used[end / 2]; end = partner[end ^ 1]) {
            used[end / 2] = true;
            ArcCurve curve = curves.get(end / 2);
            pieces.add((end % 2 == 0 ? curve : curve.reversed()).arcs());
            int next = partner[end ^ 1];
            if (next != NONE && !point(end ^ 1).equals(point(next))) {
                pieces.add(List.of(FatArc.bridge(point(end ^ 1), point(next))));
            }
        }
        return ArcCurve.of(curves.get(start / 2).kind(), SpinedArcs.joined(pieces));
    }
}
