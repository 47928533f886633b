package org.fatarc.host.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Result;

/** Which of a result's arcs are bridges, as binary data. */
final class BridgeCodec {
    private BridgeCodec() {}

    static boolean areIn(Result result) {
        return result.curves().stream().flatMap(curve -> curve.arcs().stream()).anyMatch(FatArc::isBridge);
    }

    static void write(Result result, DataWriter data) {
        for (ArcCurve curve : result.curves()) {
            data.integers(IntStream.range(0, curve.arcs().size())
                    .filter(i -> curve.arcs().get(i).isBridge())
                    .toArray());
        }
    }

    static Result read(Result plain, DataReader data) {
        List<ArcCurve> curves = new ArrayList<>();
        for (ArcCurve curve : plain.curves()) {
            List<FatArc> arcs = new ArrayList<>(curve.arcs());
            for (int index : data.integers()) {
                if (index < 0 || index >= arcs.size()) {
                    throw new InvalidInputException("a bridge is none of its curve's arcs");
                }
                arcs.set(
                        index,
                        FatArc.bridge(arcs.get(index).start(), arcs.get(index).end()));
            }
            ArcCurve bridged = ArcCurve.of(curve.kind(), arcs);
            curves.add(
                    curve.level().isPresent() ? bridged.withLevel(curve.level().getAsDouble()) : bridged);
        }
        return plain.withCurves(curves);
    }
}
