package org.fatarc.host.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.Equation;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Mark;
import org.fatarc.core.Overlap;
import org.fatarc.core.Region;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Unresolved;
import org.fatarc.host.internal.extension.Names;

/** A result on one screen. What is unresolved comes last, where it cannot scroll out of sight. */
final class ResultSummary {
    private static final int MAX_ROWS = 20;
    private static final int MAX_ROOTS = 100;
    private static final int MAX_BOXES = 5;

    private ResultSummary() {}

    static String of(Result result, double seconds) {
        StringBuilder text = new StringBuilder(regions(result.regions()))
                .append(curves(result.curves(), result.tolerance()))
                .append(points(result.points(), result.tolerance()))
                .append(structures(result.points()))
                .append(overlaps(result.overlaps()))
                .append(marks(result.marks()))
                .append(shapes(result.shapes()))
                .append(values(result));
        result.notes()
                .forEach(note ->
                        text.append("Note: ").append(Text.printable(note)).append('\n'));
        double[] bounds = DoubleStream.concat(
                        result.curves().stream().mapToDouble(ArcCurve::bound),
                        result.points().stream().mapToDouble(FatPoint::bound))
                .sorted()
                .toArray();
        String effort = "tolerance " + Text.number(result.tolerance()) + ", " + Text.seconds(seconds);
        if (bounds.length > 0) {
            // With values above it, a bare bound would be read as theirs.
            double worst = bounds[bounds.length - 1];
            text.append(
                    result.values().isEmpty()
                            ? "Worst bound " + Text.bound(worst, result.tolerance())
                            : Text.boundApart(result, worst));
        } else if (!result.shapes().isEmpty() || !result.values().isEmpty()) {
            text.append(result.isComplete() ? "Done" : "Not complete");
        } else if (!result.overlaps().isEmpty() || !result.regions().isEmpty()) {
            text.append("There are no curves and no points");
        } else {
            text.append(result.isComplete() ? "Empty: there are no curves and no points" : "Nothing was found yet");
        }
        text.append(" (").append(effort).append(").\n");
        for (Unresolved.Reason reason : Unresolved.Reason.values()) {
            text.append(unresolved(result, reason));
        }
        return text.toString();
    }

