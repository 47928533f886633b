package org.fatarc.pictures;

import static org.fatarc.pictures.DepthBuffer.SAMPLES;

/**
 * How much light nearby surfaces shut out, which makes valleys and overhangs readable. It varies slowly: it is found at
 * the nodes of a coarse grid, with probes that differ within a tile of nodes, and blurred.
 */
final class Shelter {
    /** The pixels from node to node. */
    private static final int STEP = 4;

    /** The pixels from which a surface still shuts out light. */
    private static final int REACH = 110;

    /** A node that is so much nearer or farther is taken for another surface. */
    private static final double OTHER_SURFACE = REACH / 3.0;

    private static final int PROBES = 20;
    private static final int TILE = 4;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private final int columns;
    private final int rows;

    /** Steps along a row and down a column, in nodes. */
    private final int[] probes = new int[2 * PROBES * TILE * TILE];

    private final float[] depths;
    private final float[] shelters;

    Shelter(DepthBuffer buffer, int width, int height) {
        columns = width / STEP;
        rows = height / STEP;
        for (int k = 0; k < probes.length / 2; k++) {
            double radius = (3 + REACH * 2.0 * k / probes.length) / STEP;
            probes[2 * k] = (int) Math.round(radius * StrictMath.cos(k * GOLDEN_ANGLE));
            probes[2 * k + 1] = (int) Math.round(radius * StrictMath.sin(k * GOLDEN_ANGLE));
        }
        depths = new float[columns * rows];
        shelters = new float[depths.length];
        for (int j = 0; j < rows; j++) {
            for (int i = 0; i < columns; i++) {
                noteDepth(buffer, i, j);
            }
        }
        for (int j = 0; j < rows; j++) {
            for (int i = 0; i < columns; i++) {
                if (depths[j * columns + i] < Float.POSITIVE_INFINITY) {
                    Vec normal = buffer.normal(i * STEP * SAMPLES, j * STEP * SAMPLES);
                    shelters[j * columns + i] = probe(i, j, normal);
                }
            }
        }
    }

    private void noteDepth(DepthBuffer buffer, int i, int j) {
        int column = i * STEP * SAMPLES;
        int row = j * STEP * SAMPLES;
        depths[j * columns + i] = (float) buffer.depth(buffer.triangle(column, row), column, row);
    }

    private float probe(int i, int j, Vec normal) {
        double depth = depths[j * columns + i];
        double sum = 0;
        for (int k = 2 * (j % TILE * TILE + i % TILE); k < probes.length; k += 2 * TILE * TILE) {
            int column = i + probes[k];
            int row = j + probes[k + 1];
            if (column >= 0 && row >= 0 && column < columns && row < rows) {
                double x = STEP * probes[k];
                double y = STEP * probes[k + 1];
                double z = depths[row * columns + column] - depth;
                double rise = normal.dot(x, y, z);
                if (rise > 0 && z < Double.POSITIVE_INFINITY) {
                    double squared = x * x + y * y + z * z;
                    double sine = rise / Math.sqrt(squared);
                    sum += sine > 0.05 ? (sine - 0.05) / (1 + squared / (4.0 * REACH * REACH)) : 0;
                }
            }
        }
        return (float) (sum / PROBES);
    }

    /** The mean over a tile round a sample, which holds each set of probes once, leaving out other surfaces. */
    double at(int column, int row, double depth) {
        int left = Math.max(0, Math.min(columns - TILE, column / (STEP * SAMPLES) - 1));
        int top = Math.max(0, Math.min(rows - TILE, row / (STEP * SAMPLES) - 1));
        double sum = 0;
        int count = 0;
        for (int j = top; j < top + TILE; j++) {
            for (int node = j * columns + left; node < j * columns + left + TILE; node++) {
                if (Math.abs(depths[node] - depth) < OTHER_SURFACE) {
                    sum += shelters[node];
                    count++;
                }
            }
        }
        return count == 0 ? 0 : sum / count;
    }
}
