package org.fatarc.core.internal.fractions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A closed box, perhaps unbounded, as a homography for each axis, with polynomials as forms on it. */
final class Cell {
    /** Keeps one axis from running ahead of the others: the inclusion test needs cells that are not too thin. */
    private static final int LONGEST_SHIFT = 3;

    private static final int LONGEST_SHIFT_OUTWARDS = 1 << 12;

    private List<Homography> axes;
    private List<Form> forms;
    private final int depth;
    private boolean @Nullable [] influence;

    private Cell(List<Homography> axes, List<Form> forms, int depth) {
        this.axes = axes;
        this.forms = forms;
        this.depth = depth;
    }

    /** The first polynomials, one for each axis, have one shape. Any others vanish wherever these all do. */
    static Cell of(List<Homography> axes, List<Form> polynomials) {
        List<Form> forms = new ArrayList<>(polynomials);
        for (int i = 0; i < axes.size(); i++) {
            int axis = i;
            forms.replaceAll(form -> axes.get(axis).substituteIn(form, axis));
        }
        return new Cell(axes, forms, 0);
    }

    List<Homography> axes() {
        return axes;
    }

    int depth() {
        return depth;
    }

    boolean isBounded() {
        return unbounded() == 0;
    }

    Cell half(int axis, boolean upper) {
        Cell half = new Cell(axes, forms, depth + 1);
        half.keepHalf(axis, upper);
        return half;
    }

    /** For each axis, whether the equations vary enough along it for a split to help. */
    boolean[] influence() {
        if (isBounded()) {
            if (influence == null) {
                influence = Influence.of(axes, forms.subList(0, axes.size()));
            }
            return influence;
        }
        boolean[] all = new boolean[axes.size()];
        Arrays.fill(all, true);
        return all;
    }

    /** Whether one of the polynomials has no zero here. */
    boolean isEmpty() {
        return anyKeepsSign(forms);
    }

    boolean anyKeepsSign(List<Form> candidates) {
        int unbounded = unbounded();
        return candidates.stream().anyMatch(form -> form.keepsSign(unbounded));
    }

    /** The equations times their inverse Jacobian at t = 1, which is finite in any cell. None if it is singular. */
    List<Form> preconditioned() {
        int n = axes.size();
        BigInteger[][] jacobian = new BigInteger[n][n];
        for (int axis = 0; axis < n; axis++) {
            Homography map = axes.get(axis);
            for (int i = 0; i < n; i++) {
                // The derivative of form / (γt + δ)^degree, but for a factor that the whole column shares.
                BigInteger[] slices = forms.get(i).sliceSums(axis);
                BigInteger rising = BigInteger.ZERO;
                BigInteger falling = BigInteger.ZERO;
                for (int power = 0; power < slices.length; power++) {
                    rising = rising.add(slices[power].multiply(BigInteger.valueOf(power)));
                    falling = falling.add(slices[power].multiply(BigInteger.valueOf(slices.length - 1L - power)));
                }
                jacobian[i][axis] = rising.multiply(map.delta()).subtract(falling.multiply(map.gamma()));
            }
        }
        return Inverse.of(jacobian).orElse(List.of()).stream()
                .map(row -> Form.combination(row, forms))
                .toList();
    }

    /**
     * Shifts one end of an axis inwards by the best lower bound on t, if that is 1 or more.
     *
     * @param combinations further forms on this cell that vanish at every root
     */
    boolean shiftByLowerBound(int axis, List<Form> combinations) {
        for (boolean fromAbove : new boolean[] {false, true}) {
            int most = fromAbove || axes.get(axis).isBounded() ? LONGEST_SHIFT : LONGEST_SHIFT_OUTWARDS;
            int best = Form.NO_BOUND;
            for (List<Form> group : List.of(forms, combinations)) {
                for (Form form : group) {
                    best = Math.max(best, form.lowerBound(axis, fromAbove, 0, most));
                }
            }
            if (best != Form.NO_BOUND) {
                scale(axis, fromAbove ? -best : best);
                keepHalf(axis, !fromAbove);
                return true;
            }
        }
        return false;
    }

    /** The largest e ≤ 0 for which one of the polynomials shows that no root has t ≤ 2^e, or {@link Form#NO_BOUND}. */
    int clearance(int axis) {
        return forms.stream()
                .mapToInt(form -> form.lowerBound(axis, false, Form.NO_BOUND, 0))
                .reduce(Form.NO_BOUND, Math::max);
    }

    /** Doubles around the cell, as in {@link org.fatarc.core.internal.numeric.Boxes}. */
    double[] outline() {
        double[] box = new double[2 * axes.size()];
        for (int axis = 0; axis < axes.size(); axis++) {
            System.arraycopy(axes.get(axis).outline(), 0, box, 2 * axis, 2);
        }
        return box;
    }

    private void keepHalf(int axis, boolean upper) {
        change(axis, axes.get(axis).half(upper), form -> form.half(axis, upper));
        scale(axis, axes.get(axis).imbalance());
    }

    private void scale(int axis, int power) {
        if (power != 0) {
            change(axis, axes.get(axis).scaled(power), form -> form.scaled(axis, power));
        }
    }

    private void change(int axis, Homography map, UnaryOperator<Form> substitution) {
        axes = new ArrayList<>(axes);
        axes.set(axis, map);
        influence = null;
        forms = forms.stream().map(substitution).toList();
    }

    private int unbounded() {
        int set = 0;
        for (int axis = 0; axis < axes.size(); axis++) {
            set |= axes.get(axis).isBounded() ? 0 : 1 << axis;
        }
        return set;
    }
}
