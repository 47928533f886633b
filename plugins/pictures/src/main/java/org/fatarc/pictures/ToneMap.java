package org.fatarc.pictures;

import static org.fatarc.pictures.DepthBuffer.SAMPLES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The paint and the tone at the nodes of a square grid over a picture, and the outlines of regions of them. */
final class ToneMap {
    private final int step;
    private final int columns;
    private final int[] paints;
    private final float[] tones;
    private final int[][] nodesOf;

    /** The step is in pixels. The camera's margin must be wider, so that no region reaches the grid's edge. */
    ToneMap(Picture picture, int step) {
        this.step = step;
        columns = picture.width / step;
        paints = new int[columns * (picture.height / step)];
        tones = new float[paints.length];
        for (int node = 0; node < paints.length; node++) {
            int column = node % columns * step * SAMPLES;
            int row = node / columns * step * SAMPLES;
            paints[node] = picture.buffer.paint(picture.buffer.triangle(column, row));
            tones[node] = paints[node] < 0 ? 0 : (float) picture.tones.at(column, row);
        }
        nodesOf = new int[picture.paints.size()][];
        Arrays.setAll(
                nodesOf,
                paint -> IntStream.range(1, paints.length)
                        .filter(node -> paints[node] == paint)
                        .toArray());
    }

    /** The closed outlines of where a paint shows with at least that tone. */
    List<List<Vec>> brighterThan(int paint, double tone) {
        return outlines(node -> paints[node] == paint && tones[node] >= tone, tone, Arrays.stream(nodesOf[paint]));
    }

    /** The closed outlines of where a paint or a later one shows. Painted in turn, these leave no gaps. */
    List<List<Vec>> from(int paint) {
        return outlines(node -> paints[node] >= paint, 0, IntStream.range(1, paints.length));
    }

    private List<List<Vec>> outlines(IntPredicate inside, double tone, IntStream candidates) {
        List<List<Vec>> outlines = new ArrayList<>();
        BitSet passed = new BitSet(paints.length);
        candidates.forEachOrdered(node -> {
            if (inside.test(node) && !inside.test(node - 1) && !passed.get(node)) {
                outlines.add(follow(node, inside, tone, passed));
            }
        });
        return outlines;
    }

    /** Walks round a region, always at a node inside that faces a neighbour outside, and first facing left. */
    private List<Vec> follow(int start, IntPredicate inside, double tone, BitSet passed) {
        int[] neighbours = {-1, columns, 1, -columns};
        List<Vec> outline = new ArrayList<>();
        int node = start;
        int facing = 0;
        do {
            if (facing == 0) {
                passed.set(node);
            }
            outline.add(crossing(node, node + neighbours[facing], tone));
            int ahead = node + neighbours[(facing + 1) % 4];
            if (!inside.test(ahead)) {
                facing = (facing + 1) % 4;
            } else if (inside.test(ahead + neighbours[facing])) {
                node = ahead + neighbours[facing];
                facing = (facing + 3) % 4;
            } else {
                node = ahead;
            }
        } while (node != start || facing != 0);
        outline.add(outline.get(0));
        return outline;
    }

    private Vec crossing(int in, int out, double tone) {
        double fraction = paints[in] == paints[out] ? (tones[in] - tone) / (tones[in] - tones[out]) : 0.5;
        return place(in).towards(place(out), fraction);
    }

    private Vec place(int node) {
        return new Vec(
                DepthBuffer.place(node % columns * step * SAMPLES),
                DepthBuffer.place(node / columns * step * SAMPLES),
                0);
    }
}
