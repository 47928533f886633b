package org.fatarc.core.internal.cells;

import static org.fatarc.core.internal.numeric.Polynomials.ROUNDING;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.List;
import org.fatarc.core.internal.algebra.Shell;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.numeric.Vectors;

/**
 * A circle in a cell's surround, as a power series m(t) over the cross-sections; a line is no special case. Bounds are
 * proven for the series as it is stored. Where there is no circle it holds NaN, and proves nothing.
 */
final class MedianCircle {
    static final int DEGREE = Polynomials.MAX_DEGREE;
    static final int ROW = DEGREE + 1;

    final int n;
    final double[] series;

    /** A bound on the length of m(t). */
    final double size;

    /** A bound on the distance from m(t) to cross-section t, and on the rounding of any use of the series. */
    final double skew;

    /** The circle where y + value + tilt x + bend (|y|^2 + x^2) = 0, with y along the normals and x the tangent. */
    private MedianCircle(Axes axes, double[] value, double[] tilt, double[] bend) {
        n = axes.n;
        double[] square = squaredDistance(axes.span, value, tilt, bend);
        series = new double[n * ROW];
        double[] coordinates = new double[n];
        double lengths = 0;
        double off = 0;
        for (int k = 0; k <= DEGREE; k++) {
            double x = k == 1 ? axes.span : 0;
            for (int i = 0; i < n - 1; i++) {
                coordinates[i] = -(k == 0 ? value[i] : 0) - tilt[i] * x - bend[i] * square[k];
            }
            coordinates[n - 1] = x;
            double[] term = axes.point(coordinates);
            for (int axis = 0; axis < n; axis++) {
                series[axis * ROW + k] = term[axis];
            }
            lengths += Vectors.length(term);
            off += Math.abs(Vectors.dot(term, axes.tangent) - x);
        }
        size = lengths * UP;
        skew = (2 * off + ROUNDING * size) * UP;
    }

    /** Where the shells' middle spheres meet. */
    static MedianCircle of(Axes axes, List<Shell> shells) {
        double[] value = new double[shells.size()];
        double[] bend = new double[value.length];
        for (int i = 0; i < value.length; i++) {
            value[i] = shells.get(i).value;
            bend[i] = shells.get(i).bend;
        }
        return new MedianCircle(axes, value, new double[value.length], bend);
    }

    /** The circle through three points of the plane, by divided differences along the tangent. */
    static MedianCircle through(Axes axes, double[][] points) {
        double[] x = new double[3];
        double[] y = new double[3];
        double[] square = new double[3];
        for (int i = 0; i < 3; i++) {
            x[i] = Vectors.dot(points[i], axes.tangent);
            y[i] = Vectors.dot(points[i], axes.rows[0]);
            square[i] = x[i] * x[i] + y[i] * y[i];
        }
        double bend = -(slope(x, y, 1) - slope(x, y, 0)) / (slope(x, square, 1) - slope(x, square, 0));
        double tilt = -slope(x, y, 0) - bend * slope(x, square, 0);
        double value = -y[1] - tilt * x[1] - bend * square[1];
        return new MedianCircle(axes, new double[] {value}, new double[] {tilt}, new double[] {bend});
    }

    private static double slope(double[] x, double[] values, int first) {
        return (values[first + 1] - values[first]) / (x[first + 1] - x[first]);
    }

    /** The series of s = |y|^2 + x^2, the smaller root of s = |value + tilt x + bend s|^2 + x^2. */
    private static double[] squaredDistance(double span, double[] value, double[] tilt, double[] bend) {
        double a = Vectors.dot(bend, bend);
        double b = 1 - 2 * Vectors.dot(value, bend);
        double c = Vectors.dot(value, value);
        double root = Math.sqrt(b * b - 4 * a * c);
        double[] s = new double[ROW];
        s[0] = 2 * c / (b + root);
        s[1] = 2 * span * Vectors.dot(value, tilt);
        s[2] = span * span * (1 + Vectors.dot(tilt, tilt));
        for (int k = 1; k <= DEGREE; k++) {
            s[k] += 2 * span * Vectors.dot(tilt, bend) * s[k - 1];
            for (int j = 1; j < k; j++) {
                s[k] += a * s[j] * s[k - j];
            }
            s[k] /= root;
        }
        return s;
    }

    double[] at(double t) {
        double[] point = new double[n];
        for (int axis = 0; axis < n; axis++) {
            point[axis] = Polynomials.value(series, axis * ROW, DEGREE, t);
        }
        return point;
    }

    /** The series of the part between two cross-sections. */
    double[] part(double from, double to) {
        double[] part = new double[series.length];
        for (int at = 0; at < part.length; at += ROW) {
            Polynomials.restrict(series, at, DEGREE, from, to, part, at);
        }
        return part;
    }

    /** A bound on the length of the vector of the shells' polynomials, where m(t) is in the surround. */
    double residual(List<Shell> shells) {
        double[] square = new double[2 * DEGREE + 1];
        for (int at = 0; at < series.length; at += ROW) {
            for (int j = 0; j <= DEGREE; j++) {
                for (int k = 0; k <= DEGREE; k++) {
                    square[j + k] += series[at + j] * series[at + k];
                }
            }
        }
        double sum = 0;
        for (Shell shell : shells) {
            double most =
                    shell.thickness + ROUNDING * (Math.abs(shell.value) + size * (2 + Math.abs(shell.bend) * size));
            for (int k = 0; k < square.length; k++) {
                double term = shell.bend * square[k] + (k == 0 ? shell.value : 0);
                for (int axis = 0; axis < n && k <= DEGREE; axis++) {
                    term += shell.gradient[axis] * series[axis * ROW + k];
                }
                most += Math.abs(term);
            }
            sum += most * most;
        }
        return Math.sqrt(sum) * UP;
    }

    /**
     * Walks in from one end, -1 or 1, no faster than m(t) can approach a box. Before the t that is returned, m(t) is
     * further than the distance from the box. It is beyond the other end if that holds all the way.
     */
    double entry(int end, double[] box, double distance) {
        double[] speeds = new double[n];
        for (int axis = 0; axis < n; axis++) {
            double speed = Math.abs(series[axis * ROW + 1]) + Polynomials.slopeSwing(series, axis * ROW, DEGREE);
            speeds[axis] = speed * UP + 0x1p-20;
        }
        double t = end;
        double step = 1;
        for (int round = 0; round < 64 && step > 0x1p-10 && Math.abs(t) <= 1; round++) {
            step = 0;
            for (int axis = 0; axis < n; axis++) {
                double at = Polynomials.value(series, axis * ROW, DEGREE, t);
                double gap = Math.max(box[2 * axis] - at, at - box[2 * axis + 1]) - distance - 2 * skew;
                step = Math.max(step, gap / speeds[axis]);
            }
            t -= end * step;
        }
        return t;
    }
}
