package org.fatarc.formats.internal.step;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fatarc.core.Face;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.formats.internal.cad.Axes;
import org.fatarc.formats.internal.cad.Carrier;
import org.fatarc.formats.internal.common.Splines;

/** Faces, from their surfaces and bounds. What they share is read once. */
final class Topology {
    /** What a use of an edge that is already read costs, for each control point, in characters. */
    private static final int WORK_PER_POINT = 8;

    final Curves curves;
    private final Exchange file;
    private final Context context;
    private final Surfaces surfaces;
    private final Map<Long, Surfaces.Sided> knownSurfaces = new HashMap<>();
    private Map<Long, Curves.Directed> knownCurves = new HashMap<>();
    private Map<Long, NurbsCurve> knownEdges = new HashMap<>();
    private int fitted;

    Topology(Exchange file, Context context) {
        this.file = file;
        this.context = context;
        curves = new Curves(file, context);
        surfaces = curves.surfaces;
    }

    /** How many faces lie on a surface that is only fitted to the file's. */
    int fitted() {
        return fitted;
    }

    /** At the end of a body: the next has edges of its own. */
    void forgetEdges() {
        knownCurves = new HashMap<>();
        knownEdges = new HashMap<>();
    }

    Face face(Entity face) {
        List<List<NurbsCurve>> loops = new ArrayList<>();
        for (Entity bound : face.all(1)) {
            List<NurbsCurve> loop =
                    loop(bound.as("FACE_BOUND", "FACE_OUTER_BOUND").get(1), bound.flag(2));
            if (!loop.isEmpty()) {
                loops.add(loop);
            }
        }
        if (face.type.equals("FACE")) {
            return on(planeOf(loops), loops, false);
        }
        if (loops.isEmpty()) {
            return face.flag(3) ? sheet(face.get(2)) : sheet(face.get(2)).reversed();
        }
        Surfaces.Sided surface =
                knownSurfaces.computeIfAbsent(face.idIn(face.value(2)), id -> surfaces.underFace(face.get(2)));
        return on(surface.carrier(), loops, surface.sameNormal() != face.flag(3));
    }

    /** A surface that bounds itself, as in a geometric set. */
    Face sheet(Entity surface) {
        List<List<NurbsCurve>> loops = new ArrayList<>();
        if (!surface.is("CURVE_BOUNDED_SURFACE")) {
            Surfaces.Sided whole = surfaces.bounded(surface);
            return on(whole.carrier(), loops, !whole.sameNormal());
        }
        boolean implicitOuter = surface.flag(3);
        Surfaces.Sided basis = implicitOuter ? surfaces.bounded(surface.get(1)) : surfaces.underFace(surface.get(1));
        if (implicitOuter && basis.carrier() instanceof Carrier.Spline spline) {
            List<NurbsCurve> border = Borders.of(spline.surface());
            loops.add(basis.sameNormal() ? border : Curves.reverse(border));
        }
        for (Entity boundary : surface.all(2)) {
            loops.add(curves.pieces(boundary));
        }
        loops.removeIf(List::isEmpty);
        return on(basis.carrier(), loops, !basis.sameNormal());
    }

    private Face on(Carrier carrier, List<List<NurbsCurve>> loops, boolean reversed) {
        Face face = carrier.face(loops, reversed, context.accuracy()).withAccuracy(context.accuracy());
        fitted += carrier.isExact() ? 0 : 1;
        return face;
    }

    /** The plane of a facet that names none, by Newell's sums. Holes run backwards, and are too small to turn it. */
    private static Carrier planeOf(List<List<NurbsCurve>> loops) {
        if (loops.isEmpty()) {
            throw new InvalidInputException("the face has neither a surface nor an edge");
        }
        NurbsCurve first = loops.get(0).get(0);
        Point origin = first.controlPoint(0);
        double[] normal = new double[3];
        for (NurbsCurve edge : loops.stream().flatMap(List::stream).toList()) {
            if (edge.knots().count() != 2) {
                throw new InvalidInputException("the face has curved edges, but no surface");
            }
            Point a = edge.controlPoint(0);
            Point b = edge.controlPoint(1);
            for (int axis = 0; axis < 3; axis++) {
                int i = (axis + 1) % 3;
                int j = (axis + 2) % 3;
                normal[axis] += (a.get(i) - b.get(i)) * (a.get(j) - origin.get(j) + b.get(j) - origin.get(j));
            }
        }
        return new Carrier.Plane(new Axes(
                origin, Point.of(normal), first.derivativeAt(first.knots().start())));
    }

    /** The edges in order. A loop that is one vertex has none. */
    private List<NurbsCurve> loop(Entity loop, boolean forward) {
        List<NurbsCurve> edges = new ArrayList<>();
        switch (loop.type) {
            case "VERTEX_LOOP" -> {}
            case "EDGE_LOOP" -> loop.list(1).forEach(edge -> edges.add(edge(loop, edge, forward)));
            case "POLY_LOOP" -> {
                List<Point> corners =
                        loop.all(1).stream().map(Placements::point).toList();
                for (int i = 0; i < corners.size(); i++) {
                    Point from = corners.get(i);
                    Point to = corners.get((i + 1) % corners.size());
                    if (!from.equals(to)) {
                        edges.add(forward ? Primitives.segment(from, to) : Primitives.segment(to, from));
                    }
                }
            }
            default -> throw Unsupported.as("a loop", loop);
        }
        if (!forward) {
            Collections.reverse(edges);
        }
        return edges;
    }

    private NurbsCurve edge(Entity owner, Object reference, boolean forward) {
        NurbsCurve curve = knownEdges.get(owner.idIn(reference));
        if (curve == null) {
            Entity edge = owner.entity(reference);
            if (edge.is("ORIENTED_EDGE") || edge.is("SEAM_EDGE")) {
                return file.within(edge, () -> edge(edge, edge.value(3), forward == edge.flag(4)));
            }
            curve = edge(edge);
            knownEdges.put(edge.id, curve);
        }
        file.spend((long) WORK_PER_POINT * curve.knots().count(), owner);
        return forward ? curve : Splines.reverse(curve);
    }

    /** From its first vertex to its second. */
    NurbsCurve edge(Entity edge) {
        if (edge.is("ORIENTED_EDGE")) {
            return file.within(edge, () -> edge(edge, edge.value(3), edge.flag(4)));
        }
        Entity geometry = edge;
        for (int depth = 0; geometry.is("SUBEDGE") && depth < Exchange.MAX_DEPTH; depth++) {
            geometry = geometry.get(3);
        }
        if (!geometry.is("EDGE_CURVE")) {
            throw Unsupported.as("an edge", geometry);
        }
        Entity holder = geometry;
        Curves.Directed curve =
                knownCurves.computeIfAbsent(holder.idIn(holder.value(3)), id -> curves.untrimmed(holder.get(3)));
        return curve.track().between(vertex(edge.get(1)), vertex(edge.get(2)), curve.forward() == holder.flag(4));
    }

    private static Point vertex(Entity vertex) {
        return Placements.point(vertex.as("VERTEX_POINT").get(1));
    }
}
