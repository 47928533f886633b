package org.fatarc.core.internal.solve;

import java.util.List;
import org.fatarc.core.internal.algebra.Taylor;
import org.jspecify.annotations.Nullable;

/**
 * One step of domain reduction: a part of a cell that holds all its roots. Around a simple root it takes a cell of size
 * h to one of size O(h^3).
 */
final class Reduction {
    /** The first sweep over the spheres leaves O(h^2), the range of the bend; on so small a box the next O(h^3). */
    private static final int SWEEPS = 2;

    /** A smaller pivot means sheets that are nearly parallel. */
    private static final double WEAK = 0x1p-5;

    /** The part, as offsets. */
    final double[] offsets;

    /** Equations whose gradients at the centre are the unit vectors, if the Jacobian there allows it. */
    final List<Taylor> aligned;

    private Reduction(double[] offsets, List<Taylor> aligned) {
        this.offsets = offsets;
        this.aligned = aligned;
    }

    /** Null if the cell has no root. The cheap tests come first. */
    static @Nullable Reduction of(Cell cell) {
        double[] offsets = cell.cube();
        if (!clip(offsets, cell.equations)) {
            return null;
        }
        Alignment alignment = new Alignment(cell.equations, Alignment.SINGULAR);
        if (!clip(offsets, alignment.combinations)) {
            return null;
        }
        List<Taylor> aligned = alignment.isRegular() ? alignment.byAxis() : List.of();
        if (alignment.isRegular() && curvedness(aligned) < 1) {
            if (!intersect(offsets, FatSphere.around(aligned))) {
                return null;
            }
        } else if (alignment.leastPivot < WEAK && !clipByGaps(offsets, cell.equations)) {
            return null;
        }
        return new Reduction(offsets, aligned);
    }

    /** Shrinks a box of offsets towards what the shells share in it. False if that is nothing. */
    static boolean intersect(double[] offsets, List<Fence> shells) {
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (Fence shell : shells) {
                if (!shell.clip(offsets)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean clipByGaps(double[] offsets, List<Taylor> equations) {
        int n = equations.size();
        if (n == 1 || n > Elimination.MOST_VARIABLES) {
            return true;
        }
        Alignment partial = new Alignment(equations, WEAK);
        if (!clip(offsets, partial.combinations)) {
            return false;
        }
        boolean converges = partial.rank > 0 && curvedness(partial.combinations.subList(0, partial.rank)) < 0.25;
        return !converges || clip(offsets, Elimination.in(n).gaps(partial));
    }

    private static boolean clip(double[] offsets, List<Taylor> equations) {
        for (Taylor f : equations) {
            if (!Fence.of(f).clip(offsets)) {
                return false;
            }
        }
        return true;
    }

    private static double curvedness(List<Taylor> equations) {
        double most = 0;
        for (Taylor g : equations) {
            most = Math.max(most, Cell.curvedPart(g));
        }
        return most;
    }
}
