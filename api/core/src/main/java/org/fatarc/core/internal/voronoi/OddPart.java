package org.fatarc.core.internal.voronoi;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fatarc.core.internal.algebra.Divisors;
import org.fatarc.core.internal.algebra.SquareFree;
import org.fatarc.core.internal.algebra.WholeTerms;

/** The factors across which a polynomial in two variables changes sign. */
final class OddPart {
    private static final Map<List<Integer>, BigInteger> ONE = Map.of(List.of(0, 0), BigInteger.ONE);

    private OddPart() {}

    /** The polynomial divided by its largest square factor, so with the same sign. Itself if the numbers grow too long. */
    static Map<List<Integer>, BigInteger> of(Map<List<Integer>, BigInteger> terms) {
        Map<List<Integer>, BigInteger> repeated = WholeTerms.degree(terms) < 2
                ? ONE
                : SquareFree.repeatedFactor(terms, 2).orElse(ONE);
        if (WholeTerms.degree(repeated) == 0) {
            return terms;
        }
        // A factor that occurs an even number of times occurs an odd number in the repeated part.
        return quotient(terms, repeated)
                .flatMap(simple -> quotient(simple, of(repeated)))
                .orElse(terms);
    }

    /** The divisor is first made primitive with a positive leading term, so the quotient's leading term keeps its sign. */
    private static Optional<Map<List<Integer>, BigInteger>> quotient(
            Map<List<Integer>, BigInteger> whole, Map<List<Integer>, BigInteger> divisor) {
        BigInteger content = divisor.values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
        BigInteger leading = Collections.max(
                        divisor.entrySet(),
                        Map.Entry.comparingByKey(Comparator.<List<Integer>>comparingInt(exponents -> exponents.get(0))
                                .thenComparingInt(exponents -> exponents.get(1))))
                .getValue();
        return Divisors.quotient(divisor, Map.of(List.of(0, 0), leading.signum() > 0 ? content : content.negate()))
                .flatMap(primitive -> Divisors.quotient(whole, primitive));
    }
}
