package org.fatarc.core.internal.gap;

import static org.fatarc.core.internal.gap.PowerPatch.WEIGHT;
import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import org.fatarc.core.internal.patch.Germ;
import org.jspecify.annotations.Nullable;

/**
 * The equations E(x, y) = Q(y) w(x) - P(x) z(y) of two patches, for x in a square of the first. The first two components
 * are close to y - ψ(x), where ψ(x) is the partner of x on the second patch; the third is across the sheets.
 */
final class Partners {
    /** The least determinant of I - D at which y - E(x, y) is used as a contraction. */
    private static final double LEAST_MARGIN = 1.0 / 16;

    private final Germ[] source;
    private final PowerPatch target;
    private final boolean weighted;
    private final double weightSpread;

    Partners(PowerPatch first, double radiusU, double radiusV, PowerPatch second) {
        source = first.at(Germ.linear(0, radiusU, 0), Germ.linear(0, 0, radiusV), Germ.ORDER);
        target = second;
        weighted = first.rational;
        weightSpread = source[WEIGHT].magnitude() * UP - Math.abs(source[WEIGHT].centre());
    }

    /** E along a map. */
    Germ[] misfit(Germ[] map, int order) {
        Germ[] image = target.at(map[0], map[1], order);
        Germ[] misfit = new Germ[3];
        for (int k = 0; k < 3; k++) {
            Germ theirs = weighted ? source[WEIGHT].times(image[k], order) : image[k];
            misfit[k] = theirs.plus(-1, target.rational ? source[k].times(image[WEIGHT], order) : source[k]);
        }
        return misfit;
    }

    /** Bounds on the derivatives by y, for offsets up to the given sizes. Null unless they prove a contraction. */
    @Nullable
    Contraction within(double s, double t) {
        double weight = source[WEIGHT].centre();
        double[] bounds = new double[6];
        for (int axis = 0; axis < 2; axis++) {
            double turn = Math.abs(target.slope(WEIGHT, axis)) + target.stray(WEIGHT, axis, s, t);
            for (int k = 0; k < 3; k++) {
                double slope = target.slope(k, axis);
                double constant = Math.abs(weight * slope - (k == axis ? 1 : 0)) + UNIT * Math.abs(weight * slope);
                double rest = source[WEIGHT].magnitude() * target.stray(k, axis, s, t) + weightSpread * Math.abs(slope);
                bounds[2 * k + axis] = (constant + rest + source[k].magnitude() * turn) * UP;
            }
        }
        double margin = (1 - bounds[0]) * (1 - bounds[3]) - bounds[1] * bounds[2];
        return bounds[0] < 1 && margin >= LEAST_MARGIN ? new Contraction(bounds, margin) : null;
    }

    /** The matrix D that bounds the derivative of y - E, and below it the row that bounds that of E's third component. */
    static final class Contraction {
        private final double[] bounds;
        private final double margin;

        private Contraction(double[] bounds, double margin) {
            this.bounds = bounds;
            this.margin = margin;
        }

        /** From bounds on the first two components of E(x, y): how far y is from ψ(x), and then the third from the gap. */
        double[] shifts(double first, double second) {
            double s = ((1 - bounds[3]) * first + bounds[1] * second) / margin * UP;
            double t = (bounds[2] * first + (1 - bounds[0]) * second) / margin * UP;
            return new double[] {s, t, (bounds[4] * s + bounds[5] * t) * UP};
        }
    }
}
