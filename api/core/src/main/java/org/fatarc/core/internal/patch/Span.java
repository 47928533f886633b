package org.fatarc.core.internal.patch;

/** A part of an input that is one Bézier patch. */
public interface Span {
    /** A loose box around the patch, known without cutting it out. Not to be changed. */
    double[] hull();

    /** Cuts out the patch. */
    Patch patch();
}
