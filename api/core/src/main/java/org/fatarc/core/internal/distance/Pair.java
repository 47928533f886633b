package org.fatarc.core.internal.distance;

import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;

/** A true point of each input. */
record Pair(Spot a, Spot b) {
    double distance() {
        return Vectors.distance(a.at(), b.at());
    }

    /** A proven upper bound on the distance between the inputs. */
    double upper() {
        return (distance() + a.error() + b.error()) * (1 + 8 * Rounding.UNIT);
    }
}
