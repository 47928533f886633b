package org.fatarc.core.internal.curve;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Something that a curve may meet, or a part of it. Lengths are in frame units. For one thread. */
interface Obstacle {
    /**
     * How far the points of a curve are from an obstacle.
     *
     * @param bound proven for every point
     * @param seen the largest distance that was met with, which is no proof
     */
    record Gap(double bound, double seen) {
        static final Gap UNKNOWN = of(Double.POSITIVE_INFINITY);

        static Gap of(double bound) {
            return new Gap(bound, bound);
        }
    }

    /** True only if they have no common point. It is false where they come within about the margin. */
    boolean misses(Part part, double margin);

    /** If this is much larger than the part, hands over smaller obstacles that hold all of it that is near. */
    default boolean refine(Part part, Consumer<Obstacle> smaller) {
        return false;
    }

    /** Every common point, if they can be isolated here. */
    Optional<List<Event>> crossings(Part part);

    /** The gap to the {@link #whole}, or a bound above the reach if that is quicker. */
    Gap gap(Part part);

    /** The patch or shape of which this is a part. */
    default Object whole() {
        return this;
    }

    /** Whether the part seems to lie where no gap can be proven, so that splitting would be in vain. */
    default boolean isSingularAlong(Part part) {
        return false;
    }
}
