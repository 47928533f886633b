package org.fatarc.core.internal.fractions;

import java.math.BigInteger;
import java.util.List;
import org.fatarc.core.Domain;
import org.fatarc.core.internal.algebra.Ratio;

/**
 * The map x = (αt + β) / (γt + δ), which takes [0, ∞] to the range from β/δ to α/γ. Always δ > 0, and γ ≥ 0 is zero
 * just for a half-line. A half-line leads away from the origin; any other range may run either way.
 */
record Homography(BigInteger alpha, BigInteger beta, BigInteger gamma, BigInteger delta) {
    static Homography halfLine(int sign) {
        return new Homography(BigInteger.valueOf(sign), BigInteger.ZERO, BigInteger.ZERO, BigInteger.ONE);
    }

    static Homography between(Ratio low, Ratio high) {
        BigInteger shared = low.bottom().gcd(high.bottom());
        BigInteger forLow = high.bottom().divide(shared);
        BigInteger forHigh = low.bottom().divide(shared);
        BigInteger bottom = low.bottom().multiply(forLow);
        return new Homography(high.top().multiply(forHigh), low.top().multiply(forLow), bottom, bottom);
    }

    static List<Homography> of(List<Domain.Range> ranges) {
        return ranges.stream()
                .map(range -> between(Ratio.of(range.low()), Ratio.of(range.high())))
                .toList();
    }

    /** A polynomial in x as a form in t. Only for a map from {@link #halfLine} or {@link #between}. */
    Form substituteIn(Form form, int axis) {
        return isBounded()
                ? form.affine(axis, beta, alpha.subtract(beta), delta).half(axis, false)
                : form.affine(axis, beta, alpha, delta);
    }

    boolean isBounded() {
        return gamma.signum() != 0;
    }

    /** The part on one side of t = 1, the mediant of the ends. */
    Homography half(boolean upper) {
        BigInteger top = alpha.add(beta);
        BigInteger bottom = gamma.add(delta);
        return upper ? new Homography(alpha, top, gamma, bottom) : new Homography(top, beta, bottom, delta);
    }

    /** The same range, with t times a power of two in place of t. */
    Homography scaled(int power) {
        int up = Math.max(0, power);
        int down = Math.max(0, -power);
        return new Homography(alpha.shiftLeft(up), beta.shiftLeft(down), gamma.shiftLeft(up), delta.shiftLeft(down));
    }

    /**
     * The power of two to scale by so that the next split makes headway, or 0. Without it a partial quotient q that no
     * lower bound reveals would take q splits rather than log q.
     */
    int imbalance() {
        double excess = isBounded()
                ? Ratio.log2(delta) - Ratio.log2(gamma)
                : Math.max(0, Ratio.log2(beta) - Ratio.log2(alpha) + 1);
        return Math.abs(excess) < 1.5 ? 0 : (int) Math.round(excess);
    }

    /** The end at t = 0, which is finite. */
    Ratio start() {
        return new Ratio(beta, delta);
    }

    /** The lesser end of a bounded range. */
    Ratio low() {
        return determinant().signum() > 0 ? start() : new Ratio(alpha, gamma);
    }

    /** The greater end of a bounded range. */
    Ratio high() {
        return determinant().signum() > 0 ? new Ratio(alpha, gamma) : start();
    }

    double log2Width() {
        return Ratio.log2(determinant()) - Ratio.log2(gamma) - Ratio.log2(delta);
    }

    /** Doubles around the range, as far as doubles go. */
    double[] outline() {
        double most = Double.MAX_VALUE;
        double low = isBounded() || alpha.signum() > 0 ? low().below() : -most;
        double high = isBounded() || alpha.signum() < 0 ? high().above() : most;
        return new double[] {Math.max(-most, low), Math.min(most, high)};
    }

    private BigInteger determinant() {
        return alpha.multiply(delta).subtract(beta.multiply(gamma));
    }
}
