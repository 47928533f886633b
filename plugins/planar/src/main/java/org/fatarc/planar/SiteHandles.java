package org.fatarc.planar;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.api.view.Drawing;
import org.fatarc.api.view.Figure;
import org.fatarc.api.view.Handle;
import org.fatarc.api.view.ResultLayer;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.pf4j.Extension;

/** Draws the sites of a diagram where they are now, and lets the user drag them. A drag changes {@code --move}. */
@Extension
public final class SiteHandles implements ResultLayer<FindVoronoi.Parameters> {
    private static final int MAX_HANDLES = 500;
    private static final int CHORDS = 96;
    private static final int INK = 0x4C7FB8;

    @Override
    public String name() {
        return "Voronoi sites";
    }

    @Override
    public Class<FindVoronoi.Parameters> parameters() {
        return FindVoronoi.Parameters.class;
    }

    @Override
    public Drawing draw(FindVoronoi.Parameters in, Optional<Result> result) {
        if (in.metric() == Metric.POLYNOMIAL) {
            return Drawing.empty();
        }
        SiteTable table = in.table();
        List<Point> places =
                IntStream.range(0, table.size()).mapToObj(table::place).toList();
        if (table.size() > MAX_HANDLES) {
            return Drawing.empty()
                    .withFigures(List.of(Figure.points(places, INK).withWidth(3)));
        }
        Drawing drawing = Drawing.empty()
                .withFigures(Outlines.of(table).stream().map(SiteHandles::line).toList());
        // A pointer gives no more digits than these, and short numbers read well in the option.
        double size = table.hull().diagonal();
        int decimals =
                new BigDecimal(size > 0 ? size : 1).round(new MathContext(1)).scale() + 6;
        for (int site = 0; site < table.size(); site++) {
            int number = site + 1;
            drawing = drawing.withHandle(Handle.point(
                    table.text(SiteTable.NAME, site).orElse("Site " + number),
                    places.get(site),
                    to -> Map.of("move", moves(in.move(), number, to, decimals))));
        }
        return drawing;
    }

    private static String moves(List<Point> earlier, int number, Point to, int decimals) {
        Stream<Stream<BigDecimal>> others = earlier.stream()
                .filter(move -> move.x() != number)
                .map(move -> Stream.of(move.x(), move.y(), move.z()).map(BigDecimal::valueOf));
        Stream<BigDecimal> own = Stream.concat(
                Stream.of(BigDecimal.valueOf(number)),
                Stream.of(to.x(), to.y()).map(x -> BigDecimal.valueOf(x).setScale(decimals, RoundingMode.HALF_EVEN)));
        return Stream.concat(others, Stream.of(own))
                .map(move ->
                        move.map(x -> x.stripTrailingZeros().toPlainString()).collect(Collectors.joining(",")))
                .collect(Collectors.joining(";"));
    }

    private static Figure line(NurbsCurve outline) {
        double[] knots = outline.knots().toArray();
        double span = knots[knots.length - 1] - knots[0];
        List<Point> points = IntStream.rangeClosed(0, CHORDS)
                .mapToObj(i -> outline.pointAt(knots[0] + span * (i / (double) CHORDS)))
                .toList();
        return Figure.line(points, INK);
    }
}
