package org.fatarc.core.internal.mesh;

import java.util.List;
import org.fatarc.core.Mesh;

/** The triangles of several meshes, numbered in one run, and a tree of their boxes. */
final class Soup {
    final BoxTree tree;

    private final double[] xyz;
    private final int[] corners;

    Soup(List<Mesh> meshes) {
        xyz = new double
                [Math.toIntExact(
                        3 * meshes.stream().mapToLong(Mesh::vertexCount).sum())];
        corners = new int
                [Math.toIntExact(
                        3 * meshes.stream().mapToLong(Mesh::triangleCount).sum())];
        int vertices = 0;
        int filled = 0;
        for (Mesh mesh : meshes) {
            System.arraycopy(mesh.coordinates(), 0, xyz, 3 * vertices, 3 * mesh.vertexCount());
            for (int corner : mesh.corners()) {
                corners[filled++] = vertices + corner;
            }
            vertices += mesh.vertexCount();
        }
        tree = new BoxTree(boxes());
    }

    Triangle triangle(int number) {
        return new Triangle(number, vertex(3 * number), vertex(3 * number + 1), vertex(3 * number + 2));
    }

    private ExactPoint vertex(int corner) {
        int at = 3 * corners[corner];
        return ExactPoint.of(xyz[at], xyz[at + 1], xyz[at + 2]);
    }

    private double[] boxes() {
        double[] boxes = new double[2 * corners.length];
        for (int first = 0; first < corners.length; first += 3) {
            for (int axis = 0; axis < 3; axis++) {
                double a = xyz[3 * corners[first] + axis];
                double b = xyz[3 * corners[first + 1] + axis];
                double c = xyz[3 * corners[first + 2] + axis];
                boxes[2 * (first + axis)] = Math.min(a, Math.min(b, c));
                boxes[2 * (first + axis) + 1] = Math.max(a, Math.max(b, c));
            }
        }
        return boxes;
    }
}
