package org.fatarc.core.internal.trace;

import org.fatarc.core.internal.numeric.Newton;
import org.fatarc.core.internal.numeric.Polynomials;

/** Guesses a spine: the polynomial through points that Newton's iteration puts on the curve. It proves nothing. */
final class Proposer {
    /** Where the leading minor falls below this share of its largest value, the curve is about to turn back. */
    private static final double LEAST_MINOR_SHARE = 0.1;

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
        if (!solveNodes(heading, -ahead / half, settled, Math.min(settled, 1e-5 * length))) {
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

    /** Works outward from the node nearest the known point, so that each node has neighbours to be predicted from. */
    private boolean solveNodes(Heading heading, double knownT, double settled, double settledAtEnds) {
        int last = rule.degree;
        int first = 0;
        while (first < last && rule.fit.node(first) + rule.fit.node(first + 1) < 2 * knownT) {
            first++;
        }
        for (int j = 0; j < n; j++) {
            point[j] = heading.point[j] - centre[j] + heading.slope(j) * half * (rule.fit.node(first) - knownT);
        }
        leastMinor = Double.POSITIVE_INFINITY;
        largestMinor = 0;
        for (int done = 0; done <= last; done++) {
            boolean rising = first + done <= last;
            int node = rising ? first + done : last - done;
            if (done > 0) {
                int near = rising ? node - 1 : node + 1;
                predict(node, near, done == 1 ? near : 2 * near - node);
            }
            if (!solve(node, node == 0 || node == last ? settledAtEnds : settled)) {
                return false;
            }
        }
        return true;
    }

    /** Extends the cubic through two solved nodes and their slopes, or the tangent if they are one node. */
    private void predict(int node, int near, int far) {
        double ahead = rule.fit.node(node) - rule.fit.node(near);
        double inverse = far == near ? 0 : 1 / (rule.fit.node(near) - rule.fit.node(far));
        for (int j = 0, at = 0; j < n; j++, at += rule.degree + 1) {
            double chord = (samples[at + near] - samples[at + far]) * inverse;
            double square = (slopes[at + far] + 2 * slopes[at + near] - 3 * chord) * inverse;
            double cube = (slopes[at + far] + slopes[at + near] - 2 * chord) * inverse * inverse;
            point[j] = samples[at + near] + ahead * (slopes[at + near] + ahead * (square + ahead * cube));
        }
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
        system.locate(point);
        double[] image = system.image();
        int dimension = system.dimension();
        for (int axis = 0; axis < dimension; axis++) {
            samples[(n + axis) * size + node] = image[axis] / image[dimension];
        }
        return leastMinor > LEAST_MINOR_SHARE * largestMinor;
    }
}
