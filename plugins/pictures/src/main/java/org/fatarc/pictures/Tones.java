package org.fatarc.pictures;

import static org.fatarc.pictures.DepthBuffer.SAMPLES;

import java.util.stream.IntStream;

/** The lighting: for each sample that shows a surface, a tone from 0 (deep shade) to 1 (highlight). */
final class Tones {
    private static final Vec KEY_LIGHT = new Vec(-0.45, -0.68, -0.58).unit();
    private static final Vec FILL_LIGHT = new Vec(0.8, 0.25, -0.55).unit();
    private static final Vec GLINT = KEY_LIGHT.plus(1, new Vec(0, 0, -1)).unit();

    /** Nearby surfaces shut out light from this many pixels away, which makes valleys and overhangs readable. */
    private static final int SHELTER_REACH = 110;

    private static final int SHELTER_PROBES = 20;

    /** Shelter varies slowly: it is found at every fourth pixel, with probes that differ within a tile, and blurred. */
    private static final int SHELTER_STEP = 4 * SAMPLES;

    private static final int TILE = 4;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private final DepthBuffer buffer;
    private final int columns;
    private final int rows;
    private final int[] probes = new int[2 * SHELTER_PROBES * TILE * TILE];
    private final int shelterColumns;
    private final float[] shelter;

    /** The depths at the same places, kept close together since each pixel reads a tile of them. */
    private final float[] shelterDepths;

    Tones(DepthBuffer buffer, int width, int height) {
        this.buffer = buffer;
        columns = SAMPLES * width;
        rows = SAMPLES * height;
        for (int k = 0; k < probes.length / 2; k++) {
            double radius = SAMPLES * (2 + SHELTER_REACH * 2.0 * k / probes.length);
            probes[2 * k] = (int) Math.round(radius * StrictMath.cos(k * GOLDEN_ANGLE));
            probes[2 * k + 1] = (int) Math.round(radius * StrictMath.sin(k * GOLDEN_ANGLE));
        }
        shelterColumns = columns / SHELTER_STEP;
        shelter = new float[shelterColumns * (rows / SHELTER_STEP)];
        shelterDepths = new float[shelter.length];
        IntStream.range(0, rows / SHELTER_STEP).parallel().forEach(j -> {
            for (int i = 0; i < shelterColumns; i++) {
                shelter[j * shelterColumns + i] = probeShelter(i, j);
                shelterDepths[j * shelterColumns + i] = buffer.depth(SHELTER_STEP * i, SHELTER_STEP * j);
            }
        });
    }

    double at(int column, int row) {
        Vec normal = buffer.normal(column, row);
        // The key light wraps round, so that the shaded side keeps its form.
        double key = (1 + normal.dot(KEY_LIGHT)) / 2;
        double fill = Math.max(0, normal.dot(FILL_LIGHT));
        double glint = Math.max(0, normal.dot(GLINT));
        for (int squarings = 0; squarings < 6; squarings++) {
            glint *= glint;
        }
        double lit = 0.1 + 0.66 * key * key + 0.16 * fill * fill + 0.18 * glint;
        return Math.min(1, lit * (1 - Math.min(0.6, 1.25 * shelterAt(column, row))));
    }

    private float probeShelter(int i, int j) {
        int column = SHELTER_STEP * i;
        int row = SHELTER_STEP * j;
        if (buffer.paint(column, row) < 0) {
            return 0;
        }
        Vec normal = buffer.normal(column, row);
        double depth = buffer.depth(column, row);
        double sum = 0;
        for (int k = j % TILE * TILE + i % TILE; k < probes.length / 2; k += TILE * TILE) {
            int x = column + probes[2 * k];
            int y = row + probes[2 * k + 1];
            if (x >= 0 && y >= 0 && x < columns && y < rows && Float.isFinite(buffer.depth(x, y))) {
                Vec way = new Vec(
                        (x - column) / (double) SAMPLES, (y - row) / (double) SAMPLES, buffer.depth(x, y) - depth);
                double squared = way.dot(way);
                double rise = way.dot(normal) / Math.sqrt(squared);
                sum += Math.max(0, rise - 0.05) / (1 + squared / (4.0 * SHELTER_REACH * SHELTER_REACH));
            }
        }
        return (float) (sum / SHELTER_PROBES);
    }

    /** The mean over a tile-sized window, which holds each set of probes once, leaving out other surfaces. */
    private double shelterAt(int column, int row) {
        int left = Math.max(0, Math.min(shelterColumns - TILE, column / SHELTER_STEP - 1));
        int top = Math.max(0, Math.min(rows / SHELTER_STEP - TILE, row / SHELTER_STEP - 1));
        double depth = buffer.depth(column, row);
        double sum = 0;
        int count = 0;
        for (int j = top; j < top + TILE; j++) {
            for (int i = left; i < left + TILE; i++) {
                if (Math.abs(shelterDepths[j * shelterColumns + i] - depth) < SHELTER_REACH / 3.0) {
                    sum += shelter[j * shelterColumns + i];
                    count++;
                }
            }
        }
        return count == 0 ? 0 : sum / count;
    }
}
