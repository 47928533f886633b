package org.fatarc.core.internal.trace;

import java.util.List;

/**
 * A connected piece of the curve within one unit box.
 *
 * @param hugsBorder whether it runs along the box's border for a while, so that a neighbour may have found it too
 */
public record Edge(List<Segment> segments, boolean hugsBorder) {}
