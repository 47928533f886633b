package org.fatarc.core.internal.contour;

import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.trace.Window;
import org.jspecify.annotations.Nullable;

/** What the points of a contour must satisfy. Immutable. */
public interface Condition {
    /** False only if no point within a distance of a box of the frame satisfies it. */
    boolean mayHoldIn(double[] box, double distance);

    /** Null if it is quickly seen to hold nowhere on the patch. */
    @Nullable
    Field on(Patch patch);

    /** Where it applies. */
    Window window();
}
