package org.fatarc.core;

import org.jspecify.annotations.Nullable;

/**
 * The extremes of a spline's coordinates by branch and bound. A Bézier piece reaches its corner points and stays below
 * its highest control point, so only pieces that might beat the best corner so far are halved.
 */
final class TightBox {
    private static final double SLACK = 1e-9;

    /** A ridge of constant height across the parameter lines takes some 1e5 halvings; this stops worse cases. */
    private static final int MAX_HALVINGS = 2_000_000;

    private static final int MAX_DEPTH = 1000;

    private final Spans u;
    private final @Nullable Spans v;
    private final LocalNet net;
    private final int netColumns;
    private final int columns;
    private final int rows;
    private double best;
    private int halvings;

    /** A curve is a net of one row, with no spans along v. */
    private TightBox(Knots knotsU, @Nullable Spans v, LocalNet net) {
        this.u = new Spans(knotsU);
        this.v = v;
        this.net = net;
        netColumns = knotsU.count();
        columns = u.degree() + 1;
        rows = v == null ? 1 : v.degree() + 1;
    }

    static Box of(NurbsCurve curve) {
        return new TightBox(curve.knots(), null, new LocalNet(curve.homogeneous(), curve.hull())).box();
    }

    static Box of(NurbsSurface surface) {
        LocalNet net = new LocalNet(surface.homogeneous(), surface.hull());
        return new TightBox(surface.knotsU(), new Spans(surface.knotsV()), net).box();
    }

    private Box box() {
        double[] low = new double[3];
        double[] high = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            double least = net.toModel(axis, -summit(axis, -1));
            double most = net.toModel(axis, summit(axis, 1));
            // Rounding may cross the two ends of a flat shape. Adding zero turns -0 into 0.
            low[axis] = Math.min(least, most) + 0.0;
            high[axis] = Math.max(least, most) + 0.0;
        }
        return new Box(Point.of(low), Point.of(high));
    }

    /** The greatest height, which is a coordinate times a sign. */
    private double summit(int axis, int sign) {
        double[] heights = new double[net.values.length / 4];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = sign * net.values[4 * i + axis] / net.values[4 * i + 3];
        }
        double[] ceilings = new double[u.count() * (v == null ? 1 : v.count())];
        int likeliest = 0;
        for (int cell = 0; cell < ceilings.length; cell++) {
            ceilings[cell] = ceiling(heights, firstPoint(cell));
            likeliest = ceilings[cell] > ceilings[likeliest] ? cell : likeliest;
        }
        best = Double.NEGATIVE_INFINITY;
        halvings = 0;
        climb(piece(likeliest, axis, sign), 0);
        for (int cell = 0; cell < ceilings.length; cell++) {
            if (cell != likeliest && ceilings[cell] > best + SLACK) {
                climb(piece(cell, axis, sign), 0);
            }
        }
        return best;
    }

    private int firstPoint(int cell) {
        return u.first(cell % u.count()) + (v == null ? 0 : netColumns * v.first(cell / u.count()));
    }

    private double ceiling(double[] heights, int first) {
        double ceiling = heights[first];
        for (int j = 0; j < rows; j++) {
            for (int i = 0; i < columns; i++) {
                double height = heights[first + j * netColumns + i];
                ceiling = height > ceiling ? height : ceiling;
            }
        }
        return ceiling;
    }

    /** The Bernstein coefficients of a knot cell as pairs of weighted height and weight, u running fastest. */
    private double[] piece(int cell, int axis, int sign) {
        double[] piece = new double[2 * columns * rows];
        for (int k = 0; k < columns * rows; k++) {
            int from = 4 * (firstPoint(cell) + k / columns * netColumns + k % columns);
            piece[2 * k] = sign * net.values[from + axis];
            piece[2 * k + 1] = net.values[from + 3];
        }
        for (int j = 0; j < rows; j++) {
            u.toBernstein(cell % u.count(), piece, 2 * columns * j, 2);
            u.toBernstein(cell % u.count(), piece, 2 * columns * j + 1, 2);
        }
        for (int offset = 0; v != null && offset < 2 * columns; offset++) {
            v.toBernstein(cell / u.count(), piece, offset, 2 * columns);
        }
        return piece;
    }

    private void climb(double[] piece, int depth) {
        int last = columns * rows - 1;
        best = Math.max(best, Math.max(height(piece, 0), height(piece, last)));
        best = Math.max(best, Math.max(height(piece, columns - 1), height(piece, last - columns + 1)));
        if (top(piece) <= best + SLACK || depth == MAX_DEPTH || halvings >= MAX_HALVINGS) {
            return;
        }
        halvings++;
        double[] other = bulge(piece, 1, columns) >= bulge(piece, columns, rows)
                ? halve(piece, 2, columns)
                : halve(piece, 2 * columns, rows);
        boolean otherFirst = top(other) > top(piece);
        climb(otherFirst ? other : piece, depth + 1);
        climb(otherFirst ? piece : other, depth + 1);
    }

    private static double height(double[] piece, int index) {
        return piece[2 * index] / piece[2 * index + 1];
    }

    private static double top(double[] piece) {
        double top = height(piece, 0);
        for (int k = 1; k < piece.length / 2; k++) {
            top = Math.max(top, height(piece, k));
        }
        return top;
    }

    /** How far any control point rises above both ends of its line in one direction. */
    private static double bulge(double[] piece, int stride, int count) {
        double bulge = 0;
        for (int k = 0; k < piece.length / 2; k++) {
            int start = k - k / stride % count * stride;
            double ends = Math.max(height(piece, start), height(piece, start + (count - 1) * stride));
            bulge = Math.max(bulge, height(piece, k) - ends);
        }
        return bulge;
    }

    /** De Casteljau's halving: returns the first half and leaves the second in place. */
    private static double[] halve(double[] piece, int stride, int count) {
        double[] first = new double[piece.length];
        for (int block = 0; block < piece.length; block += stride * count) {
            for (int start = block; start < block + stride; start++) {
                for (int level = 0; level < count; level++) {
                    first[start + level * stride] = piece[start];
                    for (int at = start; at < start + (count - 1 - level) * stride; at += stride) {
                        piece[at] = (piece[at] + piece[at + stride]) / 2;
                    }
                }
            }
        }
        return first;
    }
}
