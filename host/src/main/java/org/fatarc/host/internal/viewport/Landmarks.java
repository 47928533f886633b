package org.fatarc.host.internal.viewport;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.Equation;
import org.fatarc.core.Face;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Knots;
import org.fatarc.core.Mark;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Region;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Tessellation;

/** Points that mark out a thing, for the camera to frame. They hug it better than the corners of a box do. */
final class Landmarks {
    /** With more shapes than this, each is small, and its hull will do. */
    private static final int MANY_SHAPES = 64;

    private static final int MANY_VERTICES = 20_000;
    private static final int MAX_STATIONS = 48;

    private Landmarks() {}

    static List<Vec> of(List<Thing> things) {
        boolean many = things.stream().mapToInt(thing -> thing.shapes().size()).sum() > MANY_SHAPES;
        return things.stream()
                .flatMap(thing -> {
                    boolean hulls = many || thing.style().has(Style.Feature.CONTROL_NET);
                    Stream<Vec> ofShapes = thing.shapes().stream()
                            .flatMap(s ->
                                    !hulls ? of(s) : many && s instanceof Face face ? onLoops(face) : of(s.hull()));
                    Stream<Vec> ofResult = Stream.ofNullable(thing.result()).flatMap(Landmarks::of);
                    return Stream.concat(ofShapes, ofResult).map(thing.placement()::point);
                })
                .toList();
    }

    /** A part of a thing, numbered as in {@link Pick}; nothing if it has no such part. */
    static List<Vec> of(Thing thing, Pick.Part part, int index) {
        Result result = thing.result() != null ? thing.result() : Result.of(1, List.of(), List.of(), List.of());
        Stream<Vec> own = switch (part) {
            case SHAPE -> nth(thing.shapes(), index).flatMap(Landmarks::of);
            case REGION -> nth(result.regions(), index).flatMap(Landmarks::of);
            case CURVE -> nth(result.curves(), index).flatMap(Landmarks::of);
            case POINT -> nth(result.points(), index).flatMap(point -> around(point, result));
            case MARK -> nth(result.marks(), index).flatMap(mark -> around(mark, result));
            case OVERLAP -> nth(result.overlaps(), index).flatMap(overlap -> of(overlap.box()));
            case UNRESOLVED -> nth(result.unresolved(), index).flatMap(left -> of(left.box()));
        };
        return own.map(thing.placement()::point).toList();
    }

    static Stream<Vec> of(Result result) {
        return Stream.of(
                        result.curves().stream().flatMap(Landmarks::of),
                        result.regions().stream().flatMap(Landmarks::of),
                        result.points().stream().map(point -> Vec.of(point.at())),
                        result.marks().stream().map(mark -> Vec.of(mark.at())),
                        result.overlaps().stream().flatMap(overlap -> of(overlap.box())),
                        result.unresolved().stream().flatMap(left -> of(left.box())))
                .flatMap(points -> points);
    }

    static Stream<Vec> of(Region region) {
        return of(region.outlines().get(0));
    }

    static Stream<Vec> of(ArcCurve curve) {
        return curve.arcs().stream().flatMap(arc -> {
            int chords = 1 + (int) (arc.turn() / 0.2);
            return IntStream.rangeClosed(0, chords).mapToObj(i -> Vec.of(arc.pointAt(i / (double) chords)));
        });
    }

    static Stream<Vec> of(Box box) {
        return Bounds.of(box).corners().stream();
    }

    private static Stream<Vec> of(Shape shape) {
        if (shape instanceof NurbsSurface surface) {
            double[] alongV = stations(surface.knotsV());
            return Arrays.stream(stations(surface.knotsU()))
                    .boxed()
                    .flatMap(u -> Arrays.stream(alongV).mapToObj(v -> Vec.of(surface.pointAt(u, v))));
        }
        if (shape instanceof Face face) {
            return of(Tessellation.of(
                            face, Math.max(Double.MIN_NORMAL, face.hull().diagonal() / 200), 2000)
                    .mesh());
        }
        if (shape instanceof NurbsCurve curve) {
            return Arrays.stream(Chords.stations(curve.knots())).mapToObj(t -> Vec.of(curve.pointAt(t)));
        }
        if (shape instanceof Equation equation) {
            return of(EquationSketch.extent(equation));
        }
        return shape instanceof Mesh mesh ? of(mesh) : of(shape.hull());
    }

    /** A face's surface may reach far beyond it. */
    private static Stream<Vec> onLoops(Face face) {
        return face.loops().stream().flatMap(List::stream).flatMap(curve -> {
            double start = curve.knots().start();
            return IntStream.range(0, 4)
                    .mapToObj(quarter -> curve.pointAt(start + (curve.knots().end() - start) * quarter / 4))
                    .map(at -> Vec.of(face.surface().pointAt(at.x(), at.y())));
        });
    }

    /** Of a large mesh, a sample of the vertices, and one on each side of its hull, which the sample could miss. */
    private static Stream<Vec> of(Mesh mesh) {
        int stride = 1 + mesh.vertexCount() / MANY_VERTICES;
        Stream.Builder<Vec> kept = Stream.builder();
        Bounds hull = Bounds.of(mesh.hull());
        int sidesMet = 0;
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            Vec at = Vec.of(mesh.vertex(vertex));
            int before = sidesMet;
            for (int axis = 0; axis < 3; axis++) {
                sidesMet |= (at.get(axis) == hull.min().get(axis) ? 1 : 0) << axis;
                sidesMet |= (at.get(axis) == hull.max().get(axis) ? 8 : 0) << axis;
            }
            if (vertex % stride == 0 || sidesMet != before) {
                kept.add(at);
            }
        }
        return kept.build();
    }

    /** A point has no size, so show it with some surroundings. */
    private static Stream<Vec> around(FatPoint point, Result result) {
        Vec reach = new Vec(1, 1, 1).times(1000 * Math.max(point.bound(), result.tolerance()));
        Vec at = Vec.of(point.at());
        return Stream.of(at.minus(reach), at.plus(reach));
    }

    /** A mark is shown with enough of the curves to see what it points out. */
    private static Stream<Vec> around(Mark mark, Result result) {
        double size = Bounds.around(of(result)).orElseThrow().diagonal();
        Vec reach = new Vec(1, 1, 1).times(size > 0 ? size / 50 : 1000 * result.tolerance());
        Vec at = Vec.of(mark.at());
        return Stream.of(at.minus(reach), at.plus(reach));
    }

    private static double[] stations(Knots knots) {
        double[] all = Chords.stations(knots);
        return all.length <= MAX_STATIONS
                ? all
                : IntStream.range(0, MAX_STATIONS)
                        .mapToDouble(i -> all[(int) ((all.length - 1L) * i / (MAX_STATIONS - 1))])
                        .toArray();
    }

    private static <T> Stream<T> nth(List<T> list, int index) {
        return index >= 0 && index < list.size() ? Stream.of(list.get(index)) : Stream.empty();
    }
}
