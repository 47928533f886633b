package org.fatarc.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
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

    /** Segments, given by their two vertices, as polylines. One that starts where the last ended carries it on. */
    static List<NurbsCurve> chains(double[] xyz, int[] ends) {
        List<NurbsCurve> chains = new ArrayList<>();
        for (int first = 0, next = 2; first < ends.length; next += 2) {
            if (next == ends.length || !coincide(xyz, ends[next - 1], ends[next])) {
                int start = first;
                chains.add(polyline(
                        xyz,
                        IntStream.range(start, next)
                                .filter(i -> i == start || i % 2 == 1)
                                .map(i -> ends[i])));
                first = next;
            }
        }
        return chains;
    }

    private static boolean coincide(double[] xyz, int a, int b) {
        return Arrays.equals(xyz, 3 * a, 3 * a + 3, xyz, 3 * b, 3 * b + 3);
    }

    private static double[] pick(double[] xyz, int[] vertices) {
        double[] picked = new double[3 * vertices.length];
        Arrays.setAll(picked, i -> xyz[3 * vertices[i / 3] + i % 3]);
        return picked;
    }
}
