package org.fatarc.core.internal.algebra;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.fatarc.core.InvalidInputException;

/**
 * A set of monomials that holds every divisor of each, so that moving the origin never leaves it. They are numbered by
 * rising degree: 0 is the constant, and 1 + j is variable j. Immutable.
 */
public final class Monomials {
    public static final int MOST = 1 << 17;

    /** For each axis and monomial: the exponent, and the monomial with that exponent lowered by one, or 0. */
    final int[][] exponents;

    final int[][] lowered;

    /** For each axis, the runs of two or more monomials that differ in its exponent alone, rising from 0. */
    final int[][][] rows;

    /** For each monomial, whether it is a square. */
    final boolean[] even;

    private final List<List<Integer>> list;
    private final Map<List<Integer>, Integer> numbers = new HashMap<>();
    private final int[] degrees;
    private final int[] totalDegrees;
    private final int[] lastAxis;
    private final Map<Monomials, Product> products = new ConcurrentHashMap<>();

    /** The monomials of a product, and for each pair of factors, by rows, the number of theirs. */
    static final class Product {
        final Monomials monomials;
        final int[] numbers;

        private Product(Monomials monomials, int[] numbers) {
            this.monomials = monomials;
            this.numbers = numbers;
        }
    }

    private Monomials(int variables, Set<List<Integer>> closed) {
        list = closed.stream().sorted(gradedOrder(variables)).toList();
        list.forEach(monomial -> numbers.put(monomial, numbers.size()));
        exponents = new int[variables][size()];
        lowered = new int[variables][size()];
        rows = new int[variables][][];
        degrees = new int[variables];
        totalDegrees = list.stream().mapToInt(WholeTerms::degreeOf).toArray();
        lastAxis = new int[size()];
        even = new boolean[size()];
        Arrays.fill(even, true);
        for (int axis = 0; axis < variables; axis++) {
            index(axis);
        }
    }

    /** The divisors of the given lists of exponents, and every variable. */
    public static Monomials dividing(int variables, Collection<List<Integer>> terms) {
        Deque<List<Integer>> waiting = new ArrayDeque<>(terms);
        for (int axis = 0; axis < variables; axis++) {
            waiting.add(changed(Collections.nCopies(variables, 0), axis, 1));
        }
        Set<List<Integer>> closed = new HashSet<>();
        while (!waiting.isEmpty()) {
            List<Integer> monomial = waiting.pop();
            if (closed.add(monomial)) {
                for (int axis = 0; axis < variables; axis++) {
                    if (monomial.get(axis) > 0) {
                        waiting.push(changed(monomial, axis, -1));
                    }
                }
            }
            if (closed.size() > MOST) {
                throw new InvalidInputException(
                        "the degrees are too high: the equations would need over " + MOST + " terms, the limit");
            }
        }
        return new Monomials(variables, closed);
    }

    private static List<Integer> changed(List<Integer> monomial, int axis, int change) {
        List<Integer> copy = new ArrayList<>(monomial);
        copy.set(axis, copy.get(axis) + change);
        return copy;
    }

    private static Comparator<List<Integer>> gradedOrder(int variables) {
        return (a, b) -> {
            int order = WholeTerms.degreeOf(a) - WholeTerms.degreeOf(b);
            for (int axis = 0; order == 0 && axis < variables; axis++) {
                order = b.get(axis) - a.get(axis);
            }
            return order;
        };
    }

    private void index(int axis) {
        int[] raised = new int[size()];
        for (int i = 0; i < size(); i++) {
            int exponent = list.get(i).get(axis);
            exponents[axis][i] = exponent;
            degrees[axis] = Math.max(degrees[axis], exponent);
            even[i] &= exponent % 2 == 0;
            if (exponent > 0) {
                lowered[axis][i] = indexOf(changed(list.get(i), axis, -1));
                raised[lowered[axis][i]] = i;
                lastAxis[i] = axis;
            }
        }
        List<int[]> runs = new ArrayList<>();
        for (int first = 0; first < size(); first++) {
            if (exponents[axis][first] == 0 && raised[first] != 0) {
                int[] run = new int[degrees[axis] + 1];
                int length = 1;
                for (run[0] = first; raised[run[length - 1]] != 0; length++) {
                    run[length] = raised[run[length - 1]];
                }
                runs.add(Arrays.copyOf(run, length));
            }
        }
        rows[axis] = runs.toArray(int[][]::new);
    }

