package org.fatarc.core.internal.overlap;

import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.ScalarNet;

/** A plane or an implicit surface, as the zeros of a height. */
public interface ZeroSet {
    /** False only if all of a box of the frame is further than a distance from it. */
    boolean meets(double[] box, double distance);

    /** Whether a box is proven to be where it applies, or within a distance of there. */
    boolean appliesIn(double[] box, double distance);

    /** The height of a patch, times a positive function. */
    ScalarNet height(Net patch);

    /** Where that is no larger than this, the patch's gap is within the distance. */
    double allowance(Net patch, double distance);
}
