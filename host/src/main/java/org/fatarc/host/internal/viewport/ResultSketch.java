package org.fatarc.host.internal.viewport;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Overlap;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;

/** A result's curves, tubes, points and boxes, with marks for those too small to see. */
final class ResultSketch extends Sketch {
    private final Result result;
    private final ColourScale scale;

    ResultSketch(Result result) {
        this(result, Bounds.around(Landmarks.of(result)).orElse(Bounds.ORIGIN));
    }

    private ResultSketch(Result result, Bounds bounds) {
        super(bounds, Focus.FINENESS * bounds.diagonal());
        this.result = result;
        scale = ColourScale.ofBounds(result);
    }

    @Override
    List<Role> roles(Style style) {
        return switchedOn(
                style,
                Role.ARCS,
                Role.TUBES,
                Role.CURVE_MARKS,
                Role.BRIDGE_MARKS,
                Role.POINTS,
                Role.TOUCH_MARKS,
                Role.BRANCH_MARKS,
                Role.PLACES,
                Role.ROOT_BOXES,
                Role.OVERLAP_BOXES,
                Role.OVERLAP_MARKS,
                Role.UNRESOLVED_BOXES,
                Role.UNRESOLVED_MARKS);
    }

    @Override
    Object variant(Role role, Style style) {
        return List.of(style.colouring(), style.colour(), role == Role.TUBES ? style.exaggeration() : 0);
    }

    @Override
    Geometry draw(Role role, Style style, Focus focus) {
        return switch (role) {
            case ARCS -> arcs(style, focus);
            case TUBES -> tubes(style, focus);
            case CURVE_MARKS -> curveMarks(style, focus);
            case BRIDGE_MARKS -> bridgeMarks(focus);
            case ROOT_BOXES -> boxes(result.points().stream().map(ResultSketch::boxOf), focus);
            case OVERLAP_BOXES -> shading(focus);
            case TOUCH_MARKS -> pointMarks(FatPoint.Kind.TOUCH, focus);
            case BRANCH_MARKS -> pointMarks(FatPoint.Kind.BRANCH, focus);
            case OVERLAP_MARKS -> marks(overlaps(), focus);
            case UNRESOLVED_BOXES -> boxes(unresolved(), focus);
            case UNRESOLVED_MARKS -> marks(unresolved(), focus);
            case PLACES -> marks(result.marks().stream().map(mark -> new Box(mark.at(), mark.at())), focus);
            default -> marks(result.points().stream().map(point -> new Box(point.at(), point.at())), focus);
        };
    }

    /** The box within which a point's bound puts it. */
    private static Box boxOf(FatPoint point) {
        double[] at = point.at().toArray();
        return new Box(
                Point.of(Arrays.stream(at).map(x -> x - point.bound()).toArray()),
                Point.of(Arrays.stream(at).map(x -> x + point.bound()).toArray()));
    }

    private Stream<Box> overlaps() {
        return result.overlaps().stream().map(Overlap::box);
    }

    private Stream<Box> unresolved() {
        return result.unresolved().stream().map(Unresolved::box);
    }

    private int colour(Style style, int curve, double bound) {
        OptionalInt contact = ContactColours.of(result.curves().get(curve));
        return switch (style.colouring()) {
            case PLAIN -> contact.orElse(style.colour());
            case COMPONENT -> contact.orElse(ColourScale.ofComponent(curve));
            case BOUND -> scale.of(bound);
        };
    }

    private Geometry arcs(Style style, Focus focus) {
        Geometry.Builder lines = new Geometry.Builder(2, focus);
        for (int curve = 0; curve < result.curves().size(); curve++) {
            List<FatArc> arcs = result.curves().get(curve).arcs();
            for (int arc = 0; arc < arcs.size(); arc++) {
                int colour = arcs.get(arc).isBridge()
                        ? ContactColours.BRIDGE
                        : colour(style, curve, arcs.get(arc).bound());
                List<Vec> chain = Chords.of(arcs.get(arc), focus);
                for (int i = 0; i < chain.size(); i++) {
                    lines.vertex(chain.get(i)).colour(colour).tag(curve).arc(arc);
                    if (i > 0) {
                        lines.close();
                    }
                }
            }
        }
        return lines.build();
    }

