package org.fatarc.core.internal.trace;

/** Bounds on one patch's denominator near the centre: from above, with its derivatives, and from below. */
public record Weight(Majorant most, double least) {}
