package org.fatarc.bench.soak;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** A polynomial as a plain sum. Its coefficients have few bits, so their products are exact. */
record Terms(List<Term> terms) {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Term(double coefficient, int[] powers) {}

    /** Dense, with the multinomial variances that spread the zeros evenly over the sphere. */
    static Terms random(Random random, int variables, int degree) {
        List<Term> terms = new ArrayList<>();
        addTerms(terms, random, new int[variables], 0, degree, 1);
        return new Terms(terms);
    }

    private static void addTerms(
            List<Term> terms, Random random, int[] powers, int variable, int degree, double variance) {
        if (variable == powers.length) {
            double coefficient = Math.rint(4096 * Math.sqrt(variance) * random.nextGaussian()) / 4096;
            terms.add(new Term(coefficient, powers.clone()));
            return;
        }
        double binomial = 1;
        for (int power = 0; power <= degree; power++) {
            powers[variable] = power;
            addTerms(terms, random, powers, variable + 1, degree - power, variance * binomial);
            binomial = binomial * (degree - power) / (power + 1);
        }
    }

    /** This times another, less a constant. */
    Terms timesLess(Terms other, double constant) {
        List<Term> product = new ArrayList<>();
        for (Term a : terms) {
            for (Term b : other.terms) {
                int[] powers = a.powers.clone();
                for (int i = 0; i < powers.length; i++) {
                    powers[i] += b.powers[i];
                }
                product.add(new Term(a.coefficient * b.coefficient, powers));
            }
        }
        product.add(new Term(-constant, new int[terms.get(0).powers.length]));
        return new Terms(product);
    }

    /** The value and the sum of the terms' sizes. Adds the gradient to the array given. */
    double[] at(double[] x, double[] gradient) {
        double value = 0;
        double size = 0;
        for (Term term : terms) {
            double part = lowered(term, x, -1);
            value += part;
            size += Math.abs(part);
            for (int i = 0; i < x.length; i++) {
                gradient[i] += term.powers[i] == 0 ? 0 : term.powers[i] * lowered(term, x, i);
            }
        }
        return new double[] {value, size};
    }

    private static double lowered(Term term, double[] x, int variable) {
        double product = term.coefficient;
        for (int i = 0; i < x.length; i++) {
            for (int power = i == variable ? 1 : 0; power < term.powers[i]; power++) {
                product *= x[i];
            }
        }
        return product;
    }

    /** The equation, exactly, with these texts for the variables. */
    String equation(List<String> variables) {
        return terms.stream().map(term -> text(term, variables)).collect(Collectors.joining(" + ", "", " = 0"));
    }

    private static String text(Term term, List<String> variables) {
        StringBuilder text = new StringBuilder("(" + new BigDecimal(term.coefficient).toPlainString() + ")");
        for (int i = 0; i < term.powers.length; i++) {
            if (term.powers[i] > 0) {
                text.append('*').append(variables.get(i)).append('^').append(term.powers[i]);
            }
        }
        return text.toString();
    }
}
