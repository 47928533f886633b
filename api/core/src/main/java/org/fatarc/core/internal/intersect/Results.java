package org.fatarc.core.internal.intersect;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Result;

/** Puts together the answers to parts of one question. */
final class Results {
    private Results() {}

    /** All that at least one result holds, in order. They share one tolerance. */
    static Result union(List<Result> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        return Result.of(
                parts.get(0).tolerance(),
                all(parts, Result::curves),
                all(parts, Result::points),
                all(parts, Result::overlaps),
                all(parts, Result::unresolved));
    }

    /** The union, with each part's curves marked by its level. */
    static Result atLevels(List<Result> parts, IntToDoubleFunction levels) {
        return union(IntStream.range(0, parts.size())
                .mapToObj(i -> {
                    Result part = parts.get(i);
                    List<ArcCurve> curves = part.curves().stream()
                            .map(curve -> curve.withLevel(levels.applyAsDouble(i)))
                            .toList();
                    return Result.of(part.tolerance(), curves, part.points(), part.overlaps(), part.unresolved());
                })
                .toList());
    }

    private static <T> List<T> all(List<Result> parts, Function<Result, List<T>> member) {
        return parts.stream().flatMap(part -> member.apply(part).stream()).toList();
    }
}
