package org.fatarc.pictures;

import java.util.List;
import java.util.Locale;
import org.fatarc.pictures.Ink.Pen;

/** The text of an SVG picture. Coordinates are whole tenths of a pixel, which keeps them short. */
final class SvgDocument {
    private static final int UNITS = 10;
    private static final int BANDS = 48;
    private static final double LINE_TOLERANCE = 0.1;

    private final StringBuilder text = new StringBuilder();
    private final int coarseness;
    private int essentialLength;

    /** At coarseness 1 shading is traced pixel by pixel. Above that it has fewer bands and loses small detail. */
    SvgDocument(Picture picture, int coarseness) {
        this.coarseness = coarseness;
        line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        line(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\">",
                picture.width, picture.height, UNITS * picture.width, UNITS * picture.height);
        line("<title>%s</title>", escape(String.join(" and ", picture.inputNames)));
        line("<rect width=\"100%%\" height=\"100%%\" fill=\"#%06x\"/>", Palette.PAPER);
        ToneMap map = new ToneMap(picture, coarseness);
        for (int input = 0; input < picture.inputNames.size(); input++) {
            line(
                    "<g id=\"input-%d\" fill-rule=\"evenodd\"><title>%s</title>",
                    input + 1, escape(picture.inputNames.get(input)));
            for (int paint = 0; paint < picture.paints.size(); paint++) {
                if (picture.paints.get(paint).input() == input) {
                    surfaces(paint, picture.paints.get(paint), map);
                }
            }
            line("</g>");
        }
        line("<g fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\">");
        picture.inks.forEach(this::ink);
        line("</g>\n</svg>");
    }

    /** The characters spent on shading and outlines. */
    int backdropLength() {
        return text.length() - essentialLength;
    }

    /** Each band is painted over all the darker ones. */
    private void surfaces(int number, Paint paint, ToneMap map) {
        int bands = Math.max(8, BANDS / coarseness);
        for (int band = 0; band < bands; band++) {
            List<List<Vec>> outlines = band == 0 ? map.from(number) : map.brighterThan(number, band / (double) bands);
            String path = path(outlines, 0.6 * coarseness, 10 * coarseness);
            if (!path.isEmpty()) {
                line("<path fill=\"#%06x\" d=\"%s\"/>", paint.at((band + 0.5) / bands), path);
            }
        }
    }

    private void ink(Ink ink) {
        Pen pen = ink.pen();
        String path = ink.essential()
                ? path(ink.lines(), LINE_TOLERANCE, 0)
                : path(ink.lines(), LINE_TOLERANCE * coarseness, coarseness * coarseness);
        essentialLength += ink.essential() ? path.length() : 0;
        line(
                "<path class=\"%s\" stroke=\"#%06x\" stroke-width=\"%.0f\" stroke-opacity=\"%.2f\"%s d=\"%s\"/>",
                ink.name(),
                pen.colour(),
                UNITS * pen.width(),
                pen.opacity(),
                pen.dashed() ? " stroke-dasharray=\"" + UNITS * Pen.DASH + "\"" : "",
                path);
    }

    private static String path(List<List<Vec>> lines, double tolerance, double leastLength) {
        StringBuilder path = new StringBuilder();
        for (List<Vec> line : lines) {
            if (Polylines.length(line) >= leastLength) {
                List<Vec> points = Polylines.simplify(line, tolerance);
                path.append('M').append(x(points.get(0))).append(' ').append(y(points.get(0)));
                path.append(points.size() == 1 ? "l0 0" : "l");
                for (int i = 1; i < points.size(); i++) {
                    appendStep(path, x(points.get(i)) - x(points.get(i - 1)), i > 1);
                    appendStep(path, y(points.get(i)) - y(points.get(i - 1)), true);
                }
            }
        }
        return path.toString();
    }

    private static void appendStep(StringBuilder path, long step, boolean afterNumber) {
        path.append(afterNumber && step >= 0 ? " " : "").append(step);
    }

    private static long x(Vec point) {
        return Math.round(UNITS * point.x());
    }

    private static long y(Vec point) {
        return Math.round(UNITS * point.y());
    }

    /** Markup becomes text, and characters that XML forbids become question marks. */
    static String escape(String name) {
        return name.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "?")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be this module's only need of a further jar.
    private void line(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
