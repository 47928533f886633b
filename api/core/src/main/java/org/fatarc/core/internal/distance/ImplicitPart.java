package org.fatarc.core.internal.distance;

import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.algebra.Monomials;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/** What an implicit surface has in a box. A function's bounds on it are those of the function less any multiple of f. */
final class ImplicitPart extends Smooth {
    private static final Monomials LINEAR =
            Monomials.dividing(3, List.of(List.of(1, 0, 0), List.of(0, 1, 0), List.of(0, 0, 1)));

    private final ImplicitCarrier carrier;
    private final double[] box;
    private final double[] centre;
    private final double[] radii = new double[3];
    private final Taylor f;
    private final double[] slopes = new double[3];
    private double @Nullable [] section;

    ImplicitPart(ImplicitCarrier carrier) {
        this(carrier, Arrays.copyOf(carrier.limits(), 6));
    }

    private ImplicitPart(ImplicitCarrier carrier, double[] box) {
        this.carrier = carrier;
        this.box = box;
        centre = Boxes.centre(box);
        Arrays.setAll(radii, i -> Math.nextUp(Math.max(box[2 * i + 1] - centre[i], centre[i] - box[2 * i])));
        f = carrier.form().on(centre, radii);
        Arrays.setAll(slopes, f::slope);
    }

    @Override
    Carrier carrier() {
        return carrier;
    }

    @Override
    boolean isEmpty() {
        return f.keepsSign();
    }

    @Override
    double[] box() {
        return box;
    }

    /** Where the linear part of f cuts the box's edges, or else the box's corners. */
    @Override
    double[] points() {
        if (section == null) {
            double[] corners = cornersOf(box);
            double[] cuts = new double[4 * 12];
            int size = 0;
            for (int edge = 0; edge < 24; edge++) {
                int corner = edge / 3;
                int axis = edge % 3;
                double value = f.coefficient(0);
                for (int i = 0; i < 3; i++) {
                    value += (2 * ((corner >> i) & 1) - 1) * slopes[i];
                }
                double share = -value / (2 * slopes[axis]);
                if (((corner >> axis) & 1) == 0 && share >= 0 && share <= 1) {
                    System.arraycopy(corners, 4 * corner, cuts, size, 3);
                    cuts[size + axis] += share * Boxes.width(box, axis);
                    size += 4;
                }
            }
            section = size > 0 ? Arrays.copyOf(cuts, size) : corners;
        }
        return section;
    }

    @Override
    double[] unknownsAt(double[] weights) {
        double[] at = new double[3];
        for (int i = 0; i < weights.length; i++) {
            Vectors.add(at, weights[i], Vectors.at(points(), 4 * i));
        }
        Arrays.setAll(at, i -> Math.max(box[2 * i], Math.min(box[2 * i + 1], at[i])));
        return Arrays.copyOf(at, 4);
    }

    @Override
    double roughness() {
        return Vectors.length(radii) * Math.min(1, 0.05 + f.curvedPart() / Vectors.length(slopes));
    }

    @Override
    Part[] split() {
        int wider = radii[0] >= radii[1] ? 0 : 1;
        int axis = radii[wider] >= radii[2] ? wider : 2;
        double[] lower = box.clone();
        double[] upper = box.clone();
        lower[2 * axis + 1] = centre[axis];
        upper[2 * axis] = centre[axis];
        return new Part[] {new ImplicitPart(carrier, lower), new ImplicitPart(carrier, upper)};
    }

    @Override
    double least(double[] direction) {
        double[] linear = new double[f.monomials().size()];
        linear[0] = Vectors.dot(direction, centre);
        for (int i = 0; i < 3; i++) {
            linear[1 + i] = direction[i] * radii[i];
        }
        Taylor height = new Taylor(f.monomials(), linear, 16 * Rounding.UNIT);
        double[] weights = {1, -multiplier(Vectors.at(linear, 1))};
        return Math.max(
                height.lower(), Taylor.combination(weights, List.of(height, f)).lower());
    }

