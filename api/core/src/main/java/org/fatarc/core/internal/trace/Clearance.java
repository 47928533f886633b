package org.fatarc.core.internal.trace;

import org.fatarc.core.internal.numeric.Polynomials;

/** How far part of a spine lies outside one face of the unit box or the window, as a polynomial on [-1, 1]. Scratch space. */
final class Clearance {
    private final double[] c = new double[Polynomials.MAX_DEGREE + 1];
    private final CurveSystem system;
    private final double contactDistance;
    private int degree;

    /** The range of the polynomial. */
    double low;

    double high;

    /** A lower bound on the size of its slope; not positive unless it is monotone. */
    double leastSlope;

    /** How far the true curve may be from the polynomial. */
    double radius;

    /** The contact distance, in this unknown. */
    double contact;

    Clearance(CurveSystem system, double contactDistance) {
        this.system = system;
        this.contactDistance = contactDistance;
    }

    /** Face 2j is where unknown j is 0, and face 2j + 1 where it is 1. The window's faces follow. */
    void set(Step step, int face, double from, double to) {
        int component = face / 2;
        boolean ofWindow = component >= step.unknowns();
        degree = step.degree();
        step.restrict(component, from, to, c, 0);
        c[0] -= ofWindow ? system.window().faces[face - 2 * step.unknowns()] : face % 2;
        for (int k = 0; k <= degree && face % 2 == 0; k++) {
            c[k] = -c[k];
        }
        leastSlope = Math.abs(c[1]) - Polynomials.slopeSwing(c, 0, degree);
        double swing = Polynomials.swing(c, 0, degree);
        low = leastSlope > 0 ? value(-outward()) : c[0] - swing;
        high = leastSlope > 0 ? value(outward()) : c[0] + swing;
        radius = ofWindow ? step.bound() + Window.ERROR : step.radius(component);
        contact = Math.min(Branches.MARGIN / 16, ofWindow ? contactDistance : contactDistance / step.speed(component));
    }

    double value(double t) {
        return Polynomials.value(c, 0, degree, t);
    }

    /** Whether the slope is far enough from zero for {@link #crossing} to be sharp. */
    boolean isSteep() {
        return leastSlope > Math.abs(c[1]) / 4;
    }

    /** The direction of t, 1 or -1, in which a monotone clearance grows. */
    int outward() {
        return c[1] > 0 ? 1 : -1;
    }

    /** About where a steep clearance takes a level, or the end that comes nearest to it. */
    double crossing(double level) {
        double t = 0;
        for (int i = 0; i < 12; i++) {
            double miss = value(t) - level;
            double next = Math.max(-1, Math.min(1, t - miss / Polynomials.slope(c, 0, degree, t)));
            if (next == t || Math.abs(miss) < radius / 16) {
                break;
            }
            t = next;
        }
        return t;
    }
}
