package org.fatarc.core.internal.implicitize;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fatarc.core.Box;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Polynomial;
import org.fatarc.core.Value;
import org.fatarc.core.internal.implicitize.Fitter.Fit;

/**
 * A fit as the user gets it.
 *
 * @param formulaBound proven for the equation
 * @param termsBound proven for the power form in doubles
 */
record Approximation(
        int degree,
        double sigma,
        boolean exact,
        Printing printing,
        Equation equation,
        Optional<Double> formulaBound,
        Optional<Double> termsBound) {
    /** The box leaves this share of the source's diagonal free on each side, so that its ends are not on the border. */
    private static final double MARGIN = 0.02;

    /** With whatever bound can be proven. */
    static Approximation of(Fit fit, Chart chart, Part part, Job job) {
        Printing printing = new Printing(fit, chart);
        Equation equation = Equation.parse(printing.formula);
        return finish(fit, printing, equation, part.bound(equation.polynomial(), Double.MAX_VALUE, job), part, job);
    }

    /** Empty unless the tolerance is proven to be met. */
    static Optional<Approximation> within(double tolerance, Fit fit, Chart chart, Part part, Job job) {
        if (!fit.mayMeet(tolerance * chart.scale)) {
            return Optional.empty();
        }
        Printing printing = new Printing(fit, chart);
        Equation equation = Equation.parse(printing.formula);
        // At an apex first-order distances are noise, and must not speak against an exact equation.
        return part.bound(equation.polynomial(), fit.candidate().exact ? Double.MAX_VALUE : tolerance, job)
                .filter(bound -> bound <= tolerance)
                .map(bound -> finish(fit, printing, equation, Optional.of(bound), part, job));
    }

    private static Approximation finish(
            Fit fit, Printing printing, Equation equation, Optional<Double> bound, Part part, Job job) {
        Polynomial ofTerms = printing.ofTerms();
        Optional<Double> termsBound =
                ofTerms.equals(equation.polynomial()) ? bound : part.bound(ofTerms, Double.MAX_VALUE, job);
        Domain domain = around(part.tightBox(), bound.orElse(0.0), printing.variables());
        return new Approximation(
                fit.degree(), fit.sigma(), fit.candidate().exact, printing, equation.within(domain), bound, termsBound);
    }

    /** A box of short decimals that holds the source and the zeros nearest to it. */
    private static Domain around(Box source, double bound, List<String> variables) {
        double margin = Math.max(MARGIN * source.diagonal(), 1.01 * bound);
        int decimals = 1 - (int) Math.floor(Math.log10(margin));
        BigDecimal free = BigDecimal.valueOf(margin);
        List<Domain.Range> ranges = new ArrayList<>();
        for (int axis = 0; axis < variables.size(); axis++) {
            ranges.add(new Domain.Range(
                    new BigDecimal(source.min().get(axis)).subtract(free).setScale(decimals, RoundingMode.FLOOR),
                    new BigDecimal(source.max().get(axis)).add(free).setScale(decimals, RoundingMode.CEILING)));
        }
        return Domain.everywhere()
                .withVariables(variables.size() == 2 ? variables : List.of())
                .withRanges(ranges);
    }

    Value value() {
        List<Value> terms = new ArrayList<>();
        printing.terms.forEach((exponents, coefficient) -> {
            List<Value> term = new ArrayList<>(List.of(Value.of(coefficient.doubleValue())));
            exponents.forEach(exponent -> term.add(Value.of(exponent.longValue())));
            terms.add(Value.list(term));
        });
        List<Domain.Range> box = equation.domain().ranges();
        Map<String, Value> members = new LinkedHashMap<>();
        members.put("degree", Value.of(degree));
        members.put("terms", Value.list(terms));
        members.put("sigma", Value.of(sigma));
        members.put("exact", Value.of(exact));
        members.put("bound", termsBound.map(Value::of).orElseGet(Value::none));
        members.put("formula", Value.of(equation.text()));
        members.put("formula_bound", formulaBound.map(Value::of).orElseGet(Value::none));
        members.put(
                "min",
                Value.of(Point.of(box.stream()
                        .mapToDouble(range -> range.low().doubleValue())
                        .toArray())));
        members.put(
                "max",
                Value.of(Point.of(box.stream()
                        .mapToDouble(range -> range.high().doubleValue())
                        .toArray())));
        return Value.object(members);
    }
}
