package org.fatarc.core.internal.implicit;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fatarc.core.Domain;
import org.fatarc.core.Job;
import org.fatarc.core.internal.algebra.Divisors;
import org.fatarc.core.internal.algebra.SquareFree;

/**
 * The surface of a factor that two equations in space share. Every other common point solves the two quotients.
 *
 * @param extent holds all of the surface that is in the equations' box
 * @param rest the quotients
 */
record SharedSheet(List<Domain.Range> extent, List<Map<List<Integer>, BigInteger>> rest) {
    static Optional<SharedSheet> of(List<Map<List<Integer>, BigInteger>> polynomials, List<Domain.Range> box, Job job) {
        if (box.size() != 3) {
            return Optional.empty();
        }
        return SquareFree.sharedFactor(polynomials.get(0), polynomials.get(1), 3)
                .flatMap(factor -> Extent.ofSheet(factor, box, job)
                        .map(extent -> new SharedSheet(extent, quotients(polynomials, factor))));
    }

    private static List<Map<List<Integer>, BigInteger>> quotients(
            List<Map<List<Integer>, BigInteger>> polynomials, Map<List<Integer>, BigInteger> factor) {
        return polynomials.stream()
                .map(terms -> Divisors.quotient(terms, factor).orElseThrow())
                .toList();
    }
}
