package org.fatarc.core.internal.distance;

import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.trace.Placement;
import org.fatarc.core.internal.trim.Trim;
import org.jspecify.annotations.Nullable;

/** A Bézier patch, a curve's span, a triangle or a point. Its unknowns are the parameters of degree above 0. */
final class PatchCarrier implements Carrier {
    private final int degreeU;
    private final int degreeV;
    private final double[] coefficients;
    private final double[] limits;
    private final double error;
    private final @Nullable Placement placement;
    private @Nullable List<Canal> canals;

    /** The placement is that on a face, if there is one. */
    PatchCarrier(Net net, @Nullable Placement placement) {
        this.placement = placement;
        degreeU = net.degree(0);
        degreeV = net.degree(1);
        coefficients = net.coefficients();
        limits = Arrays.copyOf(new double[] {0, 1, 0, 1}, degreeV > 0 ? 4 : degreeU > 0 ? 2 : 0);
        // Numerator and weight are sums with positive factors, each rounded three times a degree.
        int roundings = coefficients.length / 4 + 3 * (degreeU + degreeV) + 4;
        error = net.pointError() + 2 * Rounding.ROOT_3 * roundings * Rounding.UNIT;
    }

    @Override
    public double[] limits() {
        return limits;
    }

    @Override
    public @Nullable Spot spotAt(double[] unknowns) {
        return side(Boxes.around(unknowns, 0)) == Trim.Side.INSIDE ? anywhereAt(unknowns) : null;
    }

    /** Where a box of unknowns lies on the face. */
    Trim.Side side(double[] box) {
        return placement == null ? Trim.Side.INSIDE : placement.side(box, 0, 0);
    }

    private Spot anywhereAt(double[] unknowns) {
        double[] sum = sum(basis(degreeU, unknowns, 0, 0), basis(degreeV, unknowns, 1, 0));
        return new Spot(this, unknowns, new double[] {sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3]}, error);
    }

    @Override
    public Motion motionAt(double[] unknowns) {
        int n = unknowns.length;
        double[][] u = new double[3][];
        double[][] v = new double[3][];
        Arrays.setAll(u, order -> basis(degreeU, unknowns, 0, order));
        Arrays.setAll(v, order -> basis(degreeV, unknowns, 1, order));
        double[] value = sum(u[0], v[0]);
        double[][] slopes = {sum(u[1], v[0]), sum(u[0], v[1])};
        Motion motion = new Motion(n);
        Arrays.setAll(motion.at, axis -> value[axis] / value[3]);
        for (int i = 0; i < n; i++) {
            motion.first[i] = Vectors.times(1 / value[3], Vectors.plus(slopes[i], -slopes[i][3], motion.at));
            for (int j = 0; j <= i; j++) {
                double[] bend = sum(u[2 - i - j], v[i + j]);
                double[] rest = Vectors.plus(bend, -bend[3], motion.at);
                Vectors.add(rest, -slopes[i][3], motion.first[j]);
                Vectors.add(rest, -slopes[j][3], motion.first[i]);
                motion.second[i][j] = Vectors.times(1 / value[3], rest);
                motion.second[j][i] = motion.second[i][j];
            }
        }
        return motion;
    }

    /** The cone, torus or circle that the patch seems to lie on, from its curvature at three places; or none. */
    List<Canal> canals() {
        if (canals == null) {
            double[][] centres = new double[3][];
            double[] radii = new double[3];
            for (int i = 0; i < 3; i++) {
                double t = 0.2 + 0.3 * i;
                if (degreeV == 0) {
                    centres[i] = anywhereAt(new double[] {t}).at();
                } else {
                    Curvature curvature = Curvature.of(motionAt(new double[] {t, t}));
                    centres[i] = curvature.centre();
                    radii[i] = 1 / Math.abs(curvature.strong());
                }
            }
            canals = Canal.through(centres, radii).stream().toList();
        }
        return canals;
    }

    /** The Bernstein polynomials at one of the unknowns, or their derivatives of some order. */
    private static double[] basis(int degree, double[] unknowns, int axis, int order) {
        double[] values = new double[degree + 1];
        values[0] = order > degree ? 0 : 1;
        for (int level = 1; level <= degree; level++) {
            boolean derived = level > degree - order;
            double up = derived ? level : unknowns[axis];
            double stay = derived ? -level : 1 - up;
            for (int i = level; i > 0; i--) {
                values[i] = stay * values[i] + up * values[i - 1];
            }
            values[0] *= stay;
        }
        return values;
    }

    private double[] sum(double[] alongU, double[] alongV) {
        double[] sum = new double[4];
        for (int j = 0, at = 0; j <= degreeV; j++) {
            for (int i = 0; i <= degreeU; i++) {
                double factor = alongU[i] * alongV[j];
                for (int k = 0; k < 4; k++) {
                    sum[k] += factor * coefficients[at++];
                }
            }
        }
        return sum;
    }
}
