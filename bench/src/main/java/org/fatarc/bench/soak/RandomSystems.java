package org.fatarc.bench.soak;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Point;
import org.fatarc.core.Roots;
import org.fatarc.core.Traces;

/** Dense polynomial systems in 2 to 4 variables, written out as text at some scale and distance from the origin. */
final class RandomSystems {
    private static final List<String> NAMES = List.of("x", "y", "z", "w");

    /** By the number of variables. */
    private static final int[] HIGHEST_DEGREE = {0, 0, 7, 4, 2};

    private RandomSystems() {}

    static Problem next(Random random, boolean square) {
        int variables = random.nextInt(8) == 0 ? 4 : random.nextInt(2, 4);
        boolean close = random.nextInt(5) == 0;
        List<Terms> polynomials = new ArrayList<>();
        if (close) {
            // f² = ε has its roots in close pairs, and the branches of fg = ε nearly cross.
            Terms factor = Terms.random(random, variables, random.nextInt(1, 3));
            Terms other = square ? factor : Terms.random(random, variables, random.nextInt(1, 3));
            polynomials.add(factor.timesLess(other, Math.scalb(1.0, -random.nextInt(8, 25))));
        }
        while (polynomials.size() < (square ? variables : variables - 1)) {
            polynomials.add(Terms.random(random, variables, random.nextInt(1, HIGHEST_DEGREE[variables] + 1)));
        }
        double unit = Math.scalb(1.0, random.nextInt(-20, 21));
        double remoteness = !close && random.nextInt(3) == 0 ? StrictMath.pow(10, random.nextDouble(0, 4)) : 0;
        double[] origin = random.doubles(variables, -1, 1)
                .map(share -> unit * Math.rint(remoteness * share))
                .toArray();
        Equations set = new Equations(new Chart(Point.of(origin), unit), polynomials);
        List<Equation> equations = written(set);
        return new Problem(
                (square ? "solve" : "trace") + (close ? ", nearly singular" : " in general position"),
                String.format(Locale.ROOT, "%d variables, scale %.1e, %.1e sizes away", variables, unit, remoteness),
                random.nextBoolean()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(unit * StrictMath.pow(10, random.nextDouble(-7, -2))),
                1e-12 * unit * (remoteness + Equations.HALF_WIDTH),
                job -> square ? Roots.of(equations, job) : Traces.of(equations, job),
                set);
    }

    private static List<Equation> written(Equations set) {
        int variables = set.chart().origin().dimension();
        BigDecimal unit = new BigDecimal(set.chart().unit());
        BigDecimal half = unit.multiply(BigDecimal.valueOf(Equations.HALF_WIDTH));
        List<String> locals = new ArrayList<>();
        List<Domain.Range> ranges = new ArrayList<>();
        for (int i = 0; i < variables; i++) {
            BigDecimal centre = new BigDecimal(set.chart().origin().get(i));
            locals.add("((" + NAMES.get(i) + " - (" + centre.toPlainString() + "))/" + unit.toPlainString() + ")");
            ranges.add(new Domain.Range(centre.subtract(half), centre.add(half)));
        }
        Domain domain =
                Domain.everywhere().withVariables(NAMES.subList(0, variables)).withRanges(ranges);
        return set.polynomials().stream()
                .map(terms -> Equation.parse(terms.equation(locals)).within(domain))
                .toList();
    }
}
