package org.fatarc.core.internal.contour;

import org.fatarc.core.internal.trace.Majorant;

/**
 * A function on the unit square whose zeros are wanted. It is scaled so that moving the inputs by a distance changes it
 * by no more than that.
 */
public interface Field {
    /** The function about a point. Scratch space for one thread. */
    interface Local {
        /** An evaluation errs by at most 4 degree + 8 rounding units of its majorant. */
        int degree();

        void expandAt(double u, double v);

        /** The value and the derivatives along u and v, at an offset. The array is reused. */
        double[] evaluate(double u, double v);

        void majorise(double u, double v, Majorant out);

        /** Whether this has the field's own zeros for all real offsets up to the given sizes. */
        default boolean holdsWithin(double u, double v) {
            return true;
        }
    }

    Local local();

    /** True only if every value is larger in size. */
    boolean exceeds(double size);

    /** Whether every value seems to be no larger in size. */
    boolean isWithin(double size);

    /** As {@link org.fatarc.core.internal.trace.Cell#tangentSigns}: the signed minors of the one equation are (fv, -fu). */
    void tangentSigns(double[] beyond, int[] signs);

    /** A guess at what the tests gain from a split along an axis. */
    double roughness(int axis);

    Field[] halves(int axis);
}
