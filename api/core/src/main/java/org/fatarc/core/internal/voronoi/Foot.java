package org.fatarc.core.internal.voronoi;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import org.jspecify.annotations.Nullable;

/**
 * A point's signed distance from a disc or an ellipse. The distance is convex, so it lies above its tangent plane; and it
 * lies below the distance from the largest inscribed disc that touches at the foot.
 *
 * @param drift the value, normal and reach belong to a point within this distance of the one that was asked for
 * @param reach the distance from the inscribed disc's centre
 * @param room the value and the least radius of curvature: no level curve within the room bends more than its inverse
 * @param rim the foot on an ellipse; a disc needs none
 */
record Foot(
        double value,
        double nx,
        double ny,
        double drift,
        double reach,
        double room,
        @Nullable Rim rim) {
    /** The rounding of a unit normal. */
    static final double TILT = 32 * UNIT;

    private static final double ROOT_2 = 1.41422;

    /** For P(t) = (a cos t, b sin t) at the foot: |P|, |P'|, the size of P . P', and P . normal. */
    record Rim(double radius, double speed, double skew, double support) {}

    /** How far the distance can be from its stored plane, within a radius. */
    double remainder(double radius) {
        double far = radius + drift;
        return 2 * drift + TILT * radius + (4 * reach > far ? far * far / (2 * reach) : 2 * far);
    }

    /** A bound on the second derivatives within a radius. */
    double bend(double radius) {
        double left = room - radius - 2 * drift;
        return left > 0 ? 1 / left : Double.POSITIVE_INFINITY;
    }

    /** How far the gradient can be from the stored normal, within a radius. */
    double turn(double radius) {
        return Math.min(2, (radius + drift) * bend(radius)) + TILT;
    }

    /**
     * The same for complex offsets, or infinity unless the distance is proven analytic there. If a vector changes by a
     * share s, then x + iy and x - iy each change by at most e = s sqrt 2, and its direction by e / (1 - e).
     */
    double complexTurn(double radius) {
        double far = radius + drift;
        double change = ROOT_2 * (rim == null ? far / reach : share(rim, far));
        return change < 0.99 ? change / (1 - change) + TILT : Double.POSITIVE_INFINITY;
    }

    /** Rouche's theorem keeps the foot's parameter within a disc. The normal is along both P' turned, and q - P. */
    private double share(Rim on, double far) {
        double square = on.speed * on.speed;
        double stiffness = square + (value - drift) * on.support;
        for (double widening = 1.25; widening < 4 && stiffness > square / 2; widening *= 1.6) {
            double t = widening * far * on.speed / stiffness;
            // Up to 1, these bound sinh t and cosh t - 1.
            double sine = t * (1 + 0.18 * t * t);
            double versine = 0.55 * t * t;
            double rest = on.radius * on.radius * versine * sine
                    + on.skew * (versine * (1 + versine) + sine * sine)
                    + square * (sine * (1 + versine) - t)
                    + (Math.abs(value) + drift) * on.support * (sine - t)
                    + far * (on.radius * sine + on.speed * (1 + versine));
            if (t <= 1 && 1.001 * rest < stiffness * t) {
                double ofTangent = versine + on.radius * sine / on.speed;
                double moved = far + on.radius * versine + on.speed * sine;
                return value > 2 * drift ? Math.min(ofTangent, moved / (value - drift)) : ofTangent;
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
