package org.fatarc.core.internal.intersect;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Result;

/** Puts together the answers to parts of one question. */
public final class Results {
    private Results() {}

    /** All that at least one result holds, in order. They share one tolerance. */
    public static Result union(List<Result> parts) {
        return Result.union(parts);
    }

    /** The union, with each part's curves marked by its level. */
    public static Result atLevels(List<Result> parts, IntToDoubleFunction levels) {
        return union(IntStream.range(0, parts.size())
                .mapToObj(i -> {
                    Result part = parts.get(i);
                    List<ArcCurve> curves = part.curves().stream()
                            .map(curve -> curve.withLevel(levels.applyAsDouble(i)))
                            .toList();
                    return part.withCurves(curves);
                })
                .toList());
    }
}
