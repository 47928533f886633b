package org.fatarc.core.internal.intersect;

import org.fatarc.core.Job;
import org.fatarc.core.internal.overlap.SurfaceOverlay;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.Piece;
import org.fatarc.core.internal.trace.Cell;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Tracer;

/** The tracer on two patches, for cells that leave out an overlap. One instance is one thread. */
public final class PairTracing implements SurfaceOverlay.Tracing {
    private final PairSystem system = new PairSystem();
    private final Tracer tracer;

    public PairTracing(Precision precision, Job job) {
        tracer = new Tracer(system, precision, job);
    }

    @Override
    public Cell cell(Piece first, Piece second) {
        return new PairCell(first, second);
    }

    @Override
    public void trace(Patch first, Patch second, Cell whole, Findings findings) {
        system.load(first, second);
        tracer.trace(whole, findings);
    }
}
