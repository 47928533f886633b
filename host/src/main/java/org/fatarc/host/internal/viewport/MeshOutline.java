package org.fatarc.host.internal.viewport;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fatarc.core.Mesh;

/** The edges that give a mesh its outline: borders, creases, and those where more than two triangles meet. */
final class MeshOutline {
    private static final double CREASE_COSINE = Math.cos(Math.toRadians(50));

    /** More edges than this are noise, or the borders of loose triangles, and would only blacken the mesh. */
    private static final int MAX_EDGES = 100_000;

    private MeshOutline() {}

    /** The two vertex numbers of each edge. */
    static int[] of(Mesh mesh) {
        int[] starts = new int[mesh.vertexCount() + 1];
        long[] edges = byLowerEnd(mesh, starts);
        IntStream.Builder outline = IntStream.builder();
        int found = 0;
        for (int low = 0; low < mesh.vertexCount(); low++) {
            Arrays.sort(edges, starts[low], starts[low + 1]);
            int first = starts[low];
            while (first < starts[low + 1]) {
                int high = (int) (edges[first] >> 32);
                int next = first + 1;
                while (next < starts[low + 1] && edges[next] >> 32 == high) {
                    next++;
                }
                if (next - first != 2 || isCrease(mesh, low, high, (int) edges[first], (int) edges[first + 1])) {
                    outline.add(low).add(high);
                    if (++found > MAX_EDGES) {
                        return new int[0];
                    }
                }
                first = next;
            }
        }
        return outline.build().toArray();
    }

    /** Each side of each triangle as its higher end and the opposite vertex, grouped by its lower end. */
    private static long[] byLowerEnd(Mesh mesh, int[] starts) {
        int sides = 3 * mesh.triangleCount();
        for (int side = 0; side < sides; side++) {
            starts[Math.min(corner(mesh, side, 0), corner(mesh, side, 1))]++;
        }
        Arrays.setAll(starts, i -> starts[i] + (i == 0 ? 0 : starts[i - 1]));
        long[] edges = new long[sides];
        for (int side = 0; side < sides; side++) {
            int a = corner(mesh, side, 0);
            int b = corner(mesh, side, 1);
            edges[--starts[Math.min(a, b)]] = (long) Math.max(a, b) << 32 | corner(mesh, side, 2);
        }
        return edges;
    }

    private static int corner(Mesh mesh, int side, int ahead) {
        return mesh.corner(side / 3, (side + ahead) % 3);
    }

    /** Goes by the wings' positions, so the triangles may be wound either way. */
    private static boolean isCrease(Mesh mesh, int from, int to, int leftWing, int rightWing) {
        Vec start = Vec.of(mesh.vertex(from));
        Vec along = Vec.of(mesh.vertex(to)).minus(start);
        Vec left = along.cross(Vec.of(mesh.vertex(leftWing)).minus(start));
        Vec right = Vec.of(mesh.vertex(rightWing)).minus(start).cross(along);
        return left.dot(right) < CREASE_COSINE * left.length() * right.length();
    }
}
