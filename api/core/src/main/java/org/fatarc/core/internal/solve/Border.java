package org.fatarc.core.internal.solve;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fatarc.core.Job;
import org.fatarc.core.internal.algebra.Gap;
import org.fatarc.core.internal.algebra.Ratio;
import org.fatarc.core.internal.algebra.WholeTerms;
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
    private final Gap gap;

    /** The ends are the least and the greatest coordinate of each axis in turn. */
    Border(List<Map<List<Integer>, BigInteger>> polynomials, List<BigDecimal> ends) {
        this.polynomials = polynomials;
        this.ends = ends;
        gap = new Gap(polynomials);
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
            work += (double) terms.size() * WholeTerms.degree(terms) * WholeTerms.degree(terms);
        }
        return Math.max(256, Math.min(MOST_BITS, MOST_WORK / work));
    }

    /** Whether the enclosure is narrower than any distance but zero between a root and a side. */
    private boolean isWithinGap(Place place, int side) {
        int bits = gap.bitsToTell(Ratio.of(ends.get(side)));
        BigDecimal width = place.end(side | 1).subtract(place.end(side & ~1));
        // The width is below ten to the power precision - scale, and ten is more than 2^3.3.
        return 3.3 * ((double) width.scale() - width.precision()) > bits;
    }

    /** Tries the simplest point of the enclosure that is in the box, and on each side that the enclosure crosses. */
    private boolean holdsRationalRoot(Place place) {
        List<Ratio> point = new ArrayList<>();
        for (int i = 0; i < ends.size(); i += 2) {
            BigDecimal low = place.end(i);
            BigDecimal high = place.end(i + 1);
            if (low.compareTo(ends.get(i)) < 0) {
                point.add(Ratio.of(ends.get(i)));
            } else if (high.compareTo(ends.get(i + 1)) > 0) {
                point.add(Ratio.of(ends.get(i + 1)));
            } else {
                point.add(Ratio.simplest(Ratio.of(low), Ratio.of(high)));
            }
        }
        return WholeTerms.allVanishAt(polynomials, point);
    }
}
