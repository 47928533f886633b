package org.fatarc.bench;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fatarc.core.Equation;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Singularities;
import org.openjdk.jmh.annotations.Param;

/** The structure of a multiple root, from an inexact point. */
public class SingularRoots extends Workload {
    @Param({"dz1", "lecerf", "irrational"})
    public String system = "dz1";

    @Override
    Function<Job, Result> prepare() {
        return switch (system) {
            case "dz1" ->
                near(Point.of(8e-7, 9e-7, -9e-7, 7e-7), "x^4 = y*z*w", "y^4 = x*z*w", "z^4 = x*y*w", "w^4 = x*y*z");
            case "lecerf" ->
                near(
                        Point.of(-6e-7, -6e-7, -1.0000003),
                        "2*x + 2*x^2 + 2*y + 2*y^2 + z^2 = 1",
                        "(x + y - z - 1)^3 = x^3",
                        "(2*x^3 + 2*y^2 + 10*z + 5*z^2 + 5)^3 = 1000*x^5");
            case "irrational" -> near(Point.of(1.4142, 1.4143), "(x^2 - 2)^3 = (y - x)^4", "(y - x)^3 = (x^2 - 2)^4");
            default -> throw new IllegalArgumentException("no such system: " + system);
        };
    }

    private static Function<Job, Result> near(Point point, String... texts) {
        List<Equation> equations = Stream.of(texts).map(Equation::parse).toList();
        return job -> Singularities.near(equations, point, job);
    }
}
