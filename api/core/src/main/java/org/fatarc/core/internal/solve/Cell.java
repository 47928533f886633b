package org.fatarc.core.internal.solve;

import java.util.List;
import org.fatarc.core.internal.algebra.Monomials;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;
import org.jspecify.annotations.Nullable;

/** A box with the equations on it. The cube of their variables, the offsets, stands for the box or a hair more. */
final class Cell {
    /** The share of an equation's magnitude that may be rounding error before it is expanded afresh. */
    private static final double BLUR = 0x1p-42;

    /** A side of fewer grains is not split. */
    private static final double LEAST_GRAINS = 16;

    /** Linear terms count little towards a split, since the alignment deals with them. */
    private static final double LINEAR = 0.1;

    final Problem problem;
    final double[] box;
    final double[] centre;
    final double[] radii;
    final List<Taylor> equations;

    Cell(Problem problem, double[] box) {
        this(problem, box, null);
    }

    private Cell(Problem problem, double[] box, @Nullable Cell parent) {
        this.problem = problem;
        this.box = box;
        int n = problem.n;
        centre = Boxes.centre(box);
        radii = new double[n];
        double[] offset = new double[n];
        double[] ratio = new double[n];
        for (int axis = 0; axis < n; axis++) {
            double reach = Math.max(box[2 * axis + 1] - centre[axis], centre[axis] - box[2 * axis]);
            radii[axis] = Math.max(Math.nextUp(reach), problem.grain(axis, centre[axis]));
            if (parent != null) {
                offset[axis] = (centre[axis] - parent.centre[axis]) / parent.radii[axis];
                ratio[axis] = radii[axis] / parent.radii[axis];
            }
        }
        Taylor[] forms = new Taylor[n];
        for (int i = 0; i < n; i++) {
            Taylor inherited = parent == null ? null : parent.equations.get(i).restrict(offset, ratio);
            boolean sharp = inherited != null && inherited.error() < BLUR * inherited.magnitude();
            forms[i] = inherited != null && sharp
                    ? inherited
                    : problem.equations.get(i).on(centre, radii);
        }
        equations = List.of(forms);
    }

    /** The cell of a box in or near this one. */
    Cell part(double[] part) {
        return new Cell(problem, part, this);
    }

    /** The whole cube, as a box of offsets. */
    double[] cube() {
        double[] offsets = new double[box.length];
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] = i % 2 == 0 ? -1 : 1;
        }
        return offsets;
    }

    /** A box of the domain's coordinates that holds a box of offsets. */
    double[] enclose(double[] offsets) {
        double[] global = new double[box.length];
        for (int i = 0; i < global.length; i += 2) {
            global[i] = Math.nextDown(centre[i / 2] + Math.nextDown(offsets[i] * radii[i / 2]));
            global[i + 1] = Math.nextUp(centre[i / 2] + Math.nextUp(offsets[i + 1] * radii[i / 2]));
        }
        return global;
    }

    /** A box of the domain's coordinates that the cube holds. */
    double[] inscribed() {
        double[] inner = new double[box.length];
        for (int i = 0; i < inner.length; i += 2) {
            inner[i] = Math.min(box[i], Math.nextUp(centre[i / 2] - radii[i / 2]));
            inner[i + 1] = Math.max(box[i + 1], Math.nextDown(centre[i / 2] + radii[i / 2]));
        }
        return inner;
    }

    /** The share of the cell's volume that a part takes. Sides that are down to a few grains count as whole. */
    double shareOf(double[] part) {
        double share = 1;
        for (int axis = 0; axis < problem.n; axis++) {
            double least = 4 * problem.grain(axis, centre[axis]);
            share *= Math.max(Boxes.width(part, axis), least) / Math.max(Boxes.width(box, axis), least);
        }
        return share;
    }

    /**
     * The axis along which the equations vary most over a part, each equation having one vote to share out. It is -1 if
     * no split can tell more.
     */
    int splitAxis(double[] part) {
        int n = problem.n;
        double[] votes = new double[n];
        double[] swings = new double[n];
        for (Taylor f : equations) {
            if (isLost(f)) {
                continue;
            }
            Monomials monomials = f.monomials();
            double total = Double.MIN_NORMAL;
            for (int axis = 0; axis < n; axis++) {
                double swing = LINEAR * Math.abs(f.slope(axis));
                for (int m = n + 1; m < monomials.size(); m++) {
                    swing += monomials.exponent(m, axis) * Math.abs(f.coefficient(m));
                }
                swings[axis] = swing * Boxes.width(part, axis) / radii[axis];
                total += swings[axis];
            }
            for (int axis = 0; axis < n; axis++) {
                votes[axis] += swings[axis] / total;
            }
        }
        return bestSplittable(votes, part);
    }

    private int bestSplittable(double[] votes, double[] part) {
        int best = -1;
        double wasted = 0;
        for (int axis = 0; axis < votes.length; axis++) {
            if (problem.grains(part, axis) < LEAST_GRAINS) {
                wasted += votes[axis];
            } else if (votes[axis] > (best < 0 ? 0 : votes[best])) {
                best = axis;
            }
        }
        // A coordinate near zero could be split on and on, to no end once the others have run out of digits.
        boolean futile = best >= 0 && votes[best] < wasted / 4 && problem.coarseGrains(part) < 2 * LEAST_GRAINS;
        return futile ? -1 : best;
    }

    /** Whether every equation is so nearly linear that only a tangency can keep the cell undecided. */
    boolean isFlat() {
        for (Taylor f : equations) {
            if (!isLost(f) && curvedPart(f) > 0x1p-8 * f.magnitude()) {
                return false;
            }
        }
        return true;
    }

    /** Whether an equation varies by little more than its error, so that no smaller cell would tell more. */
    static boolean isLost(Taylor f) {
        return f.error() > (f.magnitude() - Math.abs(f.coefficient(0))) / 4;
    }

    /** A bound on the sum of the stored terms of degree two and more. */
    static double curvedPart(Taylor f) {
        double sum = 0;
        for (int m = f.monomials().variables() + 1; m < f.monomials().size(); m++) {
            sum += Math.abs(f.coefficient(m));
        }
        return sum * Rounding.UP;
    }
}
