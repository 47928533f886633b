package org.fatarc.core.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Expansions are of an unknown positive multiple, so they are checked by signs and by ratios of exact values. */
class ExactFormTest {
    private final SplittableRandom random = new SplittableRandom(5);

    private static BigDecimal value(Map<List<Integer>, BigInteger> terms, BigDecimal x, BigDecimal y) {
        return terms.entrySet().stream()
                .map(term -> new BigDecimal(term.getValue())
                        .multiply(x.pow(term.getKey().get(0)))
                        .multiply(y.pow(term.getKey().get(1))))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** (x - 1000)^degree + y, multiplied out, with a few random terms times y. */
    private Map<List<Integer>, BigInteger> cancelling(int degree) {
        Map<List<Integer>, BigInteger> terms = new HashMap<>();
        BigInteger binomial = BigInteger.ONE;
        for (int k = 0; k <= degree; k++) {
            terms.put(
                    List.of(degree - k, 0),
                    binomial.multiply(BigInteger.valueOf(-1000).pow(k)));
            binomial = binomial.multiply(BigInteger.valueOf(degree - k)).divide(BigInteger.valueOf(k + 1));
        }
        terms.put(List.of(0, 1), BigInteger.ONE);
        terms.put(List.of(1, 2), BigInteger.valueOf(random.nextInt(-9, 9)));
        return terms;
    }

    private static BigDecimal place(double centre, double radius, double t) {
        return new BigDecimal(centre).add(new BigDecimal(radius).multiply(new BigDecimal(t)));
    }

    @Test
    void valuesStayWithinTheErrorThroughCancellationAndHalving() {
        for (int round = 0; round < 200; round++) {
            Map<List<Integer>, BigInteger> terms = cancelling(2 + round % 20);
            double[] centre = {1000 + random.nextDouble(-1, 1), random.nextDouble(-1e-3, 1e-3)};
            double[] radii = {Math.pow(10, -random.nextDouble(6)), Math.pow(10, -random.nextDouble(3, 9))};
            Taylor whole = ExactForm.of(2, List.of(terms)).get(0).on(centre, radii);
            Taylor part = whole.half(0, 1).half(1, 0);
            assertThat(whole.error()).isLessThan(1e-13);

            double[] stored = new double[2];
            double[] exact = new double[2];
            for (int i = 0; i < 2; i++) {
                double[] t = {random.nextInt(-64, 65) / 64.0, random.nextInt(-64, 65) / 64.0};
                double[] powers = new double[part.monomials().size()];
                part.monomials().powers(t, powers);
                stored[i] = part.value(powers);
                exact[i] = value(
                                terms,
                                place(centre[0], radii[0], (t[0] + 1) / 2),
                                place(centre[1], radii[1], (t[1] - 1) / 2))
                        .doubleValue();
                assertThat(stored[i]).isBetween(part.lower(), part.upper());
            }
            assertThat(Math.abs(stored[0] * exact[1] - stored[1] * exact[0]))
                    .isLessThanOrEqualTo(part.valueError() * (Math.abs(exact[0]) + Math.abs(exact[1])));
            assertThat(Math.signum(exact[0]) * stored[0]).isGreaterThanOrEqualTo(-part.valueError());
        }
    }
}
