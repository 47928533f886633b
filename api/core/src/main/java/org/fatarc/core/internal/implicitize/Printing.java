package org.fatarc.core.internal.implicitize;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Polynomial;
import org.fatarc.core.internal.algebra.Monomials;
import org.fatarc.core.internal.numeric.Binomials;
import org.fatarc.core.internal.numeric.Vectors;

/**
 * A fit as it is printed, twice: as doubles of the power form in model coordinates, and as a formula. Far from the
 * origin the power form cancels its digits, and the formula is written about the chart's centre instead.
 */
final class Printing {
    private static final List<String> SPACE = List.of("x", "y", "z");
    private static final int LARGEST_DENOMINATOR = 20_000;
    private static final int LARGEST_MULTIPLE = 200;
    private static final double SHORT_DECIMAL = 1e8;
    private static final int FEWEST_DECIMALS = 8;
    private static final int MOST_DECIMALS = 18;

    /** The terms that are not zero, by their exponents, the highest first. */
    final Map<List<Integer>, Double> terms = new LinkedHashMap<>();

    final String formula;

    /** If not, the formula has the shortest decimals of the terms. */
    final boolean centred;

    private final Chart chart;
    private final PowerBasis powers;
    private final Monomials monomials;

    Printing(Fitter.Fit fit, Chart chart) {
        Candidate candidate = fit.candidate();
        boolean tidy = candidate.exact && !fit.pinned();
        this.chart = chart;
        powers = candidate.samples.powers;
        monomials = powers.monomials;
        double factor = normalisation(candidate);
        if (tidy) {
            factor *= commonDenominator(MathArrays.scale(factor, candidate.coefficients));
            factor *= decimalMultiple(MathArrays.scale(factor, candidate.coefficients));
        }
        double[] inChart = MathArrays.scale(factor, candidate.coefficients);
        BigDecimal[] local = tidy ? shortened(inChart, candidate, factor) : decimals(inModelLengths(inChart));
        double[] plain = powerForm(local, false);
        double lost = roundingOfValues(plain) / Math.abs(factor * candidate.slope);
        centred = lost > Math.max(candidate.distance / 64, 0x1p-40);
        double[] rounded = centred ? powerForm(local, true) : plain;
        for (int monomial : powers.falling) {
            if (rounded[monomial] != 0) {
                terms.put(monomials.exponents(monomial), rounded[monomial]);
            }
        }
        formula = write(centred ? local : decimals(rounded));
    }

    List<String> variables() {
        return SPACE.subList(0, chart.dimension);
    }

    /** The polynomial whose coefficients are exactly the doubles. */
    Polynomial ofTerms() {
        Map<List<Integer>, BigDecimal> exact = new LinkedHashMap<>();
        terms.forEach((exponents, coefficient) -> exact.put(exponents, new BigDecimal(coefficient)));
        return Polynomial.of(variables(), exact);
    }

    /** The gradient points along the normals. It has length 1 on average, unless an exact equation has 1 as its largest top term. */
    private double normalisation(Candidate candidate) {
        double sign = Arrays.stream(candidate.flux).sum() < 0 ? -1 : 1;
        int leading = powers.falling.stream()
                .filter(monomial -> monomials.degreeOf(monomial) == powers.degree)
                .max(Comparator.comparingDouble(monomial -> Math.abs(candidate.coefficients[monomial])))
                .orElseThrow();
        double lead = Math.abs(candidate.coefficients[leading]) * unit(leading);
        return sign / (candidate.exact && lead > 0 ? lead : candidate.slope * chart.scale);
    }

    /** A small whole number that turns the ratios of the highest coefficients into whole numbers, or else 1. */
    private int commonDenominator(double[] inChart) {
        double[] highest = powers.falling.stream()
                .filter(monomial -> monomials.degreeOf(monomial) == powers.degree)
                .mapToDouble(monomial -> inChart[monomial] * unit(monomial))
                .toArray();
        return IntStream.rangeClosed(1, LARGEST_DENOMINATOR)
                .filter(k -> Arrays.stream(highest).allMatch(c -> isWhole(k * c, k)))
                .findFirst()
                .orElse(1);
    }

    /** A small whole number that turns all the coefficients into short decimals, or else 1. */
    private int decimalMultiple(double[] inChart) {
        double[] local = inModelLengths(inChart);
        return IntStream.range(1, LARGEST_MULTIPLE)
                .filter(k -> Arrays.stream(local).allMatch(c -> isWhole(k * SHORT_DECIMAL * c, k * SHORT_DECIMAL)))
                .findFirst()
                .orElse(1);
    }

    private static boolean isWhole(double multiple, double factor) {
        return Math.abs(multiple - Math.rint(multiple)) <= factor * 1e-12;
    }

    private double[] inModelLengths(double[] inChart) {
        return IntStream.range(0, powers.size)
                .mapToDouble(monomial -> finite(inChart[monomial] * unit(monomial)))
                .toArray();
    }

