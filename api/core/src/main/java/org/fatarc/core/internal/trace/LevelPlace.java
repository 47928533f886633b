package org.fatarc.core.internal.trace;

import org.fatarc.core.internal.numeric.Equations;
import org.fatarc.core.internal.numeric.Newton;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Where two patches face each other with parallel tangent planes: four equations in their parameters, and a fifth unknown
 * that is not used. They only propose, so difference quotients serve as derivatives.
 */
final class LevelPlace implements Equations {
    private static final double NUDGE = 0x1p-24;
    private static final int STEPS = 6;
    private static final int[] PARAMETERS = {0, 1, 2, 3};

    private final Stepper stepper;
    private final Newton newton = new Newton(this);
    private final double[] gap = new double[3];
    private final double[] columns = new double[12];
    private final double[] normal = new double[3];
    private final double[] nudged = new double[4];

    LevelPlace(Stepper stepper) {
        this.stepper = stepper;
    }

    /** The unknowns of such a place, if there is a plain one near a start, and the patches seem to touch there. */
    double @Nullable [] contactNear(double[] start) {
        double[] centre = stepper.expandNear(start);
        double[] offset = new double[5];
        newton.leastResidual(offset, PARAMETERS, STEPS);
        evaluate(offset, nudged);
        double[] place = centre.clone();
        Vectors.add(place, 1, offset);
        return Vectors.length(gap) <= stepper.precision.contact && Branches.outside(place) < 0x1p-30 ? place : null;
    }

    @Override
    public int unknowns() {
        return 5;
    }

    @Override
    public void evaluate(double[] at, double[] values, double[] jacobian) {
        evaluate(at, values);
        for (int j = 0; j < 4; j++) {
            double kept = at[j];
            at[j] += NUDGE;
            evaluate(at, nudged);
            at[j] = kept;
            for (int i = 0; i < 4; i++) {
                jacobian[4 * j + i] = (nudged[i] - values[i]) / NUDGE;
            }
        }
    }

    private void evaluate(double[] at, double[] values) {
        stepper.system.evaluate(at, gap, columns);
        Vectors.cross(columns, 6, 9, 1, normal, 0);
        Vectors.normalise(normal, 0);
        for (int k = 0; k < 2; k++) {
            values[k] = Vectors.dot(normal, 0, columns, 3 * k);
            values[2 + k] = Vectors.dot(gap, 0, columns, 6 + 3 * k);
        }
    }
}
