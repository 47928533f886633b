package org.fatarc.core.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a close look at undecided cells left: where solutions may still be, and where the inputs are proven to touch. */
public final class Residue {
    /** Boxes of the frame, each far below the tolerance. They hold every solution of the cells that no branch holds. */
    public final List<double[]> remains = new ArrayList<>();

    public final List<Witness> witnesses = new ArrayList<>();

    /** If there are any, they hold every solution of the cells that no branch holds. */
    public final List<Zone> zones = new ArrayList<>();

    /** Beside zones the remains are a second choice, and are only worked out on request. */
    @Nullable
    Supplier<@Nullable Residue> closerLook;

    boolean hasRemains = true;

    /** About the gap where it is level, near the cells. NaN if that was not looked for. */
    public double depth = Double.NaN;

    /** Fills in the remains and witnesses, if that was put off. False if only the zones account for the cells. */
    public boolean findRemains() {
        Residue found = closerLook == null ? null : closerLook.get();
        closerLook = null;
        if (found != null) {
            remains.addAll(found.remains);
            witnesses.addAll(found.witnesses);
            hasRemains = true;
        }
        return hasRemains;
    }

    /** A point of the frame at which the inputs are within the contact distance. */
    public static final class Witness {
        public final double[] point;
        public final double[] unknowns;
        public final List<Placement> placements;

        /** A bound on the gap there. */
        public final double gap;

        Witness(double[] point, double[] unknowns, List<Placement> placements, double gap) {
            this.point = point;
            this.unknowns = unknowns;
            this.placements = placements;
            this.gap = gap;
        }
    }
}
