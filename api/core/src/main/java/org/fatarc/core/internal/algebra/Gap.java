package org.fatarc.core.internal.algebra;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/**
 * How near a coordinate of a square system's isolated root can come to a fraction without being it. By the arithmetic
 * Bézout inequality the heights of a root's conjugates have a bounded sum; Liouville's inequality makes that a distance.
 */
public final class Gap {
    private final double bezoutNumber;
    private final double heightPerRoot;

    public Gap(List<Map<List<Integer>, BigInteger>> polynomials) {
        int n = polynomials.size();
        double product = 1;
        double reciprocals = 0;
        int height = 0;
        for (Map<List<Integer>, BigInteger> terms : polynomials) {
            int degree = Math.max(1, WholeTerms.degree(terms));
            product *= degree;
            reciprocals += 1.0 / degree;
            height = Math.max(height, WholeTerms.bits(terms));
        }
        int logarithm = Integer.SIZE - Integer.numberOfLeadingZeros(n);
        bezoutNumber = product;
        heightPerRoot = height * reciprocals + 2 * n * logarithm;
    }

    /** A coordinate within 2^-bits of the value equals it. The greatest int means that no precision tells. */
    public int bitsToTell(Ratio value) {
        BigInteger longer = value.top().abs().max(value.bottom());
        int height = longer.divide(value.top().gcd(value.bottom())).bitLength();
        // One bit for each root is Liouville's, and another outweighs the rounding here.
        return (int) Math.ceil(bezoutNumber * (heightPerRoot + height + 2));
    }
}