    private static String regions(List<Region> regions) {
        if (regions.isEmpty()) {
            return "";
        }
        boolean sites = regions.stream().anyMatch(region -> region.site().isPresent());
        boolean names = regions.stream().anyMatch(region -> region.name().isPresent());
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("region", sites ? "site" : "", "area", "holes", names ? "name" : ""));
        for (Region region : first(regions, MAX_ROWS)) {
            rows.add(List.of(
                    Integer.toString(rows.size()),
                    region.site().isPresent() ? Integer.toString(region.site().getAsInt() + 1) : "",
                    Text.number(region.area()),
                    Integer.toString(region.holes()),
                    Text.printable(region.name().orElse(""))));
        }
        double area = regions.stream().mapToDouble(Region::area).sum();
        return Text.count(regions.size(), "region") + ", total area " + Text.number(area) + ":\n" + Text.table(rows)
                + more(regions, MAX_ROWS);
    }

    private static String curves(List<ArcCurve> curves, double tolerance) {
        if (curves.isEmpty()) {
            return "";
        }
        boolean levels = curves.stream().anyMatch(curve -> curve.level().isPresent());
        boolean kinds = curves.stream().anyMatch(curve -> curve.kind() != ArcCurve.Kind.TRANSVERSAL);
        boolean gaps = curves.stream().anyMatch(curve -> curve.gap() > 0);
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "curve",
                levels ? "level" : "",
                kinds ? "kind" : "",
                "ends",
                "length",
                "arcs",
                "bound",
                gaps ? "gap" : "",
                "starts at"));
        for (ArcCurve curve : first(curves, MAX_ROWS)) {
            rows.add(List.of(
                    Integer.toString(rows.size()),
                    curve.level().isPresent() ? Text.number(curve.level().getAsDouble()) : "",
                    kinds ? Names.of(curve.kind()) : "",
                    curve.isClosed() ? "closed" : "open",
                    Text.number(curve.length()),
                    Integer.toString(curve.arcs().size()),
                    Text.bound(curve.bound(), tolerance),
                    curve.gap() > 0 ? Text.number(curve.gap()) : "",
                    Text.point(curve.arcs().get(0).start())));
        }
        long closed = curves.stream().filter(ArcCurve::isClosed).count();
        long arcs = curves.stream().mapToLong(curve -> curve.arcs().size()).sum();
        double length = curves.stream().mapToDouble(ArcCurve::length).sum();
        return Text.count(curves.size(), "curve") + " (" + closed + " closed), " + Text.count(arcs, "arc")
                + ", total length " + Text.number(length) + ":\n" + Text.table(rows) + more(curves, MAX_ROWS)
                + bridges(curves);
    }

    private static String bridges(List<ArcCurve> curves) {
        long count = curves.stream()
                .flatMap(curve -> curve.arcs().stream())
                .filter(FatArc::isBridge)
                .count();
        double widest = curves.stream().mapToDouble(ArcCurve::gap).max().orElse(0);
        return count == 0
                ? ""
                : Text.count(count, "gap") + " between faces bridged, the widest " + Text.number(widest)
                        + ". No bound holds on a bridge.\n";
    }

    private static String points(List<FatPoint> points, double tolerance) {
        if (points.isEmpty()) {
            return "";
        }
        List<List<String>> rows = new ArrayList<>();
        long roots = points.stream()
                .filter(point -> point.kind() == FatPoint.Kind.ROOT)
                .count();
        boolean multiple =
                points.stream().anyMatch(point -> point.multiplicity().orElse(1) > 1);
        rows.add(List.of("point", "kind", roots > 0 ? "certified" : "", multiple ? "multiplicity" : "", "bound", "at"));
        // Roots are the answer itself, and not a remark on the curves.
        int shown = roots == points.size() ? MAX_ROOTS : MAX_ROWS;
        for (FatPoint point : first(points, shown)) {
            boolean root = point.kind() == FatPoint.Kind.ROOT;
            OptionalInt multiplicity = multiple ? point.multiplicity() : OptionalInt.empty();
            rows.add(List.of(
                    Integer.toString(rows.size()),
                    Names.of(point.kind()),
                    root ? (point.isCertified() ? "yes" : "no") : "",
                    multiplicity.isPresent() ? Integer.toString(multiplicity.getAsInt()) : "",
                    Text.bound(point.bound(), tolerance),
                    root ? Text.root(point, tolerance) : Text.point(point.at())));
        }
        String heading = roots == points.size()
                ? Text.count(roots, "root") + " ("
                        + points.stream().filter(FatPoint::isCertified).count() + " certified)"
                : Text.count(points.size(), "point");
        return heading + ":\n" + Text.table(rows) + more(points, shown);
    }

    private static String structures(List<FatPoint> points) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < Math.min(MAX_ROWS, points.size()); i++) {
            List<String> facts = new ArrayList<>();
            Text.structure(points.get(i))
                    .forEach((name, value) -> facts.add(name.toLowerCase(Locale.ROOT) + " " + value));
            if (!facts.isEmpty()) {
                text.append("Point " + (i + 1) + ": " + String.join(", ", facts) + ".\n");
            }
        }
        return text.toString();
    }

    private static String overlaps(List<Overlap> overlaps) {
        if (overlaps.isEmpty()) {
            return "";
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("overlap", "area", "within"));
        for (Overlap overlap : first(overlaps, MAX_ROWS)) {
            rows.add(
                    List.of(Integer.toString(rows.size()), Text.number(overlap.area()), Text.enclosure(overlap.box())));
        }
        double area = overlaps.stream().mapToDouble(Overlap::area).sum();
        return Text.count(overlaps.size(), "overlap") + ", total area " + Text.number(area) + ":\n" + Text.table(rows)
                + more(overlaps, MAX_ROWS);
    }

    private static String marks(List<Mark> marks) {
        if (marks.isEmpty()) {
            return "";
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("mark", "kind", "at", "what"));
        for (Mark mark : first(marks, MAX_ROWS)) {
            rows.add(List.of(
                    Integer.toString(rows.size()),
                    Text.printable(mark.kind()),
                    Text.point(mark.at()),
                    Text.printable(mark.text())));
        }
        return Text.count(marks.size(), "place") + " worth a look:\n" + Text.table(rows) + more(marks, MAX_ROWS);
    }

    /** An equation is given in full, so that it can be copied. */
    private static String shapes(List<Shape> shapes) {
        if (shapes.isEmpty()) {
            return "";
        }
        StringBuilder text = new StringBuilder(Text.count(shapes.size(), "shape") + ":\n");
        for (Shape shape : first(shapes, MAX_ROWS)) {
            text.append("  ")
                    .append(
                            shape instanceof Equation equation
                                    ? Text.printable(equation.text())
                                    : Names.ofShape(shape) + " within " + Text.enclosure(shape.hull()))
                    .append('\n');
        }
        return text + more(shapes, MAX_ROWS);
    }

    /** A value that only repeats a shape's equation is left out. */
    private static String values(Result result) {
        Set<String> equations = result.shapes().stream()
                .flatMap(shape -> shape instanceof Equation equation ? Stream.of(equation.text()) : Stream.empty())
                .collect(Collectors.toSet());
        return Values.rows(result.values()).stream()
                .filter(row -> !equations.contains(row.text()))
                .map(row -> row.name() + ": " + row.text() + "\n")
                .collect(Collectors.joining());
    }

    private static String unresolved(Result result, Unresolved.Reason reason) {
        List<Box> boxes = result.unresolved().stream()
                .filter(unresolved -> unresolved.reason() == reason)
                .map(Unresolved::box)
                .toList();
        if (boxes.isEmpty()) {
            return "";
        }
        StringBuilder text = new StringBuilder("UNRESOLVED in " + Text.count(boxes.size(), "box") + " ("
                + Names.of(reason) + "): " + explain(reason) + "\n");
        for (Box box : first(boxes, MAX_BOXES)) {
            text.append("  ").append(Text.enclosure(box)).append('\n');
        }
        if (boxes.size() > MAX_BOXES) {
            Box all = boxes.stream().reduce(Box::union).orElseThrow();
            text.append(more(boxes, MAX_BOXES)).append("  All lie within " + Text.enclosure(all) + "\n");
        }
        return text.toString();
    }

    private static String explain(Unresolved.Reason reason) {
        return switch (reason) {
            case TIMEOUT -> "the time ran out. Try a longer --timeout or a coarser --tol.";
            case CANCELLED -> "the work was interrupted.";
            case LIMIT -> "the work for one place reached its limit. A coarser --tol may help.";
            case NOT_ISOLATED -> "the solutions have more dimensions than were asked for, as where surfaces overlap.";
            case UNDECIDABLE -> "more time would not help. The inputs may touch or be singular there.";
        };
    }

    private static <T> List<T> first(List<T> items, int count) {
        return items.subList(0, Math.min(count, items.size()));
    }

    private static String more(List<?> items, int shown) {
        return items.size() <= shown ? "" : "  and " + (items.size() - shown) + " more; --json lists them all.\n";
    }
}
