package org.fatarc.core.internal.patch;

import org.fatarc.core.internal.trace.Placement;

/** One knot span of an input surface. */
public final class Span {
    private final Spline spline;
    private final int i;
    private final int j;
    private final double[] hull;

    Span(Spline spline, int i, int j) {
        this.spline = spline;
        this.i = i;
        this.j = j;
        hull = spline.hull(i, j);
    }

    /** A loose box around the patch, known without cutting it out. Not to be changed. */
    public double[] hull() {
        return hull;
    }

    /** Cuts out the Bézier patch. */
    public Patch patch() {
        Net net = spline.patch(i, j);
        Placement placement = spline.placement(i, j);
        return new Patch(net, new Piece(net), placement);
    }
}
