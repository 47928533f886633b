package org.fatarc.pictures;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.api.Unit;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Mark;
import org.fatarc.core.Point;
import org.fatarc.core.Region;
import org.fatarc.core.Result;
import org.fatarc.core.Transform;
import org.fatarc.core.Unresolved;

/** A planar result as an SVG drawing at true scale. Coordinates are millimetres, with y turned over as SVG has it. */
final class SvgPlan {
    /** An arc command finds its centre badly near half a circle, so arcs are cut to turn less. */
    private static final double MOST_TURN = 2.1;

    /** An arc that turns less is straight but for rounding. */
    private static final double STRAIGHT = 1e-12;

    /** As shares of the drawing's size. */
    private static final double MARGIN = 0.03;

    private static final double PEN = 0.002;
    private static final double LETTER = 0.02;

    private final Result result;
    private final Transform rotation;
    private final double millimetres;
    private final StringBuilder text = new StringBuilder();
    private final double pen;

    SvgPlan(Scene scene, Result result, Transform rotation, Optional<Diagram> diagram) {
        this.result = result;
        this.rotation = rotation;
        millimetres = scene.madeShapes().unit().map(Unit::millimetres).orElse(1.0);
        Box page = diagram.map(flat -> around(corners(flat.box()))).orElseGet(this::extent);
        pen = PEN * page.diagonal() * diagram.map(flat -> 0.6 * flat.fineness()).orElse(1.0);
        double margin = MARGIN * page.diagonal();
        String width = numbers(page.max().x() - page.min().x() + 2 * margin);
        String height = numbers(page.max().y() - page.min().y() + 2 * margin);
        line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        line("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "mm\" height=\"" + height
                + "mm\" viewBox=\""
                + numbers(page.min().x() - margin, page.min().y() - margin) + " " + width + " " + height
                + "\" fill=\"none\" stroke-width=\"" + numbers(pen) + "\" stroke-linejoin=\"round\">");
        String names = scene.inputs().stream().map(Selection::name).collect(Collectors.joining(" and "));
        line("<title>" + SvgDocument.escape(names) + "</title>");
        double[] matrix = rotation.matrix();
        line("<desc>Right is the model's direction " + numbers(matrix[0], matrix[1], matrix[2]) + ", and up is "
                + numbers(matrix[4], matrix[5], matrix[6]) + "</desc>");
        regions();
        diagram.ifPresent(this::sites);
        levels(diagram.isPresent() ? Palette.BORDER : Palette.RESULT);
        dots("points", Palette.POINT, result.points().stream().map(FatPoint::at).toList());
        dots("marks", Palette.MARK, result.marks().stream().map(Mark::at).toList());
        dots(
                "gaps",
                Palette.OVERLAP,
                arcs().filter(FatArc::isBridge).map(FatArc::mid).toList());
        diagram.ifPresent(flat -> labels(flat, LETTER * page.diagonal()));
        unresolved();
        line("</svg>");
    }

    private Stream<FatArc> arcs() {
        return result.curves().stream().flatMap(curve -> curve.arcs().stream());
    }

    private Point at(Point point) {
        Point flat = rotation.apply(Point.of(Arrays.copyOf(point.toArray(), 3)));
        return Point.of(millimetres * flat.x(), -millimetres * flat.y());
    }

    /** The margin covers what an arc bulges between its samples. */
    private Box extent() {
        Stream<Point> samples =
                arcs().flatMap(arc -> IntStream.rangeClosed(0, 16).mapToObj(i -> arc.pointAt(i / 16.0)));
        Stream<Point> corners = result.unresolved().stream().flatMap(left -> corners(left.box()));
        return around(Stream.of(samples, corners, result.points().stream().map(FatPoint::at))
                .flatMap(points -> points));
    }

    private Box around(Stream<Point> points) {
        return points.map(this::at)
                .map(point -> new Box(point, point))
                .reduce(Box::union)
                .orElseThrow();
    }

    private static Stream<Point> corners(Box box) {
        int dimension = box.min().dimension();
        return IntStream.range(0, 1 << dimension)
                .mapToObj(corner -> Point.of(IntStream.range(0, dimension)
                        .mapToDouble(axis -> ((corner >> axis) % 2 == 0 ? box.min() : box.max()).get(axis))
                        .toArray()));
    }

    private void regions() {
        int[] fills = Fills.of(result.regions());
        if (fills.length > 0) {
            line("<g id=\"regions\" class=\"regions\" fill-rule=\"evenodd\">");
            for (int i = 0; i < fills.length; i++) {
                Region region = result.regions().get(i);
                String path = region.outlines().stream()
                        .map(outline -> path(outline.arcs(), true))
                        .collect(Collectors.joining(" "));
                line(String.format(Locale.ROOT, "<path fill=\"#%06x\" d=\"%s\"/>", fills[i], path));
            }
            line("</g>");
        }
    }

    private void sites(Diagram diagram) {
        if (!diagram.sites().isEmpty()) {
            group("sites", "sites", Palette.SITE);
            String solid = String.format(Locale.ROOT, " fill=\"#%06x\"", Palette.SITE);
            diagram.sites().forEach(site -> circle(solid, at(site), 2 * pen));
            for (List<Point> outline : diagram.chordsOfOutlines()) {
                line("<polyline points=\""
                        + outline.stream()
                                .map(point -> numbers(at(point).toArray()))
                                .collect(Collectors.joining(" "))
                        + "\"/>");
            }
            line("</g>");
        }
    }

