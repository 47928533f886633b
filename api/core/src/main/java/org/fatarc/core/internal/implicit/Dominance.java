package org.fatarc.core.internal.implicit;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.fatarc.core.Domain;
import org.fatarc.core.internal.algebra.Ratio;
import org.fatarc.core.internal.algebra.WholeTerms;

/**
 * Excludes boxes on which an equation's terms of one sign outweigh the rest. An expansion about the centre shows that
 * for x^d only on cells narrower than x/d. Sizes are binary logarithms, as high powers leave the doubles.
 */
final class Dominance {
    /** Beyond this the terms cancel too much to be worth bounding one by one. */
    private static final int MOST_TERMS = 64;

    /** Far above the rounding of logarithms below 2^20, which the limits on degrees and digits keep them to. */
    private static final double SLACK = 0x1p-10;

    private static final double LN_2 = StrictMath.log(2);

    private record Term(int sign, double size, List<Integer> exponents) {}

    private final List<List<Term>> equations;
    private final List<Domain.Range> box;

    Dominance(List<Map<List<Integer>, BigInteger>> polynomials, List<Domain.Range> box) {
        this.box = box;
        equations = polynomials.stream()
                .filter(terms -> terms.size() <= MOST_TERMS && WholeTerms.degree(terms) >= ImplicitSystem.HIGH_DEGREE)
                .map(terms -> terms.entrySet().stream()
                        .map(term -> new Term(term.getValue().signum(), Ratio.log2(term.getValue()), term.getKey()))
                        .toList())
                .toList();
    }

    /** Whether some equation has no zero on a part of the unit box, widened on each axis by a share of the whole. */
    boolean excludes(double[] part, double[] margins) {
        if (equations.isEmpty()) {
            return false;
        }
        int n = box.size();
        int[] signs = new int[n];
        double[] least = new double[n];
        double[] most = new double[n];
        for (int axis = 0; axis < n; axis++) {
            double start = box.get(axis).lowRoundedDown();
            double end = box.get(axis).highRoundedUp();
            double margin = (end - start) * margins[axis] + 32 * Math.ulp(Math.max(-start, end));
            double low = start + (end - start) * part[2 * axis] - margin;
            double high = start + (end - start) * part[2 * axis + 1] + margin;
            signs[axis] = low > 0 ? 1 : high < 0 ? -1 : 0;
            least[axis] = log2(Math.max(0, Math.max(low, -high)));
            most[axis] = log2(Math.max(-low, high));
        }
        return equations.stream()
                .anyMatch(terms -> outweighs(1, terms, signs, least, most) || outweighs(-1, terms, signs, least, most));
    }

    private static boolean outweighs(int side, List<Term> terms, int[] signs, double[] least, double[] most) {
        double allied = Double.NEGATIVE_INFINITY;
        double opposed = Double.NEGATIVE_INFINITY;
        for (Term term : terms) {
            int sign = term.sign;
            double smallest = term.size;
            double largest = term.size;
            for (int axis = 0; axis < signs.length; axis++) {
                int exponent = term.exponents.get(axis);
                if (exponent > 0) {
                    sign *= exponent % 2 == 0 ? 1 : signs[axis];
                    smallest += exponent * least[axis];
                    largest += exponent * most[axis];
                }
            }
            if (sign == side) {
                allied = sum(allied, smallest);
            } else {
                opposed = sum(opposed, largest);
            }
        }
        return allied > opposed + SLACK;
    }

    /** The logarithm of a sum, from those of its parts. */
    private static double sum(double a, double b) {
        double greater = Math.max(a, b);
        double lesser = Math.min(a, b);
        return lesser == Double.NEGATIVE_INFINITY
                ? greater
                : greater + log2(1 + StrictMath.exp(LN_2 * (lesser - greater)));
    }

    private static double log2(double value) {
        return StrictMath.log(value) / LN_2;
    }
}
