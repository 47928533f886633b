package org.fatarc.core.internal.fractions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.algebra.Ratio;
import org.fatarc.core.internal.algebra.WholeTerms;
import org.fatarc.core.internal.numeric.Subdivision;

/**
 * Bounds all real roots of a system that has no real solution at infinity. Where x is the largest coordinate, u = 1/|x|
 * and the others over |x| lie in a bounded box, and lower bounds on u, cell by cell, keep the roots from its face u = 0.
 */
final class Horizon implements Subdivision.Search<Cell> {
    private static final int MOST_CELLS = 1500;
    private static final int MOST_DEPTH = 100;

    private final int far;
    private final Job job;
    private int clearance;
    private int visited;
    private boolean failed;

    private Horizon(int far, Job job) {
        this.far = far;
        this.job = job;
    }

    /** A number that no root's coordinate exceeds in size, if one is found. */
    static Optional<Ratio> rootBound(List<Map<List<Integer>, BigInteger>> equations, Job job) {
        int n = equations.size();
        Ratio one = Ratio.powerOfTwo(0);
        int clearance = 0;
        for (int face = 0; face < 2 * n; face++) {
            int axis = face / 2;
            boolean negative = face % 2 == 0;
            List<Map<List<Integer>, BigInteger>> chart = equations.stream()
                    .map(terms -> inChart(terms, axis, negative))
                    .toList();
            if (Form.size(Form.degrees(chart, n)) > ContinuedFractions.MOST_COEFFICIENTS) {
                return Optional.empty();
            }
            List<Homography> axes = new ArrayList<>(Collections.nCopies(n, Homography.between(one.negated(), one)));
            axes.set(axis, Homography.between(Ratio.ZERO, one));
            Horizon search = new Horizon(axis, job);
            Subdivision.run(Cell.of(axes, Form.alike(chart, n)), search, job);
            if (search.failed) {
                return Optional.empty();
            }
            clearance = Math.min(clearance, search.clearance);
        }
        // |x| = 1/u = 1 + 1/t.
        return Optional.of(Ratio.powerOfTwo(1 - clearance));
    }

    private static Map<List<Integer>, BigInteger> inChart(
            Map<List<Integer>, BigInteger> terms, int axis, boolean negative) {
        int degree = WholeTerms.degree(terms);
        Map<List<Integer>, BigInteger> chart = new HashMap<>();
        terms.forEach((exponents, value) -> {
            List<Integer> changed = new ArrayList<>(exponents);
            changed.set(axis, degree - WholeTerms.degreeOf(exponents));
            chart.put(changed, negative && exponents.get(axis) % 2 == 1 ? value.negate() : value);
        });
        return chart;
    }

    @Override
    public boolean settle(Cell cell) {
        int own = cell.clearance(far);
        if (own != Form.NO_BOUND) {
            clearance = Math.min(clearance, own);
            return true;
        }
        visited++;
        failed = cell.axes().size() == 1 || visited > MOST_CELLS || cell.depth() > MOST_DEPTH;
        return failed;
    }

    @Override
    public Cell half(Cell cell, int which) {
        int n = cell.axes().size();
        return cell.half((far + 1 + cell.depth() % (n - 1)) % n, which == 1);
    }

    @Override
    public Optional<Reason> exhausted() {
        return failed ? Optional.of(Reason.LIMIT) : job.stopReason();
    }

    @Override
    public void abandon(Cell cell, Reason reason) {
        failed = true;
    }
}