    /** Letters are scaled and not sized, because viewers round a font size of a fraction of a unit. */
    private void labels(Diagram diagram, double largest) {
        List<Region> named = result.regions().stream()
                .filter(region -> region.name().isPresent())
                .toList();
        if (named.isEmpty()) {
            return;
        }
        line(String.format(
                Locale.ROOT,
                "<g id=\"labels\" class=\"labels\" fill=\"#%06x\" font-family=\"sans-serif\" font-size=\"20\" text-anchor=\"middle\">",
                Palette.POINT));
        for (Region region : named) {
            String name = region.name().orElseThrow().replaceAll("\\s+", " ");
            int letters = Math.max(5, name.length());
            double size = Math.min(largest, 1.3 * millimetres * Math.sqrt(region.area()) / letters);
            Point middle = at(region.labelPoint());
            // A name that would cover its site's dot goes below it.
            double y = region.site().stream()
                    .filter(site -> site < diagram.sites().size())
                    .mapToObj(site -> at(diagram.sites().get(site)))
                    .filter(dot -> Math.abs(dot.y() - middle.y()) < size
                            && Math.abs(dot.x() - middle.x()) < 0.35 * size * letters)
                    .findFirst()
                    .map(dot -> dot.y() + 0.6 * size + 3 * pen)
                    .orElse(middle.y());
            line("<text transform=\"translate(" + numbers(middle.x(), y) + ") scale(" + numbers(size / 20)
                    + ")\" y=\"7\">" + SvgDocument.escape(name) + "</text>");
        }
        line("</g>");
    }

    private void levels(int colour) {
        Map<OptionalDouble, List<ArcCurve>> levels = result.curves().stream()
                .collect(Collectors.groupingBy(ArcCurve::level, LinkedHashMap::new, Collectors.toList()));
        levels.forEach((level, curves) -> {
            group(level.isPresent() ? "level_" + numbers(level.getAsDouble()) : "curves", "curves", colour);
            curves.forEach(this::contour);
            line("</g>");
        });
    }

    private void contour(ArcCurve curve) {
        List<ArcCurve> stretches = curve.stretches(Math.max(result.tolerance(), curve.bound()));
        String start = curve.kind() == ArcCurve.Kind.OVERLAP ? " class=\"overlaps\"" : "";
        List<FatArc> arcs =
                stretches.stream().flatMap(stretch -> stretch.arcs().stream()).toList();
        if (curve.isClosed() && stretches.size() == 1 && arcs.size() == 2) {
            Point first = at(arcs.get(0).start());
            Point opposite = at(arcs.get(0).end());
            circle(start, FatArc.bridge(first, opposite).mid(), first.distanceTo(opposite) / 2);
        } else {
            line("<path" + start + " d=\"" + path(arcs, curve.isClosed()) + "\"/>");
        }
    }

    private String path(List<FatArc> arcs, boolean closed) {
        StringBuilder path =
                new StringBuilder("M" + numbers(at(arcs.get(0).start()).toArray()));
        for (FatArc arc : arcs) {
            Point start = at(arc.start());
            Point mid = at(arc.mid());
            Point end = at(arc.end());
            boolean sweep = (mid.x() - start.x()) * (end.y() - mid.y()) > (mid.y() - start.y()) * (end.x() - mid.x());
            double radius = millimetres * arc.length() / arc.turn();
            String command =
                    arc.turn() < STRAIGHT ? " L" : " A" + numbers(radius, radius) + " 0 0 " + (sweep ? "1 " : "0 ");
            int pieces = Math.max(1, (int) Math.ceil(arc.turn() / MOST_TURN));
            for (int i = 1; i <= pieces; i++) {
                path.append(command)
                        .append(numbers(at(arc.pointAt(i / (double) pieces)).toArray()));
            }
        }
        return path + (closed ? " Z" : "");
    }

    private void dots(String name, int colour, List<Point> points) {
        if (!points.isEmpty()) {
            group(name, name, colour);
            points.forEach(point -> circle("", at(point), 3 * pen));
            line("</g>");
        }
    }

    private void unresolved() {
        if (!result.unresolved().isEmpty()) {
            group("unresolved", "unresolved", Palette.UNRESOLVED);
            for (Unresolved left : result.unresolved()) {
                Box box = around(corners(left.box()));
                line("<path d=\"M" + numbers(box.min().x() - pen, box.min().y() - pen) + " H"
                        + numbers(box.max().x() + pen) + " V"
                        + numbers(box.max().y() + pen) + " H"
                        + numbers(box.min().x() - pen) + " Z\"/>");
            }
            line("</g>");
        }
    }

    private void circle(String attributes, Point centre, double radius) {
        line("<circle" + attributes + " cx=\"" + numbers(centre.x()) + "\" cy=\"" + numbers(centre.y()) + "\" r=\""
                + numbers(radius) + "\"/>");
    }

    private void group(String id, String kind, int colour) {
        line(String.format(Locale.ROOT, "<g id=\"%s\" class=\"%s\" stroke=\"#%06x\">", id, kind, colour));
    }

    private static String numbers(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> Double.toString(value + 0.0))
                .map(digits -> digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits)
                .collect(Collectors.joining(" "));
    }

    private void line(String line) {
        text.append(line).append('\n');
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
