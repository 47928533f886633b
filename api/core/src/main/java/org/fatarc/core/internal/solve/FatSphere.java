package org.fatarc.core.internal.solve;

import java.util.Arrays;
import org.fatarc.core.internal.numeric.Rounding;

/**
 * The shell |value + gradient . u + bend |u|^2| &lt;= thickness, where u is the offset from the centre of the unit box.
 * Without bend it is a slab.
 */
final class FatSphere {
    private final double value;
    private final double[] gradient;
    private final double bend;
    private final double thickness;

    FatSphere(double value, double[] gradient, double bend, double thickness) {
        this.value = value;
        this.gradient = gradient;
        this.bend = bend;
        this.thickness = thickness;
    }

    /** A shell that holds every zero in the unit box. It is thin if the Hessian is a multiple of the identity. */
    static FatSphere around(Bernstein h) {
        int n = h.variables();
        double[] centre = new double[n];
        Arrays.fill(centre, 0.5);
        double value = h.estimate(centre);
        double[] gradient = new double[n];
        double bend = 0;
        for (int axis = 0; axis < n; axis++) {
            Bernstein slope = h.derivative(axis);
            gradient[axis] = slope.estimate(centre);
            bend += slope.derivative(axis).estimate(centre) / (2 * n);
        }
        Bernstein sphere = Bernstein.constant(n, value);
        for (int axis = 0; axis < n; axis++) {
            sphere = sphere.plus(
                    1,
                    Bernstein.constant(n, bend)
                            .timesOffset(axis)
                            .plus(gradient[axis])
                            .timesOffset(axis));
        }
        return new FatSphere(value, gradient, bend, h.plus(-1, sphere).magnitude());
    }

    /** Shrinks a box of offsets within [-1/2, 1/2], keeping all it shares with the shell. False if that is nothing. */
    boolean clip(double[] offsets) {
        int n = gradient.length;
        double sizes = thickness
                + Math.abs(value)
                + n * Math.abs(bend)
                + Arrays.stream(gradient).map(Math::abs).sum();
        double reach = thickness + (2 * n + 4) * Rounding.UNIT * sizes + Double.MIN_NORMAL;
        for (int axis = 0; axis < n; axis++) {
            // In the shell, the linear term of this axis cancels a number between these two.
            double low = value - reach;
            double high = value + reach;
            for (int j = 0; j < n; j++) {
                double from = offsets[2 * j];
                double to = offsets[2 * j + 1];
                double nearest = Math.max(0, Math.max(from, -to));
                double farthest = Math.max(-from, to);
                double slope = j == axis ? 0 : gradient[j];
                low += Math.min(bend * nearest * nearest, bend * farthest * farthest);
                high += Math.max(bend * nearest * nearest, bend * farthest * farthest);
                low += Math.min(slope * from, slope * to);
                high += Math.max(slope * from, slope * to);
            }
            if (!cancel(offsets, axis, low, high)) {
                return false;
            }
        }
        return true;
    }

    private boolean cancel(double[] offsets, int axis, double low, double high) {
        if (gradient[axis] == 0) {
            return low <= 0 && high >= 0;
        }
        double first = -low / gradient[axis];
        double second = -high / gradient[axis];
        offsets[2 * axis] = Math.max(offsets[2 * axis], Math.nextDown(Math.min(first, second)));
        offsets[2 * axis + 1] = Math.min(offsets[2 * axis + 1], Math.nextUp(Math.max(first, second)));
        return offsets[2 * axis] <= offsets[2 * axis + 1];
    }
}
