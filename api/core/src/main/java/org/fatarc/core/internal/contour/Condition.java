package org.fatarc.core.internal.contour;

import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.trace.Window;

/** What the points of a contour must satisfy. Immutable. */
interface Condition {
    /** False only if no point within a distance of a box of the frame satisfies it. */
    boolean mayHoldIn(double[] box, double distance);

    Field on(Net patch);

    /** Where it applies. */
    Window window();
}
