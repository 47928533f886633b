package org.fatarc.formats.internal.iges;

import static org.fatarc.formats.internal.iges.Types.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Transform;
import org.fatarc.formats.internal.common.Boundary;
import org.fatarc.formats.internal.common.Range;
import org.fatarc.formats.internal.common.Splines;
import org.fatarc.formats.internal.common.Warp;

/** Reads curves, in the space of the entity that refers to them. */
final class Curves {
    /** Ends that are this near, as an angle, make a whole turn. */
    private static final double ANGLE_ROUNDING = 1e-9;

    private Curves() {}

    /** A curve as one spline. */
    static Curve whole(Entity entity) {
        List<Curve> parts = parts(entity);
        if (parts.isEmpty()) {
            throw new InvalidInputException("a composite curve is empty");
        }
        return entity.type == COMPOSITE_CURVE || parts.size() > 1 ? Curve.joined(parts) : parts.get(0);
    }

    /** A curve as a chain of splines. */
    static List<NurbsCurve> chain(Entity entity) {
        return parts(entity).stream().map(Curve::spline).toList();
    }

    private static List<Curve> parts(Entity entity) {
        Fields values = entity.geometry();
        List<Curve> parts = switch (entity.type) {
            case COMPOSITE_CURVE ->
                turned(entity.list(1, 1).stream()
                        .filter(part -> part.type != POINT && part.type != CONNECT_POINT)
                        .flatMap(part -> parts(part).stream())
                        .toList());
            case CURVE_ON_SURFACE ->
                entity.has(4)
                        ? parts(entity.at(4))
                        : Boundary.flat(chain(entity.at(3))).mapped(Surfaces.uncut(entity.at(2))::pointAt).stream()
                                .map(Curve::of)
                                .toList();
            case ARC -> List.of(arc(values));
            case CONIC -> List.of(Conics.read(entity));
            case POINT_LIST -> List.of(Curve.of(polyline(entity)));
            case LINE -> List.of(Curve.of(Primitives.segment(values.point(1), values.point(4))));
            case POWER_CURVE -> List.of(Curve.of(SplineData.powerCurve(values)));
            case SPLINE_CURVE -> List.of(Curve.of(SplineData.curve(values)));
            default -> throw entity.unsupported();
        };
        Transform transform = entity.transform();
        return parts.stream().map(part -> part.transformed(transform)).toList();
    }

    /** Arcs can only run anticlockwise, and some writers leave them so in a chain that runs the other way. */
    static List<NurbsCurve> following(List<NurbsCurve> chain) {
        return turned(chain.stream().map(Curve::of).toList()).stream()
                .map(Curve::spline)
                .toList();
    }

    private static List<Curve> turned(List<Curve> parts) {
        List<Curve> chain = new ArrayList<>(parts);
        for (int i = 0; i < chain.size() && chain.size() > 1; i++) {
            NurbsCurve part = chain.get(i).spline();
            Point start = Splines.start(part);
            Point end = Splines.end(part);
            NurbsCurve neighbour = chain.get(i == 0 ? 1 : i - 1).spline();
            double asGiven = i == 0 ? gap(end, neighbour) : start.distanceTo(Splines.end(neighbour));
            double backwards = i == 0 ? gap(start, neighbour) : end.distanceTo(Splines.end(neighbour));
            if (backwards < asGiven / 100) {
                chain.set(i, chain.get(i).reversed());
            }
        }
        return chain;
    }

    private static double gap(Point point, NurbsCurve curve) {
        return Math.min(point.distanceTo(Splines.start(curve)), point.distanceTo(Splines.end(curve)));
    }

    private static Curve arc(Fields values) {
        double[] v = values.numbers(1, 7);
        double radius = StrictMath.hypot(v[3] - v[1], v[4] - v[2]);
        return ellipse(
                Point.of(v[1], v[2], v[0]),
                Point.of(radius, 0, 0),
                Point.of(0, radius, 0),
                StrictMath.atan2(v[4] - v[2], v[3] - v[1]),
                StrictMath.atan2(v[6] - v[2], v[5] - v[1]));
    }

    /** The anticlockwise arc between two angles of -pi to pi. Its parameter starts between 0 and 2 pi. */
    static Curve ellipse(Point centre, Point x, Point y, double from, double to) {
        double start = from < -ANGLE_ROUNDING ? from + 2 * Math.PI : from;
        double sweep = Math.IEEEremainder(to - from, 2 * Math.PI);
        sweep = Math.abs(sweep) <= ANGLE_ROUNDING ? 2 * Math.PI : sweep < 0 ? sweep + 2 * Math.PI : sweep;
        NurbsCurve arc = Primitives.arc(centre, x, y, start, start + sweep);
        return new Curve(arc, Warp.ofAngle(arc.knots(), sweep));
    }

    private static NurbsCurve polyline(Entity entity) {
        double[] xyz = points(entity);
        int count = xyz.length / 3;
        if (entity.form == 63 && count > 0 && !Arrays.equals(xyz, 0, 3, xyz, xyz.length - 3, xyz.length)) {
            xyz = DoubleStream.concat(Arrays.stream(xyz), Arrays.stream(xyz, 0, 3))
                    .toArray();
            count++;
        }
        return Splines.onDomain(NurbsCurve.of(Knots.uniform(1, count), xyz), new Range(0, count - 1));
    }

    /** The x, y, z of a point or of a list of points, in the entity's own space. */
    static double[] points(Entity entity) {
        Fields values = entity.geometry();
        if (entity.type == POINT) {
            return values.numbers(1, 3);
        }
        int layout = values.integer(1, "a layout of points", 1, 3);
        int stride = layout == 1 ? 2 : 3 * (layout - 1);
        double[] xyz = new double[3 * values.count(2, stride)];
        // Pairs follow the z that they share.
        Arrays.setAll(
                xyz,
                i -> values.number(layout > 1 ? 3 + i / 3 * stride + i % 3 : i % 3 == 2 ? 3 : 4 + i / 3 * 2 + i % 3));
        return xyz;
    }
}
