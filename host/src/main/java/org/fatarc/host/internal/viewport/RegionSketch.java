package org.fatarc.host.internal.viewport;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.Region;

/**
 * A result's regions. Each outline is a fan of triangles, and a region is what an odd number of its triangles cover.
 * That holds for holes, slits and slivers whose chords cross.
 */
final class RegionSketch extends Sketch {
    /** A fan is pressed into a square of so many radii about the focus, since floats would lose its far corners. */
    private static final double REACH = 1000;

    /** How much wider than its focus the view may grow before that square could show. */
    private static final double WIDENING = 30;

    private final List<Region> regions;
    private final int[] colours;

    RegionSketch(List<Region> regions) {
        this(regions, Bounds.around(regions.stream().flatMap(Landmarks::of)).orElseThrow());
    }

    private RegionSketch(List<Region> regions, Bounds bounds) {
        super(bounds, Focus.FINENESS * bounds.diagonal());
        this.regions = regions;
        colours = RegionColours.of(regions);
    }

    @Override
    List<Role> roles(Style style) {
        return List.of(Role.REGIONS, Role.REGION_OUTLINES, Role.REGION_LABELS);
    }

    @Override
    boolean serves(Focus drawn, Focus wanted) {
        return drawn.serves(wanted)
                && wanted.radius() <= WIDENING * drawn.radius()
                && wanted.centre().distanceTo(drawn.centre()) <= WIDENING * drawn.radius();
    }

    @Override
    Geometry draw(Role role, Style style, Focus focus) {
        return switch (role) {
            case REGIONS -> fans(focus);
            case REGION_OUTLINES -> outlines(focus);
            default -> labels(focus);
        };
    }

    /** For each outline its corners, the first of them again at the end. */
    private List<List<Vec>> polygons(int region, Focus focus) {
        List<List<Vec>> polygons = new ArrayList<>();
        for (ArcCurve outline : regions.get(region).outlines()) {
            List<Vec> corners =
                    new ArrayList<>(List.of(Vec.of(outline.arcs().get(0).start())));
            for (FatArc arc : outline.arcs()) {
                List<Vec> chain = Chords.of(arc, focus);
                corners.addAll(chain.subList(1, chain.size()));
            }
            polygons.add(corners);
        }
        return polygons;
    }

    private Geometry fans(Focus focus) {
        Geometry.Builder fans = new Geometry.Builder(3, focus);
        for (int region : IntStream.range(0, regions.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> colours[i]))
                .toList()) {
            for (List<Vec> polygon : polygons(region, focus)) {
                int apex = fans.vertexCount();
                for (int i = 0; i + 1 < polygon.size(); i++) {
                    fans.vertex(pressed(polygon.get(i), focus))
                            .colour(colours[region])
                            .tag(region);
                    if (i > 1) {
                        fans.primitive(apex, apex + i - 1, apex + i);
                    }
                }
            }
        }
        return fans.build();
    }

    private static Vec pressed(Vec corner, Focus focus) {
        double reach = REACH * focus.radius();
        Vec centre = focus.centre();
        return new Vec(
                Math.max(centre.x() - reach, Math.min(centre.x() + reach, corner.x())),
                Math.max(centre.y() - reach, Math.min(centre.y() + reach, corner.y())),
                0);
    }

    private Geometry outlines(Focus focus) {
        Geometry.Builder lines = new Geometry.Builder(2, focus);
        for (int region = 0; region < regions.size(); region++) {
            int first = lines.vertexCount();
            polygons(region, focus).forEach(polygon -> Chords.draw(polygon, lines));
            lines.tagFrom(first, region);
        }
        return lines.build();
    }

    /** The place of each label, with about the room there as its extent. */
    private Geometry labels(Focus focus) {
        Geometry.Builder places = new Geometry.Builder(1, focus);
        for (int index = 0; index < regions.size(); index++) {
            Region region = regions.get(index);
            if (region.name().isPresent()) {
                places.vertex(Vec.of(region.labelPoint()))
                        .extent(Math.sqrt(region.area()))
                        .tag(index)
                        .close();
            }
        }
        return places.build();
    }
}
