package org.fatarc.core.internal.curve;

import java.util.stream.IntStream;
import org.fatarc.core.internal.numeric.Boxes;

/** A root in the parameters of a span and an obstacle, continued beyond their borders. It is the only one in its region. */
final class Certificate {
    final double[] enclosure;
    private final double[] region;
    private final Object obstacle;

    /** Whether it is proven to be a common point of the inputs themselves. */
    private final boolean genuine;

    Certificate(double[] enclosure, double[] region, Object obstacle) {
        this(
                enclosure,
                region,
                obstacle,
                IntStream.range(0, enclosure.length).allMatch(i -> enclosure[i] > 0 && enclosure[i] < 1));
    }

    private Certificate(double[] enclosure, double[] region, Object obstacle, boolean genuine) {
        this.enclosure = enclosure;
        this.region = region;
        this.obstacle = obstacle;
        this.genuine = genuine;
    }

    Certificate genuineOnlyIf(boolean condition) {
        return new Certificate(enclosure, region, obstacle, genuine && condition);
    }

    /** The middle of the enclosure on an axis, moved into the domain. */
    double nearest(int axis) {
        return Math.max(0, Math.min(1, Boxes.middle(enclosure, axis)));
    }

    boolean isInside(int axis) {
        return enclosure[2 * axis] >= 0 && enclosure[2 * axis + 1] <= 1;
    }

    boolean isOutside(int axis) {
        return enclosure[2 * axis + 1] < 0 || enclosure[2 * axis] > 1;
    }

    boolean covers(Certificate other) {
        boolean holds = genuine && obstacle.equals(other.obstacle);
        for (int i = 0; holds && i < region.length; i += 2) {
            holds = region[i] < other.enclosure[i] && other.enclosure[i + 1] < region[i + 1];
        }
        return holds;
    }
}
