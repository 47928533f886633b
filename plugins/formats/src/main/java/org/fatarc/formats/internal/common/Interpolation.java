package org.fatarc.formats.internal.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;

/** A spline for a curve that is known only by its points. Its error is sampled, not proven. */
public final class Interpolation {
    private static final int MAX_HALVINGS = 8;
    private static final int MAX_PIECES = 20_000;

    private final DoubleFunction<Point> curve;
    private final double tolerance;
    private final List<double[]> pieces = new ArrayList<>();
    private final DoubleStream.Builder cuts = DoubleStream.builder();

    private Interpolation(DoubleFunction<Point> curve, double tolerance) {
        this.curve = curve;
        this.tolerance = tolerance;
    }

    /** Cubic pieces with the curve's own parameter. The curve should be smooth between the breakpoints. */
    public static NurbsCurve of(DoubleFunction<Point> curve, double[] breakpoints, double tolerance) {
        Interpolation fit = new Interpolation(curve, tolerance);
        fit.cuts.accept(breakpoints[0]);
        for (int i = 1; i < breakpoints.length; i++) {
            fit.cover(breakpoints[i - 1], breakpoints[i], MAX_HALVINGS);
        }
        return Beziers.chain(fit.pieces, fit.cuts.build().toArray());
    }

    private void cover(double from, double to, int halvings) {
        double[][] at = new double[7][];
        Arrays.setAll(
                at, i -> curve.apply(i == 6 ? to : from + (to - from) * i / 6).toArray());
        double[] piece = new double[16];
        Arrays.fill(piece, 1);
        double error = 0;
        for (int axis = 0; axis < 3; axis++) {
            double a = at[0][axis];
            double b = at[2][axis] - a;
            double c = at[4][axis] - a;
            double d = at[6][axis] - a;
            piece[axis] = a;
            piece[4 + axis] = a + (18 * b - 9 * c + 2 * d) / 6;
            piece[8 + axis] = a + (18 * c - 9 * b - 5 * d) / 6;
            piece[12 + axis] = at[6][axis];
            // The cubic through the even samples, at the odd ones.
            error = Math.max(error, Math.abs(a + (15 * b - 5 * c + d) / 16 - at[1][axis]));
            error = Math.max(error, Math.abs(a + (9 * b + 9 * c - d) / 16 - at[3][axis]));
            error = Math.max(error, Math.abs(a + (15 * c - 5 * b + 5 * d) / 16 - at[5][axis]));
        }
        double middle = (from + to) / 2;
        if (error > tolerance && halvings > 0 && from < middle && middle < to) {
            cover(from, middle, halvings - 1);
            cover(middle, to, halvings - 1);
        } else if (pieces.size() < MAX_PIECES) {
            pieces.add(piece);
            cuts.accept(to);
        } else {
            throw new InvalidInputException("a curve needs more than " + MAX_PIECES + " pieces");
        }
    }
}
