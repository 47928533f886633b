package org.fatarc.pictures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.Equation;
import org.fatarc.core.Face;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Mark;
import org.fatarc.core.Measures;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Overlap;
import org.fatarc.core.PlanarSet;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Tessellation;
import org.fatarc.core.Unresolved;
import org.jspecify.annotations.Nullable;

/** A scene as triangles, chords and points of model space, as fine as a picture can show. */
final class Figures {
    /** As a fraction of the scene's longest side: a fraction of a pixel. */
    private static final double DEVIATION = 1.5e-4;

    /** About half a pixel, which smooth shading hides. */
    private static final double SURFACE_DEVIATION = 3 * DEVIATION;

    private static final int MAX_TRIANGLES = 800_000;
    private static final int LEAST_TRIANGLES = 32;
    private static final int MAX_PAINTS = 128;
    private static final int MAX_CHORDS = 20_000;

    /** An equation counts for so many control points. */
    private static final int EQUATION_WEIGHT = 1000;

    /** Triangles of an input. Those of a smooth surface come with their tessellation. */
    record Sheet(Paint paint, Mesh mesh, @Nullable Tessellation smooth) {
        int input() {
            return paint.input();
        }
    }

    /** A curve of an input, or one of its loose points. */
    record Wire(int input, List<Point> points) {}

    final Subjects subjects;

    /** In the plane: the edge of the box, and the axes that cross it. */
    final List<List<Point>> frame = new ArrayList<>();

    final Set<Paint> paints = new LinkedHashSet<>();
    final List<Sheet> sheets = new ArrayList<>();
    final List<Wire> wires = new ArrayList<>();
    final List<List<Point>> curves = new ArrayList<>();
    final List<List<Point>> tangencies = new ArrayList<>();
    final List<List<Point>> bridges = new ArrayList<>();
    final List<List<Point>> outlines = new ArrayList<>();
    final List<List<Point>> hatching = new ArrayList<>();
    final List<Point> touches = new ArrayList<>();
    final List<Point> branches = new ArrayList<>();
    final List<Point> points = new ArrayList<>();
    final List<Point> places = new ArrayList<>();

    /** Eight corners each. Bit k of a corner's number tells which end of axis k it has. */
    final List<List<Point>> boxes = new ArrayList<>();

    /** The boxes of overlaps that have no hatching, in the same form. A closed surface has no outline to show it. */
    final List<List<Point>> overlaps = new ArrayList<>();

    /** The middle and the longest side of the scene's box. */
    final Point centre;

    final double size;