    /** The multiple of f that gives a linear function its best lower bound: one that cancels one of its slopes. */
    private double multiplier(double[] linear) {
        double best = 0;
        double bestBound = Double.NEGATIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            double trial = linear[axis] / slopes[axis];
            double bound = -trial * f.coefficient(0) - 0x1p-20 * Math.abs(trial) * f.curvedPart();
            for (int i = 0; i < 3; i++) {
                bound -= Math.abs(linear[i] - trial * slopes[i]);
            }
            if (Math.abs(trial) < 0x1p40 && bound > bestBound) {
                best = trial;
                bestBound = bound;
            }
        }
        return best;
    }

    @Override
    double blur(Axes axes) {
        return 4 * axes.rounding();
    }

    @Override
    double[] range(Quadric quadric) {
        Taylor q = expanded(quadric);
        return new double[] {leastOf(q), -leastOf(q.times(-1))};
    }

    /** The quadric on the cube. The rounding of its coordinates is in the blur. */
    private Taylor expanded(Quadric quadric) {
        double[] c = new double[f.monomials().size()];
        double[] reach = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            double middle = quadric.axes().coordinate(axis, centre, 0);
            double[] row = quadric.axes().rows[axis];
            double square = quadric.square(axis);
            double rise = axis == 2 ? quadric.rise() : 0;
            c[0] += (square * middle + rise) * middle;
            reach[axis] = Math.abs(middle);
            for (int i = 0; i < 3; i++) {
                double step = row[i] * radii[i];
                reach[axis] += Math.abs(step);
                c[1 + i] += (2 * square * middle + rise) * step;
                for (int j = 0; j < 3; j++) {
                    c[carrier.monomial(i, j)] += square * step * (row[j] * radii[j]);
                }
            }
        }
        return new Taylor(f.monomials(), c, 16 * Rounding.UNIT * quadric.size(reach));
    }

    /** A linear multiplier cancels all terms of second order but those along the surface. */
    private double leastOf(Taylor q) {
        double[] linear = {q.slope(0), q.slope(1), q.slope(2)};
        double squared = Vectors.dot(slopes, slopes);
        double constant = Vectors.dot(linear, slopes) / squared;
        double[] bent = new double[3];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                int at = carrier.monomial(i, j);
                bent[i] +=
                        (q.coefficient(at) - constant * f.coefficient(at)) * (i == j ? 1 : 0.5) * slopes[j] / squared;
            }
        }
        double[] tilt = Vectors.plus(Vectors.times(2, bent), -Vectors.dot(bent, slopes) / squared, slopes);
        double[] factor = {multiplier(Vectors.plus(linear, -f.coefficient(0), tilt)), tilt[0], tilt[1], tilt[2]};
        Taylor multiple = new Taylor(LINEAR, factor, 0).times(f);
        double[] rest = new double[multiple.monomials().size()];
        Arrays.setAll(rest, i -> (i < 4 ? q.coefficient(i) : 0) - multiple.coefficient(i));
        int[] products = carrier.secondOrderIn(multiple.monomials());
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j <= i; j++) {
                rest[products[3 * i + j]] += q.coefficient(carrier.monomial(i, j));
            }
        }
        double error = q.error() + multiple.error() + Rounding.UNIT * (q.magnitude() + multiple.magnitude());
        double bound = leastBySquares(multiple.monomials(), products, rest, error);
        return bound > q.lower() ? bound : q.lower();
    }

    /** Taking away a square can only lower a function. Completing squares follows a valley that is askew to the axes. */
    private static double leastBySquares(Monomials monomials, int[] products, double[] coefficients, double error) {
        Taylor rest = new Taylor(monomials, coefficients, error);
        double best = rest.lower();
        for (int round = 0; round < 2; round++) {
            double[] c = new double[monomials.size()];
            Arrays.setAll(c, rest::coefficient);
            int steeper = c[products[0]] >= c[products[4]] ? 0 : 1;
            int pivot = c[products[4 * steeper]] >= c[products[8]] ? steeper : 2;
            double height = c[products[4 * pivot]];
            if (!(height > 0x1p-100)) {
                break;
            }
            double shift = c[1 + pivot] / (2 * height);
            double[] line = new double[3];
            Arrays.setAll(line, i -> i == pivot ? 1 : c[products[3 * pivot + i]] / (2 * height));
            c[0] -= height * shift * shift;
            for (int i = 0; i < 3; i++) {
                c[1 + i] -= 2 * height * shift * line[i];
                for (int j = 0; j < 3; j++) {
                    c[products[3 * i + j]] -= height * line[i] * line[j];
                }
            }
            double reach = Math.abs(shift) + 3 * Vectors.magnitude(line);
            double rounding = 4 * Rounding.UNIT * (height * reach * reach + rest.magnitude());
            rest = new Taylor(monomials, c, rest.error() + rounding);
            best = rest.lower() > best ? rest.lower() : best;
        }
        return best;
    }

    @Override
    List<Gauge> fitGauges(double thickness) {
        double[] gradient = {slopes[0] / radii[0], slopes[1] / radii[1], slopes[2] / radii[2]};
        double[] at = carrier.landed(centre, Vectors.unit(gradient));
        double[][] derivatives = carrier.motionAt(new double[] {at[0], at[1], at[2], 1}).constraintSecond;
        double[] normal = Vectors.at(derivatives[3], 0);
        if (!(Vectors.magnitude(at) < 2)) {
            return List.of();
        }
        Axes axes = Axes.around(at, normal);
        double[] bends = new double[3];
        for (int k = 0; k < 3; k++) {
            for (int i = 0; i < 3; i++) {
                double across = Vectors.dot(derivatives[i], 0, axes.rows[(k + 1) / 2], 0);
                bends[k] -= axes.rows[k / 2][i] * across / Vectors.length(normal);
            }
        }
        return Curvature.of(axes, bends[0], bends[1], bends[2]).gauges(this, thickness);
    }
}
