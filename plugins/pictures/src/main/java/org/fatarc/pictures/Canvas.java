package org.fatarc.pictures;

import static org.fatarc.pictures.DepthBuffer.SAMPLES;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.pictures.Ink.Pen;

/** Paints a picture into antialiased pixels. Java 2D is avoided: it connects to the display if one is named. */
final class Canvas {
    private final int width;
    private final int[] pixels;

    /** How much of each pixel the current pen covers. Strokes that overlap do not darken each other. */
    private final float[] coverage;

    private final BitSet covered = new BitSet();

    private Canvas(int width, int[] pixels) {
        this.width = width;
        this.pixels = pixels;
        coverage = new float[pixels.length];
    }

    /** 0xRRGGBB of each pixel, row by row. */
    static int[] paint(Picture picture) {
        int[] pixels = new int[picture.width * picture.height];
        IntStream.range(0, picture.height).parallel().forEach(y -> {
            for (int x = 0; x < picture.width; x++) {
                pixels[y * picture.width + x] = shade(picture, x, y);
            }
        });
        return draw(picture.width, pixels, picture.inks);
    }

    /** Draws over the pixels, and returns them. */
    static int[] draw(int width, int[] pixels, List<Ink> inks) {
        Canvas canvas = new Canvas(width, pixels);
        inks.forEach(canvas::draw);
        return pixels;
    }

    /** The mean of a pixel's samples. Those on one surface share their lighting. */
    private static int shade(Picture picture, int x, int y) {
        int mean = 0;
        int colour = Palette.PAPER;
        int litPaint = -1;
        float litDepth = Float.POSITIVE_INFINITY;
        for (int k = 0; k < SAMPLES * SAMPLES; k++) {
            int column = SAMPLES * x + k % SAMPLES;
            int row = SAMPLES * y + k / SAMPLES;
            int paint = picture.buffer.paint(column, row);
            float depth = picture.buffer.depth(column, row);
            if (paint != litPaint || Math.abs(depth - litDepth) > 3) {
                colour = paint < 0 ? Palette.PAPER : picture.paints.get(paint).at(picture.tones.at(column, row));
                litPaint = paint;
                litDepth = depth;
            }
            mean = k == 0 || mean == colour ? colour : Palette.mix(mean, colour, 1.0 / (k + 1));
        }
        return mean;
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
            pixels[at] = Palette.mix(pixels[at], pen.colour(), pen.opacity() * coverage[at]);
            coverage[at] = 0;
        }
        covered.clear();
    }

    /** Covers the pixels near a segment of at most a pixel's length. The camera's margin keeps them on the page. */
    private void cover(Vec from, Vec to, double radius) {
        double reach = radius + 1;
        for (int y = (int) (to.y() - reach); y <= to.y() + reach; y++) {
            for (int x = (int) (to.x() - reach); x <= to.x() + reach; x++) {
                double inside = radius + 0.5 - new Vec(x + 0.5, y + 0.5, 0).flatDistance(from, to);
                int at = y * width + x;
                coverage[at] = Math.max(coverage[at], (float) Math.min(1, inside));
                covered.set(at);
            }
        }
    }
}
