package org.fatarc.core.internal.fractions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.algebra.Ratio;
import org.fatarc.core.internal.numeric.Subdivision;

/** What happens to one cell: it is excluded, shifted by a lower bound, shown to hold one root, split or given up. */
final class Isolation implements Subdivision.Search<Cell> {
    /** How far out roots are sought when nothing bounds them, as a power of two. */
    private static final int REACH = 40;

    /** Halvings of the other axes before a cell beyond that reach is given up. */
    private static final int LEVEL_BEYOND_REACH = 4;

    /** Halvings by which an axis may lag. Along a line of roots an axis may never matter, yet cells must crowd. */
    private static final int LONGEST_LAG = 256;

    /** Cells this many halvings below the tolerance are given up at a multiple root. */
    private static final int FLOOR = 10;

    /** Further halvings while nothing tells a multiple root from simple ones that lie close. */
    private static final int BLIND_FLOOR = 64;

    private final List<Form> equations;
    private final List<Homography> box;
    private final Optional<Ratio> rootBound;
    private final Elimination elimination;
    private final Ledger ledger;
    private final double floor;
    private final Job job;
    private List<Cell> postponed = new ArrayList<>();
    private int depthLimit;
    private long cells;
    private long splits;
    private long shifts;
    private long excluded;

    Isolation(
            List<Form> equations,
            List<Homography> box,
            Optional<Ratio> rootBound,
            Elimination elimination,
            Ledger ledger,
            double tolerance,
            Job job) {
        this.equations = equations;
        this.box = box;
        this.rootBound = rootBound;
        this.elimination = elimination;
        this.ledger = ledger;
        this.job = job;
        floor = Math.getExponent(tolerance) - FLOOR;
    }

    /** Takes each cell one split further for each axis, and returns the parts that are still open. */
    List<Cell> advance(List<Cell> open) {
        postponed = new ArrayList<>();
        for (Cell cell : open) {
            depthLimit = cell.depth() + equations.size();
            Subdivision.run(cell, this, job);
        }
        return postponed;
    }

    ContinuedFractions.Counts counts() {
        return new ContinuedFractions.Counts(cells, splits, shifts, excluded);
    }

    /** Whether a cell is so small that only a multiple root, or roots closer than the tolerance, can keep it open. */
    boolean isTiny(Cell cell) {
        return isBelow(cell, floor);
    }

    @Override
    public boolean settle(Cell cell) {
        if (cell.depth() == depthLimit) {
            // A cheap first look keeps empty cells out of the crowd.
            if (cell.isEmpty()) {
                cells++;
                excluded++;
                return true;
            }
            return postponed.add(cell);
        }
        cells++;
        if (reducesToNothing(cell)) {
            excluded++;
            return true;
        }
        if (cell.isBounded()) {
            job.cellListener().ifPresent(listener -> listener.accept(Ledger.box(cell.outline())));
            if (ledger.covers(cell) || (cell.depth() == depthLimit - equations.size() && isDecided(cell))) {
                return true;
            }
        }
        Optional<Reason> hopeless = hopeless(cell);
        hopeless.ifPresentOrElse(reason -> abandon(cell, reason), () -> splits++);
        return hopeless.isPresent();
    }

    private boolean reducesToNothing(Cell cell) {
        for (int pass = 0; !cell.isEmpty() && !isBeyondRootBound(cell); pass++) {
            List<Form> combinations = cell.preconditioned();
            if (cell.anyKeepsSign(combinations)) {
                return true;
            }
            // Shifts alone would close in on a root for ever, so a visit allows as many as there are axes.
            if (pass == equations.size() || !cell.shiftByLowerBound(coarsestAxis(cell), combinations)) {
                return false;
            }
            shifts++;
        }
        return true;
    }

    private boolean isDecided(Cell cell) {
        Region region = Region.around(cell);
        Inclusion test = new Inclusion(equations, region);
        if (test.verdict() == Inclusion.Verdict.NO_ROOT) {
            excluded++;
            return true;
        }
        return test.verdict() == Inclusion.Verdict.ONE_ROOT && ledger.admit(region, test);
    }

    private Optional<Reason> hopeless(Cell cell) {
        if (!cell.isBounded() && isBeyondReach(cell.axes().get(coarsestAxis(cell)))) {
            return Optional.of(elimination.isInfinite() ? Reason.NOT_ISOLATED : Reason.LIMIT);
        }
        if (elimination.eliminants().isEmpty()) {
            return isBelow(cell, floor - BLIND_FLOOR) ? Optional.of(Reason.UNDECIDABLE) : Optional.empty();
        }
        return isTiny(cell) && elimination.allowsMultipleRoot(cell)
                ? Optional.of(Reason.UNDECIDABLE)
                : Optional.empty();
    }

    private static boolean isBelow(Cell cell, double log2Width) {
        return cell.isBounded() && cell.axes().stream().allMatch(axis -> axis.log2Width() < log2Width);
    }

    private boolean isBeyondRootBound(Cell cell) {
        return rootBound.isPresent()
                && cell.axes().stream()
                        .anyMatch(axis ->
                                rootBound.get().isBelow(new Ratio(axis.beta().abs(), axis.delta())));
    }

    private boolean isBeyondReach(Homography axis) {
        return !axis.isBounded()
                && rootBound.isEmpty()
                && elimination.eliminants().isEmpty()
                && axis.start().log2() >= REACH;
    }

    /** The least refined axis, where one that hardly matters to the equations may lag behind. */
    private int coarsestAxis(Cell cell) {
        boolean[] matters = cell.influence();
        int coarsest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < matters.length; axis++) {
            double level = level(cell, axis) + (matters[axis] ? 0 : LONGEST_LAG);
            if (level < least) {
                least = level;
                coarsest = axis;
            }
        }
        return coarsest;
    }

    /** How often an axis has been halved: from the box, or without one from the size of its own coordinates. */
    private double level(Cell cell, int axis) {
        Homography range = cell.axes().get(axis);
        if (!range.isBounded()) {
            // Half-lines go first, and among them the one that starts nearest.
            return isBeyondReach(range)
                    ? LEVEL_BEYOND_REACH
                    : -1 - 1 / (1 + Math.max(0, range.start().log2()));
        }
        double scale = box.isEmpty()
                ? Math.max(0, Math.max(range.low().log2(), range.high().log2()))
                : box.get(axis).log2Width();
        return scale - range.log2Width();
    }

    @Override
    public Cell half(Cell cell, int which) {
        return cell.half(coarsestAxis(cell), which == 1);
    }

    @Override
    public Optional<Reason> exhausted() {
        return job.stopReason();
    }

    @Override
    public void abandon(Cell cell, Reason reason) {
        ledger.abandon(cell.outline(), reason);
    }
}
