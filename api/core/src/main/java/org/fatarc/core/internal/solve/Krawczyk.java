package org.fatarc.core.internal.solve;

import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;
import org.jspecify.annotations.Nullable;

/**
 * Krawczyk's test. Let g be the aligned equations, and S bound I - g' on the cube, entry by entry. If |g(0)| + Sv &lt; v
 * for a positive v, then u - g(u) is a contraction in the norm that v weights, so the cube has at most one root. If v
 * fits in the cube, the contraction maps that box into itself, and the root exists.
 */
final class Krawczyk {
    private static final int ATTEMPTS = 4;
    private static final int ITERATIONS = 8;

    /** The root in the enclosure is simple, and the only one in the region. */
    static final class Certificate {
        final double[] enclosure;
        final double[] region;

        Certificate(double[] enclosure, double[] region) {
            this.enclosure = enclosure;
            this.region = region;
        }
    }

    private Krawczyk() {}

    /** A certificate whose region holds the cell. The region grows where needed, as for a root on the cell's border. */
    static @Nullable Certificate certify(Cell cell, List<Taylor> alignedOnCell) {
        Cell region = cell;
        List<Taylor> aligned = alignedOnCell;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            double[] ball = ball(aligned, true);
            if (ball != null && Arrays.stream(ball).allMatch(radius -> radius <= 1)) {
                double[] enclosure = tightened(region.part(around(region, ball)));
                if (Problem.holds(region.inscribed(), enclosure)) {
                    return new Certificate(enclosure, region.inscribed());
                }
            }
            double[] wanted = ball != null ? ball : ball(aligned, false);
            if (wanted == null) {
                return null;
            }
            region = region.part(grown(region, aligned, wanted));
            Alignment alignment = new Alignment(region.equations, Alignment.SINGULAR);
            if (!alignment.isRegular()) {
                return null;
            }
            aligned = alignment.byAxis();
        }
        return null;
    }

    /** Reduces a box for as long as that gains. It keeps every root. */
    static double[] tightened(Cell start) {
        Cell cell = start;
        while (true) {
            cell.problem.listener.accept(cell.box);
            Reduction reduction = Reduction.of(cell);
            if (reduction == null) {
                throw new IllegalStateException("a certified root was excluded from " + Arrays.toString(cell.box));
            }
            double[] part = Boxes.common(cell.box, cell.enclose(reduction.offsets));
            if (cell.shareOf(part) > 0.8 || isFinest(cell.problem, part)) {
                return part;
            }
            cell = cell.part(part);
        }
    }

    private static boolean isFinest(Problem problem, double[] box) {
        for (int axis = 0; axis < problem.n; axis++) {
            if (problem.grains(box, axis) > 4) {
                return false;
            }
        }
        return true;
    }

    /** The weights v, or null. Without the errors' share in S they prove nothing, but say if a larger region may. */
    private static double @Nullable [] ball(List<Taylor> aligned, boolean withErrors) {
        int n = aligned.size();
        double[] swings = new double[n * n];
        double[] values = new double[n];
        for (int i = 0; i < n; i++) {
            Taylor g = aligned.get(i);
            values[i] = Math.abs(g.coefficient(0)) + g.error();
            swings[i * n + i] = swing(g, i, 1, withErrors);
            if (!(swings[i * n + i] < 0.5)) {
                return null;
            }
        }
        for (int k = 0; k < n * n; k++) {
            swings[k] = k / n == k % n ? swings[k] : swing(aligned.get(k / n), k % n, 0, withErrors);
        }
        double[] ball = new double[n];
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double[] image = values.clone();
            boolean inside = true;
            for (int i = 0; i < n; i++) {
                for (int axis = 0; axis < n; axis++) {
                    image[i] += swings[i * n + axis] * ball[axis];
                }
                inside &= image[i] * Rounding.UP < ball[i];
                image[i] = 1.125 * image[i] + 0x1p-10;
            }
            if (inside) {
                return ball;
            }
            ball = image;
        }
        return null;
    }

    private static double swing(Taylor g, int axis, double wanted, boolean withErrors) {
        double errors = withErrors ? 0 : g.monomials().degree(axis) * g.error();
        return Math.abs(g.slope(axis) - wanted) + g.slopeSwing(axis) - errors;
    }

    /** A region with room for the ball, and so wide that the equations' errors are a small part of their slopes. */
    private static double[] grown(Cell region, List<Taylor> aligned, double[] ball) {
        double[] radii = new double[ball.length];
        for (int axis = 0; axis < radii.length; axis++) {
            Taylor g = aligned.get(axis);
            double forErrors = 8 * radii.length * g.monomials().degree() * g.error();
            radii[axis] = Math.max(1, Math.max(1.5 * ball[axis], forErrors));
        }
        return around(region, radii);
    }

    private static double[] around(Cell cell, double[] radii) {
        double[] offsets = new double[2 * radii.length];
        Arrays.setAll(offsets, i -> i % 2 == 0 ? -radii[i / 2] : radii[i / 2]);
        return cell.enclose(offsets);
    }
}
