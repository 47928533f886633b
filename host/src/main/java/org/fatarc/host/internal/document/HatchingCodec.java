package org.fatarc.host.internal.document;

import java.util.List;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Overlap;
import org.fatarc.core.Point;
import org.fatarc.core.Result;

/** The lines that shade a result's overlaps, as binary data. */
final class HatchingCodec {
    private HatchingCodec() {}

    static boolean isIn(Result result) {
        return result.overlaps().stream()
                .anyMatch(overlap -> !overlap.hatching().isEmpty());
    }

    static void write(Result result, DataWriter data) {
        for (Overlap overlap : result.overlaps()) {
            data.list(overlap.hatching(), line -> data.list(line, data::points));
        }
    }

    static Result read(Result plain, DataReader data) {
        List<Overlap> overlaps = plain.overlaps().stream()
                .map(overlap -> overlap.withHatching(data.list(() -> data.list(() -> point(overlap, data)))))
                .toList();
        return Result.of(plain.tolerance(), plain.curves(), plain.points(), overlaps, plain.unresolved());
    }

    private static Point point(Overlap overlap, DataReader data) {
        Point point = data.point();
        if (point.dimension() != overlap.box().min().dimension()) {
            throw new InvalidInputException("an overlap and its hatching differ in dimension");
        }
        return point;
    }
}
