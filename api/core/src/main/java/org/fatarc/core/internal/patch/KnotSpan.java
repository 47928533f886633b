package org.fatarc.core.internal.patch;

import java.util.List;
import org.fatarc.core.internal.trim.Trim;

/** One knot span of an input surface. */
final class KnotSpan implements Span {
    private final Spline spline;
    private final int i;
    private final int j;
    private final double[] hull;

    KnotSpan(Spline spline, int i, int j) {
        this.spline = spline;
        this.i = i;
        this.j = j;
        hull = spline.hull(i, j);
    }

    @Override
    public double[] hull() {
        return hull;
    }

    @Override
    public Patch patch() {
        Net net = spline.patch(i, j);
        return new Patch(net, List.of(spline.placement(i, j)), null);
    }

    @Override
    public boolean isTrimmed() {
        return spline.placement(i, j).trim() != null;
    }

    @Override
    public Trim.Side side() {
        return spline.placement(i, j).side();
    }
}
