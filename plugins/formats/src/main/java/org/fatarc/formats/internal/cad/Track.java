package org.fatarc.formats.internal.cad;

import static org.fatarc.formats.internal.cad.Triples.requirePositive;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.FastMath;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.formats.internal.common.Splines;

/** A curve that edges lie on, with the parameters of ISO 10303-42. Angles are in radians. */
public sealed interface Track {
    /** The part from one parameter to another. It runs against the track if the second is the smaller. */
    NurbsCurve between(double from, double to);

    /** The parameter at a point on the track, or near it. */
    double parameterOf(Point point);

    /**
     * The part from one point to another. Only a closed track asks whether to get there forwards; equal ends then give
     * all of it.
     */
    default NurbsCurve between(Point start, Point end, boolean forward) {
        return between(parameterOf(start), parameterOf(end));
    }

    /** point + t vector. */
    record Line(Point point, Point vector) implements Track {
        public Line {
            Triples.unit(vector);
        }

        @Override
        public NurbsCurve between(double from, double to) {
            return Primitives.segment(at(from), at(to));
        }

        @Override
        public double parameterOf(Point on) {
            Vector3D along = Triples.vector(vector);
            return Triples.vector(on).subtract(Triples.vector(point)).dotProduct(along) / along.getNormSq();
        }

        Point at(double t) {
            return Triples.point(Triples.vector(point).add(t, Triples.vector(vector)));
        }
    }

    /** a cos t along x, and b sin t along y. */
    record Ellipse(Axes axes, double a, double b) implements Track {
        private static final double TURN = 2 * Math.PI;

        /** Ends that are closer than this angle are one point, written twice. */
        private static final double SAME_ANGLE = 1e-9;

        public Ellipse {
            requirePositive("radius", a);
            requirePositive("radius", b);
        }

        @Override
        public NurbsCurve between(double from, double to) {
            if (from == to) {
                Point only = axes.at(a * StrictMath.cos(from), b * StrictMath.sin(from), 0);
                return Primitives.segment(only, only);
            }
            double sense = Math.signum(to - from);
            double start = Math.abs(from) > TURN ? Math.IEEEremainder(sense * from, TURN) : sense * from;
            return Primitives.arc(
                    axes.origin(),
                    axes.direction(a, 0, 0),
                    axes.direction(0, sense * b, 0),
                    start,
                    start + Math.min(TURN, Math.abs(to - from)));
        }

        @Override
        public NurbsCurve between(Point start, Point end, boolean forward) {
            double from = parameterOf(start);
            double sense = forward ? 1 : -1;
            double sweep = Math.IEEEremainder(sense * (parameterOf(end) - from), TURN);
            return between(from, from + sense * (sweep > SAME_ANGLE ? sweep : TURN + Math.min(0, sweep)));
        }

        @Override
        public double parameterOf(Point point) {
            Point local = axes.local(point);
            return StrictMath.atan2(local.y() / b, local.x() / a);
        }
    }

    /** focal t² along x, and 2 focal t along y. */
    record Parabola(Axes axes, double focal) implements Track {
        public Parabola {
            requirePositive("focal distance", Math.abs(focal));
        }

        @Override
        public NurbsCurve between(double from, double to) {
            return NurbsCurve.of(
                            Knots.bezier(2),
                            focal * from * from,
                            2 * focal * from,
                            0,
                            focal * from * to,
                            focal * (from + to),
                            0,
                            focal * to * to,
                            2 * focal * to,
                            0)
                    .transformed(axes.toTransform());
        }

        @Override
        public double parameterOf(Point point) {
            return axes.local(point).y() / (2 * focal);
        }
    }

    /** a cosh t along x, and b sinh t along y. */
    record Hyperbola(Axes axes, double a, double b) implements Track {
        public Hyperbola {
            requirePositive("semi-axis", a);
            requirePositive("semi-axis", b);
        }

        @Override
        public NurbsCurve between(double from, double to) {
            double[] at = {from, (from + to) / 2, to};
            double[] points = new double[12];
            for (int i = 0; i < 3; i++) {
                points[4 * i] = a * StrictMath.cosh(at[i]);
                points[4 * i + 1] = b * StrictMath.sinh(at[i]);
                points[4 * i + 3] = i == 1 ? StrictMath.cosh((to - from) / 2) : 1;
            }
            return NurbsCurve.rational(Knots.bezier(2), points).transformed(axes.toTransform());
        }

        @Override
        public double parameterOf(Point point) {
            return FastMath.asinh(axes.local(point).y() / b);
        }
    }

    /** A spline with its own parameters. If it is closed, they go on past its ends. */
    record Spline(NurbsCurve curve) implements Track {
        @Override
        public NurbsCurve between(double from, double to) {
            return to < from ? Splines.reverse(between(to, from)) : new SplineParts(curve).between(from, to);
        }

        @Override
        public NurbsCurve between(Point start, Point end, boolean forward) {
            SplineParts parts = new SplineParts(curve);
            return forward ? parts.between(start, end) : Splines.reverse(parts.between(end, start));
        }

        @Override
        public double parameterOf(Point point) {
            return new SplineParts(curve).nearest(point);
        }
    }
}
