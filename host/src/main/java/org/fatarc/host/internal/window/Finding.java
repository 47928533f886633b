package org.fatarc.host.internal.window;

import java.awt.Color;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.swing.Icon;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Point;
import org.fatarc.core.Region;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;
import org.fatarc.host.internal.extension.Names;
import org.fatarc.host.internal.extension.ValueType;
import org.fatarc.host.internal.report.Text;
import org.fatarc.host.internal.viewport.ContactColours;
import org.fatarc.host.internal.viewport.Pick;
import org.jspecify.annotations.Nullable;

/**
 * One region, curve, point, overlap, mark or unresolved box of a result.
 *
 * @param index its place among those of its kind, from 0
 */
record Finding(Result result, Pick.Part part, int index) {
    private static final int MAX_DECIMALS = 15;

    /** What is unresolved comes first, where it cannot be missed, and then the marks. */
    static List<Finding> allOf(Result result) {
        List<Finding> all = new ArrayList<>();
        BiConsumer<Pick.Part, List<?>> add = (part, found) ->
                IntStream.range(0, found.size()).forEach(index -> all.add(new Finding(result, part, index)));
        add.accept(Pick.Part.UNRESOLVED, result.unresolved());
        add.accept(Pick.Part.MARK, result.marks());
        add.accept(Pick.Part.REGION, result.regions());
        add.accept(Pick.Part.CURVE, result.curves());
        add.accept(Pick.Part.POINT, result.points());
        add.accept(Pick.Part.OVERLAP, result.overlaps());
        return all;
    }

    /** Such as "3 curves, 1 unresolved box". */
    static String census(Result result) {
        StringJoiner text = new StringJoiner(", ").setEmptyValue(result.values().isEmpty() ? "empty" : "values");
        BiConsumer<String, List<?>> add = (noun, found) -> {
            if (!found.isEmpty()) {
                text.add(Text.count(found.size(), noun));
            }
        };
        add.accept("region", result.regions());
        add.accept("curve", result.curves());
        add.accept("root", result.points().stream().filter(Finding::isRoot).toList());
        long vertices = result.points().stream().filter(Finding::isVertex).count();
        if (vertices > 0) {
            text.add(vertices + (vertices == 1 ? " vertex" : " vertices"));
        }
        add.accept(
                "point",
                result.points().stream()
                        .filter(point -> !isRoot(point) && !isVertex(point))
                        .toList());
        add.accept("overlap", result.overlaps());
        add.accept("shape", result.shapes());
        add.accept("mark", result.marks());
        add.accept("unresolved box", result.unresolved());
        return text.toString();
    }

    /** How far the result can be trusted. */
    static String verdict(Result result) {
        OptionalDouble worst = DoubleStream.concat(
                        result.curves().stream().mapToDouble(ArcCurve::bound),
                        result.points().stream().mapToDouble(FatPoint::bound))
                .max();
        String tolerance = "tolerance " + Text.number(result.tolerance());
        if (!result.isComplete()) {
            return "Incomplete: more may lie in the boxes";
        }
        if (worst.isPresent() && !result.values().isEmpty()) {
            // The bound is not that of the values beside it.
            return "Complete. " + Text.boundApart(result, worst.getAsDouble());
        }
        if (worst.isPresent()) {
            boolean bridged = result.curves().stream().anyMatch(curve -> curve.gap() > 0);
            return (bridged ? "Gaps bridged; the rest proven to " : "Complete, and proven to within ")
                    + Text.bound(worst.getAsDouble(), result.tolerance());
        }
        if (!result.shapes().isEmpty() || !result.values().isEmpty()) {
            // Nothing says that these meet the tolerance.
            return "Complete";
        }
        return result.overlaps().isEmpty() && result.regions().isEmpty()
                ? "Proven to be empty"
                : "Complete, at " + tolerance;
    }

    /** Comparing results arc by arc would be slow, and a new run's findings are new ones anyway. */
    @SuppressWarnings("ReferenceEquality")
    boolean belongsTo(Result other) {
        return result == other;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Finding finding
                && belongsTo(finding.result)
                && part == finding.part
                && index == finding.index;
    }

    @Override
    public int hashCode() {
        return Objects.hash(System.identityHashCode(result), part, index);
    }

    private static boolean isRoot(FatPoint point) {
        return point.kind() == FatPoint.Kind.ROOT;
    }

    private static boolean isVertex(FatPoint point) {
        return point.kind() == FatPoint.Kind.VERTEX;
    }

    /** For a root, whether it is certified; nothing for any other point. */
    String certainty() {
        FatPoint point = result.points().get(index);
        return !isRoot(point) ? "" : point.isCertified() ? "certified" : "uncertified";
    }

    String name() {
        if (part == Pick.Part.REGION) {
            return region().name()
                    .map(label -> (index + 1) + ": " + Text.printable(label))
                    .orElse("Region " + (index + 1));
        }
        if (isPoint(FatPoint.Kind.VERTEX)) {
            return "Vertex " + (index + 1);
        }
        if (part == Pick.Part.POINT && isRoot(result.points().get(index))) {
            return "Root " + (index + 1);
        }
        if (part == Pick.Part.MARK) {
            return "Mark " + (index + 1) + ": "
                    + Text.printable(result.marks().get(index).kind());
        }
        return Widgets.title(Names.of(part)) + " " + (index + 1) + contact();
    }

    /** The kind of a curve or point that is no plain crossing, after a colon. */
    private String contact() {
        if (part == Pick.Part.CURVE && curve().kind() != ArcCurve.Kind.TRANSVERSAL) {
            return ": " + Names.of(curve().kind());
        }
        return isPoint(FatPoint.Kind.TOUCH) ? ": touch" : isPoint(FatPoint.Kind.BRANCH) ? ": branch" : "";
    }

