package org.fatarc.core.internal.curve;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import java.util.Arrays;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Lobatto;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.trim.Trim;
import org.jspecify.annotations.Nullable;

/** Bounds a curve's distance from a patch, by following it there with polynomials u(t) and v(t). For one thread. */
final class PatchGauge {
    private static final int DEGREE = Polynomials.MAX_DEGREE;
    private static final Lobatto NODES = new Lobatto(DEGREE);

    /** From the middle outwards, so that each foot starts from its neighbour's. */
    private static final int[] ORDER = {4, 5, 6, 7, 8, 3, 2, 1, 0};

    private static final double MOST_OVERSHOOT = 0x1p-20;

    final Net net;
    final Stencil stencil;
    private final double reach;
    private @Nullable Feet feet;

    PatchGauge(Net net, double reach, Stencil stencil) {
        this.stencil = stencil;
        this.net = net;
        this.reach = reach;
    }

    Obstacle.Gap gap(Part part, double[] start) {
        double[][] found = new double[DEGREE + 1][];
        PowerCurve curve = part.values();
        double seen = 0;
        for (int i : ORDER) {
            double[] from = i == DEGREE / 2 ? start : found[i > DEGREE / 2 ? i - 1 : i + 1];
            found[i] = foot(curve.pointAt(NODES.node(i)), from);
            seen = Math.max(seen, found[i][2]);
            if (!(seen <= reach)) {
                return Obstacle.Gap.UNKNOWN;
            }
            if (part.size <= reach / 2) {
                return stencil.side(Boxes.around(Arrays.copyOf(found[i], 2), 0), 4) == Trim.Side.OUTSIDE
                        ? Obstacle.Gap.UNKNOWN
                        : new Obstacle.Gap(toPoint(curve, found[i][0], found[i][1]), seen);
            }
        }
        double[] u = through(found, 0);
        double[] v = through(found, 1);
        double overshoot = Math.max(overshoot(u), overshoot(v));
        if (!(overshoot <= MOST_OVERSHOOT)) {
            return Obstacle.Gap.UNKNOWN;
        }
        double distance = distance(curve, Series.of(u, 0), Series.of(v, 0), overshoot);
        return distance > reach || stencil.holds(u, v) ? new Obstacle.Gap(distance, seen) : Obstacle.Gap.UNKNOWN;
    }

    /** A bound on the distance from a point, given as a constant curve, to the patch near some parameters. */
    double fromPoint(PowerCurve point, double u, double v) {
        double direct = toPoint(point, u, v);
        if (direct <= reach / 4) {
            return direct;
        }
        double[] foot = foot(point.pointAt(0), new double[] {u, v});
        return toPoint(point, foot[0], foot[1]);
    }

    private double[] foot(double[] point, double[] start) {
        if (feet == null) {
            feet = new Feet(net);
        }
        return feet.of(point, start);
    }

    /** A bound on the distance from every point of a curve to the patch's point at parameters in the unit square. */
    private double toPoint(PowerCurve curve, double u, double v) {
        return distance(curve, Series.of(new double[] {u}, 0), Series.of(new double[] {v}, 0), 0);
    }

    /** One parameter as a polynomial. Along a border it is constant, since noise would take it outside. */
    private double[] through(double[][] found, int axis) {
        double border = Math.rint(found[DEGREE / 2][axis]);
        double[] polynomial = new double[DEGREE + 1];
        if (Arrays.stream(found).allMatch(foot -> Math.abs(foot[axis] - border) * foot[3 + axis] <= reach / 16)) {
            polynomial[0] = border;
        } else {
            NODES.interpolate(
                    Arrays.stream(found).mapToDouble(foot -> foot[axis]).toArray(), 0, polynomial);
        }
        return polynomial;
    }

    /** How far a polynomial may leave [0, 1]. */
    private static double overshoot(double[] polynomial) {
        if (Polynomials.swing(polynomial, 0, DEGREE) == 0 && polynomial[0] >= 0 && polynomial[0] <= 1) {
            return 0;
        }
        double[] centred = polynomial.clone();
        centred[0] -= 0.5;
        double rounding = Polynomials.ROUNDING * Polynomials.majorant(centred, 0, DEGREE, 1) + 2 * UNIT;
        return Math.max(0, Polynomials.largest(centred, 0, DEGREE) - 0.5 + rounding);
    }

    private double distance(PowerCurve curve, Taylor u, Taylor v, double overshoot) {
        double[] centre = curve.pointAt(0);
        double[] centred = PowerNet.centred(net, centre);
        double error = PowerNet.centredError(net, centre);
        Taylor[] basisU = Series.bernstein(net.degree(0), u);
        Taylor[] basisV = Series.bernstein(net.degree(1), v);
        Taylor weight = net.isRational() ? compose(centred, 3, basisU, basisV, error, overshoot) : Series.ONE;
        Taylor[] misfit = curve.from(centre);
        for (int axis = 0; axis < 3; axis++) {
            Taylor coordinate = compose(centred, axis, basisU, basisV, error, overshoot);
            misfit[axis] =
                    Series.plus(Series.product(misfit[axis], weight), -1, Series.product(coordinate, curve.weight()));
        }
        return Series.lengthOver(
                misfit, Math.max(0, weight.lower()) * curve.weight().lower());
    }

    /** A component along the path. Its error, which bounds values only, covers pulling the path into the square. */
    private static Taylor compose(
            double[] net, int component, Taylor[] basisU, Taylor[] basisV, double error, double overshoot) {
        Taylor[] rows = new Taylor[basisV.length];
        double[] range = Boxes.empty(1);
        for (int j = 0; j < rows.length; j++) {
            double[] row = new double[basisU.length];
            for (int i = 0; i < row.length; i++) {
                row[i] = net[4 * (j * row.length + i) + component];
                Boxes.include(range, 0, row[i], row[i]);
            }
            rows[j] = Series.product(Series.sum(row, basisU), basisV[j]);
        }
        double[] ones = new double[rows.length];
        Arrays.fill(ones, 1);
        double slope = 1.001 * (basisU.length + basisV.length - 2) * Boxes.width(range, 0);
        return Series.plus(Series.sum(ones, rows), 1, Series.of(new double[1], error + slope * overshoot));
    }
}
