package org.fatarc.core.internal.formula;

import java.util.Optional;

/** What a formula may ask for. */
public final class Limits {
    static final int DEGREE = 256;
    static final int VARIABLES = 32;
    static final int TERMS = 100_000;
    static final int NESTING = 200;
    static final int DIGITS = 100_000;
    static final int BITS = (int) Math.ceil(DIGITS * Math.log(10) / Math.log(2));

    /** Products of two short terms in one formula. Long coefficients count as several. */
    static final long WORK = 5_000_000;

    static final String LONG_NUMBER = "a number of more than " + DIGITS + " digits is beyond the limit";
    static final String MANY_TERMS = "multiplied out, this has more terms than the limit of " + TERMS;

    private Limits() {}

    /** The limit that a polynomial passes, in words. */
    public static Optional<String> passedBy(Sparse polynomial) {
        if (polynomial.degree() > DEGREE) {
            return Optional.of(highDegree(polynomial.degree()));
        }
        if (polynomial.variables().size() > VARIABLES) {
            return Optional.of(manyVariables());
        }
        if (polynomial.size() > TERMS) {
            return Optional.of(MANY_TERMS);
        }
        return polynomial.bits() > BITS ? Optional.of(LONG_NUMBER) : Optional.empty();
    }

    static String highDegree(long degree) {
        return "the degree " + degree + " is beyond the limit of " + DEGREE;
    }

    static String manyVariables() {
        return "there are more variables than the limit of " + VARIABLES;
    }
}
