package org.fatarc.core;

import org.fatarc.core.internal.numeric.Vectors;

/**
 * Elementary curves and surfaces as NURBS, exact but for the rounding of their control points.
 *
 * <p>On a surface of revolution u is the angle about the axis, v follows the profile, and the normal Su x Sv of the
 * named shapes points outwards. A parameter that stands for an angle equals it, in radians, at the knots only.
 */
public final class Primitives {
    private static final double QUARTER_TURN = Math.PI / 2;
    private static final double FULL_TURN = 2 * Math.PI;

    /** Angles this close are taken as equal, so that circles close and quarter turns are exact. */
    private static final double ANGLE_ROUNDING = 1e-14;

    private Primitives() {}

    /** The straight line between two points, on [0, 1]. */
    public static NurbsCurve segment(Point start, Point end) {
        return NurbsCurve.of(Knots.bezier(1), pack(space(start), space(end)));
    }

    /** The curve centre + x cos t + y sin t between two angles: a circular arc if x and y are alike and at right angles. */
    public static NurbsCurve arc(Point centre, Point x, Point y, double from, double to) {
        Sweep sweep = new Sweep(from, to);
        double[] points = new double[4 * sweep.knots.count()];
        sweep.place(space(centre), space(x), space(y), 1, points, 0);
        return NurbsCurve.rational(sweep.knots, points);
    }

    /** The surface corner + u edgeU + v edgeV on the unit square. */
    public static NurbsSurface parallelogram(Point corner, Point edgeU, Point edgeV) {
        if (Vectors.length(Vectors.cross(direction(space(edgeU)), direction(space(edgeV)))) == 0) {
            throw new InvalidInputException("the edges of a parallelogram must not be parallel");
        }
        double[] near = space(corner);
        double[] far = Vectors.plus(near, 1, space(edgeV));
        return NurbsSurface.of(
                Knots.bezier(1),
                Knots.bezier(1),
                pack(near, Vectors.plus(near, 1, space(edgeU)), far, Vectors.plus(far, 1, space(edgeU))));
    }

    /** A sphere with its poles along z. */
    public static NurbsSurface sphere(Point centre, double radius) {
        requirePositive("radius", radius);
        NurbsCurve meridian = arc(centre, Point.of(radius, 0, 0), Point.of(0, 0, radius), -QUARTER_TURN, QUARTER_TURN);
        return revolve(meridian, centre, Point.of(0, 0, 1), 0, FULL_TURN);
    }

    /** An open tube between the centres of its two ends. */
    public static NurbsSurface cylinder(Point base, Point top, double radius) {
        requirePositive("radius", radius);
        return cone(base, top, radius, radius);
    }

    /** An open cone or frustum between the centres of its two ends. One radius may be zero. */
    public static NurbsSurface cone(Point base, Point top, double baseRadius, double topRadius) {
        if (baseRadius < 0 || topRadius < 0) {
            throw new InvalidInputException("a cone's radius must not be negative");
        }
        requirePositive("larger radius", Math.max(baseRadius, topRadius));
        double[] axis = Vectors.minus(space(top), space(base));
        double[] outwards = perpendicular(direction(axis));
        NurbsCurve ruling = segment(
                Point.of(Vectors.plus(space(base), baseRadius, outwards)),
                Point.of(Vectors.plus(space(top), topRadius, outwards)));
        return revolve(ruling, base, Point.of(axis), 0, FULL_TURN);
    }

    /** A tube of the minor radius round a circle of the major radius. */
    public static NurbsSurface torus(Point centre, Point axis, double majorRadius, double minorRadius) {
        requirePositive("major radius", majorRadius);
        requirePositive("minor radius", minorRadius);
        double[] up = direction(space(axis));
        double[] outwards = perpendicular(up);
        NurbsCurve section = arc(
                Point.of(Vectors.plus(space(centre), majorRadius, outwards)),
                Point.of(Vectors.times(minorRadius, outwards)),
                Point.of(Vectors.times(minorRadius, up)),
                0,
                FULL_TURN);
        return revolve(section, centre, axis, 0, FULL_TURN);
    }

