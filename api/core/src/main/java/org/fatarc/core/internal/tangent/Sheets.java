package org.fatarc.core.internal.tangent;

import org.fatarc.core.internal.trace.CurveSystem;

/**
 * A system whose equations measure the gap between a patch, with the first two unknowns, and a second sheet: a patch
 * with two more, or a plane or equation with none. Its majorants are power series that dominate the equations term by term, so the
 * growth of a majorant from the centre bounds the change of what it majorises.
 */
public interface Sheets extends CurveSystem {
    /** False while the system is loaded with equations of some other kind. */
    default boolean measuresGap() {
        return true;
    }
}
