package org.fatarc.bench.soak;

import static org.fatarc.bench.soak.Vectors.dot;
import static org.fatarc.bench.soak.Vectors.length;
import static org.fatarc.bench.soak.Vectors.minus;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.NurbsSurface;

/** One knot span of a surface and its continuation, evaluated by the Cox-de Boor recurrence. */
final class Span {
    /** A point of a span, with its parameters and derivatives. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Spot(Span span, double u, double v, double[] place, double[] alongU, double[] alongV) {}

    private final int[] degrees;
    private final double[][] knots;
    private final double[] net;

    /** The knots that begin the span. */
    private final int[] starts;

    private Span(int[] degrees, double[][] knots, double[] net, int[] starts) {
        this.degrees = degrees;
        this.knots = knots;
        this.net = net;
        this.starts = starts;
    }

    static List<Span> allOf(NurbsSurface surface, Chart chart) {
        int[] degrees = {surface.knotsU().degree(), surface.knotsV().degree()};
        double[][] knots = {surface.knotsU().toArray(), surface.knotsV().toArray()};
        double[] net = surface.homogeneous();
        for (int k = 0; k < net.length; k++) {
            if (k % 4 < 3) {
                // One rounding, after the cancellation: nothing is lost far from the origin.
                net[k] = Math.fma(-chart.origin().get(k % 4), net[k | 3], net[k]) / chart.unit();
            }
        }
        List<Span> spans = new ArrayList<>();
        for (int j = degrees[1]; j < surface.knotsV().count(); j++) {
            for (int i = degrees[0]; i < surface.knotsU().count(); i++) {
                if (knots[0][i] < knots[0][i + 1] && knots[1][j] < knots[1][j + 1]) {
                    spans.add(new Span(degrees, knots, net, new int[] {i, j}));
                }
            }
        }
        return spans;
    }

    int degree(int axis) {
        return degrees[axis];
    }

    double low(int axis) {
        return knots[axis][starts[axis]];
    }

    double high(int axis) {
        return knots[axis][starts[axis] + 1];
    }

    double width(int axis) {
        return high(axis) - low(axis);
    }

    boolean holds(double u, double v) {
        return u == clamp(0, u) && v == clamp(1, v);
    }

    private double clamp(int axis, double t) {
        return Math.max(low(axis), Math.min(high(axis), t));
    }

    /** The point at these shares of the span's widths. */
    Spot atShares(double u, double v) {
        return at(low(0) + u * width(0), low(1) + v * width(1));
    }

    Spot at(double u, double v) {
        double[][] inU = basis(0, u);
        double[][] inV = basis(1, v);
        int stride = knots[0].length - degrees[0] - 1;
        double[] sum = new double[4];
        double[] sumU = new double[4];
        double[] sumV = new double[4];
        for (int j = 0; j <= degrees[1]; j++) {
            int first = 4 * ((starts[1] - degrees[1] + j) * stride + starts[0] - degrees[0]);
            for (int c = 0; c < 4; c++) {
                double value = 0;
                double slope = 0;
                for (int i = 0; i <= degrees[0]; i++) {
                    value += inU[0][i] * net[first + 4 * i + c];
                    slope += inU[1][i] * net[first + 4 * i + c];
                }
                sum[c] += inV[0][j] * value;
                sumU[c] += inV[0][j] * slope;
                sumV[c] += inV[1][j] * value;
            }
        }
        Spot spot = new Spot(this, u, v, new double[3], new double[3], new double[3]);
        for (int c = 0; c < 3; c++) {
            spot.place[c] = sum[c] / sum[3];
            spot.alongU[c] = (sumU[c] - spot.place[c] * sumU[3]) / sum[3];
            spot.alongV[c] = (sumV[c] - spot.place[c] * sumV[3]) / sum[3];
        }
        return spot;
    }

    /** The values and the slopes of the B-splines that act on the span. */
    private double[][] basis(int axis, double t) {
        int degree = degrees[axis];
        int first = starts[axis] - degree;
        double[] knot = knots[axis];
        double[] values = new double[degree + 1];
        double[] slopes = new double[degree + 1];
        values[degree] = 1;
        for (int level = 1; level <= degree; level++) {
            for (int i = degree - level + 1; i <= degree; i++) {
                double share = values[i] / (knot[first + i + level] - knot[first + i]);
                if (level == degree) {
                    slopes[i] = degree * share;
                    slopes[i - 1] -= slopes[i];
                }
                values[i - 1] += share * (knot[first + i + level] - t);
                values[i] = share * (t - knot[first + i]);
            }
        }
        return new double[][] {values, slopes};
    }

    /** Walks from a spot to the span's nearest point to a place close by. */
    Spot foot(Spot start, double[] place) {
        Spot spot = start;
        for (int round = 0; round < 20; round++) {
            double[] offset = minus(place, spot.place);
            double uu = dot(spot.alongU, spot.alongU);
            double uv = dot(spot.alongU, spot.alongV);
            double vv = dot(spot.alongV, spot.alongV);
            double towardU = dot(offset, spot.alongU);
            double towardV = dot(offset, spot.alongV);
            double stepU = (vv * towardU - uv * towardV) / (uu * vv - uv * uv);
            double stepV = (uu * towardV - uv * towardU) / (uu * vv - uv * uv);
            // Where one parameter is held on a border, the other makes up for it.
            if (clamp(0, spot.u + stepU) == spot.u) {
                stepU = 0;
                stepV = towardV / vv;
            } else if (clamp(1, spot.v + stepV) == spot.v) {
                stepU = towardU / uu;
                stepV = 0;
            }
            double damping = 1 / Math.max(1, 4 * Math.max(Math.abs(stepU) / width(0), Math.abs(stepV) / width(1)));
            Spot next = at(clamp(0, spot.u + damping * stepU), clamp(1, spot.v + damping * stepV));
            if (!(length(minus(next.place, spot.place)) > 1e-15)) {
                break;
            }
            spot = next;
        }
        return spot;
    }
}
