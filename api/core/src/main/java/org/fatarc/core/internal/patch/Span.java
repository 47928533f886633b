package org.fatarc.core.internal.patch;

import org.fatarc.core.internal.trim.Trim;

/** A part of an input that is one Bézier patch. */
public interface Span {
    /** A loose box around the patch, known without cutting it out. Not to be changed. */
    double[] hull();

    /** Cuts out the patch. */
    Patch patch();

    /** Whether it belongs to a face, whose loops are in its patch's placement. */
    default boolean isTrimmed() {
        return false;
    }

    /** Where it lies on its face. */
    default Trim.Side side() {
        return Trim.Side.INSIDE;
    }
}
