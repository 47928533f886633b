package org.fatarc.host.internal.viewport;

import java.util.Arrays;

/** Thins a large mesh by merging the vertices in each cell of a grid into the first of them. */
final class StandIn {
    private static final int WORTHWHILE_TRIANGLES = 150_000;
    private static final int CELLS = 80;

    private StandIn() {}

    /** The triangles that survive, over the same vertices; none if the mesh is small. */
    static int[] of(float[] xyz, int[] triangles) {
        if (triangles.length < 3 * WORTHWHILE_TRIANGLES) {
            return new int[0];
        }
        int[] merged = merge(xyz);
        int[] kept = new int[3 * WORTHWHILE_TRIANGLES];
        int count = 0;
        for (int i = 0; i < triangles.length && count < kept.length; i += 3) {
            int a = merged[triangles[i]];
            int b = merged[triangles[i + 1]];
            int c = merged[triangles[i + 2]];
            if (a != b && b != c && c != a) {
                kept[count++] = a;
                kept[count++] = b;
                kept[count++] = c;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    private static int[] merge(float[] xyz) {
        float[] low = Arrays.copyOf(xyz, 3);
        float[] high = low.clone();
        for (int i = 0; i < xyz.length; i++) {
            low[i % 3] = Math.min(low[i % 3], xyz[i]);
            high[i % 3] = Math.max(high[i % 3], xyz[i]);
        }
        double size = Math.max(high[0] - low[0], Math.max(high[1] - low[1], high[2] - low[2]));
        int[] first = new int[CELLS * CELLS * CELLS];
        Arrays.fill(first, -1);
        int[] merged = new int[xyz.length / 3];
        for (int vertex = 0; vertex < merged.length; vertex++) {
            int cell = 0;
            for (int axis = 0; axis < 3; axis++) {
                cell = cell * CELLS + Math.min(CELLS - 1, (int) ((xyz[3 * vertex + axis] - low[axis]) / size * CELLS));
            }
            if (first[cell] < 0) {
                first[cell] = vertex;
            }
            merged[vertex] = first[cell];
        }
        return merged;
    }
}
