package org.fatarc.core.internal.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.internal.numeric.Rounding;

/** A polynomial in power form with exact coefficients: rounding them could destroy a multiple root. */
public final class Polynomial {
    public static final int MAX_VARIABLES = 6;
    public static final int MAX_DEGREE = 128;
    public static final int MAX_COEFFICIENTS = 1 << 18;

    private static final MathContext BEYOND_DOUBLE = new MathContext(18);

    private final int[] degrees;
    private final BigDecimal[] coefficients;

    /** @param terms the coefficient for each list of exponents, one exponent a variable */
    public Polynomial(int variables, Map<List<Integer>, BigDecimal> terms) {
        if (variables < 1 || variables > MAX_VARIABLES) {
            throw new InvalidInputException("the variables must number 1 to " + MAX_VARIABLES + ", not " + variables);
        }
        degrees = new int[variables];
        for (List<Integer> exponents : terms.keySet()) {
            if (exponents.size() != variables || exponents.stream().anyMatch(e -> e < 0 || e > MAX_DEGREE)) {
                throw new InvalidInputException(
                        "a term needs " + variables + " exponents from 0 to " + MAX_DEGREE + ", not " + exponents);
            }
            Arrays.setAll(degrees, axis -> Math.max(degrees[axis], exponents.get(axis)));
        }
        coefficients = new BigDecimal[coefficientCount(degrees)];
        Arrays.fill(coefficients, BigDecimal.ZERO);
        terms.forEach((exponents, coefficient) -> {
            int index = 0;
            for (int axis = variables - 1; axis >= 0; axis--) {
                index = index * (degrees[axis] + 1) + exponents.get(axis);
            }
            coefficients[index] = coefficient;
        });
    }

    /** The size of a tensor of these degrees, which must be within the limit. */
    static int coefficientCount(int[] degrees) {
        long count = Arrays.stream(degrees).asLongStream().reduce(1, (product, degree) -> product * (degree + 1));
        if (count > MAX_COEFFICIENTS) {
            throw new InvalidInputException("the degrees " + Arrays.toString(degrees) + " need more than "
                    + MAX_COEFFICIENTS + " coefficients");
        }
        return (int) count;
    }

    int variables() {
        return degrees.length;
    }

    int degree(int axis) {
        return degrees[axis];
    }

    /** The Bernstein form on a box, divided by the size of its largest coefficient. Only that division rounds. */
    Bernstein on(double[] box) {
        BigDecimal[] exact = coefficients.clone();
        int stride = 1;
        for (int axis = 0; axis < degrees.length; axis++) {
            BigDecimal low = new BigDecimal(box[2 * axis]);
            BigDecimal high = new BigDecimal(box[2 * axis + 1]);
            for (int start = 0; start < exact.length; start++) {
                if (start / stride % (degrees[axis] + 1) == 0) {
                    convertRow(exact, start, stride, degrees[axis], low, high);
                }
            }
            stride *= degrees[axis] + 1;
        }
        BigDecimal largest = Arrays.stream(exact).map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::max);
        if (largest.signum() == 0) {
            return Bernstein.constant(degrees.length, 0);
        }
        double[] rounded = new double[exact.length];
        Arrays.setAll(rounded, i -> exact[i].divide(largest, BEYOND_DOUBLE).doubleValue());
        return new Bernstein(degrees, rounded, 2 * Rounding.UNIT);
    }

    /** Horner's rule in the Bernstein basis. It leaves out the divisions, so every row gains the factor degree!. */
    private static void convertRow(BigDecimal[] c, int start, int stride, int degree, BigDecimal low, BigDecimal high) {
        BigDecimal[] row = new BigDecimal[degree + 1];
        Arrays.fill(row, c[start + degree * stride]);
        BigDecimal factorial = BigDecimal.ONE;
        for (int m = 1; m <= degree; m++) {
            factorial = factorial.multiply(BigDecimal.valueOf(m));
            BigDecimal term = c[start + (degree - m) * stride].multiply(factorial);
            for (int i = m; i >= 0; i--) {
                BigDecimal fromLow = row[i].multiply(low.multiply(BigDecimal.valueOf(m - i)));
                BigDecimal fromHigh = row[Math.max(0, i - 1)].multiply(high.multiply(BigDecimal.valueOf(i)));
                row[i] = term.add(fromLow).add(fromHigh);
            }
        }
        for (int i = 0; i <= degree; i++) {
            c[start + i * stride] = row[i];
        }
    }
}
