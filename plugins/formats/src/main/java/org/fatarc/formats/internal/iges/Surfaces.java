package org.fatarc.formats.internal.iges;

import static org.fatarc.formats.internal.iges.Types.*;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Transform;
import org.fatarc.formats.internal.cad.Axes;
import org.fatarc.formats.internal.cad.Carrier;
import org.fatarc.formats.internal.common.Chart;
import org.fatarc.formats.internal.common.Splines;
import org.fatarc.formats.internal.common.Warp;

/** Reads surfaces. The parameters of the analytic ones are in degrees. */
final class Surfaces {
    /** Files round their angles: a sweep this near a whole turn is one. */
    private static final double ANGLE_ROUNDING = 1e-5;

    private Surfaces() {}

    static Sheet read(Entity entity) {
        return read(entity, true);
    }

    /** A surface for trimming. Loops may leave the ranges that a B-spline states, so it keeps all its knots. */
    static Sheet uncut(Entity entity) {
        return read(entity, false);
    }

    private static Sheet read(Entity entity, boolean cut) {
        Fields values = entity.geometry();
        Sheet sheet = switch (entity.type) {
            case PLANE -> plane(values);
            case POWER_SURFACE -> Sheet.of(Chart.of(SplineData.powerSurface(values)));
            case RULED -> Sheet.of(Ruled.read(entity));
            case REVOLUTION -> Sheet.of(revolution(entity));
            case EXTRUSION -> Sheet.of(Ruled.extrusion(Curves.whole(entity.at(1)), values.point(2)));
            case SPLINE_SURFACE -> Sheet.of(Chart.of(SplineData.surface(values, cut)));
            case OFFSET_SURFACE -> offset(read(entity.at(5), cut), vector(values.point(1)), values.number(4));
            case PLANE_SURFACE -> plane(axes(entity, 2, 3));
            case CYLINDER -> cylinder(axes(entity, 2, 4), values.number(3));
            case CONE -> cone(axes(entity, 2, 5), values.number(3), Math.toRadians(values.number(4)));
            case SPHERE -> sphere(axes(entity, 3, 4), values.number(2));
            case TORUS -> torus(axes(entity, 2, 5), values.number(3), values.number(4));
            default -> throw entity.unsupported();
        };
        return sheet.placed(entity.transform());
    }

    private static Axes axes(Entity entity, int axis, int reference) {
        Entity origin = entity.at(1, POINT);
        // Form 0 ends before the reference direction, and a sphere before its axis too.
        boolean parametrised = entity.form == 1;
        return new Axes(
                origin.transform().apply(origin.values().point(1)),
                entity.type != SPHERE || (parametrised && entity.has(axis))
                        ? direction(entity, axis)
                        : Axes.STANDARD.z(),
                parametrised && entity.has(reference) ? direction(entity, reference) : Axes.STANDARD.x());
    }

    private static Point direction(Entity owner, int index) {
        Entity direction = owner.at(index, DIRECTION);
        double[] turn = direction.transform().matrix();
        turn[3] = turn[7] = turn[11] = 0;
        return Transform.of(turn).apply(direction.values().point(1));
    }

    private static Sheet plane(Fields values) {
        Vector3D normal = vector(values.point(1));
        Point origin = point(normal.scalarMultiply(values.number(4) / normal.getNormSq()));
        return Sheet.of(new Carrier.Plane(new Axes(origin, point(normal), Axes.STANDARD.x())), parameters -> {
            throw new InvalidInputException("a plane of type 108 has no parameters, so it needs curves in space");
        });
    }

    private static Sheet plane(Axes axes) {
        return Sheet.of(new Carrier.Plane(axes), p -> axes.at(p.x(), p.y(), 0));
    }

    private static Sheet cylinder(Axes axes, double radius) {
        return Sheet.of(new Carrier.Cylinder(axes, radius), p -> polar(axes, radius, p.x(), p.y()));
    }

    private static Sheet cone(Axes axes, double radius, double angle) {
        return Sheet.of(
                new Carrier.Cone(axes, radius, angle),
                p -> polar(axes, radius + p.y() * StrictMath.tan(angle), p.x(), p.y()));
    }

