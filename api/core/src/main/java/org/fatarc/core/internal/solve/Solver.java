package org.fatarc.core.internal.solve;

import java.util.List;
import java.util.Optional;
import org.fatarc.core.Box;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Subdivision;

/** The one solver for n polynomial equations in n unknowns on a closed box. */
public final class Solver {
    private static final int MOST_CELLS = 1 << 18;

    /** Splits before a cell may be given up for a curve of roots, so that simple roots beside it are still found. */
    private static final int VALLEY_DEPTH = 12;

    private Solver() {}

    /** Enclosures are near the size of rounding; a root that cannot be held to the job's tolerance is unresolved. */
    public static Solution solve(List<Polynomial> equations, Box domain, Job job) {
        Problem problem = new Problem(equations, domain);
        Search search = new Search(problem, job.tolerance().orElse(1e-6 * domain.diagonal()));
        Subdivision.run(new Cell(problem, problem.domain), search, job);
        return search.ledger.solution();
    }

    private static final class Search implements Subdivision.Search<Cell> {
        private final Problem problem;
        private final double tolerance;
        private final Ledger ledger;
        private int visited;

        Search(Problem problem, double tolerance) {
            this.problem = problem;
            this.tolerance = tolerance;
            ledger = new Ledger(problem);
        }

        @Override
        public boolean settle(Cell cell) {
            visited++;
            double before = Double.POSITIVE_INFINITY;
            while (cell.equations().stream().noneMatch(Bernstein::keepsSign) && !ledger.covers(cell.box())) {
                Linearisation system = new Linearisation(cell.equations());
                boolean smallest = cell.size() <= problem.resolution;
                boolean reduced = Double.isFinite(before);
                if ((smallest || (reduced && Krawczyk.contraction(system.aligned()) < 0.5)) && certify(cell.box())) {
                    return true;
                }
                boolean stalled = cell.size() > before / 2;
                if (smallest || (stalled && cell.depth >= VALLEY_DEPTH && Valley.crosses(system))) {
                    ledger.addSingular(cell.box());
                    return true;
                }
                if (stalled) {
                    return false;
                }
                before = cell.size();
                Optional<double[]> part = Reduction.of(system);
                if (part.isEmpty()) {
                    return true;
                }
                // The margin keeps any side from collapsing.
                cell.shrinkTo(Boxes.common(cell.box(), problem.grown(cell.enclose(part.get()), 0, 1.0 / 16)));
            }
            return true;
        }

        /** Tests a larger region than the box, so that a root on a split plane or the border lies well inside. */
        private boolean certify(double[] box) {
            Cell region = new Cell(problem, problem.grown(box, 1.0 / 8, 1));
            return Krawczyk.soleRoot(new Linearisation(region.equations()))
                    .map(region::enclose)
                    .filter(enclosure -> Boxes.diagonal(enclosure) <= tolerance)
                    .map(enclosure -> ledger.addRoot(enclosure, region.box()))
                    .orElse(false);
        }

        @Override
        public Cell half(Cell cell, int which) {
            return cell.half(which);
        }

        @Override
        public Optional<Reason> exhausted() {
            return visited < MOST_CELLS ? Optional.empty() : Optional.of(Reason.LIMIT);
        }

        @Override
        public void abandon(Cell cell, Reason reason) {
            ledger.abandon(cell.box(), reason);
        }
    }
}
