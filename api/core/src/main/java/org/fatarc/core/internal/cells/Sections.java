package org.fatarc.core.internal.cells;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.List;
import org.fatarc.core.internal.algebra.Shell;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.numeric.Equations;
import org.fatarc.core.internal.numeric.Newton;
import org.fatarc.core.internal.numeric.Vectors;

/** The shells' polynomials on the cross-sections of a cell's surround. As equations, their unknowns run along the axes. */
final class Sections implements Equations {
    /** Above this, the curve keeps within 30 degrees of the cell's tangent. */
    static final double LEAST_GROWTH = 0.5;

    final List<Shell> shells;
    final Axes axes;

    /** Between two points of one cross-section, the polynomials change by at least this times the distance. */
    final double growth;

    Sections(List<Shell> shells, Axes axes) {
        this.shells = shells;
        this.axes = axes;
        double sum = 0;
        for (Shell shell : shells) {
            for (int axis = 0; axis < axes.n; axis++) {
                Taylor polynomial = shell.polynomial;
                double off = Math.abs(polynomial.slope(axis) - shell.gradient[axis]) + polynomial.slopeSwing(axis);
                sum += off * off;
            }
        }
        growth = 1 / UP - axes.defect - Math.sqrt(sum) * UP;
    }

    /** About where the curve meets cross-section t. */
    double[] solve(MedianCircle median, double t) {
        double[] guess = median.at(t);
        double[] coordinates = new double[axes.n];
        for (int i = 0; i < axes.n; i++) {
            coordinates[i] = Vectors.dot(axes.rows[i], guess);
        }
        new Newton(this).correct(coordinates, axes.n - 1, 0x1p-30);
        return axes.point(coordinates);
    }

    /** A distance within which a point's cross-section holds a solution, if that ball is in the surround. */
    double distanceToCurve(double[] point) {
        double[] powers = powers(point);
        double sum = 0;
        for (Shell shell : shells) {
            double most = Math.abs(shell.polynomial.value(powers)) + shell.polynomial.valueError();
            sum += most * most;
        }
        return Math.sqrt(sum) * UP / growth;
    }

    /** The part of every such distance that is rounding. */
    double noise() {
        double sum = 0;
        for (Shell shell : shells) {
            sum += shell.polynomial.valueError();
        }
        return sum / growth;
    }

    @Override
    public int unknowns() {
        return axes.n;
    }

    @Override
    public void evaluate(double[] at, double[] values, double[] jacobian) {
        double[] powers = powers(axes.point(at));
        double[] gradient = new double[axes.n];
        for (int i = 0; i < values.length; i++) {
            Taylor polynomial = shells.get(i).polynomial;
            values[i] = polynomial.value(powers);
            for (int axis = 0; axis < axes.n; axis++) {
                gradient[axis] = polynomial.slope(axis, powers);
            }
            for (int j = 0; j < axes.n; j++) {
                jacobian[j * values.length + i] = Vectors.dot(gradient, axes.rows[j]);
            }
        }
    }

    private double[] powers(double[] point) {
        double[] powers = new double[shells.get(0).polynomial.monomials().size()];
        shells.get(0).polynomial.monomials().powers(point, powers);
        return powers;
    }
}
