package org.fatarc.host.internal.viewport;

import java.util.Arrays;
import org.fatarc.core.Mesh;

/** A mesh's unit normals at its vertices: the mean of the faces' around each, weighted by area. */
final class VertexNormals {
    private VertexNormals() {}

    static Vec[] of(Mesh mesh) {
        Vec[] sums = new Vec[mesh.vertexCount()];
        Arrays.fill(sums, Vec.ZERO);
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            Vec a = Vec.of(mesh.vertex(mesh.corner(triangle, 0)));
            Vec b = Vec.of(mesh.vertex(mesh.corner(triangle, 1)));
            Vec c = Vec.of(mesh.vertex(mesh.corner(triangle, 2)));
            Vec normal = b.minus(a).cross(c.minus(a));
            for (int corner = 0; corner < 3; corner++) {
                int vertex = mesh.corner(triangle, corner);
                sums[vertex] = sums[vertex].plus(normal);
            }
        }
        Arrays.setAll(sums, vertex -> sums[vertex].unit());
        return sums;
    }
}
