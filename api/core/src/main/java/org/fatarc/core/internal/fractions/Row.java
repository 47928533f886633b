package org.fatarc.core.internal.fractions;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.internal.fractions.Groebner.Spent;

/** A vector of fractions over one denominator, which may be negative. */
record Row(List<BigInteger> tops, BigInteger bottom) {
    static Row zero(int size) {
        return new Row(Collections.nCopies(size, BigInteger.ZERO), BigInteger.ONE);
    }

    static Row unit(int size, int index) {
        return new Row(
                IntStream.range(0, size)
                        .mapToObj(i -> i == index ? BigInteger.ONE : BigInteger.ZERO)
                        .toList(),
                BigInteger.ONE);
    }

    static BigInteger commonBottom(List<Row> rows, Groebner work) throws Spent {
        BigInteger common = BigInteger.ONE;
        for (Row row : rows) {
            common = work.product(common, row.bottom.divide(work.divisor(row.bottom, common)));
        }
        return common;
    }

    /** The sum of the first rows, each times its weight. There must be a weight. */
    static Row combination(List<BigInteger> weights, List<Row> rows, Groebner work) throws Spent {
        BigInteger common = commonBottom(rows.subList(0, weights.size()), work);
        BigInteger[] sum = zero(rows.get(0).tops.size()).tops.toArray(BigInteger[]::new);
        for (int k = 0; k < weights.size(); k++) {
            BigInteger weight = work.product(weights.get(k), common.divide(rows.get(k).bottom));
            for (int i = 0; i < sum.length && weight.signum() != 0; i++) {
                sum[i] = sum[i].add(work.product(weight, rows.get(k).tops.get(i)));
            }
        }
        return new Row(List.of(sum), common);
    }

    boolean isZero() {
        return tops.stream().allMatch(top -> top.signum() == 0);
    }

    /** The scalar product with each of the columns. */
    Row times(List<Row> columns, Groebner work) throws Spent {
        BigInteger common = commonBottom(columns, work);
        BigInteger[] products = new BigInteger[columns.size()];
        for (int j = 0; j < products.length; j++) {
            Row column = columns.get(j);
            BigInteger sum = BigInteger.ZERO;
            for (int i = 0; i < tops.size(); i++) {
                if (column.tops.get(i).signum() != 0) {
                    sum = sum.add(work.product(tops.get(i), column.tops.get(i)));
                }
            }
            products[j] = work.product(sum, common.divide(column.bottom));
        }
        return new Row(List.of(products), bottom.multiply(common));
    }

    Row inLowestTerms(Groebner work) throws Spent {
        BigInteger shared = bottom;
        for (BigInteger top : tops) {
            shared = work.divisor(shared, top);
        }
        BigInteger divisor = shared;
        return new Row(tops.stream().map(top -> top.divide(divisor)).toList(), bottom.divide(divisor));
    }
}