    private boolean isPoint(FatPoint.Kind kind) {
        return part == Pick.Part.POINT && result.points().get(index).kind() == kind;
    }

    Icon icon(Color ofCurve) {
        return switch (part) {
            case CURVE ->
                (curve().isClosed() ? Glyph.LOOP : Glyph.CURVE)
                        .icon(new Color(ContactColours.of(curve()).orElse(ofCurve.getRGB())));
            case POINT ->
                isPoint(FatPoint.Kind.TOUCH)
                        ? Glyph.POINT.icon(new Color(ContactColours.TANGENCY))
                        : isPoint(FatPoint.Kind.BRANCH)
                                ? Glyph.POINT.icon(new Color(ContactColours.BRANCH))
                                : Glyph.POINT.icon();
            case MARK -> Glyph.POINT.icon(Ink.WARNING.colour());
            case OVERLAP, SHAPE, REGION -> Glyph.PLANE.icon();
            case UNRESOLVED -> Glyph.BOX.icon(Ink.UNRESOLVED.colour());
        };
    }

    /** A curve's length, the area of a region or an overlap, or a box's diagonal. */
    double size() {
        return switch (part) {
            case CURVE -> curve().length();
            case REGION -> region().area();
            case POINT, SHAPE, MARK -> 0;
            case OVERLAP -> result.overlaps().get(index).area();
            case UNRESOLVED -> result.unresolved().get(index).box().diagonal();
        };
    }

    /** Not a number where there is none. */
    double bound() {
        return switch (part) {
            case CURVE -> curve().bound();
            case POINT -> result.points().get(index).bound();
            case OVERLAP, UNRESOLVED, SHAPE, MARK, REGION -> Double.NaN;
        };
    }

    /**
     * All that is known of it, by name.
     *
     * @param arc the arc of a curve that was clicked, or -1
     */
    Map<String, String> numbers(int arc) {
        Map<String, String> numbers = new LinkedHashMap<>();
        switch (part) {
            case CURVE -> describeCurve(numbers, arc);
            case REGION -> {
                numbers.put("Area", Text.number(size()));
                numbers.put("Holes", Integer.toString(region().holes()));
                region().site().ifPresent(site -> numbers.put("Site", Integer.toString(site + 1)));
            }
            case POINT -> {
                FatPoint point = result.points().get(index);
                numbers.put("Kind", Names.of(point.kind()) + (isRoot(point) ? ", " + certainty() : ""));
                point.multiplicity().ifPresent(count -> numbers.put("Multiplicity", Integer.toString(count)));
                numbers.putAll(Text.structure(point));
                numbers.put("At", place(point.at()));
                numbers.put("Bound", Text.bound(point.bound(), result.tolerance()));
            }
            case OVERLAP -> {
                numbers.put("Area", Text.number(size()));
                numbers.put(
                        "Within", Text.enclosure(result.overlaps().get(index).box()));
            }
            case UNRESOLVED -> {
                Unresolved unresolved = result.unresolved().get(index);
                numbers.put("Reason", explain(unresolved.reason()));
                numbers.put("Box", Text.enclosure(unresolved.box()));
            }
            case MARK -> {
                numbers.put("What", Text.printable(result.marks().get(index).text()));
                numbers.put("At", place(result.marks().get(index).at()));
            }
            case SHAPE -> {}
        }
        return numbers;
    }

    private void describeCurve(Map<String, String> numbers, int arc) {
        ArcCurve curve = curve();
        List<FatArc> arcs = curve.arcs();
        numbers.put("Kind", (curve.isClosed() ? "closed, " : "open, ") + Names.of(curve.kind()));
        curve.level().ifPresent(level -> numbers.put("Level", Text.number(level)));
        numbers.put("Length", Text.number(curve.length()) + ", in " + Text.count(arcs.size(), "arc"));
        numbers.put("Bound", Text.bound(curve.bound(), result.tolerance()));
        long bridges = arcs.stream().filter(FatArc::isBridge).count();
        if (bridges > 0) {
            numbers.put("Gaps", bridges + " bridged, the widest " + Text.number(curve.gap()));
        }
        numbers.put("Start", place(arcs.get(0).start()));
        if (!curve.isClosed()) {
            numbers.put("End", place(arcs.get(arcs.size() - 1).end()));
        }
        if (arc >= 0 && arc < arcs.size()) {
            FatArc clicked = arcs.get(arc);
            String shape =
                    clicked.turn() == 0 ? "straight" : "radius " + Text.number(clicked.length() / clicked.turn());
            numbers.put("Arc " + (arc + 1), shape + ", bound " + Text.bound(clicked.bound(), result.tolerance()));
        }
    }

    /** To the decimal place of the tolerance, however far from the origin the point lies. */
    private String place(Point point) {
        int decimals = result.tolerance() > 0 ? -(int) Math.floor(Math.log10(result.tolerance())) : MAX_DECIMALS;
        return Arrays.stream(point.toArray())
                .mapToObj(value -> ValueType.format(BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .doubleValue()))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private Region region() {
        return result.regions().get(index);
    }

    private ArcCurve curve() {
        return result.curves().get(index);
    }

    private static String explain(Unresolved.Reason reason) {
        return switch (reason) {
            case TIMEOUT -> "The time ran out.";
            case CANCELLED -> "The work was cancelled.";
            case LIMIT -> "The work here reached its limit. A coarser tolerance may help.";
            case NOT_ISOLATED -> "The solutions have more dimensions than were asked for, as where surfaces overlap.";
            case UNDECIDABLE -> "The inputs may touch or be singular here. More time would not help.";
        };
    }
}
