package org.fatarc.core;

/**
 * Where an arc lies on a parametric input, to within twice the tolerance in space.
 *
 * @param input the position of the input among the operation's inputs, counted from 0
 * @param object the position of the surface in that input's list, counted from 0
 * @param start the parameters of the arc's start, in the surface's own knot ranges
 * @param mid those of its mid point
 * @param end those of its end
 */
public record Footprint(int input, int object, Point start, Point mid, Point end) {}
