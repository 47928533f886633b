package org.fatarc.core.internal.trace;

import org.fatarc.core.internal.numeric.Newton;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.numeric.Rounding;

/** Guesses a spine: the polynomial through points that Newton's iteration puts on the curve. It proves nothing. */
final class Proposer {
    /** Where the leading minor falls below this share of its largest value, the curve is about to turn back. */
    private static final double LEAST_MINOR_SHARE = 0.1;

    /** Corrections this small are rounding, and would never settle. */
    private static final double NOISE = 0x1p-47;

    /** The point that the spine is an offset from. */
    final double[] centre;

    /** The proposal: the unknowns and then the image, each with degree + 1 coefficients. */
    final double[] spine;

    private final CurveSystem system;
    private final Newton newton;
    private final int n;
    private final double[] samples;
    private final double[] slopes;
    private final double[] point;
    private Rule rule = Rule.LONG;
    private int running;
    private double middle;
    private double half;
    private double leastMinor;
    private double largestMinor;

    Proposer(CurveSystem system, Newton newton) {
        this.system = system;
        this.newton = newton;
        n = system.unknowns();
        centre = new double[n];
        point = new double[n];
        spine = new double[(n + system.dimension()) * (Polynomials.MAX_DEGREE + 1)];
        samples = new double[spine.length];
        slopes = new double[spine.length];
    }

    /** Expands the system about the nearest point of the unit box, and leaves that point in {@link #centre}. */
    void expandNear(double[] near) {
        for (int j = 0; j < n; j++) {
            centre[j] = (Math.max(0, Math.min(1, near[j])) + 1) - 1;
        }
        system.expandAt(centre);
    }

    /** Proposes the spine along which the heading's running unknown goes from one value to another. */
    boolean propose(Heading heading, double from, double to, Rule rule, double accuracy) {
        this.rule = rule;
        running = heading.running;
        half = 0.5 * (to - from);
        double ahead = 0.5 * (from + to) - heading.point[running];
        double length = 0;
        for (int j = 0; j < n; j++) {
            point[j] = heading.point[j] + heading.slope(j) * ahead;
            length += Math.abs(heading.slope(j) * 2 * half);
        }
        expandNear(point);
        middle = 0.5 * (from + to) - centre[running];
        // Newton's iteration squares the error, and the curve bends on no smaller a scale than the step.
        double settled = length * Math.min(1e-3, Math.sqrt(accuracy / (100 * length)) + 1e-8);
        double noise = Math.sqrt(length * Rounding.UNIT / 100) + NOISE;
        if (!solveNodes(heading, -ahead / half, settled + noise, Math.min(settled, 1e-5 * length) + noise)) {
            return false;
        }
        int size = rule.degree + 1;
        for (int component = 0; component < n + system.dimension(); component++) {
            rule.fit.interpolate(samples, component * size, spine);
        }
        for (int k = 0; k < size; k++) {
            spine[running * size + k] = k == 0 ? middle : k == 1 ? half : 0;
        }
        return true;
    }

    /** Takes the middle, the ends and then the nodes between, so that most are foreseen well enough for one correction. */
    private boolean solveNodes(Heading heading, double knownT, double settled, double settledAtEnds) {
        int centreNode = rule.degree / 2;
        int near = knownT < 0 ? 0 : rule.degree;
        double side = rule.fit.node(near);
        leastMinor = Double.POSITIVE_INFINITY;
        largestMinor = 0;
        boolean fromEnd = Math.abs(knownT) > 0.5;
        for (int j = 0; j < n; j++) {
            point[j] = heading.point[j] - centre[j] + heading.slope(j) * half * ((fromEnd ? side : 0) - knownT);
        }
        if (!solve(fromEnd ? near : centreNode, fromEnd ? settledAtEnds : settled)) {
            return false;
        }
        for (int j = 0, at = fromEnd ? near : centreNode; j < n; j++, at += rule.degree + 1) {
            point[j] = samples[at] + (fromEnd ? -side : side) * slopes[at];
        }
        if (!solve(fromEnd ? centreNode : near, fromEnd ? settled : settledAtEnds)) {
            return false;
        }
        // The cubic through those two and their slopes leads to the far end.
        for (int j = 0, at = 0; j < n; j++, at += rule.degree + 1) {
            point[j] = 5 * samples[at + near]
                    - 4 * samples[at + centreNode]
                    - side * (2 * slopes[at + near] + 4 * slopes[at + centreNode]);
        }
        if (!solve(rule.degree - near, settledAtEnds)) {
            return false;
        }
        for (Forecast forecast : rule.inner) {
            for (int j = 0; j < n; j++) {
                point[j] = forecast.of(samples, slopes, j * (rule.degree + 1));
            }
            if (!solve(forecast.node, settled)) {
                return false;
            }
        }
        return true;
    }

    private boolean solve(int node, double settled) {
        point[running] = middle + half * rule.fit.node(node);
        if (!newton.correct(point, running, settled)) {
            return false;
        }
        double[] tangent = newton.tangent();
        double minor = half > 0 ? tangent[running] : -tangent[running];
        leastMinor = Math.min(leastMinor, minor);
        largestMinor = Math.max(largestMinor, minor);
        int size = rule.degree + 1;
        double perT = half / tangent[running];
        for (int j = 0; j < n; j++) {
            samples[j * size + node] = point[j];
            slopes[j * size + node] = tangent[j] * perT;
        }
        system.slideTo(point);
        double[] image = system.image();
        int dimension = system.dimension();
        double perWeight = 1 / image[dimension];
        for (int axis = 0; axis < dimension; axis++) {
            samples[(n + axis) * size + node] = image[axis] * perWeight;
        }
        return leastMinor > LEAST_MINOR_SHARE * largestMinor;
    }
}
