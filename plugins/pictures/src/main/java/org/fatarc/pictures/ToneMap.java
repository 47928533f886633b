package org.fatarc.pictures;

import static org.fatarc.pictures.DepthBuffer.SAMPLES;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** The input and the tone at the nodes of a square grid over a picture, and the outlines of regions of them. */
final class ToneMap {
    private final int step;
    private final int columns;
    private final int[] inputs;
    private final float[] tones;

    /** The step is in pixels. The camera's margin must be wider, so that no region reaches the grid's edge. */
    ToneMap(Picture picture, int step) {
        this.step = step;
        columns = picture.width / step;
        inputs = new int[columns * (picture.height / step)];
        tones = new float[inputs.length];
        for (int node = 0; node < inputs.length; node++) {
            int column = node % columns * step * SAMPLES;
            int row = node / columns * step * SAMPLES;
            inputs[node] = picture.buffer.input(column, row);
            tones[node] = inputs[node] < 0 ? 0 : (float) picture.tones.at(column, row);
        }
    }

    /** The closed outlines of where an input shows with at least that tone. */
    List<List<Vec>> brighterThan(int input, double tone) {
        return outlines(node -> inputs[node] == input && tones[node] >= tone, tone);
    }

    /** The closed outlines of where an input or a later one shows. Painted in turn, these leave no gaps. */
    List<List<Vec>> from(int input) {
        return outlines(node -> inputs[node] >= input, 0);
    }

    private List<List<Vec>> outlines(IntPredicate inside, double tone) {
        List<List<Vec>> outlines = new ArrayList<>();
        BitSet passed = new BitSet(inputs.length);
        for (int node = 1; node < inputs.length; node++) {
            if (inside.test(node) && !inside.test(node - 1) && !passed.get(node)) {
                outlines.add(follow(node, inside, tone, passed));
            }
        }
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
        double fraction = inputs[in] == inputs[out] ? (tones[in] - tone) / (tones[in] - tones[out]) : 0.5;
        return place(in).towards(place(out), fraction);
    }

    private Vec place(int node) {
        return new Vec(
                DepthBuffer.place(node % columns * step * SAMPLES),
                DepthBuffer.place(node / columns * step * SAMPLES),
                0);
    }
}
