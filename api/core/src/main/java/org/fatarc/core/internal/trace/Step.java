package org.fatarc.core.internal.trace;

import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.numeric.Rounding;

/**
 * A proven stretch of a curve. For every t in [-1, 1], the cross-section where the running unknown has the spine's value
 * holds exactly one solution within {@link #reach} of the spine. It lies within {@link #radius}, and its image within
 * {@link #bound} of the spine's. The spine runs the way the Jacobian's signed minors point.
 */
public final class Step {
    /** For each unknown: radius, radius at the two ends, reach, speed. */
    static final int LIMITS = 4;

    final int running;
    private final int unknowns;
    private final int degree;
    private final double[] spine;
    private final double[] limits;
    private final double bound;
    private final List<Placement> placements;
    private boolean tangential;

    Step(int running, int degree, double[] spine, double[] limits, double bound, List<Placement> placements) {
        this.running = running;
        this.unknowns = limits.length / LIMITS;
        this.degree = degree;
        this.spine = spine;
        this.limits = limits;
        this.bound = bound;
        this.placements = placements;
    }

    /** A straight stretch with no unknowns, whose true points lie within a bound of the segment between two points. */
    public static Step straight(double[] from, double[] to, double bound) {
        double[] spine = new double[2 * from.length];
        for (int axis = 0; axis < from.length; axis++) {
            spine[2 * axis] = 0.5 * (from[axis] + to[axis]);
            spine[2 * axis + 1] = 0.5 * (to[axis] - from[axis]);
        }
        return of(1, spine, bound);
    }

    /** A stretch with no unknowns. The spine, which it keeps, has a row of powers for each coordinate. */
    public static Step of(int degree, double[] spine, double bound) {
        return new Step(0, degree, spine, new double[0], bound, List.of());
    }

    /** A straight stretch on this step's patches, between two pairs of unknowns and image. It proves nothing itself. */
    public Step straightOn(double[] fromUnknowns, double[] from, double[] toUnknowns, double[] to, double within) {
        double[] line = Arrays.copyOf(straight(fromUnknowns, toUnknowns, 0).spine, 2 * (unknowns + from.length));
        System.arraycopy(straight(from, to, 0).spine, 0, line, 2 * unknowns, 2 * from.length);
        Step arm = new Step(running, 1, line, limits, within, placements);
        arm.tangential = tangential;
        return arm;
    }

    /** A stretch of the full degree along which two sheets touch. Nothing is unique there, so it has no reach. */
    public static Step tangential(
            int running, double[] spine, double[] radii, double[] speeds, double bound, List<Placement> placements) {
        double[] limits = new double[LIMITS * radii.length];
        for (int j = 0; j < radii.length; j++) {
            limits[LIMITS * j] = radii[j];
            limits[LIMITS * j + 1] = radii[j];
            limits[LIMITS * j + 3] = speeds[j];
        }
        Step step = new Step(running, Polynomials.MAX_DEGREE, spine, limits, bound, placements);
        step.tangential = true;
        return step;
    }

    public boolean isTangential() {
        return tangential;
    }

    /** The same with rows for the parameters on some surfaces first. They are reported, not proven. */
    public static Step placed(int degree, double[] spine, double bound, List<Placement> placements) {
        return new Step(0, degree, spine, new double[2 * LIMITS * placements.size()], bound, placements);
    }

    public int unknowns() {
        return unknowns;
    }

    public int degree() {
        return degree;
    }

    /** It includes the rounding of evaluating or restricting the spine, as the radii do. */
    public double bound() {
        return bound;
    }

    public List<Placement> placements() {
        return placements;
    }

    public double radius(int unknown) {
        return limits[LIMITS * unknown];
    }

    double endRadius(int unknown) {
        return limits[LIMITS * unknown + 1];
    }

    double reach(int unknown) {
        return limits[LIMITS * unknown + 2];
    }

    public double speed(int unknown) {
        return limits[LIMITS * unknown + 3];
    }

    /** A component of the spine: first come the unknowns, then the image's coordinates. */
    public double value(int component, double t) {
        return Polynomials.value(spine, component * (degree + 1), degree, t);
    }

    public double slope(int component, double t) {
        return Polynomials.slope(spine, component * (degree + 1), degree, t);
    }

    public double middle(int component) {
        return spine[component * (degree + 1)];
    }

    /** A bound on a component's distance from its {@link #middle}. */
    public double swing(int component) {
        return Polynomials.swing(spine, component * (degree + 1), degree);
    }

    /** A bound on the size of a component's slope. */
    double steepest(int component) {
        int at = component * (degree + 1);
        return Math.abs(spine[at + 1]) + Polynomials.slopeSwing(spine, at, degree);
    }

    boolean isMonotone(int component) {
        int at = component * (degree + 1);
        return Polynomials.slopeSwing(spine, at, degree) * Rounding.UP <= Math.abs(spine[at + 1]);
    }

    double bend(int component) {
        return Polynomials.bend(spine, component * (degree + 1), degree);
    }

    public void restrict(int component, double from, double to, double[] out, int at) {
        Polynomials.restrict(spine, component * (degree + 1), degree, from, to, out, at);
    }

    public void unknownsAt(double t, double[] out) {
        for (int j = 0; j < unknowns; j++) {
            out[j] = value(j, t);
        }
    }

    /** The change in the running unknown for a unit of t. */
    double rate() {
        return spine[running * (degree + 1) + 1];
    }

    /** The t of the cross-section where the running unknown has a value. */
    double section(double value) {
        return (value - middle(running)) / rate();
    }

    /** Whether a point is within reach of the spine. That a solution there is this curve's is only likely. */
    boolean passes(double[] point) {
        double t = section(point[running]);
        for (int j = 0; j < unknowns && Math.abs(t) <= 1; j++) {
            if (j != running && !(Math.abs(value(j, t) - point[j]) <= reach(j))) {
                return false;
            }
        }
        return Math.abs(t) <= 1;
    }

    /** The radius of the solution at t; at an end it is tighter, since Newton's iteration was run there. */
    double radiusAt(int unknown, double t) {
        return Math.abs(t) == 1 ? endRadius(unknown) : radius(unknown);
    }

    /** How far from the {@link #section} of another step's spine point its solution may be, in t. */
    double sectionDoubt(Step other, double otherT) {
        return (other.radiusAt(running, otherT) + radius(running)) / Math.abs(rate());
    }

    /** Proves that another step's solution at its t is a point of this step's curve. */
    boolean holds(Step other, double otherT) {
        double t = section(other.value(running, otherT));
        double doubt = sectionDoubt(other, otherT);
        if (!(Math.abs(t) + doubt <= 1)) {
            return false;
        }
        for (int j = 0; j < unknowns; j++) {
            double distance = Math.abs(value(j, t) - other.value(j, otherT)) + other.radiusAt(j, otherT);
            if (j != running && !(distance + steepest(j) * doubt <= reach(j))) {
                return false;
            }
        }
        return true;
    }
}
