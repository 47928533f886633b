package org.fatarc.core.internal.normal;

import java.util.HashMap;
import java.util.Map;
import org.fatarc.core.Mesh;
import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Vectors;

/** A mesh's normals at its vertices: the mean of its triangles' normals there, each weighted by its angle. */
public final class VertexNormals {
    private VertexNormals() {}

    /** Three numbers a vertex, of length 1 or all zero. Vertices at one place share their normal. */
    public static double[] of(Mesh mesh) {
        double[] xyz = mesh.coordinates();
        int[] firstThere = new int[mesh.vertexCount()];
        Map<Point, Integer> places = new HashMap<>();
        for (int i = 0; i < firstThere.length; i++) {
            // Adding zero makes a negative zero positive.
            Point place = Point.of(xyz[3 * i] + 0.0, xyz[3 * i + 1] + 0.0, xyz[3 * i + 2] + 0.0);
            Integer earlier = places.putIfAbsent(place, i);
            firstThere[i] = earlier == null ? i : earlier;
        }
        double[] normals = new double[xyz.length];
        double[] legs = new double[9];
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            for (int corner = 0; corner < 3; corner++) {
                int vertex = mesh.corner(triangle, corner);
                for (int i = 0; i < 6; i++) {
                    legs[i] =
                            xyz[3 * mesh.corner(triangle, (corner + 1 + i / 3) % 3) + i % 3] - xyz[3 * vertex + i % 3];
                }
                addCorner(legs, normals, 3 * firstThere[vertex]);
            }
        }
        for (int i = 0; i < firstThere.length; i++) {
            System.arraycopy(normals, 3 * firstThere[i], normals, 3 * i, 3);
            if (firstThere[i] == i && Vectors.length(normals[3 * i], normals[3 * i + 1], normals[3 * i + 2]) > 0) {
                Vectors.normalise(normals, 3 * i);
            }
        }
        return normals;
    }

    private static void addCorner(double[] legs, double[] normals, int at) {
        Vectors.cross(legs, 0, 3, 1, legs, 6);
        double sine = Vectors.length(legs[6], legs[7], legs[8]);
        double angle = StrictMath.atan2(sine, Vectors.dot(legs, 0, legs, 3));
        for (int axis = 0; axis < 3 && sine > 0; axis++) {
            normals[at + axis] += angle * (legs[6 + axis] / sine);
        }
    }
}
