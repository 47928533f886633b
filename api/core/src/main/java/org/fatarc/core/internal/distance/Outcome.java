package org.fatarc.core.internal.distance;

import java.util.List;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;
import org.fatarc.core.Value;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.trace.Precision;
import org.jspecify.annotations.Nullable;

/**
 * What a search found, in frame units.
 *
 * @param pair null if no true point was found on one of the inputs
 * @param lower a proven lower bound on the distance; infinite if an input is proven to be empty
 */
record Outcome(@Nullable Pair pair, double lower, List<Unresolved> unresolved) {
    Result toResult(Precision precision) {
        Frame frame = precision.frame;
        List<FatPoint> points = List.of();
        Value distance = Value.none();
        Value upper = Value.none();
        double least = lower;
        if (pair != null) {
            boolean meet =
                    pair.distance() <= Math.max(pair.a().error() + pair.b().error(), contact(precision))
                            && lower <= pair.distance()
                            && pair.upper() <= precision.tolerance / 2;
            points = List.of(
                    point(pair.a(), pair.a().error(), frame),
                    meet
                            ? point(pair.a(), pair.upper(), frame)
                            : point(pair.b(), pair.b().error(), frame));
            double between = meet ? 0 : pair.distance();
            least = Math.min(lower, between);
            distance = Value.of(between / frame.scale());
            upper = Value.of(pair.upper() / frame.scale());
        }
        boolean empty = least == Double.POSITIVE_INFINITY;
        return Result.of(precision.modelTolerance, List.of(), points, unresolved)
                .withValue("distance", distance)
                .withValue("distance_lower", empty ? Value.none() : Value.of(least / frame.scale()))
                .withValue("distance_upper", upper)
                .withNotes(
                        empty
                                ? List.of("An equation has no solution in its box, so there is no distance.")
                                : List.of());
    }

    private static double contact(Precision precision) {
        return Math.min(precision.contact, precision.tolerance / 4);
    }

    private static FatPoint point(Spot spot, double error, Frame frame) {
        double bound = (error + frame.rounding()) * Rounding.UP / frame.scale();
        return FatPoint.of(FatPoint.Kind.NEAREST, frame.toModel(spot.at()), bound);
    }
}
