package org.fatarc.core.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Roots;

/** Square systems from text, and the check of their roots. */
public final class Systems {
    private Systems() {}

    /** The range, LOW:HIGH, serves every variable. */
    public static List<Equation> equations(String range, String... texts) {
        String[] ends = range.split(":", -1);
        Domain domain = Domain.everywhere()
                .withRanges(List.of(new Domain.Range(new BigDecimal(ends[0]), new BigDecimal(ends[1]))));
        return Stream.of(texts).map(text -> Equation.parse(text).within(domain)).toList();
    }

    public static Result solve(String range, String... texts) {
        return Roots.of(
                equations(range, texts),
                Job.builder().tolerance(1e-10).threads(1).start());
    }

    /** The result is complete, and has these certified roots alone. They may have been rounded to doubles. */
    public static void assertRoots(Result result, Point... expected) {
        assertThat(result.unresolved()).isEmpty();
        assertThat(result.points())
                .hasSize(expected.length)
                .allMatch(root -> root.isCertified() && root.bound() <= result.tolerance());
        for (Point point : expected) {
            assertThat(result.points())
                    .filteredOn(root -> root.at().distanceTo(point) <= root.bound() + 2e-16)
                    .hasSize(1);
        }
    }
}
