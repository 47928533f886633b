package org.fatarc.host.internal.document;

import java.util.List;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Result;

/** What is known of the local structure at a result's points, as binary data. */
final class StructureCodec {
    private static final int UNKNOWN = -1;

    private StructureCodec() {}

    static boolean isIn(Result result) {
        return result.points().stream()
                .anyMatch(point -> point.depth().isPresent()
                        || point.halfBranches().isPresent()
                        || point.perturbation().isPresent());
    }

    static void write(Result result, DataWriter data) {
        for (FatPoint point : result.points()) {
            data.integer(point.depth().orElse(UNKNOWN));
            data.integer(point.breadth().orElse(UNKNOWN));
            data.integer(point.halfBranches().orElse(UNKNOWN));
            data.number(point.perturbation().orElse(UNKNOWN));
        }
    }

    static Result read(Result plain, DataReader data) {
        List<FatPoint> points =
                plain.points().stream().map(point -> read(point, data)).toList();
        return Result.of(plain.tolerance(), plain.curves(), points, plain.overlaps(), plain.unresolved());
    }

    private static FatPoint read(FatPoint plain, DataReader data) {
        int depth = data.integer();
        int breadth = data.integer();
        int halfBranches = data.integer();
        double perturbation = data.number();
        FatPoint point = depth == UNKNOWN ? plain : plain.withStructure(depth, breadth);
        point = halfBranches == UNKNOWN ? point : point.withHalfBranches(halfBranches);
        return perturbation == UNKNOWN ? point : point.withPerturbation(perturbation);
    }
}
