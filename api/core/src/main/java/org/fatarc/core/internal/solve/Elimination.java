package org.fatarc.core.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fatarc.core.internal.algebra.Monomials;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.numeric.Rounding;

/**
 * Tells apart sheets that run close together. The strong equations g = u + ... each fix an axis. Taking polynomial
 * multiples of them from a weak equation clears it of those axes, and leaves the gap between the sheets, to high order.
 */
final class Elimination {
    static final int MOST_VARIABLES = 8;

    private static final int MOST_TERMS = 90;
    private static final Map<Integer, Elimination> BY_DIMENSION = new ConcurrentHashMap<>();

    /** All monomials up to a total degree. Higher terms count as error. */
    private final Monomials kept;

    /** The number of each product of two, or -1. */
    private final int[][] products;

    /** For each axis and monomial that holds it: the quotient. */
    private final int[][] quotients;

    private Elimination(int n) {
        List<List<Integer>> terms = List.of(List.of());
        int degree = 3;
        while (degree < 10 && count(n, degree + 1) <= MOST_TERMS) {
            degree++;
        }
        for (int axis = 0; axis < n; axis++) {
            terms = extended(terms, degree);
        }
        kept = Monomials.dividing(n, terms);
        products = new int[kept.size()][kept.size()];
        quotients = new int[n][kept.size()];
        for (int a = 0; a < kept.size(); a++) {
            for (int b = 0; b < kept.size(); b++) {
                List<Integer> sum = new ArrayList<>(n);
                for (int axis = 0; axis < n; axis++) {
                    sum.add(kept.exponent(a, axis) + kept.exponent(b, axis));
                }
                products[a][b] = kept.indexOf(sum);
                if (b >= 1 && b <= n && products[a][b] >= 0) {
                    quotients[b - 1][products[a][b]] = a;
                }
            }
        }
    }

    static Elimination in(int variables) {
        return BY_DIMENSION.computeIfAbsent(variables, Elimination::new);
    }

    private static long count(int n, int degree) {
        long count = 1;
        for (int k = 1; k <= n; k++) {
            count = count * (degree + k) / k;
        }
        return count;
    }

    private static List<List<Integer>> extended(List<List<Integer>> terms, int degree) {
        List<List<Integer>> longer = new ArrayList<>();
        for (List<Integer> term : terms) {
            int left = degree - term.stream().mapToInt(Integer::intValue).sum();
            for (int exponent = 0; exponent <= left; exponent++) {
                List<Integer> next = new ArrayList<>(term);
                next.add(exponent);
                longer.add(next);
            }
        }
        return longer;
    }

    /** For each weak combination, a polynomial that is within its error of zero at every root in the cube. */
    List<Taylor> gaps(Alignment alignment) {
        Monomials given = alignment.combinations.get(0).monomials();
        int[] places = new int[given.size()];
        for (int m = 0; m < places.length; m++) {
            places[m] = kept.indexOf(given.exponents(m));
        }
        List<Taylor> rows =
                alignment.combinations.stream().map(g -> truncated(g, places)).toList();
        int[] owners = new int[kept.size()];
        int[] powers = new int[kept.size()];
        for (int k = 0; k < alignment.rank; k++) {
            for (int m = 0; m < owners.length; m++) {
                int exponent = kept.exponent(m, alignment.axes[k]);
                powers[m] += exponent;
                owners[m] = exponent > 0 ? k : owners[m];
            }
        }
        List<Taylor> gaps = new ArrayList<>();
        for (Taylor weak : rows.subList(alignment.rank, rows.size())) {
            gaps.add(cleared(weak, rows, alignment.axes, owners, powers));
        }
        return gaps;
    }

    private Taylor truncated(Taylor g, int[] places) {
        double[] terms = new double[kept.size()];
        double error = g.error();
        for (int m = 0; m < places.length; m++) {
            if (places[m] >= 0) {
                terms[places[m]] = g.coefficient(m);
            } else {
                error += Math.abs(g.coefficient(m));
            }
        }
        return new Taylor(kept, terms, error);
    }

    /** A pass takes the highest powers of the fixed axes first. The strong equations' curved parts bring a little back. */
    private Taylor cleared(Taylor weak, List<Taylor> strong, int[] axes, int[] owners, int[] powers) {
        double[] terms = new double[kept.size()];
        for (int m = 0; m < terms.length; m++) {
            terms[m] = weak.coefficient(m);
        }
        double error = weak.error();
        int degree = kept.degree();
        boolean changed = true;
        for (int pass = 0; pass < degree && changed; pass++) {
            changed = false;
            for (int power = degree; power > 0; power--) {
                for (int m = 1; m < terms.length; m++) {
                    if (powers[m] == power && Math.abs(terms[m]) > error / 16) {
                        int[] places = products[quotients[axes[owners[m]]][m]];
                        error += subtract(terms, terms[m], strong.get(owners[m]), places);
                        changed = true;
                    }
                }
            }
        }
        return new Taylor(kept, terms, error);
    }

    /** Takes away a multiple of a monomial times g, and returns the error that this adds. */
    private static double subtract(double[] terms, double factor, Taylor g, int[] places) {
        double dropped = Math.abs(factor) * g.error();
        double sizes = 0;
        for (int m = 0; m < places.length; m++) {
            double product = factor * g.coefficient(m);
            if (places[m] < 0) {
                dropped += Math.abs(product);
            } else if (product != 0) {
                terms[places[m]] -= product;
                sizes += Math.abs(product) + Math.abs(terms[places[m]]);
            }
        }
        return dropped + Rounding.UNIT * sizes;
    }
}
