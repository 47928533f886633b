package org.fatarc.core.internal.project;

import java.util.Arrays;
import org.fatarc.core.internal.patch.Net;

/** One span of the curve, and the way it is cast. */
final class Source {
    final Net net;
    final Casting casting;

    private final double[] points;

    Source(Net net, Casting casting) {
        this.net = net;
        this.casting = casting;
        points = net.coefficients();
    }

    /** The coordinates of the curve's point, for a t that varies. */
    Series[] pointAt(Series t) {
        Series[] point = new Series[3];
        Arrays.setAll(point, axis -> component(axis, t));
        if (net.isRational()) {
            Series inverse = component(3, t).reciprocal();
            Arrays.setAll(point, axis -> point[axis].times(inverse));
        }
        return point;
    }

    private Series component(int component, Series t) {
        Series remaining = Series.constant(1, 0).plus(-1, t);
        Series[] row = new Series[net.degree(0) + 1];
        Arrays.setAll(row, i -> Series.constant(points[4 * i + component], net.error()));
        for (int last = row.length - 1; last > 0; last--) {
            for (int i = 0; i < last; i++) {
                row[i] = remaining.times(row[i]).plus(1, t.times(row[i + 1]));
            }
        }
        return row[0];
    }
}
