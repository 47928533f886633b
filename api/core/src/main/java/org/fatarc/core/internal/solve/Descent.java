package org.fatarc.core.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Subdivision;
import org.fatarc.core.internal.solve.Krawczyk.Certificate;

/** The search of one box, a few splits deep, and what it found. It shares nothing with other descents. */
final class Descent implements Subdivision.Search<Descent.Node> {
    private static final int LEVELS = 4;

    /** Roots are often round numbers, and one on a split plane is found twice. */
    private static final double SPLIT = 0.4871;

    /** A cell is reduced again while that leaves less than this share of its volume. */
    private static final double GAIN = 0.6;

    final List<Certificate> certificates = new ArrayList<>();

    /** Boxes that need a further descent, and those of them on which the equations are nearly linear. */
    final List<double[]> open = new ArrayList<>();

    final List<double[]> flat = new ArrayList<>();

    /** Boxes that no split would decide. */
    final List<double[]> spent = new ArrayList<>();

    final List<Ledger.Cluster> abandoned = new ArrayList<>();
    int visited;

    private final Problem problem;
    private final Job job;

    /** A cell, and once it has been reduced, the box that is left of it and where to split that. */
    static final class Node {
        private final int depth;
        private Cell cell;
        private double[] left;
        private int axis;

        private Node(Cell cell, int depth) {
            this.cell = cell;
            this.depth = depth;
            left = cell.box;
        }
    }

    private Descent(Problem problem, Job job) {
        this.job = job;
        this.problem = problem;
    }

    static Descent into(Problem problem, double[] box, Job job) {
        Descent descent = new Descent(problem, job);
        Optional<Reason> stop = job.stopReason();
        if (stop.isPresent()) {
            descent.abandoned.add(new Ledger.Cluster(box, stop.get()));
        } else {
            Subdivision.run(new Node(new Cell(problem, box), 0), descent, job);
        }
        return descent;
    }

    @Override
    public boolean settle(Node node) {
        visited++;
        if (reduce(node)) {
            return true;
        }
        node.axis = node.cell.splitAxis(node.left);
        if (node.axis < 0) {
            spent.add(node.left);
        } else if (node.depth == LEVELS) {
            (node.cell.isFlat() ? flat : open).add(node.left);
        }
        return node.axis < 0 || node.depth == LEVELS;
    }

    /** True if the cell is empty, or its only root is certified. */
    private boolean reduce(Node node) {
        double[] whole = node.cell.box;
        while (true) {
            Cell cell = node.cell;
            Reduction reduction = Reduction.of(cell);
            if (reduction == null) {
                return true;
            }
            Certificate certificate = reduction.aligned.isEmpty() ? null : Krawczyk.certify(cell, reduction.aligned);
            if (certificate != null) {
                problem.listener.accept(whole);
                certificates.add(certificate);
                return true;
            }
            double[] kept = cell.enclose(reduction.offsets);
            if (!Boxes.meet(cell.box, kept, 0)) {
                return true;
            }
            node.left = Boxes.common(cell.box, kept);
            if (!(cell.shareOf(node.left) < GAIN)) {
                return false;
            }
            node.cell = cell.part(node.left);
        }
    }

    @Override
    public Node half(Node node, int which) {
        double[] part = node.left.clone();
        part[2 * node.axis + 1 - which] = node.left[2 * node.axis] + SPLIT * Boxes.width(node.left, node.axis);
        return new Node(node.cell.part(part), node.depth + 1);
    }

    @Override
    public Optional<Reason> exhausted() {
        return job.stopReason();
    }

    @Override
    public void abandon(Node node, Reason reason) {
        abandoned.add(new Ledger.Cluster(node.left, reason));
    }
}
