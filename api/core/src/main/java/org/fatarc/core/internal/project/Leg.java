package org.fatarc.core.internal.project;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.internal.trace.Edge;

/**
 * A connected run of an edge's stretches, none behind the curve. Either t is strictly monotone along it, so that no two of
 * its feet compete, or it is what is left around a fold or along a wall.
 */
final class Leg {
    final Edge edge;
    final FootSystem system;

    /** The sign of the change in t, or 0 if none is proven. */
    final int facing;

    final List<Stretch> stretches = new ArrayList<>();
    final Joint[] ends;

    /** Whether it goes on from the leg before it on the same edge. */
    final boolean continues;

    Leg(Edge edge, FootSystem system, int facing, Joint start, boolean continues) {
        this.edge = edge;
        this.system = system;
        this.facing = facing;
        this.continues = continues;
        ends = new Joint[] {start, start};
    }

    /** The end at which t is greatest (1) or least (-1), if the leg has a facing. */
    Joint end(int extreme) {
        return ends[extreme == facing ? 1 : 0];
    }

    /** Whether it, or a joint at its end, may have a foot with t in a range. */
    boolean meets(double fromT, double toT) {
        for (Stretch stretch : stretches) {
            if (stretch.meets(fromT, toT)) {
                return true;
            }
        }
        return ends[0].root().meets(fromT, toT) || ends[1].root().meets(fromT, toT);
    }
}
