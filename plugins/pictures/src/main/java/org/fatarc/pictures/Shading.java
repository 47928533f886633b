package org.fatarc.pictures;

import static org.fatarc.pictures.DepthBuffer.NOTHING;
import static org.fatarc.pictures.DepthBuffer.SAMPLES;

import java.util.Arrays;

/** The lit surfaces of a picture as antialiased pixels. */
final class Shading {
    /** The steps from deep shade to highlight: several to each level of red, green or blue. */
    private static final int STEPS = 1024;

    private final Picture picture;
    private final DepthBuffer buffer;

    /** The colour of each paint at each step, or -1 until it is needed. */
    private final int[] ramps;

    private Shading(Picture picture) {
        this.picture = picture;
        buffer = picture.buffer;
        ramps = new int[picture.paints.size() * (STEPS + 1)];
        Arrays.fill(ramps, -1);
    }

    /** 0xRRGGBB of each pixel, row by row. */
    static int[] of(Picture picture) {
        Shading shading = new Shading(picture);
        int[] pixels = new int[picture.width * picture.height];
        for (int y = 0; y < picture.height; y++) {
            shading.shadeRow(y, pixels);
        }
        return pixels;
    }

    private void shadeRow(int y, int[] pixels) {
        for (int x = 0; x < picture.width; x++) {
            pixels[y * picture.width + x] = shade(SAMPLES * x, SAMPLES * y);
        }
    }

    /** The colour of the pixel that starts at a sample. A triangle that has all its corners has it all. */
    private int shade(int left, int top) {
        int triangle = buffer.triangle(left, top);
        boolean whole = triangle == buffer.triangle(left + SAMPLES - 1, top)
                && triangle == buffer.triangle(left, top + SAMPLES - 1)
                && triangle == buffer.triangle(left + SAMPLES - 1, top + SAMPLES - 1);
        return !whole ? mean(left, top) : triangle == NOTHING ? Palette.PAPER : lit(buffer.paint(triangle), left, top);
    }

    /** The mean of a pixel's samples. Those on one surface share their lighting. */
    private int mean(int left, int top) {
        int mean = 0;
        int colour = Palette.PAPER;
        int litPaint = -1;
        double litDepth = Double.POSITIVE_INFINITY;
        for (int k = 0; k < SAMPLES * SAMPLES; k++) {
            int column = left + k % SAMPLES;
            int row = top + k / SAMPLES;
            int triangle = buffer.triangle(column, row);
            int paint = buffer.paint(triangle);
            double depth = buffer.depth(triangle, column, row);
            if (paint != litPaint || Math.abs(depth - litDepth) > 3) {
                colour = paint < 0 ? Palette.PAPER : lit(paint, column, row);
                litPaint = paint;
                litDepth = depth;
            }
            mean = k == 0 || mean == colour ? colour : Palette.mix(mean, colour, 1.0 / (k + 1));
        }
        return mean;
    }

    private int lit(int paint, int column, int row) {
        int step = (int) (picture.tones.at(column, row) * STEPS + 0.5);
        int at = paint * (STEPS + 1) + step;
        if (ramps[at] < 0) {
            ramps[at] = picture.paints.get(paint).at(step / (double) STEPS);
        }
        return ramps[at];
    }
}
