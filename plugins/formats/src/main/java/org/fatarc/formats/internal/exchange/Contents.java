package org.fatarc.formats.internal.exchange;

import static org.fatarc.formats.internal.exchange.Piece.vector;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.api.Unit;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.Face;
import org.fatarc.core.FatPoint;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Transform;
import org.fatarc.core.Unresolved;
import org.fatarc.formats.internal.common.ExactShapes;
import org.fatarc.formats.internal.common.Space;

/** A scene as CAD files hold it: curves, points and bodies of faces, in one unit. */
final class Contents {
    record Wire(Label label, List<Piece> pieces) {}

    record Dot(Label label, Vector3D at) {}

    /** Faces that belong together. Edges stay within the tolerance of them. */
    record Body(String name, List<Sheet> sheets, double size, double tolerance) {}

    private record BodyKey(int number, List<String> path) {}

    /** For objects whose source states no accuracy, as a fraction of their size. */
    private static final double ACCURACY = 1e-8;

    /** The least accuracy that makes sense, as a fraction of the largest coordinate. */
    private static final double ROUNDING = 1e-13;

    final List<Wire> wires = new ArrayList<>();
    final List<Dot> dots = new ArrayList<>();
    final List<Body> bodies = new ArrayList<>();
    final List<String> remarks = new ArrayList<>();
    final Unit unit;
    private double accuracy;
    private double extent;

    Contents(String format, Scene scene) {
        Optional<Unit> stated =
                scene.inputs().stream().flatMap(input -> input.unit().stream()).findFirst();
        unit = stated.orElse(Unit.MILLIMETRE);
        if (stated.isEmpty()) {
            remarks.add("The input states no unit; millimetres are assumed.");
        }
        List<Selection<?>> objects = scene.result().isPresent() ? List.of(scene.madeShapes()) : scene.inputs();
        check(format, objects, false);
        objects.forEach(this::add);
        scene.result().ifPresent(this::add);
    }

    static void check(String format, List<Selection<?>> inputs, boolean withResult) {
        if (withResult) {
            Space.requireRoom(inputs);
            return;
        }
        ExactShapes.firstOther(inputs).ifPresent(object -> {
            throw new InvalidInputException(format + " is written with exact curves and surfaces, never with "
                    + "triangles, so it cannot hold " + object + "; try .stl, .obj or .ply");
        });
    }

    /** The distance that a reader may count as none. */
    double accuracy() {
        return accuracy > 0 ? accuracy : ACCURACY;
    }

    /** No coordinate is larger. */
    double extent() {
        return extent;
    }

    private void add(Result result) {
        // Curves join exactly, and a reader should keep pieces as short as a bridge.
        accuracy = Math.max(accuracy, result.tolerance() / 100);
        remarks.add("Tolerance of the result: " + result.tolerance() + " " + unit.symbol() + ".");
        if (!result.isComplete()) {
            remarks.add("The result is not complete: points named 'unresolved' are the corners of what is not known.");
        }
        int number = 0;
        for (ArcCurve curve : result.curves()) {
            number++;
            String level =
                    curve.level().isPresent() ? " at level " + curve.level().getAsDouble() : "";
            wires.add(new Wire(new Label("curve " + number + level), Pieces.of(curve, result.tolerance())));
            curve.arcs().forEach(arc -> reach(vector(arc.start()).getNormInf() + arc.length() + result.tolerance()));
        }
        for (FatPoint point : result.points()) {
            add(new Label(point.kind().name().toLowerCase(Locale.ROOT)), point.at());
        }
        for (Unresolved unresolved : result.unresolved()) {
            Space.corners(unresolved.box()).forEach(corner -> add(new Label("unresolved"), corner));
        }
    }

    private void add(Label label, Point point) {
        dots.add(new Dot(label, vector(point)));
        reach(vector(point).getNormInf());
    }

    private void reach(double coordinate) {
        extent = Math.max(extent, coordinate);
    }

    private void add(Selection<?> input) {
        Transform scale = Transform.scaling(input.unit().orElse(unit).millimetres(), unit.millimetres());
        Map<BodyKey, List<ModelObject<Face>>> groups = new LinkedHashMap<>();
        for (ModelObject<?> object : input.objects()) {
            Shape shape = object.shape();
            List<Face> faces = List.of();
            if (shape instanceof NurbsCurve curve) {
                for (NurbsCurve part : Breaks.parts(curve.transformed(scale))) {
                    wires.add(new Wire(label(object), List.of(Pieces.of(part))));
                    measure(part.hull(), 0);
                }
            } else if (shape instanceof Mesh cloud) {
                IntStream.range(0, cloud.vertexCount()).forEach(i -> add(label(object), scale.apply(cloud.vertex(i))));
            } else if (shape instanceof NurbsSurface surface) {
                faces = Breaks.parts(surface).stream().map(Face::of).toList();
            } else if (shape instanceof Face face) {
                faces = List.of(face);
            }
            for (Face face : faces) {
                groups.computeIfAbsent(new BodyKey(face.body(), object.path()), key -> new ArrayList<>())
                        .add(object.withShape(scale.isIdentity() ? face : face.transformed(scale)));
            }
        }
        groups.forEach((key, faces) -> add(
                key.path().isEmpty()
                        ? "body " + (bodies.size() + 1)
                        : key.path().get(key.path().size() - 1),
                faces));
    }

    private void add(String name, List<ModelObject<Face>> faces) {
        Box box = faces.stream()
                .map(face -> face.shape().hull())
                .reduce(Box::union)
                .orElseThrow();
        double stated = faces.stream()
                .mapToDouble(face -> face.shape().accuracy())
                .max()
                .orElseThrow();
        List<Sheet> sheets = faces.stream()
                .flatMap(face -> Sheet.of(label(face), face.shape()).stream())
                .toList();
        bodies.add(new Body(new Label(name).name(), sheets, box.diagonal(), measure(box, stated)));
    }

    /** Takes in a box, and gives the accuracy of what it holds. */
    private double measure(Box box, double stated) {
        double far = Math.max(vector(box.min()).getNormInf(), vector(box.max()).getNormInf());
        // Some files state an accuracy as coarse as their smallest details.
        double own = Math.max(
                Math.min(stated, 100 * ACCURACY * box.diagonal()), Math.max(ACCURACY * box.diagonal(), ROUNDING * far));
        reach(far);
        accuracy = Math.max(accuracy, own);
        return own;
    }

    private static Label label(ModelObject<?> object) {
        return new Label(object.name(), object.colour());
    }
}
