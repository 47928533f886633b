package org.fatarc.formats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Cuts a polygon of n corners into n - 2 triangles that keep its orientation. It may be concave, have corners along a
 * straight side, and touch itself, as when a hole is joined to the outline by a slit.
 */
final class EarClipper {
    private final int[] vertices;
    private final IntConsumer triangles;
    private final double[] x;
    private final double[] y;
    private final int[] before;
    private final int[] after;
    private final boolean[] clipped;

    /** The corners that are not convex, by ascending x. If any corner lies in an ear, one of these does. */
    private final int[] dents;

    private EarClipper(double[] xyz, int[] vertices, IntConsumer triangles) {
        this.vertices = vertices;
        this.triangles = triangles;
        int count = vertices.length;
        x = new double[count];
        y = new double[count];
        before = new int[count];
        after = new int[count];
        clipped = new boolean[count];
        Arrays.setAll(before, i -> (i + count - 1) % count);
        Arrays.setAll(after, i -> (i + 1) % count);
        project(xyz);
        dents = IntStream.range(0, count).anyMatch(i -> turnAt(i) <= 0) ? sortedDents() : new int[0];
    }

    /** Hands out three vertex numbers for each triangle. */
    static void triangulate(double[] xyz, int[] vertices, IntConsumer triangles) {
        new EarClipper(xyz, vertices, triangles).clipAll();
    }

    /** Views the polygon along the axis that shows the most area, from the side on which it runs anticlockwise. */
    private void project(double[] xyz) {
        int view = 0;
        double largest = 0;
        for (int axis = 0; axis < 3; axis++) {
            place(xyz, axis, 1);
            double area = 0;
            for (int i = 1; i + 1 < x.length; i++) {
                area += turn(0, i, i + 1);
            }
            if (Math.abs(area) > Math.abs(largest)) {
                view = axis;
                largest = area;
            }
        }
        place(xyz, view, largest < 0 ? -1 : 1);
    }

    private void place(double[] xyz, int view, int side) {
        for (int i = 0; i < x.length; i++) {
            x[i] = xyz[3 * vertices[i] + (view + 1) % 3];
            y[i] = side * xyz[3 * vertices[i] + (view + 2) % 3];
        }
    }

    private int[] sortedDents() {
        return IntStream.range(0, x.length)
                .filter(i -> turnAt(i) <= 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> x[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private void clipAll() {
        int corner = 1;
        int left = x.length;
        // A round without an ear allows flat corners too. After a second, the polygon crosses itself and has no inside.
        for (int misses = 0; left > 3 && misses < 2 * left; ) {
            if (isSpike(corner) || isEar(corner) || (misses >= left && turnAt(corner) == 0)) {
                clip(corner);
                left--;
                misses = 0;
                // Leaving out a corner keeps the triangles from fanning out of one vertex.
                corner = after[corner];
            } else {
                misses++;
            }
            corner = after[corner];
        }
        for (; left > 2; left--) {
            clip(corner);
            corner = after[corner];
        }
    }

    private void clip(int corner) {
        triangles.accept(vertices[before[corner]]);
        triangles.accept(vertices[corner]);
        triangles.accept(vertices[after[corner]]);
        after[before[corner]] = after[corner];
        before[after[corner]] = before[corner];
        clipped[corner] = true;
    }

    /** Whether the outline stands still or turns straight back, so that the corner adds nothing to it. */
    private boolean isSpike(int b) {
        int a = before[b];
        int c = after[b];
        return turnAt(b) == 0 && (x[b] - x[a]) * (x[c] - x[b]) + (y[b] - y[a]) * (y[c] - y[b]) <= 0;
    }

    private boolean isEar(int b) {
        if (turnAt(b) <= 0) {
            return false;
        }
        int a = before[b];
        int c = after[b];
        double right = Math.max(x[b], Math.max(x[a], x[c]));
        for (int k = firstDentFrom(Math.min(x[b], Math.min(x[a], x[c])));
                k < dents.length && x[dents[k]] <= right;
                k++) {
            if (dents[k] != b && !clipped[dents[k]] && intrudes(dents[k], a, b, c)) {
                return false;
            }
        }
        return true;
    }

    private boolean intrudes(int dent, int a, int b, int c) {
        if (coincide(dent, b)) {
            // The outline passes the tip twice: what matters is where it goes the other time.
            return inWedge(before[dent], a, b, c) && inWedge(after[dent], a, b, c);
        }
        return !coincide(dent, a) && !coincide(dent, c) && inWedge(dent, a, b, c) && turn(c, a, dent) >= 0;
    }

    private boolean inWedge(int corner, int a, int b, int c) {
        return turn(a, b, corner) >= 0 && turn(b, c, corner) >= 0;
    }

    private int firstDentFrom(double left) {
        int low = 0;
        int high = dents.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (x[dents[middle]] < left) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private boolean coincide(int a, int b) {
        return x[a] == x[b] && y[a] == y[b];
    }

    private double turnAt(int corner) {
        return turn(before[corner], corner, after[corner]);
    }

    /** Twice the triangle's area, positive if it runs anticlockwise. */
    private double turn(int a, int b, int c) {
        return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
    }
}
