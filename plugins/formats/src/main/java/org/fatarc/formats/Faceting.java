package org.fatarc.formats;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.Equation;
import org.fatarc.core.Face;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Measures;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Tessellation;
import org.fatarc.formats.internal.common.Space;

/** Turns a scene into what mesh formats hold: triangles, polylines and points. */
final class Faceting {
    /** As a fraction of the diagonal of all the objects. */
    private static final double DEVIATION = 1e-4;

    private static final int MAX_TRIANGLES = 2_000_000;
    private static final int MAX_SEGMENTS = 1_000_000;

    /** However many objects share the caps, each may have this many triangles or segments. */
    private static final int LEAST_SHARE = 32;

    /** An equation counts for so many control points. */
    private static final int EQUATION_WEIGHT = 1000;

    /** Takes the pieces, object by object. */
    interface Sink {
        default void object(String name) throws IOException {}

        default void noteDeviation(double deviation) throws IOException {}

        void surface(Tessellation tessellation) throws IOException;

        void mesh(Mesh mesh) throws IOException;

        void polyline(List<Point> points) throws IOException;

        default void point(Point point) throws IOException {
            mesh(Mesh.of(Space.xyz(point), new int[0]));
        }
    }

    private Faceting() {}

    /** Refuses objects of kinds that have no facets. */
    static void check(String format, List<Selection<?>> inputs, boolean withResult) {
        if (withResult) {
            Space.requireRoom(inputs);
            return;
        }
        for (ModelObject<?> object : objects(inputs)) {
            Shape shape = object.shape();
            if (shape instanceof Equation equation) {
                if (!equation.isBounded() || Tessellation.dimensionOf(equation) != 3) {
                    throw new InvalidInputException(format
                            + " holds an equation only as a surface in x, y, z with a box (--box), so it cannot hold "
                            + object);
                }
            } else if (!(shape instanceof NurbsSurface
                    || shape instanceof Face
                    || shape instanceof NurbsCurve
                    || shape instanceof Mesh)) {
                throw new InvalidInputException(format + " holds splines and meshes, so it cannot hold " + object);
            }
        }
    }

    /** Says so if exact surfaces are written as triangles. */
    static List<String> notes(Scene scene) {
        long surfaces = objects(scene.result().isPresent() ? List.of(scene.madeShapes()) : scene.inputs()).stream()
                .map(ModelObject::shape)
                .filter(shape -> shape instanceof NurbsSurface || shape instanceof Face || shape instanceof Equation)
                .count();
        return surfaces == 0
                ? List.of()
                : List.of((surfaces == 1 ? "1 surface was" : surfaces + " surfaces were")
                        + " written as triangles, which only approximate the shape");
    }

    /** Hands over the result if there is one, and otherwise the objects. */
    static void write(Scene scene, Sink out) throws IOException {
        if (scene.result().isPresent()) {
            List<Selection<?>> made = List.of(scene.madeShapes());
            check("this format", made, false);
            if (!objects(made).isEmpty()) {
                writeObjects(objects(made), out);
            }
            writeResult(scene.result().get(), out);
        } else {
            writeObjects(objects(scene.inputs()), out);
        }
    }

    static List<ModelObject<?>> objects(List<Selection<?>> inputs) {
        return inputs.stream()
                .<ModelObject<?>>flatMap(input -> input.objects().stream())
                .toList();
    }

    private static void writeObjects(List<ModelObject<?>> objects, Sink out) throws IOException {
        double size = objects.stream()
                .map(ModelObject::shape)
                .map(shape ->
                        shape instanceof Equation || shape instanceof Face ? Measures.tightBox(shape) : shape.hull())
                .reduce(Box::union)
                .map(Box::diagonal)
                .orElse(0.0);
        double deviation = Math.max(DEVIATION * size, Double.MIN_NORMAL);
        double total =
                objects.stream().mapToDouble(object -> weight(object.shape())).sum();
        for (ModelObject<?> object : objects) {
            out.object(object.name());
            double part = weight(object.shape()) / total;
            if (object.shape() instanceof NurbsSurface surface) {
                Tessellation triangles = Tessellation.of(surface, deviation, share(MAX_TRIANGLES, part));
                out.noteDeviation(triangles.deviation());
                out.surface(triangles);
            } else if (object.shape() instanceof Face face) {
                Tessellation triangles = Tessellation.of(face, deviation, share(MAX_TRIANGLES, part));
                out.noteDeviation(triangles.deviation());
                out.surface(triangles);
            } else if (object.shape() instanceof Equation equation) {
                Tessellation triangles = Tessellation.of(equation, deviation, share(MAX_TRIANGLES, part))
                        .orElseThrow(() -> new InvalidInputException("found no surface in the box of " + object));
                out.noteDeviation(triangles.deviation());
                out.surface(triangles);
            } else if (object.shape() instanceof NurbsCurve curve) {
                writePolyline(Tessellation.polyline(curve, deviation, share(MAX_SEGMENTS, part)), out);
            } else if (object.shape() instanceof Mesh mesh) {
                out.mesh(mesh);
            }
        }
    }

    /** Objects share the caps by their numbers of control points. */
    private static double weight(Shape shape) {
        if (shape instanceof Face face) {
            return weight(face.surface())
                    + face.loops().stream()
                            .flatMap(List::stream)
                            .mapToDouble(Faceting::weight)
                            .sum();
        }
        if (shape instanceof NurbsSurface surface) {
            return (double) surface.knotsU().count() * surface.knotsV().count();
        }
        if (shape instanceof Equation) {
            return EQUATION_WEIGHT;
        }
        return shape instanceof NurbsCurve curve ? curve.knots().count() : 1;
    }

    private static int share(int cap, double part) {
        return Math.max(LEAST_SHARE, (int) (cap * part));
    }

    private static void writeResult(Result result, Sink out) throws IOException {
        double arcs = result.curves().stream()
                .mapToDouble(curve -> curve.arcs().size())
                .sum();
        for (int i = 0; i < result.curves().size(); i++) {
            ArcCurve curve = result.curves().get(i);
            out.object("curve_" + (i + 1));
            // The arcs' bound and the chords' deviation add up. Chords get what the arcs leave, within reason.
            double deviation = Math.max(result.tolerance() - curve.bound(), result.tolerance() / 10);
            writePolyline(
                    Tessellation.polyline(
                            curve, deviation, share(MAX_SEGMENTS, curve.arcs().size() / arcs)),
                    out);
        }
        for (int i = 0; i < result.points().size(); i++) {
            out.object("point_" + (i + 1));
            out.point(result.points().get(i).at());
        }
        for (int i = 0; i < result.unresolved().size(); i++) {
            String reason = result.unresolved().get(i).reason().name().toLowerCase(Locale.ROOT);
            out.object("unresolved_" + (i + 1) + "_" + reason);
            writeBox(result.unresolved().get(i).box(), out);
        }
    }

    private static void writePolyline(Tessellation.Polyline polyline, Sink out) throws IOException {
        out.noteDeviation(polyline.deviation());
        out.polyline(polyline.points());
    }

    private static void writeBox(Box box, Sink out) throws IOException {
        List<Point> corners = Space.corners(box);
        for (int corner = 0; corner < 8; corner++) {
            for (int axis = 1; axis < 8; axis *= 2) {
                if ((corner & axis) == 0) {
                    out.polyline(List.of(corners.get(corner), corners.get(corner | axis)));
                }
            }
        }
    }
}
