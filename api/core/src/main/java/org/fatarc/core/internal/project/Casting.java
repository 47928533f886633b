package org.fatarc.core.internal.project;

import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.ScalarNet;

/**
 * A way to take a point of the curve to the surface. A foot is a point of the surface whose offset from the curve's point
 * is at right angles to two vectors. Of two feet, the one of less depth is the nearer.
 */
interface Casting {
    /** One of the two vectors, 0 or 1, as three polynomials on a patch. A border within the contact distance of a point is a pole. */
    ScalarNet[] across(Net patch, int which, double contact);

    /** The depth of a foot, from its offset. */
    Series depth(Series[] offset);

    /** A lower bound on the depth of any offset in a box. */
    double leastDepth(double[] offsets);

    /** True only if every offset in a box is more than a distance from those that a foot can have on any patch. */
    boolean excludes(double[] offsets, double distance);
}
