package org.fatarc.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fatarc.api.Scene;
import org.fatarc.core.Point;
import org.fatarc.pictures.Ink.Pen;

/** What both formats show: lit surfaces, and over them lines in the order of drawing. */
final class Picture {
    /** The lines of a net across the scene's longest side. */
    private static final int SLICES = 14;

    final int width;
    final int height;
    final List<String> inputNames;
    final List<Paint> paints;
    final DepthBuffer buffer;
    final Tones tones;
    final List<Ink> inks = new ArrayList<>();

    Picture(Scene scene) {
        Figures.check(scene.inputs());
        Figures.check(List.of(scene.madeShapes()));
        Figures figures = new Figures(scene);
        Camera camera = new Camera(figures);
        paints = List.copyOf(figures.paints);
        List<Skin> skins = figures.sheets.stream()
                .filter(sheet -> sheet.input() != Subjects.MADE)
                .map(sheet -> new Skin(sheet, paints.indexOf(sheet.paint()), camera))
                .toList();
        width = camera.width;
        height = camera.height;
        inputNames = figures.subjects.names;
        buffer = new DepthBuffer(width, height, skins);
        tones = new Tones(buffer, width, height);
        inks.add(new Ink("frame", Pen.solid(Palette.FRAME, 1.5), true, camera.projectLines(figures.frame)));
        for (int input = 0; input < inputNames.size(); input++) {
            drawOutlines(input, skins);
            drawWires(input, figures, camera);
        }
        drawMade(figures, camera);
        drawResult(figures, camera);
        inks.removeIf(ink -> ink.lines().isEmpty());
    }

    private void drawOutlines(int input, List<Skin> skins) {
        boolean coloured = paints.stream()
                .anyMatch(paint -> paint.input() == input && paint.colour().isPresent());
        Pen pen = new Pen(coloured ? Palette.POINT : Palette.line(input), 1.6, 0.85, false);
        inks.add(new Ink("borders", pen, false, visible(input, skins, Skin::borders)));
        inks.add(new Ink("silhouettes", pen, false, visible(input, skins, Skin::silhouettes)));
    }

    private List<List<Vec>> visible(int input, List<Skin> skins, Function<Skin, List<List<Vec>>> lines) {
        List<List<Vec>> all = new ArrayList<>();
        for (Skin skin : skins) {
            if (skin.input == input) {
                all.addAll(lines.apply(skin));
            }
        }
        return Visibility.of(all, buffer).visible();
    }

    private void drawWires(int input, Figures figures, Camera camera) {
        List<List<Vec>> lines = new ArrayList<>();
        List<List<Vec>> dots = new ArrayList<>();
        sortWires(input, figures, camera, lines, dots);
        int colour = Palette.surface(input, figures.subjects.planar ? 0.3 : 0.15);
        Visibility parts = Visibility.of(lines, buffer);
        inks.add(new Ink("hidden-input-curves", new Pen(colour, 2, 0.6, true), true, parts.hidden()));
        inks.add(new Ink("input-curves", Pen.solid(colour, 3.5), true, parts.visible()));
        inks.add(new Ink("input-points", Pen.solid(colour, 8), true, dots));
    }

    private static void sortWires(
            int input, Figures figures, Camera camera, List<List<Vec>> lines, List<List<Vec>> dots) {
        for (Figures.Wire wire : figures.wires) {
            if (wire.input() == input) {
                (wire.points().size() > 1 ? lines : dots).add(camera.project(wire.points()));
            }
        }
    }

