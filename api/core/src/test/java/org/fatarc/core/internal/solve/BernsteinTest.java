package org.fatarc.core.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import org.fatarc.core.internal.numeric.Binomials;
import org.junit.jupiter.api.Test;

class BernsteinTest {
    private final Random random = new Random(1);

    @Test
    void everyOperationKeepsTheExactValueWithinItsBound() {
        for (int trial = 0; trial < 60; trial++) {
            int n = 1 + trial % 6;
            int axis = random.nextInt(n);
            double[] unit = new double[2 * n];
            Arrays.setAll(unit, i -> i % 2);
            int[] degrees = random.ints(n, 0, 2 + 6 / n).toArray();
            double[] coefficients =
                    random.doubles(Polynomial.coefficientCount(degrees), -1, 1).toArray();
            Bernstein f = new Bernstein(degrees, coefficients, 0);
            Exact exact = fromBernstein(degrees, coefficients, 0, n - 1);
            double[] part = partOf(unit);
            double[] inner = partOf(part);
            Exact offset = Exact.variables(n)[axis].minus(0.5);

            check(f, exact, unit);
            check(f.restrict(unit, part).restrict(part, inner), exact, inner);
            check(f.derivative(axis), exact.derivative(axis), unit);
            check(f.times(3), exact.times(3), unit);
            check(
                    f.plus(-7, f.timesOffset(axis)),
                    exact.minus(exact.times(offset).times(7)),
                    unit);
        }
    }

    @Test
    void aSmallBoxAroundAMultipleRootLosesNothingToCancellation() {
        Exact f = Exact.variables(1)[0].minus(0.3).power(9);
        double[] box = {0.3 - 1e-9, 0.3 + 2e-9};
        // The largest Bernstein coefficient of this power is its value at the far end.
        BigDecimal scale = BigDecimal.ONE.divide(f.at(box, new double[] {1}), new MathContext(40));
        check(f.polynomial().on(box), f.times(f.constant(scale)), box);
    }

    @Test
    void aSignIsProvenOnlyBeyondTheError() {
        assertThat(new Bernstein(new int[] {1}, new double[] {-1e-9, -1}, 1e-10).keepsSign())
                .isTrue();
        assertThat(new Bernstein(new int[] {1}, new double[] {1e-9, 1}, 1e-10).keepsSign())
                .isTrue();
        assertThat(new Bernstein(new int[] {1}, new double[] {1e-9, 1}, 1e-8).keepsSign())
                .isFalse();
    }

    private void check(Bernstein f, Exact exact, double[] box) {
        double[] point = random.doubles(exact.n()).map(t -> (float) t).toArray();
        Bernstein value = f.at(point);
        BigDecimal truth = exact.at(box, point);
        assertThat(truth.subtract(new BigDecimal(f.estimate(point))).abs().doubleValue())
                .isLessThanOrEqualTo(value.error());
        assertThat(truth.doubleValue()).isBetween(f.lower(), f.upper());
        assertThat(value.error()).isLessThan(1e-12);
    }

    private double[] partOf(double[] box) {
        double[] part = new double[box.length];
        Arrays.setAll(part, i -> box[i] + 0.45 * random.nextDouble() * (box[i ^ 1] - box[i]));
        return part;
    }

    private static Exact fromBernstein(int[] degrees, double[] coefficients, int index, int axis) {
        Exact t = Exact.variables(degrees.length)[Math.max(0, axis)];
        if (axis < 0) {
            return t.constant(new BigDecimal(coefficients[index]));
        }
        int degree = degrees[axis];
        Exact sum = t.times(0);
        for (int i = 0; i <= degree; i++) {
            Exact basis =
                    t.power(i).times(t.minus(1).times(-1).power(degree - i)).times(Binomials.of(degree, i));
            sum = sum.plus(basis.times(fromBernstein(degrees, coefficients, index * (degree + 1) + i, axis - 1)));
        }
        return sum;
    }
}
