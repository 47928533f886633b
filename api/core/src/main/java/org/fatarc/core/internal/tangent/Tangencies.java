package org.fatarc.core.internal.tangent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.trace.Cell;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Precision;

/** The curves of contact in one unit box: looks for them where the search is stuck, and settles the cells along them. */
public final class Tangencies {
    /** The number of undecided cells before the first look. Later looks grow rarer. */
    private static final int PATIENCE = 24;

    private static final int MOST_OPEN = 1 << 15;
    private static final double SMALLEST = 0x1p-21;

    private static final double OFF_CENTRE = 0.07;

    private final Sheets sheets;
    private final Precision precision;
    private final Trough trough;
    private final Follower follower;
    private final List<Valley> valleys = new ArrayList<>();
    private final Misses misses = new Misses();
    private long open;
    private long lastChances;
    private long nextLook = PATIENCE;

    public Tangencies(Sheets sheets, Precision precision) {
        this.sheets = sheets;
        this.precision = precision;
        trough = new Trough(sheets.magnified());
        follower = new Follower(sheets, precision, trough);
    }

    /** Whether no curve of contact is known. */
    public boolean isEmpty() {
        return valleys.isEmpty();
    }

    /** Whether all common points of a cell that is not empty lie along a curve of contact. */
    public boolean cover(Cell cell) {
        if (valleys.isEmpty()) {
            return false;
        }
        boolean promising = misses.isPromising(cell.domain());
        for (Valley valley : valleys) {
            trough.excess = 0;
            // Where a contact fades, the gap is just over the contact distance, and only its sign can be proven.
            if ((promising && covers(valley, cell.domain())) || (valley.fades() && cell.isEmpty(0))) {
                return true;
            }
        }
        if (valleys.size() == 1) {
            misses.add(cell.domain(), trough.excess);
        }
        return false;
    }

    /**
     * Told of each cell that stays undecided, whether it is about to be given up, and whether the sheets can only cross in
     * it. True if it finds a new curve that covers the cell.
     */
    public boolean discover(Cell cell, boolean lastChance, boolean transversal) {
        boolean urgent = lastChance && Long.bitCount(++lastChances) == 1;
        // On rough input, sheets that cross may still be within the contact distance along a curve.
        boolean regular = transversal && precision.contact <= Follower.ROUGH;
        if ((++open < nextLook || regular) && !urgent) {
            return false;
        }
        if (!cell.isFlush(cell.size() / 8)) {
            nextLook = Math.max(nextLook, open + open / 16);
            return false;
        }
        nextLook = Math.max(nextLook, open + open / 2);
        // The centre of a symmetric model is often its one singular point.
        double[] point = Boxes.centre(cell.domain());
        Arrays.setAll(point, j -> point[j] + OFF_CENTRE * Boxes.width(cell.domain(), j));
        return lookNear(point) && cover(cell);
    }

    /** Whether a common point in a cell belongs to a curve of contact, and so must not start a branch of its own. */
    public boolean claims(Cell cell, double[] point) {
        return isOnAValley(point)
                || (cell.isFlush(cell.size() / (precision.contact > Follower.ROUGH ? 4 : 64))
                        && lookNear(point)
                        && isOnAValley(point));
    }

    private boolean isOnAValley(double[] point) {
        return !valleys.isEmpty() && valleys.stream().anyMatch(valley -> covers(valley, Boxes.around(point, 0)));
    }

    private boolean lookNear(double[] point) {
        Follower.Seed seed = sheets.measuresGap() ? follower.seedNear(Local.reordered(sheets, point, 1)) : null;
        if (seed == null || isKnown(seed)) {
            return false;
        }
        Follower.Seed onBorder = follower.onBorderBeside(seed);
        if (onBorder != null && isKnown(onBorder)) {
            return false;
        }
        Valley found = onBorder == null ? null : follower.follow(onBorder);
        if (found == null || found.fades()) {
            Valley free = follower.follow(seed);
            found = found == null || (free != null && !free.fades()) ? free : found;
        }
        misses.clear();
        return found != null && valleys.stream().noneMatch(found::repeats) && valleys.add(found);
    }

    private boolean isKnown(Follower.Seed seed) {
        return valleys.stream().anyMatch(known -> known.distanceTo(seed.point) < 0x1p-12);
    }

    /** Whether a cell that looks flat is worth splitting all the same: beside a pole, only small cells are troughs. */
    public boolean mayCoverParts(Cell cell) {
        return !valleys.isEmpty() && open < MOST_OPEN && cell.size() > SMALLEST;
    }

    private boolean covers(Valley valley, double[] box) {
        return valley.covers(Local.reordered(sheets, box, 2), trough, precision);
    }

    /** Hands over the curves, and starts afresh for the next box. */
    public void finish(Findings findings) {
        for (Valley valley : valleys) {
            findings.edges.addAll(Trimmer.edgesOf(valley, sheets, precision));
        }
        valleys.clear();
        misses.clear();
        open = 0;
        lastChances = 0;
        nextLook = PATIENCE;
    }
}
