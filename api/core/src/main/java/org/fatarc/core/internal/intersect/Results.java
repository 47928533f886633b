package org.fatarc.core.internal.intersect;

import java.util.List;
import java.util.function.Function;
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

    private static <T> List<T> all(List<Result> parts, Function<Result, List<T>> member) {
        return parts.stream().flatMap(part -> member.apply(part).stream()).toList();
    }
}
