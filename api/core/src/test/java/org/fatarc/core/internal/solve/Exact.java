package org.fatarc.core.internal.solve;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Exact polynomial arithmetic, to state systems and to check the rounded arithmetic against. */
record Exact(int n, Map<List<Integer>, BigDecimal> terms) {
    static Exact[] variables(int n) {
        return IntStream.range(0, n)
                .mapToObj(axis -> new Exact(n, Map.of(exponents(n, axis), BigDecimal.ONE)))
                .toArray(Exact[]::new);
    }

    private static List<Integer> exponents(int n, int axis) {
        return IntStream.range(0, n).mapToObj(j -> j == axis ? 1 : 0).toList();
    }

    Exact constant(BigDecimal value) {
        return new Exact(n, Map.of(exponents(n, -1), value));
    }

    Exact plus(Exact other) {
        Map<List<Integer>, BigDecimal> sum = new HashMap<>(terms);
        other.terms.forEach((exponents, c) -> sum.merge(exponents, c, BigDecimal::add));
        return new Exact(n, sum);
    }

    Exact minus(Exact other) {
        return plus(other.times(-1));
    }

    /** Takes the number as the decimal it is written as. */
    Exact minus(double decimal) {
        return plus(constant(BigDecimal.valueOf(-decimal)));
    }

    Exact times(double decimal) {
        return times(constant(BigDecimal.valueOf(decimal)));
    }

    Exact times(Exact other) {
        Map<List<Integer>, BigDecimal> product = new HashMap<>();
        terms.forEach((a, c) -> other.terms.forEach((b, d) -> product.merge(
                IntStream.range(0, n).mapToObj(j -> a.get(j) + b.get(j)).toList(), c.multiply(d), BigDecimal::add)));
        return new Exact(n, product);
    }

    Exact power(int exponent) {
        return exponent == 0 ? constant(BigDecimal.ONE) : times(power(exponent - 1));
    }

    Exact derivative(int axis) {
        Map<List<Integer>, BigDecimal> slope = new HashMap<>();
        terms.forEach((e, c) -> slope.merge(
                IntStream.range(0, n)
                        .mapToObj(j -> j == axis ? Math.max(0, e.get(j) - 1) : e.get(j))
                        .toList(),
                c.multiply(BigDecimal.valueOf(e.get(axis))),
                BigDecimal::add));
        return new Exact(n, slope);
    }

    /** The value at the point of a box that has the given local coordinates. */
    BigDecimal at(double[] box, double[] local) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Map.Entry<List<Integer>, BigDecimal> term : terms.entrySet()) {
            BigDecimal product = term.getValue();
            for (int j = 0; j < n; j++) {
                BigDecimal low = new BigDecimal(box[2 * j]);
                BigDecimal x = new BigDecimal(box[2 * j + 1])
                        .subtract(low)
                        .multiply(new BigDecimal(local[j]))
                        .add(low);
                product = product.multiply(x.pow(term.getKey().get(j)));
            }
            sum = sum.add(product);
        }
        return sum;
    }

    Polynomial polynomial() {
        return new Polynomial(n, terms);
    }
}
