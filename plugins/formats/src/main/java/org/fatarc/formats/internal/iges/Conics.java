package org.fatarc.formats.internal.iges;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.formats.internal.common.Range;
import org.fatarc.formats.internal.common.Splines;
import org.fatarc.formats.internal.common.Warp;

/** The arc of a x² + b xy + c y² + d x + e y + f = 0 between two points, in a plane of constant z. */
final class Conics {
    private final double a;
    private final double b;
    private final double c;
    private final double d;
    private final double e;
    private final double f;
    private final Point start;
    private final Point end;

    private Conics(double[] values) {
        a = values[0];
        b = values[1];
        c = values[2];
        d = values[3];
        e = values[4];
        f = values[5];
        start = Point.of(values[7], values[8], values[6]);
        end = Point.of(values[9], values[10], values[6]);
    }

    static Curve read(Entity entity) {
        Conics conic = new Conics(entity.values().numbers(1, 11));
        double discriminant = 4 * conic.a * conic.c - conic.b * conic.b;
        boolean parabola = entity.form == 3 || discriminant == 0;
        return parabola ? conic.parabola() : discriminant > 0 ? conic.ellipse(discriminant) : conic.hyperbola();
    }

    private Curve ellipse(double discriminant) {
        double x = (b * e - 2 * c * d) / discriminant;
        double y = (b * d - 2 * a * e) / discriminant;
        double level = -(f + (d * x + e * y) / 2);
        double tilt = b == 0 ? 0 : StrictMath.atan2(b, a - c) / 2;
        double cos = StrictMath.cos(tilt);
        double sin = StrictMath.sin(tilt);
        double first = Math.sqrt(level / (a * cos * cos + b * cos * sin + c * sin * sin));
        double second = Math.sqrt(level / (a * sin * sin - b * cos * sin + c * cos * cos));
        require(first > 0 && second > 0 && Double.isFinite(first + second));
        double[] angles = Stream.of(start, end)
                .mapToDouble(p -> StrictMath.atan2(
                        ((p.y() - y) * cos - (p.x() - x) * sin) / second,
                        ((p.x() - x) * cos + (p.y() - y) * sin) / first))
                .toArray();
        return Curves.ellipse(
                Point.of(x, y, start.z()),
                Point.of(first * cos, first * sin, 0),
                Point.of(-second * sin, second * cos, 0),
                angles[0],
                angles[1]);
    }

    /** Its parameter is the coordinate across its axis. */
    private Curve parabola() {
        int across = Math.abs(a) > Math.abs(c) ? 0 : 1;
        return Curve.of(Splines.onDomain(bezier(), rising(start.get(across), end.get(across))));
    }

    /** Its parameter t is that of (p sec t, q tan t), which is exact for a hyperbola in the standard position. */
    private Curve hyperbola() {
        int across = a * f < 0 ? 1 : 0;
        double q = Math.sqrt(f / (across == 1 ? c : a));
        if (b != 0 || d != 0 || e != 0 || !(q > 0)) {
            return Curve.of(bezier());
        }
        Range t = rising(StrictMath.atan(start.get(across) / q), StrictMath.atan(end.get(across) / q));
        // With tan t = sinh s, the Bézier parameter is linear in tanh of half of s from its middle.
        DoubleUnaryOperator s = angle -> StrictMath.log(StrictMath.tan(angle / 2 + Math.PI / 4));
        double half = (s.applyAsDouble(t.to()) - s.applyAsDouble(t.from())) / 2;
        double middle = s.applyAsDouble(t.from()) + half;
        Warp stretch = Warp.NONE.after(new Range(-1, 1), t);
        return new Curve(
                Splines.onDomain(bezier(), t),
                angle -> stretch.at(StrictMath.tanh((s.applyAsDouble(Math.max(t.from(), Math.min(t.to(), angle)))
                                        - middle)
                                / 2)
                        / StrictMath.tanh(half / 2)));
    }

    private static Range rising(double from, double to) {
        require(from != to);
        return from < to ? new Range(from, to) : new Range(-from, -to);
    }

    /** The middle control point is where the tangents at the ends meet. Its weight puts the curve on the conic. */
    private NurbsCurve bezier() {
        Vector3D p = new Vector3D(start.x(), start.y(), 1);
        Vector3D q = new Vector3D(end.x(), end.y(), 1);
        Vector3D meeting = polar(p).crossProduct(polar(q));
        Vector3D m = meeting.scalarMultiply(1 / meeting.getZ());
        double w = Math.sqrt(-polar(p).dotProduct(q) / (2 * polar(m).dotProduct(m)));
        require(w > 0 && Double.isFinite(w));
        double z = start.z();
        return NurbsCurve.rational(
                Knots.bezier(2),
                p.getX(),
                p.getY(),
                z,
                1,
                w * m.getX(),
                w * m.getY(),
                w * z,
                w,
                q.getX(),
                q.getY(),
                z,
                1);
    }

    /** The polar line of a point, which is the tangent at a point of the conic. */
    private Vector3D polar(Vector3D p) {
        return new Vector3D(
                2 * a * p.getX() + b * p.getY() + d,
                b * p.getX() + 2 * c * p.getY() + e,
                d * p.getX() + e * p.getY() + 2 * f);
    }

    private static void require(boolean proper) {
        if (!proper) {
            throw new InvalidInputException("a conic has no arc between its two points");
        }
    }
}