    /** A monomial of the chart over the same one in model lengths. */
    private double unit(int monomial) {
        double unit = Math.pow(chart.scale, monomials.degreeOf(monomial));
        finite(1 / unit);
        return finite(unit);
    }

    /** The coefficients about the centre, in model lengths. An exact equation sheds the digits that are only noise. */
    private BigDecimal[] shortened(double[] inChart, Candidate candidate, double factor) {
        BigDecimal[] full = decimals(inModelLengths(inChart));
        for (int digits = FEWEST_DECIMALS; digits <= MOST_DECIMALS; digits++) {
            BigDecimal[] cut = new BigDecimal[powers.size];
            double[] back = new double[powers.size];
            for (int monomial = 0; monomial < cut.length; monomial++) {
                double size = Math.log10(Math.abs(factor * candidate.slope)) + Math.log10(unit(monomial));
                cut[monomial] = full[monomial].setScale(digits - (int) Math.round(size), RoundingMode.HALF_EVEN);
                back[monomial] = cut[monomial].doubleValue() / unit(monomial) / factor;
            }
            Candidate shorter = new Candidate(back, candidate.samples, chart.noise);
            if (shorter.exact && shorter.residual <= 2 * candidate.residual + 4 * chart.noise) {
                return cut;
            }
        }
        return full;
    }

    private static BigDecimal[] decimals(double[] values) {
        return Arrays.stream(values).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new);
    }

    /**
     * Multiplies out, the highest terms first. If the lower terms make up for the rounding of the higher, each error
     * is left on a power of the distance from the centre and not of that from the origin.
     */
    private double[] powerForm(BigDecimal[] local, boolean makeUp) {
        BigDecimal[] inherited = new BigDecimal[powers.size];
        Arrays.fill(inherited, BigDecimal.ZERO);
        double[] rounded = new double[powers.size];
        for (int monomial : powers.falling) {
            rounded[monomial] = finite(local[monomial].add(inherited[monomial]).doubleValue());
            BigDecimal own = makeUp ? new BigDecimal(rounded[monomial]).subtract(inherited[monomial]) : local[monomial];
            bequeath(own, monomial, 0, inherited);
        }
        return rounded;
    }

    /** Adds the expansion of a term about the centre, by the binomial theorem on each axis in turn. */
    private void bequeath(BigDecimal coefficient, int monomial, int axis, BigDecimal[] sums) {
        if (axis == chart.dimension) {
            sums[monomial] = sums[monomial].add(coefficient);
            return;
        }
        int exponent = monomials.exponent(monomial, axis);
        BigDecimal term = coefficient;
        for (int k = 0, lower = monomial; k <= exponent; k++) {
            bequeath(term.multiply(BigDecimal.valueOf((long) Binomials.of(exponent, k))), lower, axis + 1, sums);
            term = term.multiply(chart.centre.get(axis).negate());
            lower = powers.lowered(lower, axis);
        }
    }

    /** About how much rounding the coefficients changes a value on the input. */
    private double roundingOfValues(double[] coefficients) {
        double[] reach = new double[chart.dimension];
        Arrays.setAll(reach, axis -> chart.centre.get(axis).abs().doubleValue() + 1 / chart.scale);
        double[] sizes = new double[powers.size];
        monomials.powers(reach, sizes);
        return Vectors.dot(Arrays.stream(coefficients).map(Math::ulp).toArray(), sizes) / 2;
    }

    private String write(BigDecimal[] coefficients) {
        StringBuilder text = new StringBuilder();
        for (int monomial : powers.falling) {
            BigDecimal coefficient = coefficients[monomial];
            if (coefficient.signum() == 0) {
                continue;
            }
            List<String> factors = new ArrayList<>();
            if (monomials.degreeOf(monomial) == 0 || coefficient.abs().compareTo(BigDecimal.ONE) != 0) {
                factors.add(number(coefficient));
            }
            for (int axis = 0; axis < chart.dimension; axis++) {
                int exponent = monomials.exponent(monomial, axis);
                if (exponent > 0) {
                    factors.add(variable(axis) + (exponent > 1 ? "^" + exponent : ""));
                }
            }
            boolean negative = coefficient.signum() < 0;
            text.append(text.isEmpty() ? (negative ? "-" : "") : negative ? " - " : " + ");
            text.append(String.join("*", factors));
        }
        return text + " = 0";
    }

    private String variable(int axis) {
        BigDecimal centre = chart.centre.get(axis);
        return !centred || centre.signum() == 0
                ? SPACE.get(axis)
                : "(" + SPACE.get(axis) + (centre.signum() < 0 ? " + " : " - ") + number(centre) + ")";
    }

    private static String number(BigDecimal value) {
        return value.abs().stripTrailingZeros().toPlainString();
    }

    private static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(
                    "at this size and degree the coefficients are beyond the range of doubles; scale the model");
        }
        return value;
    }
}
