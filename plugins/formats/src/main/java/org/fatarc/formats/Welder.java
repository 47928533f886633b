package org.fatarc.formats;

import org.fatarc.core.Mesh;

/** Makes a mesh of loose triangles: corners at exactly the same place become one vertex. */
final class Welder {
    /** 2^64 over the golden ratio, which spreads the points of a regular grid over the table. */
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    /** The triangles' corners, three by three. They are read where they lie, so that a large file is not copied. */
    interface Corners {
        double coordinate(int corner, int axis);
    }

    private Welder() {}

    /** The same triangles, with no two vertices at one place. */
    static Mesh weld(Mesh mesh) {
        double[] xyz = mesh.coordinates();
        int[] vertices = mesh.corners();
        return vertices.length == 0 ? mesh : weld(vertices.length, (corner, axis) -> xyz[3 * vertices[corner] + axis]);
    }

    /** Vertices are numbered in the order in which they first occur. */
    static Mesh weld(int count, Corners corners) {
        int[] vertices = new int[count];
        double[] xyz = new double[3 * number(corners, vertices)];
        for (int corner = 0, next = 0; corner < count; corner++) {
            if (vertices[corner] == next) {
                for (int axis = 0; axis < 3; axis++) {
                    xyz[3 * next + axis] = corners.coordinate(corner, axis);
                }
                next++;
            }
        }
        return Mesh.of(xyz, vertices);
    }

    /** Gives each corner its vertex, and returns how many there are. */
    private static int number(Corners corners, int[] vertices) {
        // An open hash table of one more than the first corner at each place, at most three quarters full.
        int[] table = new int[2 * Integer.highestOneBit(vertices.length + vertices.length / 3)];
        int shift = Long.SIZE - Integer.numberOfTrailingZeros(table.length);
        int found = 0;
        for (int corner = 0; corner < vertices.length; corner++) {
            double x = corners.coordinate(corner, 0);
            double y = corners.coordinate(corner, 1);
            double z = corners.coordinate(corner, 2);
            int slot = (int) (mix(mix(mix(0, x), y), z) >>> shift);
            while (table[slot] != 0 && !isAt(corners, table[slot] - 1, x, y, z)) {
                slot = (slot + 1) & (table.length - 1);
            }
            if (table[slot] == 0) {
                table[slot] = corner + 1;
                vertices[corner] = found++;
            } else {
                vertices[corner] = vertices[table[slot] - 1];
            }
        }
        return found;
    }

    private static boolean isAt(Corners corners, int corner, double x, double y, double z) {
        return corners.coordinate(corner, 0) == x
                && corners.coordinate(corner, 1) == y
                && corners.coordinate(corner, 2) == z;
    }

    private static long mix(long hash, double coordinate) {
        // Adding zero turns -0 into 0. Round numbers differ in their high bits only, so those are folded down.
        long bits = hash ^ Double.doubleToRawLongBits(coordinate + 0.0);
        return (bits ^ (bits >>> 32)) * SCATTER;
    }
}
