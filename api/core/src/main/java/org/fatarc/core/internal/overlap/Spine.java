package org.fatarc.core.internal.overlap;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Equations;
import org.fatarc.core.internal.numeric.Lobatto;
import org.fatarc.core.internal.numeric.Newton;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Germ;
import org.fatarc.core.internal.trace.Segment;

/** A polynomial curve on [-1, 1], as rows of powers: any parameters first, and then x, y and z. */
final class Spine implements Equations {
    static final int DEGREE = Polynomials.MAX_DEGREE;
    static final int ROW = DEGREE + 1;
    static final Lobatto NODES = new Lobatto(DEGREE);

    final double[] rows;
    final double[] box = Boxes.empty(3);

    /** The row of x. */
    final int first;

    private double[] target = new double[3];

    Spine(double[] rows) {
        this.rows = rows;
        first = rows.length / ROW - 3;
        for (int axis = 0; axis < 3; axis++) {
            int at = (first + axis) * ROW;
            double swing = Polynomials.swing(rows, at, DEGREE) + Polynomials.ROUNDING;
            Boxes.include(box, axis, rows[at] - swing, rows[at] + swing);
        }
    }

    /** The curve through one sample for each node. */
    static Spine through(double[][] samples) {
        double[] values = new double[samples[0].length * ROW];
        Arrays.setAll(values, at -> samples[at % ROW][at / ROW]);
        double[] rows = new double[values.length];
        for (int at = 0; at < rows.length; at += ROW) {
            NODES.interpolate(values, at, rows);
        }
        return new Spine(rows);
    }

    static Spine of(Segment segment) {
        double[] rows = new double[3 * ROW];
        for (int axis = 0; axis < 3; axis++) {
            segment.step().restrict(segment.step().unknowns() + axis, segment.from(), segment.to(), rows, axis * ROW);
        }
        return new Spine(rows);
    }

    Spine part(double from, double to) {
        double[] part = new double[rows.length];
        for (int at = 0; at < rows.length; at += ROW) {
            Polynomials.restrict(rows, at, DEGREE, from, to, part, at);
        }
        return new Spine(part);
    }

    double value(int row, double t) {
        return Polynomials.value(rows, row * ROW, DEGREE, t);
    }

    double slope(int row, double t) {
        return Polynomials.slope(rows, row * ROW, DEGREE, t);
    }

    double[] parameters(int row, double t) {
        return new double[] {value(row, t), value(row + 1, t)};
    }

    double[] point(double t) {
        return new double[] {value(first, t), value(first + 1, t), value(first + 2, t)};
    }

    double[] velocity(double t) {
        return new double[] {slope(first, t), slope(first + 1, t), slope(first + 2, t)};
    }

    /** The powers of its product with a vector. */
    double[] height(double[] up) {
        double[] height = new double[ROW];
        for (int axis = 0; axis < 3; axis++) {
            for (int k = 0; k < ROW; k++) {
                height[k] += up[axis] * rows[(first + axis) * ROW + k];
            }
        }
        return height;
    }

    Germ germ(int row) {
        return Germ.ofPowers(Arrays.copyOfRange(rows, row * ROW, (row + 1) * ROW));
    }

    /** No two of its points are further apart. */
    double size() {
        return Boxes.diagonal(box);
    }

    /** Proposes the argument of the point that is nearest to a given one. */
    double foot(double[] point) {
        double start = 0;
        double least = Double.POSITIVE_INFINITY;
        for (double t = -1; t <= 1; t += 0.5) {
            double distance = Vectors.distance(point(t), point);
            start = distance < least ? t : start;
            least = Math.min(least, distance);
        }
        if (Math.abs(start) == 1 && start * Vectors.dot(Vectors.minus(point, point(start)), velocity(start)) >= 0) {
            return start;
        }
        target = point;
        double[] unknowns = {0, 0, 0, start};
        new Newton(this).leastResidual(unknowns, 3);
        double found = Math.max(-1, Math.min(1, unknowns[3]));
        return Vectors.distance(point(found), point) < least ? found : start;
    }

    /** Whether a point seems to be within a distance. */
    boolean reaches(double[] point, double distance) {
        return Boxes.meet(box, Boxes.around(point, 0), distance)
                && Vectors.distance(point(foot(point)), point) <= distance;
    }

    /** A bound on the distance of each of its points from another spine. Halving stops once that is small enough. */
    double gapTo(Spine other, double enough, int halvings) {
        if (size() <= enough / 2) {
            return (Vectors.distance(other.point(other.foot(point(0))), point(0)) + size() / 2) * Rounding.UP
                    + 4 * Polynomials.ROUNDING;
        }
        double[] feet = new double[ROW];
        Arrays.setAll(feet, i -> other.foot(point(NODES.node(i))));
        double seen = IntStream.range(0, ROW)
                .mapToDouble(i -> Vectors.distance(other.point(feet[i]), point(NODES.node(i))))
                .max()
                .orElseThrow();
        if (seen > enough) {
            return Double.POSITIVE_INFINITY;
        }
        double[] map = new double[ROW];
        NODES.interpolate(feet, 0, map);
        double gap = misfit(other, map);
        return gap <= Math.min(enough, 2 * seen + enough / 4) || halvings == 0
                ? gap
                : Math.min(
                        gap,
                        Math.max(
                                part(-1, 0).gapTo(other, enough, halvings - 1),
                                part(0, 1).gapTo(other, enough, halvings - 1)));
    }

    /** The distance from the other's point at a polynomial argument, and from there back into its range. */
    private double misfit(Spine other, double[] map) {
        Germ argument = Germ.ofPowers(map);
        double radius = Math.max(1, Polynomials.largest(map, 0, DEGREE)) + Polynomials.ROUNDING * argument.magnitude();
        double[] misfit = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            int at = (other.first + axis) * ROW;
            Germ value = Germ.linear(other.rows[at + DEGREE], 0, 0);
            for (int k = DEGREE - 1; k >= 0; k--) {
                value = value.times(argument).plus(1, Germ.linear(other.rows[at + k], 0, 0));
            }
            double speed = DEGREE * Polynomials.majorant(other.rows, at + 1, DEGREE - 1, radius);
            misfit[axis] =
                    value.plus(-1, germ(first + axis)).magnitude() + speed * (radius - 1) + 4 * Polynomials.ROUNDING;
        }
        return Vectors.length(misfit) * Rounding.UP;
    }

    @Override
    public int unknowns() {
        return 4;
    }

    @Override
    public void evaluate(double[] at, double[] values, double[] jacobian) {
        for (int axis = 0; axis < 3; axis++) {
            values[axis] = value(first + axis, at[3]) - target[axis];
            jacobian[9 + axis] = slope(first + axis, at[3]);
        }
    }
}
