package org.fatarc.formats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fatarc.api.Model;
import org.fatarc.core.Mesh;
import org.fatarc.formats.internal.common.Limits;

/** Polygons over numbered vertices, kept until the vertices are known. Memory follows what is added, not any count. */
final class Faces {
    /** For each face, its number of corners and then their vertices. */
    private int[] entries = new int[16];

    private int size = 1;
    private int open;
    private int leftOut;

    /** Adds a corner to the face in hand. */
    void corner(int vertex) {
        append(vertex);
        entries[open]++;
    }

    /** Ends the face in hand. One with fewer than three corners is left out, which gives false. */
    boolean close() {
        boolean kept = entries[open] >= 3;
        if (kept) {
            open = size;
        } else {
            size = open;
            leftOut++;
        }
        append(0);
        return kept;
    }

    private void append(int entry) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, size + size / 2);
        }
        entries[size++] = entry;
    }

    /** Reads a face as its number of corners and their vertices, counted from 0. */
    void read(Tokens tokens, int vertexCount) {
        int corners = tokens.integer("a face's number of corners", 0, Limits.MAX_POINTS);
        for (int i = 0; i < corners; i++) {
            corner(tokens.integer("a vertex number", 0, vertexCount - 1));
        }
        close();
    }

    /** Three vertex numbers for each triangle. */
    int[] triangles(double[] xyz) {
        IntStream.Builder triangles = IntStream.builder();
        for (int at = 0; at < open; at += entries[at] + 1) {
            if (entries[at] == 3) {
                triangles.add(entries[at + 1]).add(entries[at + 2]).accept(entries[at + 3]);
            } else {
                EarClipper.triangulate(xyz, Arrays.copyOfRange(entries, at + 1, at + 1 + entries[at]), triangles);
            }
        }
        return triangles.build().toArray();
    }

    /** The mesh over all the vertices, used or not. */
    Mesh mesh(double[] xyz) {
        return Mesh.of(xyz, triangles(xyz));
    }

    void noteLeftOut(Model.Builder model) {
        if (leftOut > 0) {
            model.note("faces with fewer than three corners were left out: " + leftOut);
        }
    }
}
