package org.fatarc.implicitization;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.api.view.Drawing;
import org.fatarc.api.view.ResultLayer;
import org.fatarc.api.view.Shading;
import org.fatarc.core.Equation;
import org.fatarc.core.Face;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.pf4j.Extension;

/** Colours the source by its distance from the implicit result. That is far below a shader's floats, so it is sampled. */
@Extension
public final class DeviationColours implements ResultLayer<Implicitize.Parameters> {
    private static final int SAMPLES_ON_SURFACES = 40_000;
    private static final int SAMPLES_ON_CURVES = 4000;
    private static final int LEAST_EACH_WAY = 12;

    /** Of the largest coordinate: what evaluating the source and the equation in doubles may be off by. */
    private static final double ROUNDING = 1e-13;

    @Override
    public String name() {
        return "Deviation colours";
    }

    @Override
    public Class<Implicitize.Parameters> parameters() {
        return Implicitize.Parameters.class;
    }

    @Override
    public Drawing draw(Implicitize.Parameters in, Optional<Result> result) {
        List<ZeroSet> pieces = result.stream()
                .flatMap(known -> known.shapes().stream())
                .filter(Equation.class::isInstance)
                .map(shape -> new ZeroSet((Equation) shape))
                .toList();
        List<Shape> shapes = in.a().shapes();
        List<Samples> grids =
                shapes.stream().flatMap(shape -> sample(shape, shapes.size())).toList();
        if (pieces.isEmpty() || grids.isEmpty()) {
            return Drawing.empty();
        }
        List<double[]> distances = grids.stream()
                .map(grid -> grid.points().stream()
                        .mapToDouble(point -> distance(point, pieces))
                        .toArray())
                .toList();
        DeviationScale scale = DeviationScale.of(
                distances.stream().flatMapToDouble(Arrays::stream).toArray(), ROUNDING * reach(shapes));
        return Drawing.empty()
                .withFigures(IntStream.range(0, grids.size())
                        .mapToObj(i -> grids.get(i)
                                .coloured(Arrays.stream(distances.get(i))
                                        .mapToInt(scale::colour)
                                        .toArray()))
                        .toList())
                .withShading(Shading.hidden())
                .withLegend(scale.legend());
    }

    private static Stream<Samples> sample(Shape shape, int among) {
        int eachWay = Math.max(LEAST_EACH_WAY, (int) Math.sqrt(SAMPLES_ON_SURFACES / (double) among));
        if (shape instanceof NurbsSurface surface) {
            return Stream.of(Samples.of(surface, eachWay));
        }
        if (shape instanceof Face face) {
            return Stream.of(Samples.of(face, eachWay)).filter(samples -> samples.corners().length > 0);
        }
        return shape instanceof NurbsCurve curve
                ? Stream.of(Samples.of(curve, Math.max(LEAST_EACH_WAY, SAMPLES_ON_CURVES / among)))
                : Stream.empty();
    }

    /** A piece counts within its box only. While the source is being moved it may be in none. */
    private static double distance(Point point, List<ZeroSet> pieces) {
        List<ZeroSet> near =
                pieces.stream().filter(piece -> piece.boxHolds(point)).toList();
        return (near.isEmpty() ? pieces : near)
                .stream().mapToDouble(piece -> piece.distanceFrom(point)).min().orElseThrow();
    }

    private static double reach(List<Shape> shapes) {
        return shapes.stream()
                .map(Shape::hull)
                .flatMap(hull -> Stream.of(hull.min(), hull.max()))
                .flatMapToDouble(corner -> Arrays.stream(corner.toArray()))
                .map(Math::abs)
                .max()
                .orElseThrow();
    }
}
