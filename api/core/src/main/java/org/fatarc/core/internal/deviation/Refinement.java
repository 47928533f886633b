package org.fatarc.core.internal.deviation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Subdivision;

/**
 * Lowers the bound of one patch after another, in rounds that each halve it, so that running out of work leaves the
 * best bound so far. Samples only say when to stop.
 */
final class Refinement implements Subdivision.Search<Cell> {
    /** A bound within this factor of a sample is good enough. */
    private static final double SLACK = 1.1;

    private static final double ROUNDING_LEVEL = 0x1p-44;

    /** The work allowed for one patch, in coefficients. */
    private static final int WORK = 1 << 20;

    /** What a cell costs besides its coefficients. */
    private static final int OVERHEAD = 200;

    /** However high the degree, a patch may have this many cells. */
    private static final int FEWEST_CELLS = 1000;

    private final double limit;
    private final Job job;
    private double enough;
    private double sampled;
    private double proven;
    private double roundGoal;
    private int workLeft;
    private List<Cell> open = new ArrayList<>();

    /**
     * @param limit a bound above this is of no use
     * @param rounding how finely the input's coordinates are given
     */
    Refinement(double limit, double rounding, Job job) {
        enough = Math.max(rounding, ROUNDING_LEVEL);
        this.limit = limit;
        this.job = job;
    }

    /** The bound of all patches so far. */
    double proven() {
        return proven;
    }

    /** Takes in one more patch, and tells whether the bound is still within the limit. */
    boolean cover(Cell patch) {
        enough = Math.max(enough, 16 * patch.blur());
        workLeft = Math.max(FEWEST_CELLS, WORK / (patch.size() + OVERHEAD));
        open = new ArrayList<>(List.of(patch));
        while (!open.isEmpty() && exhausted().isEmpty()) {
            List<Cell> cells = open;
            open = new ArrayList<>();
            cells.sort(Comparator.comparingDouble(Cell::bound).reversed());
            roundGoal = Math.min(Double.MAX_VALUE, 0.5 * cells.get(0).bound());
            for (Cell cell : cells) {
                Subdivision.run(cell, this, job);
            }
        }
        open.forEach(this::close);
        return proven <= limit;
    }

    private double goal() {
        return Math.min(limit, Math.max(Math.max(enough, proven), SLACK * sampled));
    }

    @Override
    public boolean settle(Cell cell) {
        if (cell.bound() > goal() && !cell.isMeasured()) {
            workLeft -= cell.measure(goal());
            if (cell.bound() > goal()) {
                double sample = cell.sample();
                sampled = Double.isFinite(sample) ? Math.max(sampled, sample) : sampled;
            }
        }
        if (cell.bound() <= goal() || cell.isTiny()) {
            close(cell);
            return true;
        }
        if (cell.bound() <= roundGoal) {
            open.add(cell);
            return true;
        }
        return false;
    }

    @Override
    public Cell half(Cell cell, int which) {
        return cell.half(which);
    }

    @Override
    public Optional<Reason> exhausted() {
        boolean hopeless = proven > limit || sampled > SLACK * limit;
        return hopeless || workLeft <= 0 ? Optional.of(Reason.LIMIT) : Optional.empty();
    }

    /** A cell has its parent's bound until it has a better one. */
    @Override
    public void abandon(Cell cell, Reason reason) {
        close(cell);
    }

    private void close(Cell cell) {
        proven = Math.max(proven, cell.bound());
    }
}
