package org.fatarc.pictures;

import static org.fatarc.pictures.DepthBuffer.NOTHING;
import static org.fatarc.pictures.DepthBuffer.SAMPLES;

import java.util.Arrays;

/**
 * The lit surfaces of a picture as antialiased pixels. Most blocks of pixels lie within one evenly lit surface, and
 * blend the tones of their corners.
 */
final class Shading {
    /** The steps from deep shade to highlight: several to each level of red, green or blue. */
    private static final int STEPS = 1024;

    /** The pixels along each side of a block. */
    private static final int BLOCK = 4;

    /** Tones that differ more across a block may hide a glint or an edge between them. */
    private static final double EVEN = 0.06;

    private final Picture picture;
    private final DepthBuffer buffer;

    /** The colour of each paint at each step, or -1 until it is needed. */
    private final int[] ramps;

    private final int[] pixels;

    /** A blank row. */
    private final int[] paper;

    /** The tone at the first sample of each block, or zero until it is needed. */
    private final float[] corners;

    private final int blockColumns;

    private Shading(Picture picture) {
        this.picture = picture;
        buffer = picture.buffer;
        ramps = new int[picture.paints.size() * (STEPS + 1)];
        Arrays.fill(ramps, -1);
        pixels = new int[picture.width * picture.height];
        paper = new int[picture.width];
        Arrays.fill(paper, Palette.PAPER);
        blockColumns = picture.width / BLOCK + 1;
        corners = new float[blockColumns * (picture.height / BLOCK + 1)];
    }

    /** 0xRRGGBB of each pixel, row by row. */
    static int[] of(Picture picture) {
        Shading shading = new Shading(picture);
        for (int top = 0; top < picture.height; top += BLOCK) {
            shading.shadeBlocks(top);
        }
        return shading.pixels;
    }

    private void shadeBlocks(int top) {
        int start = Integer.MAX_VALUE;
        int end = 0;
        for (int y = top; y < Math.min(picture.height, top + BLOCK); y++) {
            System.arraycopy(paper, 0, pixels, y * picture.width, picture.width);
            for (int row = SAMPLES * y; row < SAMPLES * (y + 1); row++) {
                start = Math.min(start, buffer.start(row));
                end = Math.max(end, buffer.end(row));
            }
        }
        for (int left = start / (SAMPLES * BLOCK) * BLOCK; SAMPLES * left < end; left += BLOCK) {
            if (!buffer.isPlain(SAMPLES * left, SAMPLES * top, SAMPLES * BLOCK)) {
                shadeEach(left, top);
            } else if (buffer.triangle(SAMPLES * left, SAMPLES * top) != NOTHING) {
                shadePlain(left, top);
            }
        }
    }

    private void shadePlain(int left, int top) {
        double first = corner(left, top);
        double across = corner(left + BLOCK, top) - first;
        double down = corner(left, top + BLOCK) - first;
        double twist = corner(left + BLOCK, top + BLOCK) - first - across - down;
        if (Math.abs(across) + Math.abs(down) + Math.abs(twist) > EVEN) {
            shadeEach(left, top);
            return;
        }
        int paint = buffer.paint(buffer.triangle(SAMPLES * left, SAMPLES * top));
        for (int y = 0; y < BLOCK; y++) {
            double start = first + down * y / BLOCK;
            double step = (across + twist * y / BLOCK) / BLOCK;
            for (int x = 0; x < BLOCK; x++) {
                pixels[(top + y) * picture.width + left + x] = colour(paint, start + step * x);
            }
        }
    }

    private double corner(int x, int y) {
        int at = y / BLOCK * blockColumns + x / BLOCK;
        if (corners[at] == 0) {
            corners[at] = (float) picture.tones.at(SAMPLES * x, SAMPLES * y);
        }
        return corners[at];
    }

    private void shadeEach(int left, int top) {
        for (int y = top; y < Math.min(picture.height, top + BLOCK); y++) {
            for (int x = left; x < Math.min(picture.width, left + BLOCK); x++) {
                pixels[y * picture.width + x] = mean(SAMPLES * x, SAMPLES * y);
            }
        }
    }

    /** The mean of a pixel's samples. Those on one surface share their lighting. */
    private int mean(int left, int top) {
        int first = buffer.triangle(left, top);
        int last = SAMPLES - 1;
        if (first == buffer.triangle(left + last, top)
                && first == buffer.triangle(left, top + last)
                && first == buffer.triangle(left + last, top + last)) {
            return first == NOTHING ? Palette.PAPER : colour(buffer.paint(first), picture.tones.at(left, top));
        }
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
                colour = paint < 0 ? Palette.PAPER : colour(paint, picture.tones.at(column, row));
                litPaint = paint;
                litDepth = depth;
            }
            mean = k == 0 || mean == colour ? colour : Palette.mix(mean, colour, 1.0 / (k + 1));
        }
        return mean;
    }

    private int colour(int paint, double tone) {
        int step = (int) (tone * STEPS + 0.5);
        int at = paint * (STEPS + 1) + step;
        if (ramps[at] < 0) {
            ramps[at] = picture.paints.get(paint).at(step / (double) STEPS);
        }
        return ramps[at];
    }
}
