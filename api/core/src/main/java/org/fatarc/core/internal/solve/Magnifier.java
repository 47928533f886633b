package org.fatarc.core.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.solve.Chart.Place;
import org.fatarc.core.internal.solve.Ledger.Cluster;

/**
 * Searches undecided specks again in charts of their own. Simple roots and near misses that lie closer than doubles can
 * tell then come apart. A multiple root looks the same at every scale, and stays as it was.
 */
final class Magnifier {
    private static final int MOST_ZOOMS = 6;
    private static final int CELLS_FOR_ONE = 1 << 12;
    private static final int CELLS_IN_ALL = 1 << 15;

    /** A larger box was not left for want of digits. */
    private static final double MOST_GRAINS = 0x1p24;

    /** Each root in a place of its own, and the boxes that are left. */
    static final class Findings {
        final List<Place> roots = new ArrayList<>();
        final List<Cluster> left = new ArrayList<>();
    }

    private final Job job;
    private long visited;
    private long allowed;

    Magnifier(Job job) {
        this.job = job;
    }

    /** What a search of a chart found, with as many of its specks decided as can be. */
    Findings inspect(Chart chart, Problem problem, Ledger ledger) {
        return inspect(chart, problem, ledger, 0);
    }

    private Findings inspect(Chart chart, Problem problem, Ledger ledger, int zooms) {
        Findings findings = new Findings();
        List<double[]> known = new ArrayList<>(ledger.enclosures());
        List<Cluster> clusters = ledger.clusters();
        for (Cluster cluster : clusters) {
            if (zooms == 0) {
                allowed = Math.min(CELLS_IN_ALL, visited + CELLS_FOR_ONE);
            }
            double[] field = field(problem, cluster.box);
            boolean apart = known.stream().allMatch(box -> Problem.holds(field, box) || !Boxes.meet(field, box, 0))
                    && clusters.stream()
                            .allMatch(other -> other == cluster || !Boxes.meet(field, field(problem, other.box), 0));
            if (zooms < MOST_ZOOMS
                    && apart
                    && isSpeck(problem, cluster)
                    && decide(new Place(chart, field), zooms + 1, findings.roots)) {
                // The closer look has found these again.
                known.removeIf(box -> Problem.holds(field, box));
            } else {
                findings.left.add(cluster);
            }
        }
        known.forEach(box -> findings.roots.add(new Place(chart, box)));
        return findings;
    }

    /** Adds all the roots in a field, or returns false. */
    private boolean decide(Place field, int zooms, List<Place> roots) {
        if (visited >= allowed) {
            return false;
        }
        Place zoomed = field.zoomed();
        Problem problem = zoomed.problem();
        Search search = new Search(problem, job, 1).run(allowed - visited, share -> {});
        visited += search.visited;
        Findings findings = inspect(zoomed.chart, problem, search.ledger, zooms);
        boolean decided = findings.left.isEmpty() && findings.roots.stream().allMatch(field::holds);
        if (decided) {
            roots.addAll(findings.roots);
        }
        return decided;
    }

    private static boolean isSpeck(Problem problem, Cluster cluster) {
        return cluster.reason == Reason.UNDECIDABLE && problem.coarseGrains(cluster.box) <= MOST_GRAINS;
    }

    /** A margin keeps the speck's roots off the border of the closer look. */
    private static double[] field(Problem problem, double[] box) {
        double[] field = box.clone();
        for (int axis = 0; axis < problem.n; axis++) {
            double margin = Boxes.width(box, axis) / 2 + 16 * problem.grain(axis, box[2 * axis]);
            Boxes.include(field, axis, box[2 * axis] - margin, box[2 * axis + 1] + margin);
        }
        return field;
    }
}