    private Geometry tubes(Style style, Focus focus) {
        double exaggeration = style.exaggerationFor(result);
        Tubes tubes = new Tubes(
                focus,
                result.curves().stream().mapToInt(curve -> curve.arcs().size()).sum());
        for (int curve = 0; curve < result.curves().size(); curve++) {
            List<FatArc> arcs = result.curves().get(curve).arcs();
            for (int arc = 0; arc < arcs.size(); arc++) {
                double bound = arcs.get(arc).bound();
                // Every other arc is paler, so that they can be counted.
                double pallor = arc % 2 == 1 && style.colouring() != Style.Colouring.BOUND ? 0.35 : 0;
                tubes.add(
                        arcs.get(arc),
                        exaggeration * bound,
                        Colours.mix(colour(style, curve, bound), 0xFFFFFF, pallor));
            }
        }
        return tubes.build();
    }

    private Geometry curveMarks(Style style, Focus focus) {
        Geometry.Builder marks = new Geometry.Builder(1, focus);
        for (int index = 0; index < result.curves().size(); index++) {
            ArcCurve curve = result.curves().get(index);
            if (!result.regions().isEmpty() && !curve.isClosed()) {
                // A short border is no find: it has a vertex at each end.
                continue;
            }
            marks.vertex(Vec.of(curve.arcs().get(0).start()))
                    .extent(Bounds.around(Landmarks.of(curve)).orElseThrow().diagonal())
                    .colour(colour(style, index, curve.bound()))
                    .tag(index)
                    .arc(0)
                    .close();
        }
        return marks.build();
    }

    private Geometry bridgeMarks(Focus focus) {
        Geometry.Builder marks = new Geometry.Builder(1, focus);
        for (int curve = 0; curve < result.curves().size(); curve++) {
            List<FatArc> arcs = result.curves().get(curve).arcs();
            for (int arc = 0; arc < arcs.size(); arc++) {
                if (arcs.get(arc).isBridge()) {
                    marks.vertex(Vec.of(arcs.get(arc).mid()))
                            .extent(arcs.get(arc).length())
                            .tag(curve)
                            .arc(arc)
                            .close();
                }
            }
        }
        return marks.build();
    }

    private Geometry pointMarks(FatPoint.Kind kind, Focus focus) {
        Geometry.Builder marks = new Geometry.Builder(1, focus);
        for (int index = 0; index < result.points().size(); index++) {
            FatPoint point = result.points().get(index);
            if (point.kind() == kind) {
                marks.vertex(Vec.of(point.at())).extent(0).tag(index).close();
            }
        }
        return marks.build();
    }

    /** The hatching of each overlap, or its box if it has none. */
    private Geometry shading(Focus focus) {
        Geometry.Builder lines = new Geometry.Builder(2, focus);
        for (int index = 0; index < result.overlaps().size(); index++) {
            Overlap overlap = result.overlaps().get(index);
            int first = lines.vertexCount();
            if (overlap.hatching().isEmpty()) {
                Chords.drawEdges(Bounds.of(overlap.box()), lines);
            }
            for (List<Point> line : overlap.hatching()) {
                for (int i = 0; i < line.size(); i++) {
                    lines.vertex(Vec.of(line.get(i)));
                    if (i > 0) {
                        lines.close();
                    }
                }
            }
            lines.tagFrom(first, index);
        }
        return lines.build();
    }

    private static Geometry marks(Stream<Box> boxes, Focus focus) {
        Geometry.Builder marks = new Geometry.Builder(1, focus);
        boxes.map(Bounds::of).forEachOrdered(box -> {
            int index = marks.vertexCount();
            marks.vertex(box.centre()).extent(box.diagonal()).tag(index).close();
        });
        return marks.build();
    }

    private static Geometry boxes(Stream<Box> boxes, Focus focus) {
        Geometry.Builder lines = new Geometry.Builder(2, focus);
        List<Box> all = boxes.toList();
        for (int index = 0; index < all.size(); index++) {
            int first = lines.vertexCount();
            Chords.drawEdges(Bounds.of(all.get(index)), lines);
            lines.tagFrom(first, index);
        }
        return lines.build();
    }
}