    Figures(Scene scene) {
        List<Point> marks = new ArrayList<>();
        if (scene.result().isPresent()) {
            for (Mark mark : scene.result().get().marks()) {
                places.add(inSpace(mark.at()));
            }
            marks.addAll(inSpace(landmarks(scene.result().get())));
            marks.addAll(places);
        }
        subjects = new Subjects(scene, marks);
        List<Box> parts = new ArrayList<>();
        double allPoints = 0;
        for (Subjects.Subject subject : subjects.all) {
            parts.add(inSpace(Measures.tightBox(subject.shape())));
            allPoints += netSize(subject.shape());
        }
        Box box = union(parts, marks).orElse(new Box(Point.of(0, 0, 0), Point.of(0, 0, 0)));
        double[] sides = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            sides[axis] = box.max().get(axis) - box.min().get(axis);
        }
        centre = Point.of(
                box.min().x() + sides[0] / 2,
                box.min().y() + sides[1] / 2,
                box.min().z() + sides[2] / 2);
        double longest = Math.max(sides[0], Math.max(sides[1], sides[2]));
        size = longest > 1e-300 ? longest : 1;
        for (Subjects.Subject subject : subjects.all) {
            add(paintOf(subject), subject.shape(), allPoints);
        }
        if (subjects.planar) {
            addFrame(box);
        }
        scene.result().ifPresent(this::add);
    }

    /** Refuses inputs that cannot be drawn. */
    static void check(List<Selection<?>> inputs) {
        check(inputs, false);
    }

    /** A planar set is drawn by its result. */
    static void check(List<Selection<?>> inputs, boolean withResult) {
        for (Selection<?> input : inputs) {
            for (Shape shape : input.shapes()) {
                if (!(shape instanceof NurbsSurface
                        || shape instanceof Face
                        || shape instanceof NurbsCurve
                        || shape instanceof Mesh
                        || shape instanceof Equation
                        || (withResult && shape instanceof PlanarSet))) {
                    throw new InvalidInputException("a picture cannot show " + shape + " of " + input.name());
                }
            }
        }
    }

    /** All that the picture must have room for, besides the sheets. */
    List<List<Point>> lines() {
        List<List<Point>> lines = new ArrayList<>(List.of(points, places));
        for (List<List<Point>> some : List.of(curves, tangencies, outlines, hatching, boxes, overlaps, frame)) {
            lines.addAll(some);
        }
        for (Wire wire : wires) {
            lines.add(wire.points());
        }
        return lines;
    }

    /** Surfaces share the cap on triangles by their numbers of control points. */
    private static double netSize(Shape shape) {
        if (shape instanceof Face face) {
            return netSize(face.surface())
                    + face.loops().stream()
                            .flatMap(List::stream)
                            .mapToDouble(curve -> curve.knots().count())
                            .sum();
        }
        if (shape instanceof Equation) {
            return EQUATION_WEIGHT;
        }
        return shape instanceof NurbsSurface surface
                ? (double) surface.knotsU().count() * surface.knotsV().count()
                : 0;
    }

    private void addFrame(Box box) {
        List<Point> corners = corners(box);
        frame.add(Stream.of(0, 1, 3, 2, 0).map(corners::get).toList());
        if (box.min().x() < 0 && 0 < box.max().x()) {
            frame.add(
                    List.of(Point.of(0, box.min().y(), 0), Point.of(0, box.max().y(), 0)));
        }
        if (box.min().y() < 0 && 0 < box.max().y()) {
            frame.add(List.of(Point.of(box.min().x(), 0, 0), Point.of(box.max().x(), 0, 0)));
        }
    }

    /** Beyond so many paints, colours are rounded to a few levels of red, green and blue. */
    private Paint paintOf(Subjects.Subject subject) {
        Paint paint = new Paint(subject.input(), subject.colour());
        if (paints.size() >= MAX_PAINTS
                && !paints.contains(paint)
                && paint.colour().isPresent()) {
            paint = new Paint(subject.input(), OptionalInt.of((paint.colour().getAsInt() & 0xC0C0C0) | 0x202020));
        }
        if (subject.input() != Subjects.MADE) {
            paints.add(paint);
        }
        return paint;
    }

    private void add(Paint paint, Shape shape, double allPoints) {
        int input = paint.input();
        int cap = Math.max(LEAST_TRIANGLES, (int) (MAX_TRIANGLES * netSize(shape) / allPoints));
        if (shape instanceof Equation equation && Tessellation.dimensionOf(equation) == 2) {
            for (Tessellation.Polyline branch : Tessellation.polylines(equation, DEVIATION * size, cap)) {
                wires.add(new Wire(input, inSpace(branch.points())));
            }
        } else if (shape instanceof Equation equation) {
            Tessellation.of(equation, SURFACE_DEVIATION * size, cap)
                    .ifPresent(smooth -> sheets.add(new Sheet(paint, smooth.mesh(), smooth)));
        } else if (shape instanceof NurbsSurface surface) {
            Tessellation smooth = Tessellation.of(surface, SURFACE_DEVIATION * size, cap);
            sheets.add(new Sheet(paint, smooth.mesh(), smooth));
        } else if (shape instanceof Face face) {
            Tessellation smooth = Tessellation.of(face, SURFACE_DEVIATION * size, cap);
            sheets.add(new Sheet(paint, smooth.mesh(), smooth));
        } else if (shape instanceof NurbsCurve curve) {
            wires.add(new Wire(
                    input,
                    Tessellation.polyline(curve, DEVIATION * size, MAX_CHORDS).points()));
        } else if (shape instanceof Mesh mesh && mesh.triangleCount() > 0) {
            sheets.add(new Sheet(paint, mesh, null));
        } else if (shape instanceof Mesh cloud) {
            IntStream.range(0, cloud.vertexCount()).forEach(i -> wires.add(new Wire(input, List.of(cloud.vertex(i)))));
        }
    }

    private void add(Result result) {
        for (ArcCurve curve : result.curves()) {
            List<List<Point>> ofKind = curve.kind() == ArcCurve.Kind.TANGENTIAL
                    ? tangencies
                    : curve.kind() == ArcCurve.Kind.OVERLAP ? outlines : curves;
            ofKind.add(inSpace(Tessellation.polyline(curve, DEVIATION * size / 2, MAX_CHORDS)
                    .points()));
            for (FatArc arc : curve.arcs()) {
                if (arc.isBridge()) {
                    bridges.add(List.of(inSpace(arc.start()), inSpace(arc.end())));
                }
            }
        }
        for (FatPoint point : result.points()) {
            points.add(inSpace(point.at()));
            if (point.kind() == FatPoint.Kind.TOUCH) {
                touches.add(inSpace(point.at()));
            } else if (point.kind() == FatPoint.Kind.BRANCH) {
                branches.add(inSpace(point.at()));
            }
        }
        for (Overlap overlap : result.overlaps()) {
            overlap.hatching().forEach(line -> hatching.add(inSpace(line)));
            if (overlap.hatching().isEmpty()) {
                overlaps.add(corners(overlap.box()));
            }
        }
        result.unresolved().forEach(unresolved -> boxes.add(corners(unresolved.box())));
    }

    static List<Point> landmarks(Result result) {
        List<Point> marks = new ArrayList<>();
        for (ArcCurve curve : result.curves()) {
            for (FatArc arc : curve.arcs()) {
                Collections.addAll(marks, arc.start(), arc.mid(), arc.end());
            }
        }
        for (FatPoint point : result.points()) {
            marks.add(point.at());
        }
        for (Overlap overlap : result.overlaps()) {
            Collections.addAll(marks, overlap.box().min(), overlap.box().max());
        }
        for (Unresolved part : result.unresolved()) {
            Collections.addAll(marks, part.box().min(), part.box().max());
        }
        return marks;
    }

    /** The box round boxes and points, if there are any. */
    static Optional<Box> union(List<Box> boxes, List<Point> points) {
        return Stream.concat(boxes.stream(), points.stream().map(point -> new Box(point, point)))
                .reduce(Box::union);
    }

    private static List<Point> corners(Box box) {
        Point[] ends = {inSpace(box.min()), inSpace(box.max())};
        return IntStream.range(0, 8)
                .mapToObj(bits -> Point.of(ends[bits & 1].x(), ends[(bits >> 1) & 1].y(), ends[bits >> 2].z()))
                .toList();
    }

    /** A point of the plane gets z = 0; one of more dimensions shows its first three. */
    private static Point inSpace(Point point) {
        return Point.of(Arrays.copyOf(point.toArray(), 3));
    }

    private static List<Point> inSpace(List<Point> points) {
        return points.stream().map(Figures::inSpace).toList();
    }

    static Box inSpace(Box box) {
        return new Box(inSpace(box.min()), inSpace(box.max()));
    }
}
