package org.fatarc.core;

import java.util.Arrays;
import java.util.Objects;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/** Triangles over numbered vertices. It may be open, leaky or degenerate; with no triangles it is a point cloud. */
public final class Mesh implements Surface {
    private final double[] xyz;
    private final int[] corners;
    private final Box hull;

    /** Keeps the arrays, which the caller must give up. */
    Mesh(double[] xyz, int[] corners) {
        if (xyz.length == 0 || xyz.length % 3 != 0 || corners.length % 3 != 0) {
            throw new InvalidInputException(
                    "a mesh needs at least one vertex, three coordinates for each, and three corners for each triangle");
        }
        for (int i = 0; i < corners.length; i++) {
            if (corners[i] < 0 || corners[i] >= xyz.length / 3) {
                throw new InvalidInputException("triangle " + (i / 3 + 1) + " names a vertex that does not exist");
            }
        }
        this.xyz = xyz;
        this.corners = corners;
        this.hull = boxOf(xyz);
    }

    /** A mesh from x, y, z of each vertex and three vertex numbers, counted from 0, for each triangle. */
    public static Mesh of(double[] xyz, int[] corners) {
        return new Mesh(xyz.clone(), corners.clone());
    }

    private static Box boxOf(double[] xyz) {
        double[] low = Vectors.at(xyz, 0);
        double[] high = low.clone();
        for (int i = 0; i < xyz.length; i++) {
            if (!(Math.abs(xyz[i]) <= ControlPoints.MAX_MAGNITUDE)) {
                throw new InvalidInputException(
                        "vertex " + (i / 3 + 1) + " has a coordinate that is not a number within the limit of 1e100");
            }
            low[i % 3] = Math.min(low[i % 3], xyz[i]);
            high[i % 3] = Math.max(high[i % 3], xyz[i]);
        }
        return new Box(Point.of(low), Point.of(high));
    }

    public int vertexCount() {
        return xyz.length / 3;
    }

    public int triangleCount() {
        return corners.length / 3;
    }

    public Point vertex(int index) {
        int at = 3 * Objects.checkIndex(index, vertexCount());
        return Point.of(xyz[at], xyz[at + 1], xyz[at + 2]);
    }

    /** One coordinate of a triangle's corner, for loops over a mesh that is too large to copy. */
    double coordinate(int triangle, int corner, int axis) {
        return xyz[3 * corners[3 * triangle + corner] + axis];
    }

    /** The number of the vertex at corner 0, 1 or 2 of a triangle. */
    public int corner(int triangle, int corner) {
        return corners[3 * Objects.checkIndex(triangle, triangleCount()) + Objects.checkIndex(corner, 3)];
    }

    /** A copy of x, y, z of each vertex. */
    public double[] coordinates() {
        return xyz.clone();
    }

    /** A copy of the three vertex numbers of each triangle. */
    public int[] corners() {
        return corners.clone();
    }

    /** The same triangles over mapped vertices. */
    public Mesh transformed(Transform transform) {
        return transform.isIdentity() ? this : new Mesh(transform.applyInPlace(xyz.clone(), 3), corners);
    }

    /** The smallest box that holds every vertex. */
    @Override
    public Box hull() {
        return hull;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mesh mesh && Arrays.equals(xyz, mesh.xyz) && Arrays.equals(corners, mesh.corners);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(xyz) + Arrays.hashCode(corners);
    }

    @Override
    public String toString() {
        return "mesh of " + triangleCount() + " triangles on " + vertexCount() + " vertices";
    }
}
