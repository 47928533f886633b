package org.fatarc.core.internal.patch;

import org.fatarc.core.internal.trace.Placement;

/** A Bézier patch: its coefficients, the root of its tree of pieces, and its place on the input. For one thread. */
public record Patch(Net net, Piece whole, Placement placement) {}
