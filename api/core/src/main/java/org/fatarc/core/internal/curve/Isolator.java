package org.fatarc.core.internal.curve;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.Box;
import org.fatarc.core.Job;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.solve.Expandable;
import org.fatarc.core.internal.solve.Solution;
import org.fatarc.core.internal.solve.Solver;
import org.fatarc.core.internal.trace.Precision;

/** Hands the solver the cells in which a curve clearly crosses an obstacle, and holds the distances that count as contact. */
final class Isolator {
    /** A gap this small cannot be told from rounding. */
    private static final double NOISE = 0x1p-42;

    /** The solver looks beyond the cell, so that a root on a split or a border lies well inside. */
    private static final double WIDER = 1.125;

    private static final double MOST_CONTRACTION = 0.9;
    private static final double MOST_ERROR = 1.0 / 128;

    /** The contact distance, or the noise if that is larger. */
    final double reach;

    final Precision precision;

    final Job job;

    Isolator(Precision precision, Job job) {
        reach = Math.max(precision.contact, NOISE);
        this.precision = precision;
        this.job = job;
    }

    /**
     * The root that belongs to a cell, or none; empty if that is not decided.
     *
     * @param equations on the cell as the cube; the curve's parameter comes first
     * @param unit about the change in an equation for a unit of distance
     * @param cell the cell in the parameters of the span and the obstacle
     */
    Optional<List<Certificate>> roots(List<Taylor> equations, double unit, double[] cell, Object obstacle) {
        int n = equations.size();
        double[][] inverse = inverseJacobian(equations);
        // A curve that stays within the reach all over the cell may only touch.
        if (!(Vectors.length(inverse[0]) * unit * reach <= 1)) {
            return Optional.empty();
        }
        List<Taylor> aligned = Arrays.stream(inverse)
                .map(row -> Taylor.combination(row, equations))
                .toList();
        if (!isRegular(aligned)) {
            return Optional.empty();
        }
        double[] cube = Boxes.around(new double[n], WIDER);
        Solution solution = Solver.solve(aligned.stream().map(Expandable::of).toList(), cube, job);
        if (!solution.unresolved().isEmpty() || solution.roots().size() > 1) {
            return Optional.empty();
        }
        if (solution.roots().isEmpty()) {
            return Optional.of(List.of());
        }
        Box found = solution.roots().get(0);
        double[] enclosure = new double[2 * n];
        double[] region = new double[2 * n];
        for (int axis = 0; axis < n; axis++) {
            double middle = Boxes.middle(cell, axis);
            double half = 0.5 * Boxes.width(cell, axis);
            double low = middle + half * found.min().get(axis) - 4 * UNIT;
            double high = middle + half * found.max().get(axis) + 4 * UNIT;
            if (Math.min(low, 1) > cell[2 * axis + 1] || Math.max(high, 0) < cell[2 * axis]) {
                return Optional.of(List.of());
            }
            enclosure[2 * axis] = low;
            enclosure[2 * axis + 1] = high;
            region[2 * axis] = middle - WIDER * half + 4 * UNIT;
            region[2 * axis + 1] = middle + WIDER * half - 4 * UNIT;
        }
        return Optional.of(List.of(new Certificate(enclosure, region, obstacle)));
    }

    /** By cofactors, for up to three equations. It only proposes. */
    private static double[][] inverseJacobian(List<Taylor> equations) {
        int n = equations.size();
        double[][] columns = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
        for (int axis = 0; axis < n; axis++) {
            for (int i = 0; i < n; i++) {
                columns[axis][i] = equations.get(i).slope(axis);
            }
        }
        double[][] rows = new double[n][];
        for (int axis = 0; axis < n; axis++) {
            double[] across = Vectors.cross(columns[(axis + 1) % 3], columns[(axis + 2) % 3]);
            rows[axis] = Arrays.copyOf(Vectors.times(1 / Vectors.dot(across, columns[axis]), across), n);
        }
        return rows;
    }

    /** Whether the Jacobian stays near the identity, in whichever units suit the unknowns. It only spares the solver. */
    private static boolean isRegular(List<Taylor> aligned) {
        int n = aligned.size();
        double[][] swings = new double[n][n];
        for (int i = 0; i < n; i++) {
            Taylor equation = aligned.get(i);
            if (!(equation.error() <= MOST_ERROR)) {
                return false;
            }
            Arrays.setAll(swings[i], equation::slopeSwing);
        }
        double[] units = new double[n];
        Arrays.fill(units, 1);
        for (int round = 0; round < 4; round++) {
            double[] next = new double[n];
            double contraction = 0;
            for (int i = 0; i < n; i++) {
                next[i] = Vectors.dot(swings[i], units) + 0x1p-10 * units[i];
                contraction = Math.max(contraction, next[i] / units[i]);
            }
            if (contraction <= MOST_CONTRACTION) {
                return true;
            }
            units = next;
        }
        return false;
    }
}
