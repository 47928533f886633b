package org.fatarc.host.internal.window;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.fatarc.core.Face;
import org.fatarc.core.FatArc;
import org.fatarc.core.Footprint;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Tessellation;

/**
 * The parameter domain of one input surface, and the result's curves in it.
 *
 * @param loops those of a face; none for a whole surface
 * @param curves by their place in the result, in a unit square with v upwards
 */
record SurfaceDomain(String name, NurbsSurface surface, List<List<NurbsCurve>> loops, Map<Integer, Path2D> curves) {
    /** A share of a loop's curve that no pixel shows. */
    private static final double DEVIATION = 5e-4;

    /** The domain of a surface or a face, with no curves yet. */
    static Optional<SurfaceDomain> empty(String name, Shape shape) {
        if (shape instanceof Face face) {
            return Optional.of(new SurfaceDomain(name, face.surface(), face.loops(), new TreeMap<>()));
        }
        return shape instanceof NurbsSurface whole
                ? Optional.of(new SurfaceDomain(name, whole, List.of(), new TreeMap<>()))
                : Optional.empty();
    }

    /** The part within the loops, in the unit square. */
    Path2D region() {
        Path2D region = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (List<NurbsCurve> loop : loops) {
            List<Point2D> corners = loop.stream()
                    .flatMap(curve -> Tessellation.polyline(
                            curve,
                            Math.max(Double.MIN_NORMAL, DEVIATION * curve.hull().diagonal()),
                            1000)
                            .points()
                            .stream())
                    .map(this::inSquare)
                    .toList();
            region.moveTo(corners.get(0).getX(), corners.get(0).getY());
            corners.forEach(corner -> region.lineTo(corner.getX(), corner.getY()));
            region.closePath();
        }
        return region;
    }

    /**
     * Every surface that a curve runs over, in the order of the inputs.
     *
     * @param empty gives a footprint's domain with no curves yet, if its surface is still there
     */
    static List<SurfaceDomain> of(Result result, Function<Footprint, Optional<SurfaceDomain>> empty) {
        Map<Long, Optional<SurfaceDomain>> domains = new TreeMap<>();
        for (int curve = 0; curve < result.curves().size(); curve++) {
            int index = curve;
            for (FatArc arc : result.curves().get(curve).arcs()) {
                for (Footprint on : arc.footprints()) {
                    domains.computeIfAbsent(((long) on.input() << 32) + on.object(), key -> empty.apply(on))
                            .ifPresent(domain -> domain.add(index, on));
                }
            }
        }
        return domains.values().stream().flatMap(Optional::stream).toList();
    }

    static double share(Knots knots, double parameter) {
        return (parameter - knots.start()) / (knots.end() - knots.start());
    }

    /** The parabola through the three points. A curve that crosses a seam jumps, and starts a new stroke. */
    private void add(int curve, Footprint footprint) {
        Path2D path = curves.computeIfAbsent(curve, key -> new Path2D.Double());
        Point2D start = inSquare(footprint.start());
        Point2D mid = inSquare(footprint.mid());
        Point2D end = inSquare(footprint.end());
        if (!start.equals(path.getCurrentPoint())) {
            path.moveTo(start.getX(), start.getY());
        }
        path.quadTo(
                2 * mid.getX() - (start.getX() + end.getX()) / 2,
                2 * mid.getY() - (start.getY() + end.getY()) / 2,
                end.getX(),
                end.getY());
    }

    private Point2D inSquare(Point uv) {
        return new Point2D.Double(share(surface.knotsU(), uv.x()), share(surface.knotsV(), uv.y()));
    }
}
