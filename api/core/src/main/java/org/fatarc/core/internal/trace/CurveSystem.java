package org.fatarc.core.internal.trace;

import java.util.List;
import org.fatarc.core.internal.numeric.Equations;
import org.fatarc.core.internal.tangent.Sheets;
import org.jspecify.annotations.Nullable;

/**
 * What a problem gives the tracer: n - 1 polynomial equations on the unit box of n unknowns, and a rational map from
 * there into the frame, the image. All arguments are offsets from the centre of the last {@link #expandAt}.
 */
public interface CurveSystem extends Equations {
    /** The dimension of the image. */
    int dimension();

    /** The total degree of the equations. An evaluation errs by at most 4 degree + 8 rounding units of its majorant. */
    int degree();

    /** The parametric surfaces that the leading unknowns stand for, two unknowns each. */
    List<Placement> placements();

    /** The box of the frame to which the image is cut. */
    default Window window() {
        return Window.EVERYWHERE;
    }

    /** Whether an area of solutions beyond the unit box is a sign of one within it, as for two patches of one surface. */
    default boolean overlapsCarryOn() {
        return true;
    }

    /** The equations as they were given, where this system recombines them. Their size then measures a gap. */
    default CurveSystem unmixed() {
        return this;
    }

    /** The system as two sheets that may touch along a curve, if it is of that kind. */
    default @Nullable Sheets sheets() {
        return null;
    }

    /** Within the last {@link #majorise}, the equations' length is at least this times the gap. Zero if nothing is known. */
    default double leastScale() {
        return 0;
    }

    /** For two patches: that of the one to which an unknown belongs, within the last {@link #majorise}. Otherwise null. */
    default @Nullable Weight weightOf(int unknown) {
        return null;
    }

    /** Asks for less rounding at more cost, until the system is next loaded. False if there is no more to be had. */
    default boolean sharpen() {
        return false;
    }

    /** Evaluates the equations and the image. Where they share no work, {@link #evaluate} leaves the image out. */
    default void sample(double[] at, double[] values, double[] jacobian) {
        evaluate(at, values, jacobian);
    }

    /** Moves the centre to a point of the unit box whose coordinates are multiples of 2^-52. */
    void expandAt(double[] centre);

    /** The point of the frame from which the image is measured: about the image of the centre. */
    double[] origin();

    /** About how fast an unknown moves the shape it belongs to, at the centre. */
    double pace(int unknown);

    /** Evaluates the image alone. */
    void locate(double[] at);

    /** The same for a point so near that of the last {@link #evaluate} that first order will do. It only proposes. */
    default void slideTo(double[] at) {
        locate(at);
    }

    /** The image's numerator and then its denominator, from the last {@link #sample} or {@link #locate}. */
    double[] image();

    /** Bounds for all offsets up to the given sizes. */
    Envelope majorise(double[] reach);
}
