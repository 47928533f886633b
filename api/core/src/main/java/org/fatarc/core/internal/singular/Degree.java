package org.fatarc.core.internal.singular;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/** The topological degree of a square system at an isolated root, by the Eisenbud-Levine formula, exactly. */
final class Degree {
    private Degree() {}

    /** The signature of (a, b) → Φ(ab) on the local ring, where Φ is positive on the Jacobian determinant. */
    static int of(DualSpace<BigFraction> dual, Terms<BigFraction> determinant, Budget budget) {
        int count = dual.multiplicity();
        // The determinant spans the socle, so it is not in the ideal and some functional sees it.
        int functional = IntStream.range(0, count)
                .filter(i -> Fractions.sign(dual.value(i, determinant)) != 0)
                .findFirst()
                .orElseThrow();
        BigFraction[][] form = new BigFraction[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                List<Integer> a = dual.monomial(i);
                List<Integer> b = dual.monomial(j);
                form[i][j] = dual.value(
                        functional,
                        IntStream.range(0, a.size())
                                .mapToObj(axis -> a.get(axis) + b.get(axis))
                                .toList());
            }
        }
        return Fractions.sign(dual.value(functional, determinant)) * signature(form, budget);
    }

    /** Makes a regular symmetric matrix diagonal by congruence. */
    private static int signature(BigFraction[][] form, Budget budget) {
        int signature = 0;
        for (int i = 0; i < form.length; i++) {
            for (int j = i + 1; j < form.length && Fractions.sign(form[i][i]) == 0; j++) {
                if (Fractions.sign(form[i][j]) != 0) {
                    // The new diagonal entry is 2 t form[i][j] + form[j][j], for t = 1 or -1: take the one that adds
                    // up.
                    boolean alike = Fractions.sign(form[i][j]) == Fractions.sign(form[j][j]);
                    addMultiple(form, i, j, alike ? BigFraction.ONE : BigFraction.MINUS_ONE, budget);
                }
            }
            signature += Fractions.sign(form[i][i]);
            for (int j = i + 1; j < form.length; j++) {
                if (Fractions.sign(form[i][j]) != 0) {
                    addMultiple(form, j, i, form[i][j].divide(form[i][i]).negate(), budget);
                }
            }
        }
        return signature;
    }

    private static void addMultiple(BigFraction[][] form, int target, int source, BigFraction factor, Budget budget) {
        budget.spend(2L * form.length * Fractions.EXACT.cost(factor));
        for (int k = 0; k < form.length; k++) {
            form[target][k] = form[target][k].add(form[source][k].multiply(factor));
        }
        for (BigFraction[] row : form) {
            row[target] = row[target].add(row[source].multiply(factor));
        }
    }
}
