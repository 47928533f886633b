package org.fatarc.host.internal.viewport;

import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Splits triangles until they are fine enough for a focus. Whether an edge is split depends on its ends alone, so the
 * triangles on either side agree, and no cracks open.
 */
final class TriangleRefiner {
    static final int ALL_SIDES = 0b111;

    private static final int MAX_DEPTH = 80;

    /** In allowed deviations: an edge of a few pixels hides no wrong stripe. */
    private static final int SHORTEST_FOR_NORMALS = 24;

    /** Of the allowed deviation. Where stripes are wide, as at their saddles, an error moves them furthest. */
    private static final double STRIPE_SHARE = 0.2;

    private static final int MAX_NEW_VERTICES = 1_500_000;

    /**
     * A vertex with its normal and parameters, which are zero on a mesh.
     *
     * @param sides a bit for each side of the unsplit triangle on which it lies, so that wireframes can omit the splits
     */
    record Corner(Vec at, Vec normal, double u, double v, int sides) {
        Corner on(int sides) {
            return new Corner(at, normal, u, v, sides);
        }

        Corner halfwayTo(Corner other) {
            return new Corner(
                    at.plus(other.at).times(0.5),
                    normal.plus(other.normal).times(0.5),
                    (u + other.u) / 2,
                    (v + other.v) / 2,
                    sides & other.sides);
        }
    }

    private final Focus focus;
    private final double deviation;
    private final BinaryOperator<Corner> middle;
    private final @Nullable SurfaceNormals normals;

    /** For triangles within a deviation of a shape, on which {@code middle} finds the point between two corners. */
    TriangleRefiner(Focus focus, double deviation, BinaryOperator<Corner> middle) {
        this(focus, deviation, middle, null);
    }

    /** With a surface's normals, it also splits where blending them would show. */
    TriangleRefiner(Focus focus, double deviation, BinaryOperator<Corner> middle, @Nullable SurfaceNormals normals) {
        this.normals = normals;
        this.focus = focus;
        this.deviation = deviation;
        this.middle = middle;
    }

    Geometry refine(IntFunction<Corner> corners, int vertexCount, int[] triangles) {
        Geometry.Builder out = new Geometry.Builder(3, focus, vertexCount);
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            add(corners.apply(vertex), out);
        }
        for (int i = 0; i < triangles.length; i += 3) {
            Corner a = corners.apply(triangles[i]).on(0b101);
            Corner b = corners.apply(triangles[i + 1]).on(0b011);
            Corner c = corners.apply(triangles[i + 2]).on(0b110);
            if (out.vertexCount() - vertexCount > MAX_NEW_VERTICES || !divide(a, b, c, 0, out)) {
                out.primitive(triangles[i], triangles[i + 1], triangles[i + 2]);
            }
        }
        return out.build();
    }

    /** Draws an edge just as the triangles beside it have it. */
    void drawEdge(Corner a, Corner b, Geometry.Builder lines) {
        drawEdge(a, b, 0, lines);
    }

    private void drawEdge(Corner a, Corner b, int depth, Geometry.Builder lines) {
        Corner between = depth < MAX_DEPTH ? split(a, b) : null;
        if (between == null) {
            lines.vertex(a.at).vertex(b.at).close();
        } else {
            drawEdge(a, between, depth + 1, lines);
            drawEdge(between, b, depth + 1, lines);
        }
    }

    private @Nullable Corner split(Corner a, Corner b) {
        double allowed = focus.deviationAlong(a.at, b.at);
        if (Focus.isTooLong(a.at, b.at, allowed)) {
            return middle.apply(a, b);
        }
        if (normals != null && a.at.distanceTo(b.at) > SHORTEST_FOR_NORMALS * allowed) {
            Corner between = middle.apply(a, b);
            if (normals.strays(a, b, between.normal, STRIPE_SHARE * allowed)) {
                return between;
            }
        }
        if (allowed >= deviation || a.at.distanceTo(b.at) <= allowed) {
            return null;
        }
        Corner between = middle.apply(a, b);
        return between.at.distanceTo(a.at, b.at) > allowed ? between : null;
    }

    /** Halves the longest of the edges that need it, if any does. */
    private boolean divide(Corner a, Corner b, Corner c, int depth, Geometry.Builder out) {
        Corner[] ring = {a, b, c, a, b};
        Corner between = null;
        int side = 0;
        double longest = 0;
        for (int i = 0; i < 3; i++) {
            double length = ring[i].at.distanceTo(ring[i + 1].at);
            Corner candidate = length > longest ? split(ring[i], ring[i + 1]) : null;
            if (candidate != null) {
                between = candidate;
                side = i;
                longest = length;
            }
        }
        if (between == null) {
            return false;
        }
        draw(ring[side], between, ring[side + 2], depth + 1, out);
        draw(between, ring[side + 1], ring[side + 2], depth + 1, out);
        return true;
    }

    private void draw(Corner a, Corner b, Corner c, int depth, Geometry.Builder out) {
        if (depth > MAX_DEPTH || out.vertexCount() > 4 * MAX_NEW_VERTICES || !divide(a, b, c, depth, out)) {
            add(a, out);
            add(b, out);
            add(c, out);
            out.close();
        }
    }

    private void add(Corner corner, Geometry.Builder out) {
        out.vertex(corner.at).tag(corner.sides);
        if (deviation > 0) {
            out.normal(corner.normal);
        }
    }
}
