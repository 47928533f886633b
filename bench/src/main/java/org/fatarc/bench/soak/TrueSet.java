package org.fatarc.bench.soak;

import java.util.List;
import org.fatarc.bench.soak.Piece.Seed;
import org.fatarc.core.FatArc;

/** A problem as the oracle sees it, in its chart. */
interface TrueSet {
    Chart chart();

    /** Seeds all over the problem, chosen without a look at the answer. */
    List<Seed> grid();

    /** Seeds for the true points within a reach of a place. */
    List<Seed> seedsNear(double[] place, double reach);

    /** Quicker seeds from what an arc says of itself, at t from -1 to 1. */
    default List<Seed> hints(FatArc arc, double t) {
        return List.of();
    }

    /** Whether the inputs pass within a reach of a place, and within a gap of each other there. */
    boolean touches(double[] place, double reach, double gap);
}
