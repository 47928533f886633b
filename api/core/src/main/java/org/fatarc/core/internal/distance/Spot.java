package org.fatarc.core.internal.distance;

/** A place in the frame that is proven to be within {@code error} of a point of its carrier. */
@SuppressWarnings("ArrayRecordComponent")
record Spot(Carrier carrier, double[] unknowns, double[] at, double error) {}
