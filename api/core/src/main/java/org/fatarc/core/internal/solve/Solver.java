package org.fatarc.core.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.Box;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Unresolved;
import org.fatarc.core.internal.numeric.Boxes;

/** The solver for the kernel's own systems of n equations in n unknowns, whose coefficients may carry errors. */
public final class Solver {
    private static final int MOST_CELLS = 1 << 18;

    private Solver() {}

    /**
     * Works on the calling thread, and asks the job only whether to stop. Each enclosure is as small as the equations'
     * errors allow, and holds one root of every system within them; the caller judges whether that is small enough.
     *
     * @param domain the least and the greatest coordinate of each axis in turn
     */
    public static Solution solve(List<Expandable> equations, double[] domain, Job job) {
        Problem problem = new Problem(equations, domain, 1, false, box -> {});
        Ledger ledger = new Search(problem, job, 1).run(MOST_CELLS, share -> {}).ledger;
        List<Box> roots = ledger.enclosures().stream()
                .sorted(Arrays::compare)
                .map(Solver::toBox)
                .toList();
        List<Unresolved> unresolved = new ArrayList<>();
        for (Ledger.Cluster cluster : ledger.clusters()) {
            unresolved.add(Unresolved.of(toBox(Boxes.common(cluster.box, domain)), cluster.reason));
        }
        return new Solution(roots, List.copyOf(unresolved));
    }

    static Box toBox(double[] box) {
        return new Box(corner(box, 0), corner(box, 1));
    }

    private static Point corner(double[] box, int side) {
        return Point.of(IntStream.range(0, box.length / 2)
                .mapToDouble(axis -> box[2 * axis + side])
                .toArray());
    }
}
