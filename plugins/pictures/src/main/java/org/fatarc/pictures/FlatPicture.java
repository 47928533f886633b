package org.fatarc.pictures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Mark;
import org.fatarc.core.Point;
import org.fatarc.core.Region;
import org.fatarc.core.Result;
import org.fatarc.pictures.Ink.Pen;

/** A diagram in pixels: filled regions, and over them borders, vertices and sites. */
final class FlatPicture {
    private static final int MARGIN = 40;

    /** In pixels. */
    private static final double SAG = 0.05;

    final int width;
    final int height;
    private final Diagram diagram;
    private final Box box;
    private final double zoom;

    FlatPicture(Diagram diagram) {
        this.diagram = diagram;
        box = diagram.box();
        double wide = box.max().x() - box.min().x();
        double tall = box.max().y() - box.min().y();
        zoom = Math.min((Camera.MAX_WIDTH - 2 * MARGIN) / wide, (Camera.MAX_HEIGHT - 2 * MARGIN) / tall);
        width = (int) Math.round(zoom * wide) + 2 * MARGIN;
        height = (int) Math.round(zoom * tall) + 2 * MARGIN;
    }

    Vec at(Point point) {
        return new Vec(
                MARGIN + zoom * (point.x() - box.min().x()),
                MARGIN + zoom * (box.max().y() - point.y()),
                0);
    }

    /** 0xRRGGBB of each pixel, row by row. The borders cover the steps between fills. */
    int[] paint() {
        int[] pixels = new int[width * height];
        Arrays.fill(pixels, Palette.PAPER);
        List<Region> regions = diagram.result().regions();
        int[] fills = Fills.of(regions);
        for (int i = 0; i < fills.length; i++) {
            fill(regions.get(i).outlines().stream().map(this::chords).toList(), fills[i], pixels);
        }
        return Canvas.draw(width, pixels, inks());
    }

    private List<Ink> inks() {
        Result result = diagram.result();
        double fineness = diagram.fineness();
        Pen border = new Pen(Palette.BORDER, Math.max(1, 2.5 * fineness), Math.min(1, 0.2 + 4 * fineness), false);
        List<List<Vec>> outlines =
                diagram.chordsOfOutlines().stream().flatMap(this::partsOnPage).toList();
        List<List<Vec>> boxes =
                result.unresolved().stream().map(left -> edge(left.box())).toList();
        return List.of(
                new Ink("frame", Pen.solid(Palette.FRAME, 1.5), true, List.of(edge(box))),
                new Ink("site-outlines", Pen.solid(Palette.SITE, Math.max(1, 2 * fineness)), true, outlines),
                new Ink(
                        "curves",
                        border,
                        true,
                        result.curves().stream().map(this::chords).toList()),
                dots(
                        "points",
                        Palette.BORDER,
                        8 * fineness,
                        result.points().stream().map(FatPoint::at)),
                dots("sites", Palette.SITE, 11 * fineness, diagram.sites().stream()),
                dots("marks", Palette.MARK, 11, result.marks().stream().map(Mark::at)),
                new Ink("unresolved", Pen.solid(Palette.UNRESOLVED, 4), true, boxes));
    }

    private Ink dots(String name, int colour, double size, Stream<Point> points) {
        Pen pen = new Pen(colour, size, Math.min(1, size * size), false);
        return new Ink(
                name,
                pen,
                true,
                points.map(this::at).filter(this::isOnPage).map(List::of).toList());
    }

    /** Sites may lie beyond the box, and the pens need their room on the page. */
    private boolean isOnPage(Vec point) {
        return Math.min(Math.min(point.x(), width - point.x()), Math.min(point.y(), height - point.y())) > 10;
    }

    private Stream<List<Vec>> partsOnPage(List<Point> line) {
        Stream.Builder<List<Vec>> parts = Stream.builder();
        for (int i = 1; i < line.size(); i++) {
            List<Vec> chord = List.of(at(line.get(i - 1)), at(line.get(i)));
            if (chord.stream().allMatch(this::isOnPage)) {
                parts.add(chord);
            }
        }
        return parts.build();
    }

    private List<Vec> edge(Box around) {
        Vec low = at(around.min());
        Vec high = at(around.max());
        return List.of(low, new Vec(high.x(), low.y(), 0), high, new Vec(low.x(), high.y(), 0), low);
    }

    private List<Vec> chords(ArcCurve curve) {
        List<Vec> points = new ArrayList<>(List.of(at(curve.arcs().get(0).start())));
        for (FatArc arc : curve.arcs()) {
            int pieces = 1 + (int) Math.sqrt(zoom * arc.length() * arc.turn() / (8 * SAG));
            for (int i = 1; i <= pieces; i++) {
                points.add(at(i == pieces ? arc.end() : arc.pointAt(i / (double) pieces)));
            }
        }
        return points;
    }

    /** Each crossing of a row's middle is its row and column in one number, so that sorting pairs them. */
    private void fill(List<List<Vec>> rings, int colour, int[] pixels) {
        List<Integer> crossings = new ArrayList<>();
        for (List<Vec> ring : rings) {
            for (int i = 1; i < ring.size(); i++) {
                boolean down = ring.get(i - 1).y() < ring.get(i).y();
                Vec top = ring.get(down ? i - 1 : i);
                Vec bottom = ring.get(down ? i : i - 1);
                for (int row = (int) Math.ceil(top.y() - 0.5); row < bottom.y() - 0.5; row++) {
                    Vec crossing = top.towards(bottom, (row + 0.5 - top.y()) / (bottom.y() - top.y()));
                    crossings.add(row * width + (int) Math.round(crossing.x()));
                }
            }
        }
        crossings.sort(null);
        for (int i = 0; i + 1 < crossings.size(); i += 2) {
            Arrays.fill(pixels, crossings.get(i), crossings.get(i + 1), colour);
        }
    }
}
