package org.fatarc.formats;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.fatarc.core.Knots;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;

/** Shapes over some of a file's vertices, whose x, y, z stand in one array. */
final class Vertices {
    private Vertices() {}

    /** Reads x, y, z of each of that many points. */
    static double[] read(Tokens tokens, int count) {
        String expected = "a coordinate of one of the " + count + " points";
        double[] xyz = tokens.arrayFor(3L * count);
        for (int i = 0; i < 3 * count; i++) {
            xyz[i] = tokens.number(expected);
        }
        return xyz;
    }

    /** A mesh of only the vertices that the triangles use, in their order. Renumbers the corners in place. */
    static Mesh mesh(double[] xyz, int[] corners) {
        int least = Arrays.stream(corners).min().orElse(0);
        BitSet marks = new BitSet();
        Arrays.stream(corners).forEach(vertex -> marks.set(vertex - least));
        int[] used = marks.stream().map(offset -> least + offset).toArray();
        Arrays.setAll(corners, i -> Arrays.binarySearch(used, corners[i]));
        return Mesh.of(pick(xyz, used), corners);
    }

    static Mesh cloud(double[] xyz, IntStream vertices) {
        return Mesh.of(pick(xyz, vertices.toArray()), new int[0]);
    }

    /** The spline of degree 1 through two or more vertices. */
    static NurbsCurve polyline(double[] xyz, IntStream vertices) {
        double[] points = pick(xyz, vertices.toArray());
        return NurbsCurve.of(Knots.uniform(1, points.length / 3), points);
    }

    private static double[] pick(double[] xyz, int[] vertices) {
        double[] picked = new double[3 * vertices.length];
        Arrays.setAll(picked, i -> xyz[3 * vertices[i / 3] + i % 3]);
        return picked;
    }
}
