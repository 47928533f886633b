package org.fatarc.formats.internal.cad;

import static org.fatarc.formats.internal.cad.Triples.across;
import static org.fatarc.formats.internal.cad.Triples.point;
import static org.fatarc.formats.internal.cad.Triples.unit;
import static org.fatarc.formats.internal.cad.Triples.vector;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.Transform;

/** A right-handed placement. The directions become unit vectors, and x is set square to z; if along z, it is chosen. */
public record Axes(Point origin, Point z, Point x) {
    public static final Axes STANDARD = new Axes(Point.of(0, 0, 0), Point.of(0, 0, 1), Point.of(1, 0, 0));

    public Axes {
        Vector3D up = unit(z);
        Vector3D first = across(vector(x), up);
        if (!(first.getNorm() > 1e-12 * vector(x).getNorm())) {
            first = across(Math.abs(up.getX()) < 1 - 1e-12 ? Vector3D.PLUS_I : Vector3D.PLUS_J, up);
        }
        origin = point(vector(origin));
        z = point(up);
        x = point(unit(point(across(unit(point(first)), up))));
    }

    public Point y() {
        return point(vector(z).crossProduct(vector(x)));
    }

    /** From these axes' coordinates to those of space. */
    public Transform toTransform() {
        Point y = y();
        return Transform.of(
                x.x(), y.x(), z.x(), origin.x(), x.y(), y.y(), z.y(), origin.y(), x.z(), y.z(), z.z(), origin.z());
    }

    /** The point of space with these coordinates. */
    public Point at(double alongX, double alongY, double alongZ) {
        return point(vector(origin).add(vector(direction(alongX, alongY, alongZ))));
    }

    Point direction(double alongX, double alongY, double alongZ) {
        return point(new Vector3D(alongX, vector(x), alongY, vector(y()), alongZ, vector(z)));
    }

    /** The coordinates of a point of space. */
    public Point local(Point point) {
        double dx = point.x() - origin.x();
        double dy = point.y() - origin.y();
        double dz = point.z() - origin.z();
        return Point.of(
                dx * x.x() + dy * x.y() + dz * x.z(),
                dx * (z.y() * x.z() - z.z() * x.y())
                        + dy * (z.z() * x.x() - z.x() * x.z())
                        + dz * (z.x() * x.y() - z.y() * x.x()),
                dx * z.x() + dy * z.y() + dz * z.z());
    }

    NurbsCurve local(NurbsCurve curve) {
        double[] points = curve.homogeneous();
        for (int i = 0; i < curve.knots().count(); i++) {
            Point local = local(curve.controlPoint(i));
            for (int axis = 0; axis < 3; axis++) {
                points[4 * i + axis] = curve.weight(i) * local.get(axis);
            }
        }
        return NurbsCurve.rational(curve.knots(), points);
    }
}
