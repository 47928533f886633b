package org.fatarc.core.internal.deviation;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.fatarc.core.internal.algebra.Monomials;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.contour.Composition;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.ScalarNet;

/**
 * A positive multiple of the polynomial, expanded about one box so that little cancels there. Points, directions and
 * derivatives are those of the frame. For one thread.
 */
final class Chart {
    /** A flat box is thickened to this share of its width, so that slopes across it are still known well. */
    private static final double THINNEST = 0x1p-6;

    final Field field;
    private final double[] centre;
    private final double[] radii = new double[3];
    private final double width;
    private final Taylor taylor;
    private final Monomials monomials;
    private final double[] powers;

    Chart(Field field, double[] box) {
        this.field = field;
        centre = Boxes.centre(box);
        width = Boxes.diagonal(box);
        Arrays.setAll(radii, i -> 1 / Rounding.unitScale(Math.max(0.5 * Boxes.width(box, i), THINNEST * width)));
        taylor = field.on(centre, radii);
        monomials = taylor.monomials();
        powers = new double[monomials.size()];
    }

    double width() {
        return width;
    }

    int degree() {
        return monomials.degree();
    }

    /** The value and the three slopes on a patch, each times the weight to the {@link #degree}, in one basis. */
    ScalarNet[] compose(Net net) {
        ScalarNet weight = net.weight();
        List<ScalarNet> numerators = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            numerators.add(net.coordinate(axis).plus(-centre[axis], weight).times(1 / radii[axis]));
        }
        ScalarNet[] nets = new ScalarNet[4];
        nets[0] = Composition.of(taylor, numerators, weight);
        for (int axis = 0; axis < 3; axis++) {
            nets[1 + axis] = Composition.of(field.derivative(taylor, axis), numerators, weight)
                    .times(1 / radii[axis]);
            nets[0] = nets[0].plus(0, nets[1 + axis]);
        }
        for (int i = 1; i < 4; i++) {
            nets[i] = nets[i].plus(0, nets[0]);
        }
        return nets;
    }

    /** The value at a point as a multiple of its possible error: beyond 1 in size, the sign is proven. */
    double significance(double[] point) {
        double[] local = local(point);
        monomials.powers(local, powers);
        // Each local coordinate was rounded once.
        double error = taylor.valueError() + degree() * UNIT * taylor.magnitude();
        double growth = Rounding.power(Math.max(1, Vectors.magnitude(local)), degree());
        return taylor.value(powers) / (error * growth * UP);
    }

    double value(double[] point) {
        monomials.powers(local(point), powers);
        return taylor.value(powers);
    }

    double[] gradient(double[] point) {
        monomials.powers(local(point), powers);
        double[] gradient = new double[3];
        Arrays.setAll(gradient, axis -> taylor.slope(axis, powers) / radii[axis]);
        return gradient;
    }

    /** The Hessian's eigenvectors at a point, each with half the second derivative along it. Only a proposal. */
    List<Bend> bends(double[] point) {
        monomials.powers(local(point), powers);
        double[] coefficients = new double[powers.length];
        Arrays.setAll(coefficients, taylor::coefficient);
        double[][] hessian = new double[3][3];
        double size = 0;
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j <= i; j++) {
                hessian[i][j] = monomials.bend(coefficients, powers, i, j) / (radii[i] * radii[j]);
                hessian[j][i] = hessian[i][j];
                size += 2 * Math.abs(hessian[i][j]);
            }
        }
        if (!Double.isFinite(size)) {
            return List.of();
        }
        // Shifted to be positive, its singular vectors are its eigenvectors.
        for (int i = 0; i < 3; i++) {
            hessian[i][i] += size;
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(new Array2DRowRealMatrix(hessian, false));
        List<Bend> bends = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            bends.add(new Bend(Vectors.unit(svd.getV().getColumn(i)), 0.5 * (svd.getSingularValues()[i] - size)));
        }
        return bends;
    }

    /** Encloses half the second derivative along a unit direction, on a box swept that far both ways along it. */
    double[] bendRange(double[] box, double[] direction, double reach) {
        double[] middle = local(Boxes.centre(box));
        double[] spread = new double[3];
        double[] step = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            double half = 0.5 * Boxes.width(box, axis) + reach * Math.abs(direction[axis]) + 8 * UNIT;
            spread[axis] = half * UP / radii[axis];
            step[axis] = direction[axis] / (spread[axis] * radii[axis]);
        }
        Taylor near = taylor.restrict(middle, spread);
        double constant = 0;
        double steepest = degree() * Vectors.magnitude(step);
        double swing = steepest * steepest * near.error();
        for (int i = 4; i < powers.length; i++) {
            double sum = 0;
            double sizes = 0;
            double squares = 0;
            for (int axis = 0; axis < 3; axis++) {
                double term = monomials.exponent(i, axis) * step[axis];
                sum += term;
                sizes += Math.abs(term);
                squares += term * step[axis];
            }
            // A monomial's second derivative is sum^2 - squares if it is quadratic, and never above sizes^2 - squares.
            double coefficient = near.coefficient(i);
            boolean quadratic = monomials.degreeOf(i) == 2;
            constant += quadratic ? coefficient * (sum * sum - squares) : 0;
            swing += Math.abs(coefficient) * (sizes * sizes * (quadratic ? UP - 1 : UP) - (quadratic ? 0 : squares));
        }
        return new double[] {0.5 * (constant - swing * UP), 0.5 * (constant + swing * UP)};
    }

    private double[] local(double[] point) {
        return new double[] {
            (point[0] - centre[0]) / radii[0], (point[1] - centre[1]) / radii[1], (point[2] - centre[2]) / radii[2]
        };
    }

    /** A unit direction, and about half the second derivative along it. */
    static final class Bend {
        final double[] direction;
        final double size;

        Bend(double[] direction, double size) {
            this.direction = direction;
            this.size = size;
        }
    }
}
