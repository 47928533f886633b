package org.fatarc.core.internal.fractions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.internal.algebra.Ratio;

/**
 * Miranda's test on a region. Times their inverse Jacobian at the centre, and in local variables, the equations read
 * u = step + rest(u), where the rest has no term below degree two and is bounded by its coefficients' sizes.
 */
final class Inclusion {
    enum Verdict {
        NO_ROOT,
        /** Exactly one root, which is simple and lies in the interior. */
        ONE_ROOT,
        UNKNOWN
    }

    private final Region region;
    private final List<Ratio> step = new ArrayList<>();
    private Verdict verdict = Verdict.UNKNOWN;

    /** Every rest is below 2^-smallness. */
    private int smallness = Integer.MAX_VALUE;

    Inclusion(List<Form> equations, Region region) {
        this.region = region;
        int n = equations.size();
        List<Form> local = equations.stream().map(region::localise).toList();
        BigInteger[][] jacobian = new BigInteger[n][n];
        for (int i = 0; i < n; i++) {
            for (int axis = 0; axis < n; axis++) {
                jacobian[i][axis] = local.get(i).linear(axis);
            }
        }
        Inverse.of(jacobian).ifPresentOrElse(rows -> verdict = judge(rows, local), () -> smallness = 0);
    }

    private Verdict judge(List<BigInteger[]> inverse, List<Form> local) {
        boolean sole = true;
        for (int axis = 0; axis < inverse.size(); axis++) {
            Form aligned = Form.combination(inverse.get(axis), local);
            BigInteger unit = aligned.linear(axis).abs();
            BigInteger rest = BigInteger.ZERO;
            BigInteger restSlope = BigInteger.ZERO;
            for (int index = 1; index < aligned.size(); index++) {
                BigInteger size = aligned.coefficient(index).abs();
                int degree = size.signum() == 0 ? 0 : aligned.totalDegree(index);
                if (degree > 1) {
                    rest = rest.add(size);
                    restSlope = restSlope.add(size.multiply(BigInteger.valueOf(degree)));
                }
            }
            BigInteger constant = aligned.coefficient(0);
            if (constant.abs().compareTo(unit.add(rest)) > 0) {
                smallness = 0;
                return Verdict.NO_ROOT;
            }
            sole &= constant.abs().add(rest).compareTo(unit) < 0 && restSlope.compareTo(unit) < 0;
            step.add(new Ratio(aligned.linear(axis).signum() > 0 ? constant.negate() : constant, unit));
            if (rest.signum() != 0) {
                smallness = Math.min(smallness, unit.divide(rest).bitLength() - 1);
            }
        }
        return sole ? Verdict.ONE_ROOT : Verdict.UNKNOWN;
    }

    Verdict verdict() {
        return verdict;
    }

    /** A box smaller by 2 to 2^most that holds every root of the region, if the rest allows one. */
    Optional<Region> narrowed(int most) {
        int gain = Math.min(most, smallness - 1);
        return gain < 1 ? Optional.empty() : Optional.of(region.shrunkTo(step, gain));
    }
}
