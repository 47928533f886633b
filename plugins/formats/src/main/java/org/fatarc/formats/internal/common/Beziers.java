package org.fatarc.formats.internal.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;

/** Curves taken apart into Bézier pieces and put together again. A piece is wx, wy, wz, w of its control points. */
public final class Beziers {
    private Beziers() {}

    /** The pieces between neighbouring cuts, among which must be all the curve's breakpoints. */
    public static List<double[]> split(NurbsCurve curve, double[] cuts) {
        int degree = curve.knots().degree();
        double[] knots = curve.knots().toArray();
        double[] points = curve.homogeneous();
        List<double[]> pieces = new ArrayList<>();
        int span = degree;
        for (int k = 1; k < cuts.length; k++) {
            while (span + 1 < curve.knots().count() && knots[span + 1] <= cuts[k - 1]) {
                span++;
            }
            double[] piece = new double[4 * (degree + 1)];
            for (int i = 0; i <= degree; i++) {
                // Control point i is the blossom at i copies of the piece's end and the rest of its start.
                double[] row = Arrays.copyOfRange(points, 4 * (span - degree), 4 * (span + 1));
                for (int level = 1; level <= degree; level++) {
                    double t = level <= i ? cuts[k] : cuts[k - 1];
                    for (int j = degree; j >= level; j--) {
                        double low = knots[span - degree + j];
                        double share = (t - low) / (knots[span + j - level + 1] - low);
                        for (int at = 4 * j; at < 4 * j + 4; at++) {
                            row[at] = (1 - share) * row[at - 4] + share * row[at];
                        }
                    }
                }
                System.arraycopy(row, 4 * degree, piece, 4 * i, 4);
            }
            pieces.add(piece);
        }
        return pieces;
    }

    /** The same points, with numerator and denominator multiplied by a polynomial in Bernstein form. */
    public static double[] times(double[] piece, double[] factor) {
        int m = piece.length / 4 - 1;
        int n = factor.length - 1;
        double[] product = new double[4 * (m + n + 1)];
        for (int i = 0; i <= m; i++) {
            for (int j = 0; j <= n; j++) {
                double share = factor[j] * choose(m, i) * choose(n, j) / choose(m + n, i + j);
                for (int axis = 0; axis < 4; axis++) {
                    product[4 * (i + j) + axis] += share * piece[4 * i + axis];
                }
            }
        }
        return product;
    }

    private static double choose(int n, int k) {
        return CombinatoricsUtils.binomialCoefficientDouble(n, k);
    }

    /** The same piece at a degree that is no lower. */
    public static double[] raised(double[] piece, int degree) {
        double[] one = new double[degree + 2 - piece.length / 4];
        Arrays.fill(one, 1);
        return times(piece, one);
    }

    /** Pieces that follow on, between these cuts. Each starts where the last one ended, with the same weight. */
    public static NurbsCurve chain(List<double[]> pieces, double[] cuts) {
        int degree =
                pieces.stream().mapToInt(piece -> piece.length / 4 - 1).max().orElseThrow();
        double[] points = new double[4 * (degree * pieces.size() + 1)];
        System.arraycopy(pieces.get(0), 0, points, 0, 4);
        for (int k = 0; k < pieces.size(); k++) {
            double[] piece = raised(pieces.get(k), degree);
            double scale = points[4 * degree * k + 3] / piece[3];
            for (int at = 4; at < piece.length; at++) {
                points[4 * degree * k + at] = scale * piece[at];
            }
        }
        return NurbsCurve.rational(knots(degree, cuts), points);
    }

    /** Bézier pieces share their end points, so each joint is a knot as often as the degree. */
    public static Knots knots(int degree, double[] joints) {
        double[] knots = new double[degree * joints.length + 2];
        Arrays.setAll(knots, i -> joints[Math.min(joints.length - 1, Math.max(0, i - 1) / degree)]);
        return Knots.of(degree, knots);
    }
}
