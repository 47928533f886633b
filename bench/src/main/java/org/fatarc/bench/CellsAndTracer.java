package org.fatarc.bench;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.Traces;
import org.openjdk.jmh.annotations.Param;

/** Algebraic curves, traced by the default method and by the papers' cells. */
public class CellsAndTracer extends Workload {
    @Param({"cubic", "ovals", "quartic", "linkage"})
    public String curve = "";

    @Param({"tracer", "cells"})
    public String method = "";

    @Override
    Function<Job, Result> prepare() {
        List<Equation> equations = switch (curve) {
            case "cubic" -> within("-3", "4", "-3x + 6x^2 - 2x^3 + y + y^2 = 0");
            case "ovals" ->
                within("-0.98", "0.98", "2(2(16x^5 - 20x^3 + 5x)^2 - 1)^2 + 2(2(16y^5 - 20y^3 + 5y)^2 - 1)^2 = 3.5");
            case "quartic" -> within("0", "1", "2x^4 + y^3 + z = 1.1", "x^3 y^2 + z = 0.6");
            case "linkage" ->
                within("-3", "4.5", "x^2 + y^2 = 1", "(z - 3)^2 + w^2 = 6.25", "(x - z)^2 + (y - w)^2 = 9");
            default -> throw new IllegalArgumentException("no such curve: " + curve);
        };
        return switch (method) {
            case "tracer" -> job -> Traces.of(equations, job);
            case "cells" -> job -> Traces.byCells(equations, Traces.Median.TAYLOR, job);
            default -> throw new IllegalArgumentException("no such method: " + method);
        };
    }

    private static List<Equation> within(String low, String high, String... texts) {
        Domain box =
                Domain.everywhere().withRanges(List.of(new Domain.Range(new BigDecimal(low), new BigDecimal(high))));
        return Arrays.stream(texts)
                .map(text -> Equation.parse(text).within(box))
                .toList();
    }
}
