package org.fatarc.formats.internal.cad;

import static org.fatarc.formats.internal.cad.Triples.point;
import static org.fatarc.formats.internal.cad.Triples.vector;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.formats.internal.common.Range;

/** The part of an extrusion that holds a face. */
final class Extruded {
    private static final double PARALLEL = 1e-12;

    private Extruded() {}

    static NurbsSurface of(Carrier.Extrusion extrusion, Outline outline) {
        Vector3D direction = Triples.unit(extrusion.direction());
        if (extrusion.profile() instanceof Track.Line line) {
            Vector3D normal = Triples.unit(line.vector()).crossProduct(direction);
            requireAcross(normal.getNorm());
            return Carriers.plane(new Axes(line.point(), point(normal), line.vector()), outline);
        }
        NurbsCurve profile = extrusion.profile() instanceof Track.Spline spline
                ? spline.curve()
                : conic(extrusion.profile(), direction, outline);
        ToDoubleFunction<Point> height = point -> vector(point).dotProduct(direction);
        Range edges = Outline.range(outline.controlPoints(), height);
        Range own = Outline.range(new Outline(List.of(List.of(profile))).controlPoints(), height);
        Range shifts = Outline.widened(new Range(edges.from() - own.to(), edges.to() - own.from()));
        if (!(shifts.from() < shifts.to())) {
            throw Outline.nothing();
        }
        double[] row = profile.homogeneous();
        double[] points = new double[2 * row.length];
        double[] step = {direction.getX(), direction.getY(), direction.getZ(), 0};
        for (int i = 0; i < row.length; i++) {
            double weighted = row[i | 3] * step[i % 4];
            points[i] = row[i] + shifts.from() * weighted;
            points[row.length + i] = row[i] + shifts.to() * weighted;
        }
        return NurbsSurface.rational(profile.knots(), Knots.bezier(1), points);
    }

    /** The part on which the edges cast their shadows. */
    private static NurbsCurve conic(Track conic, Vector3D direction, Outline outline) {
        Axes axes = Profiles.plane(conic);
        double rise = direction.dotProduct(vector(axes.z()));
        requireAcross(Math.abs(rise));
        ToDoubleFunction<Point> parameter = point ->
                conic.parameterOf(point(vector(point).subtract(axes.local(point).z() / rise, direction)));
        Range range = conic instanceof Track.Ellipse
                ? outline.sector(parameter).map(Outline::widened).orElse(new Range(0, Outline.TURN))
                : Outline.widened(Outline.range(outline.samples(), parameter));
        return conic.between(range.from(), range.to());
    }

    private static void requireAcross(double sine) {
        if (!(sine > PARALLEL)) {
            throw new InvalidInputException("a curve is extruded along itself or within its own plane");
        }
    }
}