    /** A profile turned about the line through origin along axis, by the right-hand rule. It lies at the angle 0. */
    public static NurbsSurface revolve(NurbsCurve profile, Point origin, Point axis, double from, double to) {
        Sweep sweep = new Sweep(from, to);
        double[] up = direction(space(axis));
        double[] base = space(origin);
        int rowLength = 4 * sweep.knots.count();
        double[] points = new double[rowLength * profile.knots().count()];
        for (int j = 0; j < profile.knots().count(); j++) {
            double[] point = profile.controlPoint(j).toArray();
            double[] foot = Vectors.plus(base, Vectors.dot(Vectors.minus(point, base), up), up);
            double[] radial = Vectors.minus(point, foot);
            // A point that misses the axis by rounding alone makes a pole, not a pinhole.
            if (Vectors.magnitude(radial) <= 8 * Math.ulp(Vectors.magnitude(point) + Vectors.magnitude(base))) {
                radial = new double[3];
            }
            sweep.place(foot, radial, Vectors.cross(up, radial), profile.weight(j), points, j * rowLength);
        }
        return NurbsSurface.rational(sweep.knots, profile.knots(), points);
    }

    /** An arc of the unit circle in equal rational quadratic pieces of at most a quarter turn. */
    private static final class Sweep {
        private final Knots knots;
        private final double[] cosines;
        private final double[] sines;
        private final double middleWeight;

        Sweep(double from, double to) {
            double angle = to - from;
            if (!(angle > 0 && angle <= FULL_TURN + ANGLE_ROUNDING)) {
                throw new InvalidInputException(
                        "the angles from " + from + " to " + to + " must increase, by at most a full turn");
            }
            int pieces = Math.max(1, (int) Math.ceil(angle / QUARTER_TURN - ANGLE_ROUNDING));
            double[] values = new double[2 * pieces + 4];
            cosines = new double[2 * pieces + 1];
            sines = new double[2 * pieces + 1];
            for (int i = 0; i <= pieces; i++) {
                double at = i == pieces ? to : from + angle * i / pieces;
                values[2 * i + 1] = at;
                values[2 * i + 2] = at;
                boolean closes = i == pieces && angle >= FULL_TURN - ANGLE_ROUNDING;
                cosines[2 * i] = closes ? cosines[0] : snapped(StrictMath.cos(at));
                sines[2 * i] = closes ? sines[0] : snapped(StrictMath.sin(at));
            }
            values[0] = from;
            values[values.length - 1] = to;
            knots = Knots.of(2, values);
            // The tangents at the ends of a piece meet at the sum of the ends over 1 + cos.
            double spread = 1 + snapped(StrictMath.cos(angle / pieces));
            for (int i = 1; i < cosines.length; i += 2) {
                cosines[i] = (cosines[i - 1] + cosines[i + 1]) / spread;
                sines[i] = (sines[i - 1] + sines[i + 1]) / spread;
            }
            middleWeight = Math.sqrt(spread / 2);
        }

        private static double snapped(double value) {
            return Math.abs(value) < ANGLE_ROUNDING ? 0 : value;
        }

        /** Writes the homogeneous control points of centre + x cos + y sin, with all weights scaled. */
        void place(double[] centre, double[] x, double[] y, double scale, double[] points, int offset) {
            for (int i = 0; i < cosines.length; i++) {
                double weight = i % 2 == 0 ? scale : scale * middleWeight;
                for (int axis = 0; axis < 3; axis++) {
                    double coordinate = centre[axis] + (cosines[i] * x[axis] + sines[i] * y[axis]);
                    points[offset + 4 * i + axis] = weight * coordinate;
                }
                points[offset + 4 * i + 3] = weight;
            }
        }
    }

    private static double[] space(Point point) {
        if (point.dimension() != 3) {
            throw new InvalidInputException(point + " needs three coordinates");
        }
        return point.toArray();
    }

    private static double[] direction(double[] vector) {
        if (!(Vectors.length(vector) > 0)) {
            throw new InvalidInputException("an axis or edge needs a length above zero");
        }
        return Vectors.unit(vector);
    }

    /** A unit vector across a direction: towards x, or towards y if the direction is nearly x. */
    private static double[] perpendicular(double[] direction) {
        double[] guess = Math.abs(direction[0]) < 0.8 ? new double[] {1, 0, 0} : new double[] {0, 1, 0};
        return Vectors.unit(Vectors.plus(guess, -Vectors.dot(guess, direction), direction));
    }

    private static double[] pack(double[]... points) {
        double[] xyz = new double[3 * points.length];
        for (int i = 0; i < points.length; i++) {
            System.arraycopy(points[i], 0, xyz, 3 * i, 3);
        }
        return xyz;
    }

    private static void requirePositive(String name, double value) {
        if (!(value > 0)) {
            throw new InvalidInputException("the " + name + " must be above zero, not " + value);
        }
    }
}