    /** A surface that the result made is a net of lines. It often lies on an input, which solid faces would mottle. */
    private void drawMade(Figures figures, Camera camera) {
        List<List<Vec>> net = new ArrayList<>();
        List<List<Vec>> lines = new ArrayList<>();
        for (Figures.Sheet sheet : figures.sheets) {
            if (sheet.input() == Subjects.MADE) {
                Skin skin = new Skin(sheet, -1, camera);
                net.addAll(skin.slices(figures.centre, figures.size / SLICES));
                lines.addAll(skin.borders());
                lines.addAll(skin.silhouettes());
            }
        }
        List<List<Vec>> dots = new ArrayList<>();
        sortWires(Subjects.MADE, figures, camera, lines, dots);
        Visibility parts = Visibility.of(lines, buffer);
        inks.add(new Ink(
                "shape-nets",
                new Pen(Palette.RESULT, 1, 0.55, false),
                false,
                Visibility.of(net, buffer).visible()));
        inks.add(new Ink("hidden-shapes", new Pen(Palette.RESULT, 1.2, 0.6, true), true, parts.hidden()));
        inks.add(new Ink("shapes", Pen.solid(Palette.RESULT, 1.8), true, parts.visible()));
        inks.add(new Ink("shape-points", Pen.solid(Palette.RESULT, 8), true, dots));
    }

    private void drawResult(Figures figures, Camera camera) {
        List<List<Vec>> overlaps = Marks.boxes(camera.projectLines(figures.overlaps));
        inks.add(new Ink("overlaps", new Pen(Palette.OVERLAP, 2, 1, true), true, overlaps));
        Visibility hatching = Visibility.of(camera.projectLines(figures.hatching), buffer);
        inks.add(
                new Ink("hidden-overlap-hatching", new Pen(Palette.OVERLAP, 1, 0.25, false), false, hatching.hidden()));
        inks.add(new Ink("overlap-hatching", new Pen(Palette.OVERLAP, 2.5, 0.8, false), false, hatching.visible()));
        drawCurves("overlap-outlines", Palette.OVERLAP, figures.outlines, camera);
        drawCurves("curves", Palette.RESULT, figures.curves, camera);
        drawCurves("tangential-curves", Palette.TANGENCY, figures.tangencies, camera);
        // A bridge is mostly shorter than a pixel, and then shows as a ringed dot.
        List<List<Vec>> bridges = camera.projectLines(figures.bridges);
        inks.add(new Ink("bridge-rims", Pen.solid(Palette.POINT, 13), true, bridges));
        inks.add(new Ink("bridges", Pen.solid(Palette.BRIDGE, 9), true, bridges));
        List<List<Vec>> boxes = Marks.boxes(camera.projectLines(figures.boxes));
        inks.add(new Ink("unresolved", Pen.solid(Palette.UNRESOLVED, 2.5), true, boxes));
        inks.add(new Ink("marks", Pen.solid(Palette.MARK, 2.5), true, Marks.places(camera.project(figures.places))));
        List<List<Vec>> dots = Marks.dots(camera.project(figures.points));
        inks.add(new Ink("point-rims", Pen.solid(Palette.PAPER, 19), true, dots));
        inks.add(new Ink(
                "touch-points", Pen.solid(Palette.TANGENCY, 4), true, Marks.circled(camera.project(figures.touches))));
        inks.add(new Ink(
                "branch-points", Pen.solid(Palette.POINT, 3.5), true, Marks.crossed(camera.project(figures.branches))));
        inks.add(new Ink("points", Pen.solid(Palette.POINT, 13), true, dots));
    }

    private void drawCurves(String name, int colour, List<List<Point>> inSpace, Camera camera) {
        List<List<Vec>> curves = camera.projectLines(inSpace);
        Visibility parts = Visibility.of(curves, buffer);
        // Where curves would cover much of the page, a finer pen keeps them apart.
        double length = curves.stream().mapToDouble(Polylines::length).sum();
        double pen = Math.max(1.5, Math.min(5.5, 0.07 * width * height / length));
        inks.add(new Ink("hidden-" + name, new Pen(colour, pen / 2, 0.6, true), true, parts.hidden()));
        inks.add(new Ink(name, Pen.solid(colour, pen), true, parts.visible()));
        inks.add(new Ink("tiny-" + name, Pen.solid(colour, Math.min(2, pen)), true, Marks.rings(curves)));
    }
}
