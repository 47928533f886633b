package org.fatarc.implicitization;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.api.view.Figure;
import org.fatarc.core.Knots;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;

/**
 * An even grid of points on a curve or a surface. A tessellation would not do: it has few vertices where the shape is
 * flat, and the deviation varies there too.
 *
 * @param columns the points in a row of a surface's grid; 0 for a curve
 */
record Samples(List<Point> points, int columns) {
    private static final double LINE_WIDTH = 8;

    static Samples of(NurbsCurve curve, int count) {
        return new Samples(
                Arrays.stream(stations(curve.knots(), count))
                        .mapToObj(t -> Point.of(Arrays.copyOf(curve.pointAt(t).toArray(), 3)))
                        .toList(),
                0);
    }

    static Samples of(NurbsSurface surface, int eachWay) {
        double[] alongU = stations(surface.knotsU(), eachWay);
        return new Samples(
                Arrays.stream(stations(surface.knotsV(), eachWay))
                        .boxed()
                        .flatMap(v -> Arrays.stream(alongU).mapToObj(u -> surface.pointAt(u, v)))
                        .toList(),
                alongU.length);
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
        if (columns == 0) {
            return Figure.line(points, colours).withWidth(LINE_WIDTH);
        }
        int[] corners = IntStream.range(0, points.size() - columns)
                .filter(at -> at % columns < columns - 1)
                .flatMap(at -> IntStream.of(at, at + 1, at + columns + 1, at, at + columns + 1, at + columns))
                .toArray();
        double[] xyz = points.stream()
                .flatMapToDouble(point -> Arrays.stream(point.toArray()))
                .toArray();
        return Figure.triangles(Mesh.of(xyz, corners), colours);
    }
}
