package org.fatarc.formats.internal.cad;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.Box;
import org.fatarc.core.Face;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.formats.internal.common.Range;
import org.fatarc.formats.internal.common.Splines;

/** Makes a face on an ample part of its carrier, and then cuts that down to what the loops need. */
final class Carriers {
    private Carriers() {}

    static Face face(Carrier carrier, List<List<NurbsCurve>> loops, boolean reversed, double accuracy) {
        Outline outline = new Outline(loops);
        NurbsSurface surface = surface(carrier, outline, accuracy);
        Face face;
        if (outline.isEmpty()) {
            face = Face.of(surface).withAccuracy(accuracy);
        } else if (carrier instanceof Carrier.Plane) {
            face = Face.fromEdges(surface, loops, accuracy);
        } else {
            face = Face.fromEdges(surface, reversed ? backwards(loops) : loops, accuracy);
            if (carrier instanceof Carrier.Torus torus
                    && Math.abs(torus.major()) < torus.minor()
                    && holdsBothTips(face)) {
                face = Face.fromEdges(surface, reversed ? loops : backwards(loops), accuracy);
            }
            face = carrier instanceof Carrier.Spline ? face : cropped(face);
        }
        return reversed ? face.reversed() : face;
    }

    /** Its normal Su x Sv is the carrier's. */
    static NurbsSurface surface(Carrier carrier, Outline outline, double accuracy) {
        if (carrier instanceof Carrier.Plane plane) {
            return plane(plane.axes(), outline);
        } else if (carrier instanceof Carrier.Cylinder cylinder) {
            return Revolved.cone(cylinder.axes(), cylinder.radius(), 0, outline);
        } else if (carrier instanceof Carrier.Cone cone) {
            return Revolved.cone(cone.axes(), cone.radius(), cone.semiAngle(), outline);
        } else if (carrier instanceof Carrier.Sphere sphere) {
            return Revolved.sphere(sphere, outline);
        } else if (carrier instanceof Carrier.Torus torus) {
            return Revolved.torus(torus, outline);
        } else if (carrier instanceof Carrier.Revolution revolution) {
            return Revolved.of(revolution, outline);
        } else if (carrier instanceof Carrier.Extrusion extrusion) {
            return Extruded.of(extrusion, outline);
        } else if (carrier instanceof Carrier.Offset offset) {
            return Offsets.of(offset, outline, accuracy);
        }
        return ((Carrier.Spline) carrier).surface();
    }

    static NurbsSurface plane(Axes axes, Outline outline) {
        List<Point> points = outline.controlPoints().stream().map(axes::local).toList();
        Range x = Outline.range(points, Point::x);
        Range y = Outline.range(points, Point::y);
        double margin = Outline.MARGIN / 4 * Math.max(x.to() - x.from(), y.to() - y.from());
        if (margin == 0) {
            throw Outline.nothing();
        }
        return Primitives.parallelogram(
                axes.at(x.from() - margin, y.from() - margin, 0),
                axes.direction(x.to() - x.from() + 2 * margin, 0, 0),
                axes.direction(0, y.to() - y.from() + 2 * margin, 0));
    }

    /** Writers disagree on the normal of a torus that crosses its axis, and none means a face round both its tips. */
    private static boolean holdsBothTips(Face face) {
        Knots u = face.surface().knotsU();
        Knots v = face.surface().knotsV();
        double inset = 1e-6 * (v.end() - v.start());
        return IntStream.range(0, 32)
                .allMatch(i -> face.contains(
                        u.start() + (i + 0.5) / 32 * (u.end() - u.start()),
                        i % 2 == 0 ? v.start() + inset : v.end() - inset));
    }

    private static List<List<NurbsCurve>> backwards(List<List<NurbsCurve>> loops) {
        List<List<NurbsCurve>> result = new ArrayList<>();
        for (List<NurbsCurve> loop : loops) {
            List<NurbsCurve> edges =
                    new ArrayList<>(loop.stream().map(Splines::reverse).toList());
            Collections.reverse(edges);
            result.add(edges);
        }
        return result;
    }

    private static Face cropped(Face face) {
        Box hull = face.loops().stream()
                .flatMap(List::stream)
                .map(NurbsCurve::hull)
                .reduce(Box::union)
                .orElseThrow();
        NurbsSurface surface = face.surface();
        Range u = needed(surface.knotsU(), hull.min().x(), hull.max().x());
        Range v = needed(surface.knotsV(), hull.min().y(), hull.max().y());
        if (u.equals(whole(surface.knotsU())) && v.equals(whole(surface.knotsV()))) {
            return face;
        }
        return Face.of(Splines.part(surface, u, v), face.loops()).withAccuracy(face.accuracy());
    }

    /** An end stays where it is unless much lies between it and the loops. */
    private static Range needed(Knots knots, double low, double high) {
        double margin = Outline.MARGIN * (high - low);
        if (!(margin > 0)) {
            throw Outline.nothing();
        }
        return new Range(
                low - knots.start() > 1.5 * margin ? low - margin : knots.start(),
                knots.end() - high > 1.5 * margin ? high + margin : knots.end());
    }

    private static Range whole(Knots knots) {
        return new Range(knots.start(), knots.end());
    }
}
