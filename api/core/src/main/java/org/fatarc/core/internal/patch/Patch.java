package org.fatarc.core.internal.patch;

import java.util.List;
import org.fatarc.core.internal.trace.Placement;

/**
 * A Bézier patch and the root of its tree of pieces. For one thread.
 *
 * @param placements its place on a parametric input; none for a triangle
 */
public record Patch(Net net, Piece whole, List<Placement> placements) {}
