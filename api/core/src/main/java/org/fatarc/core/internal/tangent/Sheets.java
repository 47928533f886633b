package org.fatarc.core.internal.tangent;

import org.fatarc.core.internal.trace.CurveSystem;

/**
 * A system whose equations measure the gap between a patch, with the first two unknowns, and a second sheet: a patch
 * with two more, or a plane or equation with none. Or two equations in the three unknowns of space.
 * Its majorants are power series that dominate the equations term by term, so the
 * growth of a majorant from the centre bounds the change of what it majorises.
 */
public interface Sheets extends CurveSystem {
    @Override
    default Sheets sheets() {
        return this;
    }

    /** The same sheets, with the gap scaled up to curve as much as they do. */
    default Sheets magnified() {
        return this;
    }

    /** Whether its two patches are in the other order than in the tracer's cells and steps. */
    default boolean isSwapped() {
        return false;
    }

    /**
     * Writes the second derivatives of the component along a vector at the centre, by rows, and how far they stray within
     * the last {@link #majorise}. False if the system knows no better than its majorants.
     */
    default boolean bendsAlong(double[] direction, double[] central, double[] doubt) {
        return false;
    }

    /** The factor by which the present expansion multiplies the minors, where expansions differ in scale. */
    default double minorScale() {
        return 1;
    }

    /** False while the system is loaded with equations of some other kind. */
    default boolean measuresGap() {
        return true;
    }
}
