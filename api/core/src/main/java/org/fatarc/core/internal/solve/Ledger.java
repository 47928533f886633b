package org.fatarc.core.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.solve.Krawczyk.Certificate;

/** What a search has found: each root once, and the boxes that it left, merged with their neighbours. */
final class Ledger {
    /** Beyond this number of clusters, a new box joins the nearest one of its kind. */
    private static final int MOST_CLUSTERS = 512;

    /** A box that was left, and why. */
    static final class Cluster {
        final double[] box;
        final Reason reason;

        Cluster(double[] box, Reason reason) {
            this.box = box;
            this.reason = reason;
        }
    }

    private final Problem problem;
    private final List<Certificate> certificates = new ArrayList<>();
    private final List<Cluster> clusters = new ArrayList<>();

    Ledger(Problem problem) {
        this.problem = problem;
    }

    /** Boxes that each hold one simple root, and no two the same. They meet the domain. */
    List<double[]> enclosures() {
        return certificates.stream().map(known -> known.enclosure).toList();
    }

    /** The boxes that were left, but for those that can hold no root but a known one. */
    List<Cluster> clusters() {
        return clusters.stream()
                .filter(left -> certificates.stream().noneMatch(known -> Problem.holds(known.region, left.box)))
                .toList();
    }

    void addRoot(Certificate found) {
        if (!Boxes.meet(found.enclosure, problem.domain, 0)) {
            return;
        }
        for (Certificate known : certificates) {
            if (Boxes.meet(known.enclosure, found.enclosure, 0)) {
                if (!isSame(known, found)) {
                    leave(found.enclosure, Reason.UNDECIDABLE);
                }
                return;
            }
        }
        certificates.add(found);
    }

    private boolean isSame(Certificate a, Certificate b) {
        if (Problem.holds(a.region, b.enclosure) || Problem.holds(b.region, a.enclosure)) {
            return true;
        }
        double[] both = a.enclosure.clone();
        Boxes.include(both, b.enclosure);
        Cell cell = new Cell(problem, both);
        Alignment alignment = new Alignment(cell.equations, Alignment.SINGULAR);
        return alignment.isRegular() && Krawczyk.certify(cell, alignment.byAxis()) != null;
    }

    void leave(double[] box, Reason reason) {
        Cluster merged = new Cluster(box, reason);
        for (int k = partner(merged); k >= 0; k = partner(merged)) {
            Cluster other = clusters.remove(k);
            double[] hull = other.box.clone();
            Boxes.include(hull, merged.box);
            merged = new Cluster(hull, other.reason == Reason.NOT_ISOLATED ? other.reason : merged.reason);
        }
        clusters.add(merged);
    }

    /** The number of a cluster to merge with, or -1. The specks around a multiple root need not touch each other. */
    private int partner(Cluster cluster) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < clusters.size(); k++) {
            Cluster other = clusters.get(k);
            if (other.reason == cluster.reason || (isSingular(other) && isSingular(cluster))) {
                double gap = gap(cluster.box, other.box);
                if (gap <= reach(cluster) + reach(other)) {
                    return k;
                }
                nearest = gap < least ? k : nearest;
                least = Math.min(least, gap);
            }
        }
        return clusters.size() < MOST_CLUSTERS ? -1 : nearest;
    }

    private static boolean isSingular(Cluster cluster) {
        return cluster.reason == Reason.UNDECIDABLE || cluster.reason == Reason.NOT_ISOLATED;
    }

    private static double reach(Cluster cluster) {
        return Boxes.diagonal(cluster.box) * (cluster.reason == Reason.UNDECIDABLE ? 8 : 0x1p-6);
    }

    private static double gap(double[] a, double[] b) {
        double gap = 0;
        for (int i = 0; i < a.length; i += 2) {
            gap = Math.max(gap, Math.max(a[i] - b[i + 1], b[i] - a[i + 1]));
        }
        return gap;
    }
}
