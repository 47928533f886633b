package org.fatarc.core.internal.fractions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fatarc.core.internal.algebra.Ratio;
import org.fatarc.core.internal.algebra.WholeTerms;
import org.fatarc.core.internal.fractions.Groebner.Spent;

/** Takes a real root of one factor of a {@link Representation} to the system's root. */
final class Lifting {
    private static final int MOST_BITS = 1 << 16;

    /** Coordinates are enclosed this many bits below their own size, well past a double's rounding. */
    private static final int BITS = 80;

    private record Span(Ratio low, Ratio high) {
        boolean holds(Ratio value) {
            return !value.isBelow(low) && !high.isBelow(value);
        }

        boolean isNarrow() {
            double size = holds(Ratio.ZERO) ? 0 : low.log2();
            return high.minus(low).log2() < size - BITS;
        }
    }

    private final Representation representation;
    private final Univariate factor;
    private final int multiplicity;
    private final Root parameter;
    private int bits = BITS;

    Lifting(Representation representation, int multiplicity, Root parameter) {
        this.representation = representation;
        this.multiplicity = multiplicity;
        this.parameter = parameter;
        factor = representation.factors().get(multiplicity - 1);
    }

    /** The root, unless it lies outside the closed box. Without ranges that is all space. */
    Optional<Enclosure> within(List<Homography> box) throws Spent {
        List<Ratio> low = new ArrayList<>();
        List<Ratio> high = new ArrayList<>();
        for (int axis = 0; axis < representation.numerators().size(); axis++) {
            List<Ratio> ends = box.isEmpty()
                    ? List.of()
                    : List.of(box.get(axis).low(), box.get(axis).high());
            Span span = coordinate(representation.numerators().get(axis), ends);
            if (!ends.isEmpty()
                    && (span.high.isBelow(ends.get(0)) || ends.get(1).isBelow(span.low))) {
                return Optional.empty();
            }
            low.add(span.low);
            high.add(span.high);
        }
        return Optional.of(new Enclosure(low, high, multiplicity));
    }

    /** A narrow range that holds neither zero nor an end, or else that very number. */
    private Span coordinate(Univariate numerator, List<Ratio> ends) throws Spent {
        List<Ratio> marks = new ArrayList<>(ends);
        marks.add(Ratio.ZERO);
        for (; bits <= MOST_BITS; bits *= 2) {
            parameter.sharpen(bits, point -> WholeTerms.allVanishAt(List.of(factor.terms()), point));
            Optional<Span> found = quotient(numerator).filter(Span::isNarrow);
            if (found.isPresent() && parameter.isAlone()) {
                List<Ratio> held = marks.stream().filter(found.get()::holds).toList();
                if (held.isEmpty()) {
                    return found.get();
                }
                for (Ratio mark : held) {
                    if (isEqual(numerator, mark)) {
                        return new Span(mark, mark);
                    }
                }
            }
        }
        throw new Spent();
    }

    /** Empty while the denominator's range holds zero. */
    private Optional<Span> quotient(Univariate numerator) {
        List<BigInteger> bottoms = representation.denominator().wholeRange(parameter.low(0), parameter.high(0));
        if (bottoms.get(0).signum() * bottoms.get(1).signum() <= 0) {
            return Optional.empty();
        }
        List<Ratio> corners = numerator.wholeRange(parameter.low(0), parameter.high(0)).stream()
                .flatMap(top -> bottoms.stream()
                        .map(bottom -> new Ratio(bottom.signum() < 0 ? top.negate() : top, bottom.abs())))
                .toList();
        return Optional.of(new Span(
                corners.stream().reduce((a, b) -> a.isBelow(b) ? a : b).orElseThrow(),
                corners.stream().reduce((a, b) -> a.isBelow(b) ? b : a).orElseThrow()));
    }

    /** The factor's roots that give the value are a divisor's. They are simple, so it changes sign at each. */
    private boolean isEqual(Univariate numerator, Ratio value) throws Spent {
        List<BigInteger> denominator = representation.denominator().coefficients();
        Univariate divisor = factor.gcd(new Univariate(IntStream.range(0, denominator.size())
                .mapToObj(power -> numerator
                        .coefficients()
                        .get(power)
                        .multiply(value.bottom())
                        .subtract(denominator.get(power).multiply(value.top())))
                .toList()));
        return divisor.wholeValue(parameter.low(0)).signum()
                        * divisor.wholeValue(parameter.high(0)).signum()
                <= 0;
    }
}
