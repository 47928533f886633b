package org.fatarc.core.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Tasks;

/**
 * The search of a whole domain, in rounds. A round descends into every waiting box on any thread, and takes the
 * findings in order. Between rounds the number of waiting boxes shows whether the search is closing in on points.
 */
final class Search {
    private static final int MOST_WAITING = 1 << 19;
    private static final int MOST_FLAT = 1 << 13;
    private static final int CROWD = 512;
    private static final int BATCH = 1 << 10;
    private static final int SAMPLE = 32;
    private static final double SMALL = 0x1p-10;

    /** With inexact equations, a set of roots this small may be a point that rounding has smeared. */
    private static final double LARGEST_POINT = 0x1p-10;

    final Ledger ledger;
    long visited;

    private final Problem problem;
    private final Job job;
    private final int threads;

    private int valleyRounds;
    private int flatCells;

    Search(Problem problem, Job job, int threads) {
        this.problem = problem;
        this.job = job;
        this.threads = threads;
        ledger = new Ledger(problem);
    }

    /** Runs until nothing waits, or a number of cells has been passed. */
    Search run(long mostCells, DoubleConsumer progress) {
        return run(mostCells, progress, cells -> false);
    }

    /** While it is stuck, the search tells its count of cells and asks whether to end. What waits is then dropped. */
    Search run(long mostCells, DoubleConsumer progress, LongPredicate superseded) {
        List<double[]> waiting = List.of(problem.domain);
        while (!waiting.isEmpty() && !(isStuck(waiting) && superseded.test(visited))) {
            waiting = withoutValleys(round(waiting, mostCells));
            progress.accept(1 - waiting.stream().mapToDouble(this::volume).sum());
        }
        return this;
    }

    /** Many boxes wait although they are small, or although others have been given up. */
    private boolean isStuck(List<double[]> waiting) {
        return waiting.size() >= CROWD / 4
                && (size(waiting.get(waiting.size() / 2)) < SMALL
                        || !ledger.clusters().isEmpty());
    }

    private List<double[]> round(List<double[]> waiting, long mostCells) {
        List<double[]> open = new ArrayList<>();
        List<double[]> flat = new ArrayList<>();
        for (int start = 0; start < waiting.size(); start += BATCH) {
            List<double[]> batch = waiting.subList(start, Math.min(waiting.size(), start + BATCH));
            Optional<Reason> stop = job.stopReason();
            if (stop.isPresent() || visited >= mostCells || open.size() + flat.size() > MOST_WAITING) {
                // The boxes of a batch are neighbours, and there may be too many to list.
                double[] hull = Boxes.empty(problem.n);
                batch.forEach(box -> Boxes.include(hull, box));
                ledger.leave(hull, stop.orElse(Reason.LIMIT));
                continue;
            }
            for (Descent descent : map(batch, box -> Descent.into(problem, box, job))) {
                visited += descent.visited;
                descent.certificates.forEach(ledger::addRoot);
                descent.abandoned.forEach(left -> ledger.leave(left.box, left.reason));
                descent.spent.forEach(box -> giveUp(box, isWide(box)));
                open.addAll(descent.open);
                flat.addAll(descent.flat);
            }
        }
        flatCells += flat.size() > CROWD ? flat.size() : 0;
        if (flat.size() > CROWD && flatCells > MOST_FLAT) {
            for (double[] box : withoutValleys(flat)) {
                if (hidesTheOrigin(box)) {
                    open.add(box);
                } else {
                    giveUp(box, false);
                }
            }
        } else {
            open.addAll(flat);
        }
        return open;
    }

    /** Gives up the boxes that a valley crosses, if a sample shows that they are many. */
    private List<double[]> withoutValleys(List<double[]> waiting) {
        // A valley is followed into this many cells, so that roots beside it are still found. After that the rules
        // slacken, or the cells that only graze it would multiply again.
        int patience = valleyRounds > 0 ? SAMPLE : problem.exact ? CROWD : 2 * SAMPLE;
        double margin = Valley.NEAR * Math.min(4, 1 + valleyRounds);
        if (waiting.size() < patience) {
            return waiting;
        }
        List<Cell> crossed = IntStream.range(0, SAMPLE)
                .filter(k -> job.stopReason().isEmpty())
                .mapToObj(k -> new Cell(problem, waiting.get((2 * k + 1) * waiting.size() / (2 * SAMPLE))))
                .filter(cell -> Valley.passes(cell, margin))
                .toList();
        if (crossed.size() * waiting.size() < patience * SAMPLE) {
            return waiting;
        }
        boolean curve = problem.exact
                ? 2 * crossed.stream().filter(Valley::persists).count() > crossed.size()
                : crossed.stream().anyMatch(cell -> size(cell.box) * patience > LARGEST_POINT);
        List<Boolean> verdicts = map(
                waiting,
                box -> job.stopReason().isEmpty()
                        && !hidesTheOrigin(box)
                        && Valley.passes(new Cell(problem, box), margin));
        List<double[]> crossedBoxes = new ArrayList<>();
        List<double[]> others = new ArrayList<>();
        for (int k = 0; k < waiting.size(); k++) {
            (verdicts.get(k) ? crossedBoxes : others).add(waiting.get(k));
        }
        crossedBoxes.forEach(box -> giveUp(box, curve));
        List<double[]> rest = new ArrayList<>();
        for (double[] box : others) {
            // Where the probe keeps failing, as where two valleys cross, the neighbours must speak for a cell.
            if (valleyRounds >= 2 && job.stopReason().isEmpty() && !hidesTheOrigin(box) && touches(box, crossedBoxes)) {
                giveUp(box, curve);
            } else {
                rest.add(box);
            }
        }
        valleyRounds++;
        return rest;
    }

    private static boolean touches(double[] box, List<double[]> others) {
        return others.stream().anyMatch(other -> Boxes.meet(box, other, 0));
    }

    /** In a huge domain the roots that matter are mostly near the origin, and from afar look like one point. */
    private boolean hidesTheOrigin(double[] box) {
        double diagonal = Boxes.diagonal(box);
        return Boxes.diagonal(problem.domain) > 64
                && diagonal > 0x1p-4
                && Boxes.meet(box, new double[box.length], diagonal / problem.n);
    }

    private void giveUp(double[] box, boolean curve) {
        problem.listener.accept(box);
        ledger.leave(box, curve ? Reason.NOT_ISOLATED : Reason.UNDECIDABLE);
    }

    /** Whether a box that is not worth splitting is still long: the equations do not depend on that axis. */
    private boolean isWide(double[] box) {
        return IntStream.range(0, problem.n)
                .anyMatch(axis -> problem.share(box, axis) > LARGEST_POINT && problem.grains(box, axis) > 0x1p20);
    }

    private double size(double[] box) {
        return IntStream.range(0, problem.n)
                .mapToDouble(axis -> problem.share(box, axis))
                .max()
                .orElse(0);
    }

    private double volume(double[] box) {
        double volume = 1;
        for (int axis = 0; axis < problem.n; axis++) {
            volume *= problem.share(box, axis);
        }
        return volume;
    }

    private <R> List<R> map(List<double[]> boxes, Function<double[], R> task) {
        return Tasks.map(boxes.size(), Math.min(threads, boxes.size() / 8), () -> k -> task.apply(boxes.get(k)));
    }
}
