package org.fatarc.core.internal.fractions;

import java.util.Arrays;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.internal.algebra.PolynomialSystem;

/** Systems from text. A box is LO:HI[,LO:HI...], or empty for all space. */
final class Systems {
    private Systems() {}

    static PolynomialSystem of(String box, String... equations) {
        Domain domain =
                box.isEmpty() ? Domain.everywhere() : Domain.everywhere().withRanges(Domain.parseRanges(box));
        return PolynomialSystem.of(Arrays.stream(equations)
                .map(text -> Equation.parse(text).within(domain))
                .toList());
    }

    static Result solve(String box, String... equations) {
        return ContinuedFractions.solve(of(box, equations), Job.builder().start());
    }
}
