package org.fatarc.host.internal.viewport;

import java.util.Arrays;

/**
 * Points, segments or triangles ready for the graphics card, never changed once built. A vertex lies at {@code origin +
 * unit * xyz}. Each of the other arrays of vertex data is either complete or empty.
 */
final class Geometry {
    /** So many primitives in a row share a bounding ball, by which picking skips them. */
    static final int RUN = 64;

    /** Vertices for each primitive: 1, 2 or 3. */
    final int arity;

    final Vec origin;
    final double unit;
    final float[] xyz;
    final int[] indices;
    final float[] normals;
    final int[] colours;

    /** For a result, the number of the part. For triangles, see {@link TriangleRefiner.Corner#sides}. */
    final int[] tags;

    final int[] arcs;

    /** For a marker, the size of what it stands for, in units. */
    final float[] extents;

    /** Far fewer triangles on the same vertices, for slow machines while the view moves; or none. */
    final int[] standIn;

    /** For each run, x, y, z and radius. */
    final double[] balls;

    private Geometry(Builder built, int[] indices) {
        arity = built.arity;
        origin = built.focus.centre();
        unit = built.focus.radius();
        xyz = trim(built.xyz, 3 * built.count);
        normals = trim(built.normals, 3 * built.count);
        extents = trim(built.extents, built.count);
        colours = trim(built.colours, built.count);
        tags = trim(built.tags, built.count);
        arcs = trim(built.arcs, built.count);
        this.indices = indices;
        standIn = arity == 3 && normals.length == 0 ? StandIn.of(xyz, indices) : new int[0];
        balls = boundRuns();
    }

    int primitiveCount() {
        return indices.length / arity;
    }

    Vec vertex(int index) {
        return new Vec(xyz[3 * index], xyz[3 * index + 1], xyz[3 * index + 2]);
    }

    private double[] boundRuns() {
        double[] found = new double[4 * ((primitiveCount() + RUN - 1) / RUN)];
        for (int run = 0; 4 * run < found.length; run++) {
            int end = Math.min(indices.length, (run + 1) * RUN * arity);
            double squared = 0;
            for (int axis = 0; axis < 3; axis++) {
                double low = Double.POSITIVE_INFINITY;
                double high = Double.NEGATIVE_INFINITY;
                for (int i = run * RUN * arity; i < end; i++) {
                    low = Math.min(low, xyz[3 * indices[i] + axis]);
                    high = Math.max(high, xyz[3 * indices[i] + axis]);
                }
                found[4 * run + axis] = (low + high) / 2;
                squared += (high - low) * (high - low);
            }
            found[4 * run + 3] = Math.sqrt(squared) / 2;
        }
        return found;
    }

    private static float[] trim(float[] data, int length) {
        return data.length == 0 || data.length == length ? data : Arrays.copyOf(data, length);
    }

    private static int[] trim(int[] data, int length) {
        return data.length == 0 || data.length == length ? data : Arrays.copyOf(data, length);
    }

    /** Collects vertices. The setters of vertex data apply to the vertex added last. */
    static final class Builder {
        final Focus focus;
        private final int arity;
        private int capacity;
        private int count;
        private int indexCount;
        private float[] xyz = {};
        private float[] normals = {};
        private float[] extents = {};
        private int[] colours = {};
        private int[] tags = {};
        private int[] arcs = {};
        private int[] indices = {};

        Builder(int arity, Focus focus) {
            this(arity, focus, 64);
        }

        Builder(int arity, Focus focus, int expectedVertices) {
            this.arity = arity;
            this.focus = focus;
            capacity = expectedVertices;
        }

        /** The number that the next vertex will have. */
        int vertexCount() {
            return count;
        }

        Builder vertex(Vec point) {
            if (count == capacity) {
                capacity += capacity / 2 + 16;
            }
            count++;
            xyz = put(xyz, point.minus(focus.centre()).times(1 / focus.radius()));
            return this;
        }

        Builder normal(Vec normal) {
            normals = put(normals, normal);
            return this;
        }

        Builder colour(int colour) {
            colours = put(colours, colour);
            return this;
        }

        Builder tag(int tag) {
            tags = put(tags, tag);
            return this;
        }

        /** Tags all the vertices from one on. */
        void tagFrom(int first, int tag) {
            tags = put(tags, tag);
            Arrays.fill(tags, first, count, tag);
        }

        Builder arc(int arc) {
            arcs = put(arcs, arc);
            return this;
        }

        Builder extent(double extent) {
            extents = extents.length < capacity ? Arrays.copyOf(extents, capacity) : extents;
            extents[count - 1] = (float) (extent / focus.radius());
            return this;
        }

        void primitive(int... vertices) {
            if (indexCount + arity > indices.length) {
                indices = Arrays.copyOf(indices, indexCount + indexCount / 2 + 48);
            }
            System.arraycopy(vertices, 0, indices, indexCount, arity);
            indexCount += arity;
        }

        /** Makes a primitive of the vertices added last. */
        void close() {
            primitive(count - arity, count - arity + 1, count - arity + 2);
        }

        Geometry build() {
            return build(trim(indices, indexCount));
        }

        /** With these primitives, which the caller gives up, in place of any added. */
        Geometry build(int[] primitives) {
            return new Geometry(this, primitives);
        }

        private float[] put(float[] data, Vec value) {
            float[] roomy = data.length < 3 * capacity ? Arrays.copyOf(data, 3 * capacity) : data;
            roomy[3 * count - 3] = (float) value.x();
            roomy[3 * count - 2] = (float) value.y();
            roomy[3 * count - 1] = (float) value.z();
            return roomy;
        }

        private int[] put(int[] data, int value) {
            int[] roomy = data.length < capacity ? Arrays.copyOf(data, capacity) : data;
            roomy[count - 1] = value;
            return roomy;
        }
    }
}
