package org.fatarc.core.internal.fractions;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An integer polynomial as a dense tensor, known up to a positive factor. In a {@link Cell} its variables run over
 * [0, ∞], where no monomial is negative, so the coefficients' signs bound the sign of the values.
 */
final class Form {
    static final int NO_BOUND = Integer.MIN_VALUE;

    private final int[] degrees;
    private final int[] strides;
    private final @Nullable BigInteger[] known;
    private final IntFunction<BigInteger> source;

    private Form(int[] degrees, int[] strides, BigInteger[] coefficients) {
        this(degrees, strides, coefficients, index -> coefficients[index]);
    }

    private Form(int[] degrees, int[] strides, @Nullable BigInteger[] known, IntFunction<BigInteger> source) {
        this.degrees = degrees;
        this.strides = strides;
        this.known = known;
        this.source = source;
    }

    /** The highest exponent of each variable. */
    static int[] degrees(List<Map<List<Integer>, BigInteger>> polynomials, int variables) {
        int[] degrees = new int[variables];
        for (Map<List<Integer>, BigInteger> polynomial : polynomials) {
            for (List<Integer> exponents : polynomial.keySet()) {
                Arrays.setAll(degrees, axis -> Math.max(degrees[axis], exponents.get(axis)));
            }
        }
        return degrees;
    }

    static double size(int[] degrees) {
        return Arrays.stream(degrees).mapToDouble(degree -> degree + 1).reduce(1, (a, b) -> a * b);
    }

    /** Forms of one shape, so that they can be added. */
    static List<Form> alike(List<Map<List<Integer>, BigInteger>> polynomials, int variables) {
        int[] degrees = degrees(polynomials, variables);
        int[] strides = new int[variables + 1];
        strides[0] = 1;
        for (int axis = 0; axis < variables; axis++) {
            strides[axis + 1] = strides[axis] * (degrees[axis] + 1);
        }
        return polynomials.stream().map(terms -> of(terms, degrees, strides)).toList();
    }

    private static Form of(Map<List<Integer>, BigInteger> terms, int[] degrees, int[] strides) {
        BigInteger[] coefficients = new BigInteger[strides[degrees.length]];
        Arrays.fill(coefficients, BigInteger.ZERO);
        terms.forEach((exponents, value) -> {
            int index = 0;
            for (int axis = 0; axis < degrees.length; axis++) {
                index += strides[axis] * exponents.get(axis);
            }
            coefficients[index] = value;
        });
        return new Form(degrees, strides, coefficients);
    }

    /**
     * The sum of forms of one shape, each times its weight. A coefficient is worked out when it is first read, as most
     * tests of signs end after a few.
     */
    static Form combination(BigInteger[] weights, List<Form> forms) {
        Form first = forms.get(0);
        return new Form(first.degrees, first.strides, new BigInteger[first.size()], index -> {
            BigInteger sum = BigInteger.ZERO;
            for (int i = 0; i < weights.length; i++) {
                sum = sum.add(weights[i].multiply(forms.get(i).coefficient(index)));
            }
            return sum;
        });
    }

    int size() {
        return known.length;
    }

    int degree(int axis) {
        return degrees[axis];
    }

    BigInteger coefficient(int index) {
        BigInteger value = known[index];
        if (value == null) {
            value = source.apply(index);
            known[index] = value;
        }
        return value;
    }

    /** The coefficient of one variable alone. */
    BigInteger linear(int axis) {
        return degrees[axis] == 0 ? BigInteger.ZERO : coefficient(strides[axis]);
    }

    int exponent(int index, int axis) {
        return index / strides[axis] % (degrees[axis] + 1);
    }

    int totalDegree(int index) {
        int sum = 0;
        for (int axis = 0; axis < degrees.length; axis++) {
            sum += exponent(index, axis);
        }
        return sum;
    }

