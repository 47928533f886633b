package org.fatarc.core.internal.fractions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.internal.algebra.Ratio;

/** A closed box whose centre and radii are integers over 2^shift. */
record Region(List<BigInteger> centre, List<BigInteger> radii, int shift) {
    /** A bounded cell with a margin, so that a root on its border lies well inside. */
    static Region around(Cell cell) {
        double thinnest =
                cell.axes().stream().mapToDouble(Homography::log2Width).min().orElseThrow();
        int shift = Math.max(0, 6 - (int) Math.floor(thinnest));
        List<BigInteger> centre = new ArrayList<>();
        List<BigInteger> radii = new ArrayList<>();
        for (Homography axis : cell.axes()) {
            BigInteger low = truncated(axis.low(), shift);
            BigInteger high = truncated(axis.high(), shift);
            BigInteger width = high.subtract(low);
            centre.add(low.add(high).shiftRight(1));
            // Three units make up for the truncations.
            radii.add(width.shiftRight(1).add(width.shiftRight(3)).add(BigInteger.valueOf(3)));
        }
        return new Region(centre, radii, shift);
    }

    private static BigInteger truncated(Ratio value, int shift) {
        return value.top().shiftLeft(shift).divide(value.bottom());
    }

    int dimension() {
        return centre.size();
    }

    Ratio low(int axis) {
        return new Ratio(centre.get(axis).subtract(radii.get(axis)), BigInteger.ONE.shiftLeft(shift));
    }

    Ratio high(int axis) {
        return new Ratio(centre.get(axis).add(radii.get(axis)), BigInteger.ONE.shiftLeft(shift));
    }

    /** Every width is below 2^-precision. */
    int precision() {
        return shift - 1 - radii.stream().mapToInt(BigInteger::bitLength).max().orElseThrow();
    }

    /** A polynomial in the variables that take [-1, 1]^n to this box. */
    Form localise(Form polynomial) {
        Form local = polynomial;
        for (int axis = 0; axis < dimension(); axis++) {
            local = local.affine(axis, centre.get(axis), radii.get(axis), BigInteger.ONE.shiftLeft(shift))
                    .shortened();
        }
        return local;
    }

    /** A box that holds all within 2^-(gain + 1) of a point, both in local variables. It is 2^gain times smaller. */
    Region shrunkTo(List<Ratio> local, int gain) {
        List<BigInteger> moved = new ArrayList<>();
        for (int axis = 0; axis < dimension(); axis++) {
            // The division errs by less than a unit, and half a radius is more than that.
            Ratio offset = local.get(axis);
            moved.add(centre.get(axis)
                    .shiftLeft(gain)
                    .add(offset.top().multiply(radii.get(axis)).shiftLeft(gain).divide(offset.bottom())));
        }
        return new Region(moved, radii, shift + gain);
    }

    boolean contains(Region other) {
        return IntStream.range(0, dimension()).allMatch(axis -> spans(axis, other.low(axis), other.high(axis)));
    }

    boolean contains(Cell bounded) {
        return IntStream.range(0, dimension()).allMatch(axis -> {
            Homography range = bounded.axes().get(axis);
            return spans(axis, range.low(), range.high());
        });
    }

    boolean misses(Region other) {
        return IntStream.range(0, dimension())
                .anyMatch(axis ->
                        high(axis).isBelow(other.low(axis)) || other.high(axis).isBelow(low(axis)));
    }

    boolean spans(int axis, Ratio from, Ratio to) {
        return !from.isBelow(low(axis)) && !high(axis).isBelow(to);
    }
}
