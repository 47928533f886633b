package org.fatarc.core.internal.solve;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.fatarc.core.Job;
import org.fatarc.core.internal.solve.Chart.Place;

/** Decides exactly whether a simple root lies in a closed box whose sides are decimals. */
final class Border {
    /** Limits the bits of a zoom, times the system's terms, times its degree squared. */
    private static final double MOST_WORK = 2e8;

    private static final int MOST_BITS = 1 << 14;

    enum Side {
        INSIDE,
        OUTSIDE,
        UNKNOWN
    }

    private final List<Map<List<Integer>, BigInteger>> polynomials;
    private final List<BigDecimal> ends;

    /** The ends are the least and the greatest coordinate of each axis in turn. */
    Border(List<Map<List<Integer>, BigInteger>> polynomials, List<BigDecimal> ends) {
        this.polynomials = polynomials;
        this.ends = ends;
    }

    /** For an enclosure of exactly one root. It is narrowed until it clears each side, or can only be on it. */
    Side sideOf(Place enclosure, Job job) {
        Place place = enclosure;
        for (int zooms = 0; ; zooms++) {
            boolean crosses = false;
            for (int i = 0; i < ends.size(); i++) {
                int outwards = i % 2 == 0 ? -1 : 1;
                if (place.end(i ^ 1).compareTo(ends.get(i)) == outwards) {
                    return Side.OUTSIDE;
                }
                crosses |= place.end(i).compareTo(ends.get(i)) == outwards && !isWithinGap(place, i);
            }
            if (!crosses || (zooms <= 1 && enclosure.holds(place) && holdsRationalRoot(place))) {
                return Side.INSIDE;
            }
            if (48 * zooms > affordableBits() || job.stopReason().isPresent()) {
                return Side.UNKNOWN;
            }
            Place zoomed = place.zoomed();
            place = new Place(zoomed.chart, Krawczyk.tightened(new Cell(zoomed.problem(), zoomed.box)));
        }
    }

    private double affordableBits() {
        double work = 0;
        for (Map<List<Integer>, BigInteger> terms : polynomials) {
            work += (double) terms.size() * Echelon.degree(terms) * Echelon.degree(terms);
        }
        return Math.max(256, Math.min(MOST_BITS, MOST_WORK / work));
    }

    /**
     * Whether the enclosure is narrower than any distance but zero between a root and a side. By the arithmetic Bézout
     * inequality the heights of a root's conjugates have a bounded sum; Liouville's inequality makes that a distance.
     */
    private boolean isWithinGap(Place place, int side) {
        int n = polynomials.size();
        double roots = 1;
        double reciprocals = 0;
        int height = 0;
        for (Map<List<Integer>, BigInteger> terms : polynomials) {
            int degree = Math.max(1, Echelon.degree(terms));
            roots *= degree;
            reciprocals += 1.0 / degree;
            height = Math.max(height, Echelon.bits(terms));
        }
        BigFraction end = fraction(ends.get(side));
        int endHeight = 1
                + Math.max(end.getNumerator().bitLength(), end.getDenominator().bitLength());
        int logarithm = Integer.SIZE - Integer.numberOfLeadingZeros(n);
        double bits = roots * (height * reciprocals + 2 * n * logarithm + endHeight + 2);
        BigDecimal width = place.end(side | 1).subtract(place.end(side & ~1));
        // The width is below ten to the power precision - scale, and ten is more than 2^3.3.
        return 3.3 * ((double) width.scale() - width.precision()) > bits;
    }

    /** Tries the simplest point of the enclosure that is in the box, and on each side that the enclosure crosses. */
    private boolean holdsRationalRoot(Place place) {
        List<BigFraction> point = new ArrayList<>();
        for (int i = 0; i < ends.size(); i += 2) {
            BigDecimal low = place.end(i);
            BigDecimal high = place.end(i + 1);
            if (low.compareTo(ends.get(i)) < 0) {
                point.add(fraction(ends.get(i)));
            } else if (high.compareTo(ends.get(i + 1)) > 0) {
                point.add(fraction(ends.get(i + 1)));
            } else {
                point.add(simplest(fraction(low), fraction(high)));
            }
        }
        return polynomials.stream().allMatch(terms -> vanishes(terms, point));
    }

    /** The fraction of least denominator in a closed interval, by the continued fraction that its ends share. */
    private static BigFraction simplest(BigFraction low, BigFraction high) {
        BigInteger numerator = low.getNumerator();
        BigInteger floor =
                numerator.subtract(numerator.mod(low.getDenominator())).divide(low.getDenominator());
        BigFraction rest = low.subtract(floor);
        if (rest.getNumerator().signum() == 0) {
            return low;
        }
        BigFraction next = new BigFraction(floor.add(BigInteger.ONE));
        return next.compareTo(high) <= 0
                ? next
                : simplest(high.subtract(floor).reciprocal(), rest.reciprocal())
                        .reciprocal()
                        .add(floor);
    }

    private static boolean vanishes(Map<List<Integer>, BigInteger> terms, List<BigFraction> point) {
        int[] degrees = IntStream.range(0, point.size())
                .map(axis -> terms.keySet().stream()
                        .mapToInt(exponents -> exponents.get(axis))
                        .max()
                        .orElse(0))
                .toArray();
        BigInteger sum = BigInteger.ZERO;
        for (Map.Entry<List<Integer>, BigInteger> term : terms.entrySet()) {
            BigInteger product = term.getValue();
            for (int axis = 0; axis < degrees.length; axis++) {
                int exponent = term.getKey().get(axis);
                product = product.multiply(point.get(axis).getNumerator().pow(exponent))
                        .multiply(point.get(axis).getDenominator().pow(degrees[axis] - exponent));
            }
            sum = sum.add(product);
        }
        return sum.signum() == 0;
    }

    private static BigFraction fraction(BigDecimal value) {
        BigDecimal scaled = value.setScale(Math.max(0, value.scale()));
        return new BigFraction(scaled.unscaledValue(), BigInteger.TEN.pow(scaled.scale()));
    }
}