    /** The sum of the coefficients' sizes. */
    BigInteger norm() {
        return IntStream.range(0, size())
                .mapToObj(this::coefficient)
                .map(BigInteger::abs)
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** Substitutes (offset + slope t) / denominator for a variable. */
    Form affine(int axis, BigInteger offset, BigInteger slope, BigInteger denominator) {
        int degree = degrees[axis];
        BigInteger[] slopes = powers(slope, degree);
        BigInteger[] denominators = powers(denominator, degree);
        return mapFibres(axis, fibre -> {
            int top = degree;
            while (top > 0 && fibre[top].signum() == 0) {
                top--;
            }
            for (int i = 0; i <= top; i++) {
                fibre[i] = times(fibre[i], denominators[top - i]);
            }
            for (int done = 0; done < top; done++) {
                for (int i = top - 1; i >= done; i--) {
                    fibre[i] = fibre[i].add(fibre[i + 1].multiply(offset));
                }
            }
            for (int i = 0; i <= top; i++) {
                fibre[i] = times(times(fibre[i], slopes[i]), denominators[degree - top]);
            }
        });
    }

    /** Substitutes t + 1 for the upper half, or t / (t + 1) for the lower. Additions suffice. */
    Form half(int axis, boolean upper) {
        int degree = degrees[axis];
        return mapFibres(axis, fibre -> {
            for (int done = 0; done < degree; done++) {
                for (int i = degree - 1; i >= done; i--) {
                    int to = upper ? i : degree - i;
                    fibre[to] = fibre[to].add(fibre[upper ? to + 1 : to - 1]);
                }
            }
        });
    }

    /** Substitutes t times a power of two. */
    Form scaled(int axis, int power) {
        BigInteger[] result = new BigInteger[size()];
        int common = Integer.MAX_VALUE;
        for (int index = 0; index < result.length; index++) {
            if (coefficient(index).signum() != 0) {
                common = Math.min(common, coefficient(index).getLowestSetBit() + power * exponent(index, axis));
            }
        }
        for (int index = 0; index < result.length; index++) {
            BigInteger value = coefficient(index);
            result[index] = value.signum() == 0 ? value : value.shiftLeft(power * exponent(index, axis) - common);
        }
        return new Form(degrees, strides, result);
    }

    /** Without the power of two that all coefficients share. */
    Form shortened() {
        return scaled(0, 0);
    }

    /** Whether no zero lies in the closed cell. Zeros at infinity, on the axes in the bit set, do not count. */
    boolean keepsSign(int unbounded) {
        int sign = coefficient(0).signum();
        for (int index = 0; index < size(); index++) {
            int own = coefficient(index).signum();
            if (own == 0 ? isFiniteCorner(index, unbounded) : own != sign) {
                return false;
            }
        }
        return true;
    }

    private boolean isFiniteCorner(int index, int unbounded) {
        for (int axis = 0; axis < degrees.length; axis++) {
            int exponent = exponent(index, axis);
            if (exponent != 0 && (exponent != degrees[axis] || (unbounded >> axis & 1) != 0)) {
                return false;
            }
        }
        return true;
    }

    /** An e within the limits such that no zero has t ≤ 2^e (from above: 1/t ≤ 2^e), or {@link #NO_BOUND}. */
    int lowerBound(int axis, boolean fromAbove, int least, int most) {
        int degree = degrees[axis];
        int step = fromAbove ? -strides[axis] : strides[axis];
        int first = fromAbove ? degree * strides[axis] : 0;
        int sign = coefficient(first).signum();
        int bound = most;
        for (int fibre = 0; fibre < size() / (degree + 1); fibre++) {
            int start = fibreStart(axis, fibre) + first;
            if (sign == 0 || coefficient(start).signum() != sign) {
                return NO_BOUND;
            }
            // The m-th opposing term stays below 2^-m of the constant term, so all together stay below it.
            int room = coefficient(start).abs().bitLength() - 1;
            for (int i = 1; i <= degree; i++) {
                BigInteger term = coefficient(start + i * step);
                if (term.signum() == -sign) {
                    room--;
                    bound = Math.min(bound, Math.floorDiv(room - term.abs().bitLength(), i));
                }
            }
            if (bound < least) {
                return NO_BOUND;
            }
        }
        return bound;
    }

    /** The sum of the coefficients for each exponent of one variable. */
    BigInteger[] sliceSums(int axis) {
        BigInteger[] sums = new BigInteger[degrees[axis] + 1];
        Arrays.fill(sums, BigInteger.ZERO);
        for (int index = 0; index < size(); index++) {
            int exponent = exponent(index, axis);
            sums[exponent] = sums[exponent].add(coefficient(index));
        }
        return sums;
    }

    /** Changes each polynomial in one variable that the other variables' monomials multiply. */
    private Form mapFibres(int axis, Consumer<BigInteger[]> change) {
        if (degrees[axis] == 0) {
            return this;
        }
        BigInteger[] result = new BigInteger[size()];
        BigInteger[] fibre = new BigInteger[degrees[axis] + 1];
        for (int number = 0; number < size() / fibre.length; number++) {
            int start = fibreStart(axis, number);
            for (int i = 0; i < fibre.length; i++) {
                fibre[i] = coefficient(start + i * strides[axis]);
            }
            change.accept(fibre);
            for (int i = 0; i < fibre.length; i++) {
                result[start + i * strides[axis]] = fibre[i];
            }
        }
        return new Form(degrees, strides, result);
    }

    private int fibreStart(int axis, int number) {
        return number / strides[axis] * strides[axis + 1] + number % strides[axis];
    }

    private static BigInteger times(BigInteger value, BigInteger factor) {
        boolean powerOfTwo = factor.signum() > 0 && factor.bitCount() == 1;
        return powerOfTwo ? value.shiftLeft(factor.getLowestSetBit()) : value.multiply(factor);
    }

    private static BigInteger[] powers(BigInteger base, int degree) {
        BigInteger[] powers = new BigInteger[degree + 1];
        powers[0] = BigInteger.ONE;
        for (int i = 1; i <= degree; i++) {
            powers[i] = times(powers[i - 1], base);
        }
        return powers;
    }
}
