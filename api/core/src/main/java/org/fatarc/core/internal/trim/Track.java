package org.fatarc.core.internal.trim;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.trace.Placement;
import org.fatarc.core.internal.trace.Step;

/**
 * A step's spine in the chart of a face's loops. Lengths are taken with each axis weighted by the surface's speed, so
 * they are about those in space, or more.
 */
final class Track {
    final double[] weight = new double[2];

    /** How far the true curve may be from the spine, rounding included. */
    final double radius;

    private final int degree;
    private final double[] spine;

    /** The parameters are the step's two unknowns from an index on. */
    Track(Step step, int at, Placement placement, Loops loops) {
        degree = step.degree();
        spine = new double[2 * (degree + 1)];
        double sum = 0;
        for (int axis = 0; axis < 2; axis++) {
            Placement.Range range = axis == 0 ? placement.u() : placement.v();
            double width = (range.end() - range.start()) * loops.scale(axis);
            double start = loops.place(axis, range.start());
            int first = axis * (degree + 1);
            step.restrict(at + axis, -1, 1, spine, first);
            for (int k = 0; k <= degree; k++) {
                spine[first + k] *= width;
            }
            double size = Math.abs(start) + Polynomials.majorant(spine, first, degree, 1) + 1;
            spine[first] += start;
            // A step whose parameters are only reported knows no speed; a patch is no larger than the frame.
            double speed = step.speed(at + axis) > 0 ? step.speed(at + axis) : 1;
            weight[axis] = speed / width;
            sum += (step.radius(at + axis) * width + 4 * Polynomials.ROUNDING * size) * weight[axis];
        }
        radius = sum * UP;
    }

    double value(int axis, double t) {
        return Polynomials.value(spine, axis * (degree + 1), degree, t);
    }

    Stretch between(double from, double to) {
        double[] part = new double[spine.length];
        for (int axis = 0, first = 0; axis < 2; axis++, first += degree + 1) {
            Polynomials.restrict(spine, first, degree, from, to, part, first);
            for (int k = 0; k <= degree; k++) {
                part[first + k] *= weight[axis];
            }
        }
        return new Stretch(part, degree);
    }

    /** A part of the spine with weighted coordinates, as its argument runs over [-1, 1]. */
    static final class Stretch {
        /** The chord is its middle plus the argument times its half. */
        final double[] middle = new double[2];

        final double[] half = new double[2];

        /** How far the spine is from the chord's point of the same argument. */
        final double sag;

        private final double[] powers;
        private final int degree;

        private Stretch(double[] powers, int degree) {
            this.powers = powers;
            this.degree = degree;
            double sum = 0;
            for (int axis = 0, first = 0; axis < 2; axis++, first += degree + 1) {
                middle[axis] = powers[first];
                half[axis] = powers[first + 1];
                sum += degree < 2 ? 0 : Polynomials.majorant(powers, first + 2, degree - 2, 1);
            }
            sag = sum * UP;
        }

        double length() {
            return 2 * (Math.sqrt(half[0] * half[0] + half[1] * half[1]) + sag);
        }

        /** A bound on how far a x + b y gets from its value at the middle. */
        double swing(double a, double b) {
            double sum = 0;
            for (int k = 1; k <= degree; k++) {
                sum += Math.abs(a * powers[k] + b * powers[degree + 1 + k]);
            }
            return sum * UP;
        }
    }
}
