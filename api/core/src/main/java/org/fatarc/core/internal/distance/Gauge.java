package org.fatarc.core.internal.distance;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.internal.numeric.Vectors;

/** A simple shape that hugs one part, and from which the distance of others can be bounded. */
interface Gauge {
    /** A lower bound on the distance from the gauge's part to another. It is sharpest near the distance expected. */
    double separation(Smooth other, double expected);

    /**
     * The gauges of a surface's part.
     *
     * @param tangent axes at a point of the part, with z along the normal
     * @param xx with xy and yy, the second derivatives of the surface's height on those axes
     */
    static List<Gauge> ofSurface(Smooth part, Axes tangent, double xx, double xy, double yy, double thickness) {
        double mean = 0.5 * (xx + yy);
        double spread = Math.sqrt(0.25 * (xx - yy) * (xx - yy) + xy * xy);
        if (!Double.isFinite(mean + spread)) {
            return List.of();
        }
        double strong = mean + Math.copySign(spread, mean);
        double weak = mean - Math.copySign(spread, mean);
        double[] x = tangent.rows[0];
        double[] y = tangent.rows[1];
        double[] principal = Math.abs(strong - yy) >= Math.abs(strong - xx)
                ? Vectors.plus(Vectors.times(strong - yy, x), xy, y)
                : Vectors.plus(Vectors.times(xy, x), strong - xx, y);
        Axes axes = Axes.of(tangent.origin, tangent.rows[2], Vectors.length(principal) > 0 ? principal : x);
        double[] centre = Vectors.plus(axes.origin, 1 / strong, axes.rows[2]);
        List<Gauge> round = List.of();
        if (spread < 1e-3 * Math.abs(strong)) {
            round = RoundGauge.aboutPoint(part, centre, thickness);
        } else if (Math.abs(weak) < 1e-3 * Math.abs(strong)) {
            round = RoundGauge.aboutLine(part, centre, axes.rows[1], thickness);
        }
        List<Gauge> all = new ArrayList<>(round);
        all.add(new BowlGauge(part, axes, strong / 2, weak / 2));
        return all;
    }
}