    private static Sheet sphere(Axes axes, double radius) {
        return Sheet.of(
                new Carrier.Sphere(axes, radius), p -> polar(axes, radius * cos(p.y()), p.x(), radius * sin(p.y())));
    }

    /** Here u runs round the tube, and v clockwise about the axis. */
    private static Sheet torus(Axes axes, double major, double minor) {
        return Sheet.of(
                new Carrier.Torus(axes, major, minor, true),
                p -> polar(axes, major + minor * cos(p.x()), -p.y(), minor * sin(p.x())));
    }

    private static Point polar(Axes axes, double radius, double degrees, double height) {
        return axes.at(radius * cos(degrees), radius * sin(degrees), height);
    }

    private static double cos(double degrees) {
        return StrictMath.cos(Math.toRadians(degrees));
    }

    private static double sin(double degrees) {
        return StrictMath.sin(Math.toRadians(degrees));
    }

    /** Here u follows the profile, and v is the angle. */
    private static Chart revolution(Entity entity) {
        NurbsCurve axis = Curves.whole(entity.at(1)).spline();
        Curve profile = Curves.whole(entity.at(2));
        double from = entity.values().number(3);
        double to = entity.values().number(4);
        NurbsSurface turned = Primitives.revolve(
                profile.spline(),
                Splines.start(axis),
                point(vector(Splines.end(axis)).subtract(vector(Splines.start(axis)))),
                from,
                to - from >= 2 * Math.PI - ANGLE_ROUNDING ? from + 2 * Math.PI : to);
        return new Chart(
                Splines.swap(turned),
                profile.warp(),
                Warp.ofAngle(turned.knotsU(), turned.knotsU().end() - from));
    }

    /** The indicator is the direction of the offset in the middle of the basis, or at its parameters (0, 0). */
    private static Sheet offset(Sheet basis, Vector3D indicator, double distance) {
        Point middle = basis.chart()
                .map(chart -> Point.of(
                        middle(chart.surface().knotsU()), middle(chart.surface().knotsV()), 0))
                .orElse(Point.of(0, 0, 0));
        Transform placement = basis.placement();
        Vector3D normal = vector(placement.apply(point(normal(basis, middle))))
                .subtract(vector(placement.apply(Point.of(0, 0, 0))));
        double along = (normal.dotProduct(indicator) < 0 ? -distance : distance) / normal.getNorm();
        return new Sheet(
                new Carrier.Offset(basis.carrier(), along),
                Optional.empty(),
                p -> point(vector(basis.points().apply(p)).add(along, normal(basis, p))),
                placement);
    }

    private static double middle(Knots knots) {
        return (knots.start() + knots.end()) / 2;
    }

    private static Vector3D normal(Sheet sheet, Point at) {
        if (sheet.carrier() instanceof Carrier.Plane plane) {
            return vector(plane.axes().z());
        }
        if (sheet.carrier() instanceof Carrier.Offset) {
            throw new InvalidInputException("an offset of an offset surface is not supported");
        }
        Vector3D normal = sheet.chart()
                .map(chart -> {
                    Point p = chart.parameters(at);
                    NurbsSurface surface = chart.surface();
                    return vector(surface.derivativeUAt(p.x(), p.y()))
                            .crossProduct(vector(surface.derivativeVAt(p.x(), p.y())));
                })
                .orElseGet(() -> chord(sheet, at, 1, 0).crossProduct(chord(sheet, at, 0, 1)));
        return normal.getNorm() > 0 ? normal.normalize() : normal;
    }

    /** On lines and circles, a chord is parallel to the tangent at its middle. */
    private static Vector3D chord(Sheet sheet, Point at, double u, double v) {
        return vector(sheet.points().apply(Point.of(at.x() + u, at.y() + v, 0)))
                .subtract(vector(sheet.points().apply(Point.of(at.x() - u, at.y() - v, 0))));
    }

    static Vector3D vector(Point point) {
        return new Vector3D(point.toArray());
    }

    private static Point point(Vector3D vector) {
        return Point.of(vector.toArray());
    }
}
