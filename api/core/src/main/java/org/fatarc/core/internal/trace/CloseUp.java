package org.fatarc.core.internal.trace;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Subdivision;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/** Splits the cells that were given up around a point of contact, until what may hold a solution is far below the tolerance. */
final class CloseUp implements Subdivision.Search<Cell> {
    /** The cells allowed for one unit box. */
    private static final int MOST_CELLS = 1 << 19;

    /** A larger cluster is no single point of contact, unless a zone shows it to be. */
    private static final double LARGEST_POINT = 0x1p-5;

    private static final double LARGEST_ZONE = 0.5;
    private static final int FEW_REMAINS = 1 << 10;
    private static final int MOST_TRIALS_FOR_A_GAP = 256;
    private static final int WITNESSES_REMEMBERED = 32;

    private final Predicate<Cell> isOnABranch;
    private final Approach approach;
    private final Zoning zoning;
    private final double tolerance;
    private final double pole;
    private final Job job;
    private Residue residue = new Residue();
    private double finest;
    private boolean blurred;
    private boolean failed;
    private int visited;
    private int allowed;

    CloseUp(CurveSystem system, Predicate<Cell> isOnABranch, Precision precision, Job job) {
        this.isOnABranch = isOnABranch;
        this.job = job;
        approach = new Approach(system, precision.contact);
        zoning = new Zoning(system, isOnABranch, precision, job);
        tolerance = precision.tolerance;
        pole = precision.pole;
    }

    /**
     * For a cluster of some extent in the frame. Null if it is no point, or if that takes too long.
     *
     * @param later makes a close-up that still serves when the system has moved on, if there is a way
     */
    @Nullable
    Residue of(List<Cell> cells, double extent, @Nullable Supplier<CloseUp> later) {
        boolean surveyed = extent > pole && extent <= LARGEST_ZONE;
        List<Zone> zones = surveyed ? zoning.of(cells, extent) : List.of();
        double depth = surveyed ? zoning.depth() : Double.NaN;
        if (!zones.isEmpty()) {
            Residue zoned = zoned(zones, depth, cells, extent, later == null ? () -> this : later);
            if (later == null) {
                zoned.findRemains();
            }
            return zoned;
        }
        Residue found = extent <= LARGEST_POINT ? remainsOf(cells, MOST_CELLS) : null;
        if (found != null) {
            found.depth = depth;
        }
        return found;
    }

    /** For cells that zones account for. Their remains are only a second choice, and get little time. */
    static Residue zoned(List<Zone> zones, double depth, List<Cell> cells, double extent, Supplier<CloseUp> later) {
        Residue zoned = new Residue();
        zoned.zones.addAll(zones);
        zoned.depth = depth;
        zoned.hasRemains = false;
        zoned.closerLook = extent <= LARGEST_POINT ? () -> later.get().remainsOf(cells, MOST_CELLS / 64) : null;
        return zoned;
    }

    private @Nullable Residue remainsOf(List<Cell> cells, int budget) {
        allowed = Math.min(MOST_CELLS, visited + budget);
        failed = false;
        Residue coarse = splitTo(cells, tolerance / 6);
        boolean cheap = coarse != null && !coarse.remains.isEmpty() && coarse.remains.size() < FEW_REMAINS;
        Residue fine = cheap ? splitTo(cells, tolerance / 16) : null;
        return fine != null ? fine : coarse;
    }

    private @Nullable Residue splitTo(List<Cell> cells, double size) {
        finest = size;
        residue = new Residue();
        for (int i = 0; i < cells.size() && !failed; i++) {
            Subdivision.run(cells.get(i), this, job);
        }
        // Inputs that never meet may still come within the contact distance.
        int stride = 1 + cells.size() / MOST_TRIALS_FOR_A_GAP;
        for (int i = 0; i < cells.size() && residue.remains.isEmpty() && !failed; i += stride) {
            addWitness(cells.get(i));
        }
        return failed ? null : residue;
    }

    @Override
    public boolean settle(Cell cell) {
        visited++;
        if (cell.isEmpty(0) || isOnABranch.test(cell)) {
            return true;
        }
        double[] box = cell.box();
        if (!(Boxes.diagonal(box) <= finest)) {
            // Where rounding alone blurs an area wider than the tolerance, a point can hardly stand for it.
            blurred |= cell.size() > 3 * tolerance && cell.isFlush(0);
            return false;
        }
        residue.remains.add(box);
        if (!hasWitnessNear(Boxes.centre(box))) {
            addWitness(cell);
        }
        return true;
    }

    private boolean hasWitnessNear(double[] point) {
        List<Residue.Witness> known = residue.witnesses;
        for (int i = Math.max(0, known.size() - WITNESSES_REMEMBERED); i < known.size(); i++) {
            if (Vectors.distance(known.get(i).point, point) <= finest) {
                return true;
            }
        }
        return false;
    }

    private void addWitness(Cell cell) {
        Residue.Witness witness = approach.in(cell.domain());
        if (witness != null) {
            residue.witnesses.add(witness);
        }
    }

    @Override
    public Cell half(Cell cell, int which) {
        return cell.half(which);
    }

    @Override
    public Optional<Reason> exhausted() {
        return visited > Math.min(allowed, blurred ? MOST_CELLS / 16 : MOST_CELLS)
                ? Optional.of(Reason.LIMIT)
                : Optional.empty();
    }

    @Override
    public void abandon(Cell cell, Reason reason) {
        failed = true;
    }
}
