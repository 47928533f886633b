package org.fatarc.formats.internal.iges;

import java.util.Arrays;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.formats.internal.common.Beziers;
import org.fatarc.formats.internal.common.Range;
import org.fatarc.formats.internal.common.Splines;

/** Reads B-splines, and the older splines of cubic polynomials. */
final class SplineData {
    /** Row i gives Bézier coefficient i of a cubic on [0, 1] from its powers. */
    private static final double[][] TO_BEZIER = {
        {1, 0, 0, 0}, {1, 1 / 3.0, 0, 0}, {1, 2 / 3.0, 1 / 3.0, 0}, {1, 1, 1, 1}
    };

    private SplineData() {}

    static NurbsCurve curve(Fields values) {
        Knots knots = knots(values, 1, 2, 7);
        int weights = 8 + knots.count() + knots.degree();
        NurbsCurve curve = NurbsCurve.rational(knots, points(values, weights, knots.count()));
        return Splines.part(curve, range(values, weights + 4 * knots.count(), knots));
    }

    /** The surface over all its knots, or over the ranges that it states. */
    static NurbsSurface surface(Fields values, boolean cut) {
        Knots u = knots(values, 1, 3, 10);
        Knots v = knots(values, 2, 4, 11 + u.count() + u.degree());
        int weights = 12 + u.count() + u.degree() + v.count() + v.degree();
        double[] points = points(values, weights, (long) u.count() * v.count());
        NurbsSurface surface = NurbsSurface.rational(u, v, points);
        int ranges = weights + points.length;
        return cut ? Splines.part(surface, range(values, ranges, u), range(values, ranges + 2, v)) : surface;
    }

    private static Knots knots(Fields values, int lastIndex, int degreeIndex, int first) {
        int count = values.count(lastIndex, 4) + 1;
        int degree = values.integer(degreeIndex, "a degree", 0, count);
        return Knots.of(degree, values.numbers(first, count + degree + 1L));
    }

    private static double[] points(Fields values, int first, long count) {
        double[] written = values.numbers(first, 4 * count);
        int n = (int) count;
        double[] points = new double[4 * n];
        Arrays.setAll(points, i -> written[i / 4] * (i % 4 == 3 ? 1 : written[n + i / 4 * 3 + i % 4]));
        return points;
    }

    /** The stated range within the knots; all of them if it is missing or empty. */
    private static Range range(Fields values, int index, Knots knots) {
        double from = Math.max(knots.start(), values.number(index, knots.start()));
        double to = Math.min(knots.end(), values.number(index + 1, knots.end()));
        return from < to ? new Range(from, to) : Splines.domain(knots);
    }

    static NurbsCurve powerCurve(Fields values) {
        int count = values.count(4, 13);
        double[] cuts = values.numbers(5, count + 1L);
        Knots knots = Beziers.knots(3, cuts);
        double[] xyz = new double[3 * knots.count()];
        for (int k = 0; k < count; k++) {
            double[] powers = values.numbers(6 + count + 12 * k, 12);
            for (int axis = 0; axis < 3; axis++) {
                double[] row = bezier(powers, 4 * axis, 1, cuts[k + 1] - cuts[k]);
                for (int i = 0; i < 4; i++) {
                    xyz[3 * (3 * k + i) + axis] = row[i];
                }
            }
        }
        return NurbsCurve.of(knots, xyz);
    }

    static NurbsSurface powerSurface(Fields values) {
        int m = values.count(3, 49);
        int n = values.count(4, 49);
        // Each row of patches but the last must be followed by one that means nothing.
        values.numbers(7 + m + n, Math.max(1, 48 * (m * (n + 1L) - 1)));
        double[] us = values.numbers(5, m + 1L);
        double[] vs = values.numbers(6 + m, n + 1L);
        Knots u = Beziers.knots(3, us);
        Knots v = Beziers.knots(3, vs);
        double[] xyz = new double[3 * u.count() * v.count()];
        for (int patch = 0; patch < m * n; patch++) {
            int k = patch / n;
            int l = patch % n;
            for (int axis = 0; axis < 3; axis++) {
                double[] powers = values.numbers(7 + m + n + 48 * (k * (n + 1) + l) + 16 * axis, 16);
                for (int j = 0; j < 4; j++) {
                    System.arraycopy(bezier(powers, 4 * j, 1, us[k + 1] - us[k]), 0, powers, 4 * j, 4);
                }
                for (int i = 0; i < 4; i++) {
                    double[] column = bezier(powers, i, 4, vs[l + 1] - vs[l]);
                    for (int j = 0; j < 4; j++) {
                        xyz[3 * ((3 * l + j) * u.count() + 3 * k + i) + axis] = column[j];
                    }
                }
            }
        }
        return NurbsSurface.of(u, v, xyz);
    }

    private static double[] bezier(double[] powers, int first, int stride, double width) {
        double[] row = new double[4];
        double scale = 1;
        for (int power = 0; power < 4; power++, scale *= width) {
            for (int i = 0; i < 4; i++) {
                row[i] += TO_BEZIER[i][power] * scale * powers[first + stride * power];
            }
        }
        return row;
    }
}
