package org.fatarc.bench;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fatarc.core.Equation;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.Roots;
import org.openjdk.jmh.annotations.Param;

/** All real roots by continued fractions, with no box. */
public class Fractions extends Workload {
    @Param({"sigma2", "mignotte", "wilkinson", "katsura3"})
    public String system = "sigma2";

    @Override
    Function<Job, Result> prepare() {
        List<Equation> equations = texts().stream().map(Equation::parse).toList();
        return job -> Roots.byContinuedFractions(equations, job);
    }

    private List<String> texts() {
        return switch (system) {
            case "sigma2" ->
                List.of("(x^2 + y^2 - x*y - 1)*(x^2 + y^2 - 1) = 0", "(10*x*y - 4)*(2*x^2 - x*y - y^2) = 0");
            case "mignotte" -> List.of("x^8 = 2*(100*x - 1)^2", "(x - 1)^2 + (y - 1)^2 = 9");
            case "wilkinson" ->
                List.of(
                        IntStream.rangeClosed(1, 20)
                                .mapToObj(i -> "(x + y - " + i + ")")
                                .collect(Collectors.joining("*", "", " = 0")),
                        "(x - y)^2 = 2");
            case "katsura3" ->
                List.of(
                        "a + 2*b + 2*c + 2*d = 1",
                        "a^2 + 2*b^2 + 2*c^2 + 2*d^2 = a",
                        "2*a*b + 2*b*c + 2*c*d = b",
                        "b^2 + 2*a*c + 2*b*d = c");
            default -> throw new IllegalArgumentException("no such system: " + system);
        };
    }
}
