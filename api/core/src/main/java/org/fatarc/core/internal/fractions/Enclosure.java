package org.fatarc.core.internal.fractions;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Point;
import org.fatarc.core.internal.algebra.Ratio;

/** A box of fractions around a root that is proven to exist. */
record Enclosure(List<Ratio> low, List<Ratio> high, int multiplicity) {
    /** The root in doubles with a bound that includes their rounding; empty if it is too large for them. */
    Optional<FatPoint> rounded() {
        double[] at = new double[low.size()];
        double bound = 0;
        for (int axis = 0; axis < at.length; axis++) {
            at[axis] = Ratio.simplest(low.get(axis), high.get(axis)).nearest();
            if (Double.isInfinite(at[axis])) {
                return Optional.empty();
            }
            Ratio chosen = Ratio.of(at[axis]);
            double error = Math.max(
                    high.get(axis).minus(chosen).above(),
                    chosen.minus(low.get(axis)).above());
            if (error > 0) {
                // hypot errs by less than one unit in the last place.
                bound = bound == 0 ? error : Math.nextUp(Math.nextUp(StrictMath.hypot(bound, error)));
            }
        }
        FatPoint root = FatPoint.root(Point.of(at), bound, true);
        return Optional.of(multiplicity > 1 ? root.withMultiplicity(multiplicity) : root);
    }

    /** Doubles around the root, as far as doubles go. */
    double[] outline() {
        return IntStream.range(0, 2 * low.size())
                .mapToDouble(i ->
                        i % 2 == 0 ? low.get(i / 2).below() : high.get(i / 2).above())
                .map(end -> Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, end)))
                .toArray();
    }
}