    public int variables() {
        return degrees.length;
    }

    public int size() {
        return list.size();
    }

    /** The highest total degree. */
    public int degree() {
        return totalDegrees[totalDegrees.length - 1];
    }

    public int degreeOf(int monomial) {
        return totalDegrees[monomial];
    }

    public int degree(int axis) {
        return degrees[axis];
    }

    public int exponent(int monomial, int axis) {
        return exponents[axis][monomial];
    }

    /** Whether every exponent is even, so that the monomial is never negative. */
    public boolean isEven(int monomial) {
        return even[monomial];
    }

    public List<Integer> exponents(int monomial) {
        return list.get(monomial);
    }

    /** The number of a monomial, or -1 if it is not in the set. */
    public int indexOf(List<Integer> monomial) {
        return numbers.getOrDefault(monomial, -1);
    }

    /** The number of a variable's square, or -1. */
    public int square(int axis) {
        int[] pure = rows[axis][0];
        return pure.length > 2 ? pure[2] : -1;
    }

    /** Writes the value of every monomial at a point. Each is rounded once for each degree. */
    public void powers(double[] point, double[] out) {
        out[0] = 1;
        for (int i = 1; i < lastAxis.length; i++) {
            out[i] = out[lowered[lastAxis[i]][i]] * point[lastAxis[i]];
        }
    }

    /** The value of a polynomial, from its coefficients and the {@link #powers} of a point. */
    public double value(double[] coefficients, double[] powers) {
        double sum = 0;
        for (int i = lastAxis.length - 1; i >= 0; i--) {
            sum += coefficients[i] * powers[i];
        }
        return sum;
    }

    /** The same for its derivative along an axis. */
    public double slope(double[] coefficients, double[] powers, int axis) {
        int[] exponent = exponents[axis];
        int[] lower = lowered[axis];
        double sum = 0;
        for (int i = exponent.length - 1; i > 0; i--) {
            sum += exponent[i] * coefficients[i] * powers[lower[i]];
        }
        return sum;
    }

    /** The same for a second derivative. */
    public double bend(double[] coefficients, double[] powers, int first, int second) {
        double sum = 0;
        for (int i = lastAxis.length - 1; i > degrees.length; i--) {
            int once = lowered[first][i];
            sum += exponents[first][i] * exponents[second][once] * coefficients[i] * powers[lowered[second][once]];
        }
        return sum;
    }

    /** Moves the origin along an axis, in place. No term is rounded more than twice for each degree of that axis. */
    public void shift(double[] coefficients, int axis, double by) {
        for (int[] row : rows[axis]) {
            for (int first = 0; first < row.length - 1; first++) {
                double carried = coefficients[row[row.length - 1]];
                for (int k = row.length - 2; k >= first; k--) {
                    carried = coefficients[row[k]] + by * carried;
                    coefficients[row[k]] = carried;
                }
            }
        }
    }

    /** It is kept for the next time, so multiply sets that live as long as each other. */
    Product times(Monomials other) {
        return products.computeIfAbsent(other, key -> {
            List<List<Integer>> pairs = new ArrayList<>();
            for (List<Integer> mine : list) {
                for (List<Integer> theirs : other.list) {
                    List<Integer> sum = new ArrayList<>(mine);
                    for (int axis = 0; axis < variables(); axis++) {
                        sum.set(axis, sum.get(axis) + theirs.get(axis));
                    }
                    pairs.add(sum);
                }
            }
            Monomials product = dividing(variables(), pairs);
            return new Product(
                    product, pairs.stream().mapToInt(product::indexOf).toArray());
        });
    }
}
