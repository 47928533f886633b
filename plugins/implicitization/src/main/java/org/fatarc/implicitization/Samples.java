package org.fatarc.implicitization;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.fatarc.api.view.Figure;
import org.fatarc.core.Face;
import org.fatarc.core.Knots;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;

/**
 * An even grid of points on a curve or a surface. A tessellation would not do: it has few vertices where the shape is
 * flat, and the deviation varies there too.
 *
 * @param corners three for each triangle of a surface's grid; none for a curve
 */
@SuppressWarnings("ArrayRecordComponent")
record Samples(List<Point> points, int[] corners) {
    private static final double LINE_WIDTH = 8;

    static Samples of(NurbsCurve curve, int count) {
        return new Samples(
                Arrays.stream(stations(curve.knots(), count))
                        .mapToObj(t -> Point.of(Arrays.copyOf(curve.pointAt(t).toArray(), 3)))
                        .toList(),
                new int[0]);
    }

    static Samples of(NurbsSurface surface, int eachWay) {
        return of(surface, (u, v) -> true, eachWay);
    }

    /** The grid's cells whose middles are on the face. */
    static Samples of(Face face, int eachWay) {
        return of(face.surface(), face::contains, eachWay);
    }

    private static Samples of(NurbsSurface surface, BiPredicate<Double, Double> holds, int eachWay) {
        double[] u = stations(surface.knotsU(), eachWay);
        double[] v = stations(surface.knotsV(), eachWay);
        int row = u.length;
        int[] corners = IntStream.range(0, row * (v.length - 1))
                .filter(at -> at % row < row - 1
                        && holds.test(0.5 * (u[at % row] + u[at % row + 1]), 0.5 * (v[at / row] + v[at / row + 1])))
                .flatMap(at -> IntStream.of(at, at + 1, at + row + 1, at, at + row + 1, at + row))
                .toArray();
        int[] used = Arrays.stream(corners).sorted().distinct().toArray();
        return new Samples(
                Arrays.stream(used)
                        .mapToObj(at -> surface.pointAt(u[at % row], v[at / row]))
                        .toList(),
                Arrays.stream(corners).map(at -> Arrays.binarySearch(used, at)).toArray());
    }

    /** About so many, the same number in each span, so that creases are among them unless the spans are more. */
    private static double[] stations(Knots knots, int count) {
        double[] breaks = knots.breakpoints();
        int spans = breaks.length - 1;
        int steps = spans > 2 * count ? 2 * count : spans * ((count + spans - 1) / spans);
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(step -> {
                    double place = (double) step * spans / steps;
                    int span = (int) place;
                    return span == spans
                            ? knots.end()
                            : breaks[span] + (place - span) * (breaks[span + 1] - breaks[span]);
                })
                .toArray();
    }

    Figure coloured(int[] colours) {
        if (corners.length == 0) {
            return Figure.line(points, colours).withWidth(LINE_WIDTH);
        }
        double[] xyz = points.stream()
                .flatMapToDouble(point -> Arrays.stream(point.toArray()))
                .toArray();
        return Figure.triangles(Mesh.of(xyz, corners), colours);
    }
}
