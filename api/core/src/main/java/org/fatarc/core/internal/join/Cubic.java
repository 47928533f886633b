package org.fatarc.core.internal.join;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.numeric.Chebyshev;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trace.Step;

/** A cubic Bézier curve in the frame, and its proven distance from a spine. See "Fitting again" in docs/guarantee.md. */
final class Cubic {
    /** The spine is compared with it in about this many pieces. */
    private static final int PIECES = 8;

    private static final int DEGREE = 9;

    final double[][] points;
    private final int dimension;

    /** A row of powers of s in [-1, 1] for each coordinate. */
    private final double[] powers;

    private final Path own;

    Cubic(double[]... points) {
        this.points = points;
        dimension = points[0].length;
        powers = new double[4 * dimension];
        for (int axis = 0; axis < dimension; axis++) {
            double outerSum = points[3][axis] + points[0][axis];
            double innerSum = points[2][axis] + points[1][axis];
            double outer = points[3][axis] - points[0][axis];
            double inner = points[2][axis] - points[1][axis];
            powers[4 * axis] = (outerSum + 3 * innerSum) / 8;
            powers[4 * axis + 1] = 3 * (outer + inner) / 8;
            powers[4 * axis + 2] = 3 * (outerSum - innerSum) / 8;
            powers[4 * axis + 3] = (outer - 3 * inner) / 8;
        }
        own = new Path(List.of(new Segment(Step.of(3, powers, 0), -1, 1, 0)), dimension);
    }

    /** About the s of the nearest point. */
    double foot(double[] point) {
        return own.t(0, own.nearest(point));
    }

    double[] pointAt(double s) {
        double[] point = new double[dimension];
        Arrays.setAll(point, axis -> Polynomials.value(powers, 4 * axis, 3, s));
        return point;
    }

    double[] tangentAt(double s) {
        double[] slope = new double[dimension];
        Arrays.setAll(slope, axis -> Polynomials.slope(powers, 4 * axis, 3, s));
        return Bow.direction(slope);
    }

    /** A bound on the distance from the true curve along part of a run to this one, and back. NaN if there is none. */
    double bound(Run run, double from, double to) {
        return Math.max(
                measure(run.path(), from, to, true),
                run.worstTwin(from, to, (path, a, b) -> measure(path, a, b, false)));
    }

    /** Each piece is matched with a range of s. Both ways, those ranges run from -1 to 1 without a gap. */
    private double measure(Path path, double from, double to, boolean bothWays) {
        double worst = 0;
        double s = bothWays ? -1 : foot(path.pointAt(from));
        int first = path.segmentAt(from);
        for (int i = first; i < path.segments().size() && (i == first || path.position(i) < to); i++) {
            Segment segment = path.segments().get(i);
            double low = Math.max(from, path.position(i));
            double high = Math.min(to, path.position(i + 1));
            int count = Math.max(1, (int) Math.ceil(PIECES * (high - low) / (to - from)));
            for (int k = 1; k <= count; k++) {
                double end = k == count ? high : low + (high - low) * k / count;
                double[] piece =
                        restrict(segment.step(), path.t(i, low + (high - low) * (k - 1) / count), path.t(i, end));
                double next = bothWays && end == to ? 1 : foot(piece, 1);
                worst = Math.max(
                        worst, distance(piece, s, next) + segment.step().bound() + segment.slack());
                s = next;
            }
        }
        return worst * UP;
    }

    private double[] restrict(Step step, double from, double to) {
        double[] piece = new double[dimension * (DEGREE + 1)];
        for (int axis = 0; axis < dimension; axis++) {
            step.restrict(step.unknowns() + axis, from, to, piece, axis * (DEGREE + 1));
        }
        return piece;
    }

    private double foot(double[] piece, double t) {
        double[] point = new double[dimension];
        Arrays.setAll(point, axis -> Polynomials.value(piece, axis * (DEGREE + 1), Polynomials.MAX_DEGREE, t));
        return foot(point);
    }

    /** Bounds |c(t) - B(s(t))| by its Chebyshev coefficients, for a cubic s that has given ends and follows the feet. */
    private double distance(double[] piece, double firstS, double lastS) {
        double before = foot(piece, -0.5);
        double after = foot(piece, 0.5);
        double even = 0.5 * (lastS + firstS);
        double odd = 0.5 * (lastS - firstS);
        double second = (even - 0.5 * (after + before)) * 4 / 3;
        double third = (odd - (after - before)) * 4 / 3;
        double[] s = {even - second, odd - third, second, third};
        double reach = Math.max(1, Polynomials.majorant(s, 0, 3, 1));
        double beyond = Math.max(0, Polynomials.largest(s, 0, 3) - 1) + 2 * Polynomials.ROUNDING * reach;
        double[] squares = new double[DEGREE + 1];
        double size = 0;
        double speed = 0;
        for (int axis = 0; axis < dimension; axis++) {
            double[] misfit = composed(axis, s);
            int at = axis * (DEGREE + 1);
            Arrays.setAll(misfit, k -> misfit[k] - piece[at + k]);
            Chebyshev.fromPowers(misfit, 0, DEGREE);
            Arrays.setAll(squares, k -> squares[k] + misfit[k] * misfit[k]);
            size += Polynomials.majorant(piece, at, DEGREE, 1) + Polynomials.majorant(powers, 4 * axis, 3, reach);
            speed += 3 * Polynomials.majorant(powers, 4 * axis + 1, 2, 1 + beyond);
        }
        return Arrays.stream(squares).map(Math::sqrt).sum() + beyond * speed + Polynomials.ROUNDING * size;
    }

    private double[] composed(int axis, double[] s) {
        double[] sum = new double[DEGREE + 1];
        for (int power = 3; power >= 0; power--) {
            for (int k = DEGREE; k >= 0; k--) {
                double product = 0;
                for (int j = 0; j <= Math.min(3, k); j++) {
                    product += s[j] * sum[k - j];
                }
                sum[k] = product;
            }
            sum[0] += powers[4 * axis + power];
        }
        return sum;
    }
}
