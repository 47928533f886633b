package org.fatarc.pictures;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.api.Scene;
import org.fatarc.core.Box;
import org.fatarc.core.Equation;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.PlanarSet;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Tessellation;

/** A result about the regions of a plane, with the dots and outlines of its sites. It is drawn flat and filled. */
record Diagram(Result result, List<Point> sites, List<NurbsCurve> outlines, Box box) {
    /** As a share of the diagonal. */
    private static final double DEVIATION = 1e-4;

    private static final int MAX_CHORDS = 500;

    /** A result that is empty or not complete has no regions, and is known by its inputs. */
    static Optional<Diagram> of(Scene scene) {
        List<Shape> inputs = scene.inputs().stream()
                .<Shape>flatMap(input -> input.shapes().stream())
                .toList();
        return scene.result()
                .filter(result -> !result.regions().isEmpty()
                        || inputs.stream().anyMatch(PlanarSet.class::isInstance)
                        || (inputs.stream().anyMatch(Mesh.class::isInstance)
                                && inputs.stream().noneMatch(Equation.class::isInstance)
                                && Figures.landmarks(result).stream()
                                        .limit(1)
                                        .anyMatch(point -> point.dimension() == 2)))
                .map(result -> of(result, inputs));
    }

    /** Sites that were moved are shapes of the result. */
    private static Diagram of(Result result, List<Shape> inputs) {
        List<Shape> shapes = result.shapes().isEmpty() ? inputs : result.shapes();
        List<Point> sites = shapes.stream()
                .flatMap(shape -> shape instanceof Mesh cloud && cloud.triangleCount() == 0
                        ? IntStream.range(0, cloud.vertexCount()).mapToObj(cloud::vertex)
                        : Stream.empty())
                .toList();
        List<NurbsCurve> outlines = shapes.stream()
                .filter(NurbsCurve.class::isInstance)
                .map(NurbsCurve.class::cast)
                .toList();
        Stream<Point> samples = Stream.concat(
                        result.curves().stream(),
                        result.regions().stream()
                                .map(region -> region.outlines().get(0)))
                .flatMap(curve -> curve.arcs().stream())
                .flatMap(arc -> {
                    int pieces = 1 + (int) (10 * arc.turn());
                    return IntStream.rangeClosed(0, pieces).mapToObj(i -> arc.pointAt(i / (double) pieces));
                });
        Stream<Point> corners = inputs.stream()
                .filter(shape ->
                        shape instanceof PlanarSet set && !set.domain().ranges().isEmpty())
                .flatMap(set -> Stream.of(set.hull().min(), set.hull().max()));
        Box box = Stream.of(samples, corners, Figures.landmarks(result).stream())
                .flatMap(points -> points)
                .map(point -> Point.of(point.x(), point.y()))
                .map(point -> new Box(point, point))
                .reduce(Box::union)
                .filter(found -> found.diagonal() > 0)
                .orElse(new Box(Point.of(-1, -1), Point.of(1, 1)));
        return new Diagram(result, sites, outlines, box);
    }

    List<List<Point>> chordsOfOutlines() {
        return outlines.stream()
                .map(outline -> Tessellation.polyline(outline, DEVIATION * box.diagonal(), MAX_CHORDS)
                        .points())
                .toList();
    }

    /** What pens are scaled by, so that many small cells still show their fills. */
    double fineness() {
        return Math.min(1, 12 / Math.sqrt(Math.max(1, result.regions().size())));
    }
}
