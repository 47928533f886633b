package org.fatarc.core.internal.trace;

import org.fatarc.core.internal.numeric.Newton;
import org.jspecify.annotations.Nullable;

/** Guess freely, then prove: makes single steps along a system's curve, and counts the attempts. */
final class Stepper {
    final CurveSystem system;
    final Precision precision;
    final Newton newton;
    private final Proposer proposer;
    private final Prover prover;
    private double advice;
    private boolean swamped;
    private long attempts;

    Stepper(CurveSystem system, Precision precision) {
        this.system = system;
        this.precision = precision;
        newton = new Newton(system);
        proposer = new Proposer(system, newton);
        prover = new Prover(system, proposer, precision);
    }

    /** A step on which the heading's running unknown goes from one value to another, if one is proven. */
    @Nullable
    Step attempt(Heading heading, double from, double to, Rule rule, double target) {
        attempts++;
        if (!proposer.propose(heading, from, to, rule, target)) {
            advice = 0.3;
            swamped = false;
            return null;
        }
        Step step = prover.prove(rule, heading.running, target);
        advice = prover.wasSwamped() ? 0.25 : prover.advice();
        swamped = prover.wasSwamped() && !system.sharpen();
        return step;
    }

    /** The factor to put on the last attempt's length for the next. It is below 0.9 after a failure. */
    double advice() {
        return advice;
    }

    /** Whether rounding alone refused the last attempt. */
    boolean wasSwamped() {
        return swamped;
    }

    long attempts() {
        return attempts;
    }

    /** Expands the system near a point and returns the centre. The array is reused. */
    double[] expandNear(double[] point) {
        proposer.expandNear(point);
        return proposer.centre;
    }
}
