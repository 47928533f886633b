package org.fatarc.core.internal.solve;

import java.util.Arrays;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.numeric.Equations;
import org.fatarc.core.internal.numeric.Newton;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a root on a slice of a cell that has no special place. Isolated roots miss such a slice, and curves and
 * surfaces of roots meet it. It is a reason to stop, no proof. For {@link Newton} the unknowns are a dummy, and then the
 * offsets, the most weakly determined first.
 */
final class Valley implements Equations {
    /** How far beyond the cell a root may lie, in half widths for each dimension of the valley. */
    static final double NEAR = 0.5;

    private static final int CLOSER_LOOKS = 6;

    private final int n;
    private final Cell cell;
    private final int[] axes;
    private final double[] weights;
    private final double[] powers;
    private final double noise;

    private Valley(Cell cell) {
        this.cell = cell;
        n = cell.problem.n;
        axes = new Alignment(cell.equations, Alignment.SINGULAR).axes;
        powers = new double[cell.equations.get(0).monomials().size()];
        weights = new double[n];
        double errors = 0;
        for (int i = 0; i < n; i++) {
            Taylor f = cell.equations.get(i);
            weights[i] = Cell.isLost(f) ? 0 : 1 / f.magnitude();
            errors += weights[i] * f.valueError();
        }
        noise = 4 * errors;
    }

    static boolean passes(Cell cell, double margin) {
        return new Valley(cell).floor(margin) != null;
    }

    /** Whether it is still there on far smaller cells, where sheets that only run close together come apart. */
    static boolean persists(Cell start) {
        Cell cell = start;
        for (int look = 0; look < CLOSER_LOOKS && cell.problem.coarseGrains(cell.box) > 0x1p12; look++) {
            double[] point = new Valley(cell).floor(NEAR);
            if (point == null) {
                return false;
            }
            double[] offsets = new double[2 * point.length];
            Arrays.setAll(offsets, i -> point[i / 2] + (i % 2 == 0 ? -0x1p-8 : 0x1p-8));
            cell = new Cell(cell.problem, cell.enclose(offsets));
        }
        return !Arrays.equals(cell.box, start.box) && passes(cell, NEAR);
    }

    /** The offsets of a point where the equations are lost in rounding. Slices of falling dimension are tried. */
    private double @Nullable [] floor(double margin) {
        Newton newton = new Newton(this);
        for (int held = 1; held <= n; held++) {
            double[] unknowns = new double[n + 1];
            for (int k = 1; k <= held; k++) {
                unknowns[k] = 0.2371 / (k + 0.3);
            }
            double residual = 1;
            double previous;
            // On a repeated factor the iteration is only linear, so it goes on while it gains.
            do {
                previous = residual;
                residual = newton.leastResidual(unknowns, 1 + held);
            } while (residual > noise && residual < previous / 256);
            double reach = 1 + held * margin;
            if (residual <= noise && Arrays.stream(unknowns).allMatch(u -> Math.abs(u) <= reach)) {
                return offsets(unknowns);
            }
        }
        return null;
    }

    private double[] offsets(double[] unknowns) {
        double[] offsets = new double[n];
        for (int k = 0; k < n; k++) {
            offsets[axes[k]] = unknowns[n - k];
        }
        return offsets;
    }

    @Override
    public int unknowns() {
        return n + 1;
    }

    @Override
    public void evaluate(double[] at, double[] values, double[] columns) {
        cell.equations.get(0).monomials().powers(offsets(at), powers);
        for (int i = 0; i < n; i++) {
            Taylor f = cell.equations.get(i);
            values[i] = weights[i] * f.value(powers);
            for (int k = 0; k < n; k++) {
                columns[(n - k) * n + i] = weights[i] * f.slope(axes[k], powers);
            }
        }
    }
}
