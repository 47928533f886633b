package org.fatarc.core.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsSurface;

/** A surface's points in double-double, from its knots and control points alone. */
public final class Evaluator {
    /** A point, and the derivatives there in plain doubles. */
    public record Jet(Place place, Vec alongU, Vec alongV) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    private record Basis(int first, DoubleDouble[] values, double[] slopes) {}

    private final Knots[] bases;
    private final double[][] knots;
    private final double[] net;

    public Evaluator(NurbsSurface surface) {
        bases = new Knots[] {surface.knotsU(), surface.knotsV()};
        knots = new double[][] {bases[0].toArray(), bases[1].toArray()};
        net = surface.homogeneous();
    }

    Knots knots(int axis) {
        return bases[axis];
    }

    /** The spans at or close to a parameter pair, each as a smooth surface with the very same control points. */
    List<Evaluator> spansNear(double u, double v) {
        List<Evaluator> spans = new ArrayList<>();
        for (int firstU : firstsNear(0, u)) {
            for (int firstV : firstsNear(1, v)) {
                Knots inU = oneSpan(0, firstU);
                Knots inV = oneSpan(1, firstV);
                int row = 4 * inU.count();
                double[] part = new double[row * inV.count()];
                Arrays.setAll(part, k -> net[4 * ((firstV + k / row) * bases[0].count() + firstU) + k % row]);
                spans.add(new Evaluator(NurbsSurface.rational(inU, inV, part)));
            }
        }
        return spans;
    }

    private int[] firstsNear(int axis, double t) {
        int degree = bases[axis].degree();
        double margin = 0.01 * (bases[axis].end() - bases[axis].start());
        return DoubleStream.of(t - margin, t, t + margin)
                .mapToInt(near -> spanOf(knots[axis], degree, DoubleDouble.of(near)) - degree)
                .distinct()
                .toArray();
    }

    private Knots oneSpan(int axis, int first) {
        int degree = bases[axis].degree();
        return Knots.of(degree, Arrays.copyOfRange(knots[axis], first, first + 2 * degree + 2));
    }

    public Place at(double u, double v) {
        return jet(DoubleDouble.of(u), DoubleDouble.of(v)).place();
    }

    Jet jet(DoubleDouble u, DoubleDouble v) {
        Basis inU = basis(0, u);
        Basis inV = basis(1, v);
        DoubleDouble[] sum = new DoubleDouble[4];
        double[] slopeU = new double[4];
        double[] slopeV = new double[4];
        for (int c = 0; c < 4; c++) {
            sum[c] = DoubleDouble.ZERO;
            for (int j = 0; j < inV.values.length; j++) {
                DoubleDouble row = DoubleDouble.ZERO;
                for (int i = 0; i < inU.values.length; i++) {
                    double coefficient = net[4 * ((inV.first + j) * bases[0].count() + inU.first + i) + c];
                    row = row.plus(inU.values[i].times(coefficient));
                    slopeU[c] += inU.slopes[i] * inV.values[j].high() * coefficient;
                }
                sum[c] = sum[c].plus(row.times(inV.values[j]));
                slopeV[c] += inV.slopes[j] * row.high();
            }
        }
        Place place = new Place(sum[0].over(sum[3]), sum[1].over(sum[3]), sum[2].over(sum[3]));
        return new Jet(place, quotientRule(slopeU, place, sum[3]), quotientRule(slopeV, place, sum[3]));
    }

    private static Vec quotientRule(double[] slope, Place place, DoubleDouble weight) {
        return new Vec(slope[0], slope[1], slope[2])
                .minus(place.rounded().times(slope[3]))
                .times(1 / weight.high());
    }

    /** The Cox-de Boor recurrence. */
    private Basis basis(int axis, DoubleDouble t) {
        double[] knot = knots[axis];
        int degree = bases[axis].degree();
        int first = spanOf(knot, degree, t) - degree;
        DoubleDouble[] values = new DoubleDouble[degree + 1];
        double[] slopes = new double[degree + 1];
        Arrays.fill(values, DoubleDouble.ZERO);
        values[degree] = DoubleDouble.ONE;
        for (int level = 1; level <= degree; level++) {
            for (int i = degree - level + 1; i <= degree; i++) {
                DoubleDouble width = DoubleDouble.of(knot[first + i + level]).plus(-knot[first + i]);
                DoubleDouble kept = values[i].times(t.plus(-knot[first + i]).over(width));
                if (level == degree) {
                    slopes[i] = degree * values[i].high() / width.high();
                    slopes[i - 1] -= slopes[i];
                }
                values[i - 1] = values[i - 1].plus(values[i].minus(kept));
                values[i] = kept;
            }
        }
        return new Basis(first, values, slopes);
    }

    /** The index of the knot that begins the non-empty span holding t. */
    static int spanOf(double[] knots, int degree, DoubleDouble t) {
        int count = knots.length - degree - 1;
        int span = degree;
        while (knots[span + 1] < knots[count] && t.plus(-knots[span + 1]).high() >= 0) {
            span++;
        }
        return span;
    }

    /** The length of the image of a straight line of the domain, from a fine polygon. */
    double length(double fromU, double fromV, double toU, double toV) {
        int steps = 6000;
        double length = 0;
        Place before = at(fromU, fromV);
        for (int i = 1; i <= steps; i++) {
            Place next = at(fromU + (toU - fromU) * i / steps, fromV + (toV - fromV) * i / steps);
            length += next.minus(before).length();
            before = next;
        }
        return length;
    }
}
