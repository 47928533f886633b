package org.fatarc.pictures;

import java.util.BitSet;
import java.util.List;
import org.fatarc.pictures.Ink.Pen;

/** Paints a picture into antialiased pixels. Java 2D is avoided: it connects to the display if one is named. */
final class Canvas {
    private static final int FULL = Byte.MAX_VALUE;

    private final int width;
    private final int[] pixels;

    /** How much of each pixel the current pen covers, up to {@link #FULL}. Strokes that overlap do not darken each other. */
    private final byte[] coverage;

    private final BitSet covered = new BitSet();

    private Canvas(int width, int[] pixels) {
        this.width = width;
        this.pixels = pixels;
        coverage = new byte[pixels.length];
    }

    /** 0xRRGGBB of each pixel, row by row. */
    static int[] paint(Picture picture) {
        return draw(picture.width, Shading.of(picture), picture.inks);
    }

    /** Draws over the pixels, and returns them. */
    static int[] draw(int width, int[] pixels, List<Ink> inks) {
        Canvas canvas = new Canvas(width, pixels);
        for (Ink ink : inks) {
            canvas.draw(ink);
        }
        return pixels;
    }

    private void draw(Ink ink) {
        Pen pen = ink.pen();
        for (List<Vec> line : ink.lines()) {
            List<Vec> steps = Polylines.densify(line);
            double travelled = 0;
            for (int i = 0; i < steps.size(); i++) {
                Vec from = steps.get(Math.max(0, i - 1));
                if (!pen.dashed() || travelled % (2 * Pen.DASH) < Pen.DASH) {
                    cover(from, steps.get(i), pen.width() / 2);
                }
                travelled += from.flatDistance(steps.get(i));
            }
        }
        for (int at = covered.nextSetBit(0); at >= 0; at = covered.nextSetBit(at + 1)) {
            blend(at, pen);
        }
        covered.clear();
    }

    private void blend(int at, Pen pen) {
        pixels[at] = Palette.mix(pixels[at], pen.colour(), pen.opacity() * coverage[at] / FULL);
        coverage[at] = 0;
    }

    /** Covers the pixels near a segment of at most a pixel's length. The camera's margin keeps them on the page. */
    private void cover(Vec from, Vec to, double radius) {
        double reach = radius + 1;
        for (int row = (int) (to.y() - reach); row <= to.y() + reach; row++) {
            for (int column = (int) (to.x() - reach); column <= to.x() + reach; column++) {
                int at = row * width + column;
                if (coverage[at] < FULL) {
                    double inside = radius + 0.5 - Vec.flatDistance(column + 0.5, row + 0.5, from, to);
                    cover(at, (int) (FULL * inside + 0.5));
                }
            }
        }
    }

    private void cover(int at, int amount) {
        if (amount > coverage[at]) {
            coverage[at] = (byte) Math.min(FULL, amount);
            covered.set(at);
        }
    }
}
