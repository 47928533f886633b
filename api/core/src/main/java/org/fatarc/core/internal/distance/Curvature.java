package org.fatarc.core.internal.distance;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.internal.numeric.Vectors;

/** How a surface bends at a point: strongly along the x of its axes, and weakly along their y. It only proposes. */
record Curvature(Axes axes, double strong, double weak) {
    /** From the second derivatives of the height, on axes whose z is along the normal. */
    static Curvature of(Axes tangent, double xx, double xy, double yy) {
        double mean = 0.5 * (xx + yy);
        double spread = Math.copySign(Math.sqrt(0.25 * (xx - yy) * (xx - yy) + xy * xy), mean);
        double strong = mean + spread;
        double[] x = tangent.rows[0];
        double[] y = tangent.rows[1];
        double[] principal = Math.abs(strong - yy) >= Math.abs(strong - xx)
                ? Vectors.plus(Vectors.times(strong - yy, x), xy, y)
                : Vectors.plus(Vectors.times(xy, x), strong - xx, y);
        Axes axes = Axes.of(tangent.origin, tangent.rows[2], Vectors.length(principal) > 0 ? principal : x);
        return new Curvature(axes, strong, mean - spread);
    }

    /** Of a patch, from the derivatives by its two parameters. */
    static Curvature of(Motion motion) {
        double[] alongU = motion.first[0];
        double[] alongV = motion.first[1];
        Axes axes = Axes.of(motion.at, Vectors.cross(alongU, alongV), alongU);
        double uu = Vectors.dot(motion.second[0][0], axes.rows[2]);
        double uv = Vectors.dot(motion.second[0][1], axes.rows[2]);
        double vv = Vectors.dot(motion.second[1][1], axes.rows[2]);
        // The parameters as functions of x and y.
        double ux = 1 / Vectors.dot(alongU, axes.rows[0]);
        double vy = 1 / Vectors.dot(alongV, axes.rows[1]);
        double uy = -ux * vy * Vectors.dot(alongV, axes.rows[0]);
        return of(axes, uu * ux * ux, ux * (uu * uy + uv * vy), uu * uy * uy + 2 * uv * uy * vy + vv * vy * vy);
    }

    /** The centre of the strong bend. */
    double[] centre() {
        return Vectors.plus(axes.origin, 1 / strong, axes.rows[2]);
    }

    /** The gauges of a part that bends like this; a round one only if the part is at most that thick in it. */
    List<Gauge> gauges(Smooth part, double thickness) {
        List<Gauge> all = new ArrayList<>();
        if (Math.abs(strong - weak) < 1e-3 * Math.abs(strong)) {
            all.addAll(RoundGauge.aboutPoint(part, centre(), thickness));
        } else if (Math.abs(weak) < 1e-3 * Math.abs(strong)) {
            all.addAll(RoundGauge.aboutLine(part, centre(), axes.rows[1], thickness));
        }
        if (Double.isFinite(strong + weak)) {
            all.add(new BowlGauge(part, axes, strong / 2, weak / 2));
        }
        return all;
    }
}
