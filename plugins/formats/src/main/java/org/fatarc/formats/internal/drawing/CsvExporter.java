package org.fatarc.formats.internal.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.fatarc.api.Exporter;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.api.Unit;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.Equation;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Point;
import org.fatarc.core.Region;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.formats.internal.common.Decimals;
import org.pf4j.Extension;

/** Writes a result as a table: a row for each region, arc, point, overlap, unresolved box, mark and note. */
@Extension
public final class CsvExporter implements Exporter {
    @Override
    public List<String> extensions() {
        return List.of("csv");
    }

    @Override
    public void check(List<Selection<?>> inputs, boolean withResult) {
        if (!withResult) {
            throw new InvalidInputException("CSV holds the arcs and points of a result, not objects");
        }
    }

    /** The inputs' shapes if all are equations, and otherwise none. */
    private static List<Equation> equations(List<Selection<?>> inputs) {
        List<Shape> shapes =
                inputs.stream().<Shape>flatMap(input -> input.shapes().stream()).toList();
        return shapes.stream().allMatch(Equation.class::isInstance)
                ? shapes.stream().map(Equation.class::cast).toList()
                : List.of();
    }

    @Override
    public void write(Scene scene, OutputStream out) throws IOException {
        check(scene.inputs(), scene.result().isPresent());
        Result result = scene.result().orElseThrow();
        List<Row> rows = rows(result);
        List<String> axes = axes(scene, rows);
        List<String> header = new ArrayList<>(List.of("type", "kind", "curve", "level"));
        for (String prefix : List.of("", "mid_", "end_")) {
            axes.forEach(axis -> header.add(prefix + axis));
        }
        Collections.addAll(header, "length", "bound", "unit", "text");
        List<String> ofRegions = result.regions().isEmpty() ? List.of() : List.of("area", "holes", "site");
        header.addAll(ofRegions);
        String unit = scene.madeShapes().unit().map(Unit::symbol).orElse("");
        CSVPrinter printer = new CSVPrinter(new OutputStreamWriter(out, UTF_8), CSVFormat.RFC4180);
        printer.printRecord(header.stream().map(CsvExporter::text).toList());
        for (Row row : rows) {
            List<String> cells = new ArrayList<>(List.of(row.type, text(row.kind), row.curve, row.level));
            for (int place = 0; place < 3; place++) {
                Point point = place < row.points.size() ? row.points.get(place) : Point.of();
                for (int axis = 0; axis < axes.size(); axis++) {
                    cells.add(axis < point.dimension() ? Decimals.join(point.get(axis)) : "");
                }
            }
            Collections.addAll(cells, row.length, row.bound, row.points.isEmpty() ? "" : unit, text(row.text));
            cells.addAll(row.ofRegion.isEmpty() ? Collections.nCopies(ofRegions.size(), "") : row.ofRegion);
            printer.printRecord(cells);
        }
        printer.flush();
    }

    private record Row(
            String type,
            String kind,
            String curve,
            String level,
            List<Point> points,
            String length,
            String bound,
            String text,
            List<String> ofRegion) {
        Row(String type, String kind, List<Point> points, String bound, String text) {
            this(type, kind, "", "", points, "", bound, text, List.of());
        }
    }

    private static List<Row> rows(Result result) {
        List<Row> rows =
                new ArrayList<>(result.regions().stream().map(CsvExporter::row).toList());
        for (int i = 0; i < result.curves().size(); i++) {
            ArcCurve curve = result.curves().get(i);
            String level = Decimals.join(curve.level().stream().toArray());
            for (FatArc arc : curve.arcs()) {
                rows.add(new Row(
                        arc.isBridge() ? "bridge" : "arc",
                        word(curve.kind()),
                        Integer.toString(i + 1),
                        level,
                        List.of(arc.start(), arc.mid(), arc.end()),
                        Decimals.join(arc.length()),
                        arc.isBridge() ? "" : Decimals.join(arc.bound()),
                        "",
                        List.of()));
            }
        }
        for (FatPoint point : result.points()) {
            rows.add(new Row("point", word(point.kind()), List.of(point.at()), Decimals.join(point.bound()), ""));
        }
        result.overlaps().forEach(overlap -> rows.add(new Row("overlap", "", diagonal(overlap.box()), "", "")));
        result.unresolved()
                .forEach(left -> rows.add(new Row("unresolved", word(left.reason()), diagonal(left.box()), "", "")));
        result.marks().forEach(mark -> rows.add(new Row("mark", mark.kind(), List.of(mark.at()), "", mark.text())));
        result.notes().forEach(note -> rows.add(new Row("note", "", List.of(), "", note)));
        return rows;
    }

    private static Row row(Region region) {
        List<String> own = List.of(
                Decimals.join(region.area()),
                Integer.toString(region.holes()),
                region.site().isPresent() ? Integer.toString(region.site().getAsInt() + 1) : "");
        return new Row(
                "region",
                "",
                "",
                "",
                List.of(region.labelPoint()),
                "",
                "",
                region.name().orElse(""),
                own);
    }

    private static List<Point> diagonal(Box box) {
        return List.of(box.min(), FatArc.bridge(box.min(), box.max()).mid(), box.max());
    }

    private static List<String> axes(Scene scene, List<Row> rows) {
        List<Equation> equations = equations(scene.inputs());
        List<String> names = equations.isEmpty() ? List.of() : Equation.variablesOf(equations);
        int dimension = rows.stream()
                .flatMap(row -> row.points.stream())
                .mapToInt(Point::dimension)
                .max()
                .orElse(names.isEmpty() ? 3 : names.size());
        return names.size() == dimension
                ? names
                : IntStream.range(0, dimension)
                        .mapToObj(i -> dimension <= 3 ? "xyz".substring(i, i + 1) : "x" + (i + 1))
                        .toList();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** A spreadsheet takes a cell that starts with one of these signs for a formula, unless an apostrophe comes first. */
    private static String text(String text) {
        return text.replaceAll("(^|[;\\t\\r\\n])(?=[\\s\"]*[=+@-])", "$1'");
    }
}
