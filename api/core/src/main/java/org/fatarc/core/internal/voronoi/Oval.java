package org.fatarc.core.internal.voronoi;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.fatarc.core.internal.numeric.Frame;

/** A disc or an ellipse in the frame, with a at least b. */
record Oval(Centre centre, double a, double b, double cos, double sin) {
    private static final int MOST_EVALUATIONS = 4000;

    static Oval of(Seed seed, Frame frame) {
        if (seed instanceof Seed.Ellipse e) {
            double angle = Math.toRadians(e.degrees());
            return new Oval(
                    Centre.of(e.x(), e.y(), frame),
                    e.a() * frame.scale(),
                    e.b() * frame.scale(),
                    StrictMath.cos(angle),
                    StrictMath.sin(angle));
        }
        Seed.Disc disc = (Seed.Disc) seed;
        double radius = disc.r() * frame.scale();
        return new Oval(Centre.of(disc.x(), disc.y(), frame), radius, radius, 1, 0);
    }

    /** The foot of the point at an offset from the centre. */
    Foot foot(double x, double y) {
        double length = Math.sqrt(x * x + y * y);
        if (a == b || !Double.isFinite(length)) {
            double drift = 8 * UNIT * (length + a) + 0x1p-400;
            return length > 0x1p-410
                    ? new Foot(length - a, x / length, y / length, drift, length, length, null)
                    : new Foot(-a, 1, 0, drift, 0, 0, null);
        }
        double u = cos * x + sin * y;
        double v = cos * y - sin * x;
        double focal = (a - b) * (a + b);
        double multiplier = multiplier(a * Math.abs(u), b * Math.abs(v), focal);
        double c = a * u / (focal + multiplier);
        double s = multiplier > 0 ? b * v / multiplier : Math.sqrt(Math.max(0, 1 - c * c));
        double norm = Math.sqrt(c * c + s * s);
        return footAt(c / norm, s / norm, u, v, 48 * UNIT * (length + a));
    }

    /** Proposes the m at which p / (focal + m) and q / m are a cosine and a sine. */
    private static double multiplier(double p, double q, double focal) {
        double low = Math.max(q, p - focal);
        double high = Math.sqrt(p * p + q * q);
        UnivariateFunction excess = m -> {
            double c = p / (focal + m);
            double s = q / m;
            return 1 / Math.sqrt(c * c + s * s) - 1;
        };
        if (!(low > 0 && excess.value(low) < 0 && low < high)) {
            return low;
        }
        return excess.value(high) > 0
                ? new BrentSolver(UNIT, 0, UNIT).solve(MOST_EVALUATIONS, excess, low, high, 0.5 * (low + high))
                : high;
    }

    /** Any point of the ellipse is the exact foot of the points on its normal, so a poor proposal only adds drift. */
    private Foot footAt(double c, double s, double u, double v, double rounding) {
        double speed = Math.sqrt(a * s * a * s + b * c * b * c);
        double nu = b * c / speed;
        double nv = a * s / speed;
        double focal = (a - b) * (a + b);
        double fromCentre = u - c * focal / a;
        double along = nu * fromCentre + nv * v;
        double drift = Math.abs(nu * v - nv * fromCentre) + Math.max(0, -along) + rounding;
        double reach = Math.max(0, along);
        double value = reach - b / a * speed;
        Foot.Rim rim =
                new Foot.Rim(Math.sqrt(a * c * a * c + b * s * b * s), speed, focal * Math.abs(c * s), a * b / speed);
        return new Foot(value, cos * nu - sin * nv, sin * nu + cos * nv, drift, reach, value + b * b / a, rim);
    }
}
