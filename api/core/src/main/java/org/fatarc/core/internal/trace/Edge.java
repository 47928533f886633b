package org.fatarc.core.internal.trace;

import java.util.List;

/**
 * A connected piece of the curve within one unit box.
 *
 * @param hugsBorder whether it runs along the box's border for a while, so that a neighbour may have found it too
 * @param closed whether it is proven to end where it starts
 */
public record Edge(List<Segment> segments, boolean hugsBorder, boolean closed) {}
