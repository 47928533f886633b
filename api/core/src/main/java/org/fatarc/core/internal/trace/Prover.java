package org.fatarc.core.internal.trace;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import org.fatarc.core.internal.numeric.Lobatto;
import org.fatarc.core.internal.numeric.Minors;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns a proposed spine into a {@link Step}, or refuses it. Along the spine, the residual, the leading minor and the
 * image's misfit are polynomials in t; each is enclosed by its values at Chebyshev nodes and a remainder from its size
 * on a complex disc. A contraction test then holds for all t at once. See "Steps" in docs/guarantee.md.
 */
final class Prover {
    /** The tube of uniqueness is at least this many times as wide as the first Newton correction. */
    private static final double LEAST_WIDTH = 16;

    private static final double AMPLE_WIDTH = 4096;

    /** With the least width the solution is within 16/15 of the correction. */
    private static final double OVERSHOOT = 1.07;

    private static final double LEAST_RADIUS = 1.25;
    private static final double LONG_FOR_ROUNDING = 4;
    private static final double THINNESS = 0x1p-10;

    private final CurveSystem system;
    private final Precision precision;
    private final int n;
    private final int dimension;
    private final double[] spine;
    private final double[] centre;
    private final double[] at;
    private final double[] values;
    private final double[] jacobian;
    private final double[] minors;
    private final double[] minorSamples = new double[Rule.LONG.check.degree() + 1];
    private final double[] atNodes;
    private final double[] extent;
    private final double[] gain;
    private final Enclosure residual = new Enclosure();
    private final Enclosure misfit = new Enclosure();
    private Rule rule = Rule.LONG;
    private int running;
    private double endResidual;
    private double minorRemainder;
    private double excess;
    private boolean swamped;

    Prover(CurveSystem system, Proposer proposer, Precision precision) {
        this.system = system;
        this.precision = precision;
        n = system.unknowns();
        dimension = system.dimension();
        spine = proposer.spine;
        centre = proposer.centre;
        at = new double[n];
        values = new double[n - 1];
        jacobian = new double[n * (n - 1)];
        minors = new double[n];
        atNodes = new double[minorSamples.length * (n + dimension)];
        extent = new double[n];
        gain = new double[n];
    }

    /** The parts of a bound on the length of a polynomial along the spine. */
    private static final class Enclosure {
        double largestSample;
        double remainder;

        /** The part that a shorter step would shrink. */
        double truncation;

        /** The part that is rounding. */
        double floor;

        void complete(Lobatto check, double sampleError, double noise) {
            truncation = check.lebesgue() * largestSample + remainder;
            floor = check.lebesgue() * sampleError + noise;
        }

        double bound() {
            return (truncation + floor) * UP;
        }
    }

    /** The factor on the length that should make the next attempt just succeed. */
    double advice() {
        return excess >= 0 ? Math.max(0.25, Math.min(3, 0.9 / rule.root(excess))) : 0.5;
    }

    /** Whether rounding alone refused the last proposal, although it was short. */
    boolean wasSwamped() {
        return swamped;
    }

    /** Proves the last proposal to the target, or to rounding level if that is coarser. */
    @Nullable
    Step prove(Rule rule, int running, double target) {
        this.rule = rule;
        this.running = running;
        excess = Double.NaN;
        swamped = false;
        sample();
        boundRemainders();
        for (int j = 0; j < n; j++) {
            extent[j] = size(j, 1) * UP;
        }
        Envelope near = system.majorise(extent);
        addRounding(near);
        double leastMinor = leastMinor(near.equations);
        if (!(leastMinor > 0)) {
            return null;
        }
        // By Cramer's rule and Hadamard's inequality, no unknown moves more than its gain times the residual.
        double largestGain = 0;
        for (int j = 0; j < n; j++) {
            gain[j] = j == running ? 0 : columnProduct(near.equations, j) / leastMinor * UP;
            largestGain = Math.max(largestGain, gain[j]);
        }
        // Try a tube wide enough to hold a neighbouring step's end, but not so wide as to spoil the majorants.
        double correction = largestGain * residual.bound();
        double width = Math.min(Math.max(AMPLE_WIDTH, 0x1p-20 / correction), 0x1p-4 / correction);
        for (int j = 0; j < n; j++) {
            at[j] = (extent[j] + width * gain[j] * residual.bound()) * UP;
        }
        Envelope tube = system.majorise(at);
        width = Math.min(width, 0.5 / (curvature(tube.equations) * residual.bound()));
        return tube.leastWeight > 0 ? judge(tube, width, target) : null;
    }

    private double size(int component, double radius) {
        return Polynomials.majorant(spine, component * (rule.degree + 1), rule.degree, radius);
    }

    private double imageSize(double radius) {
        double sum = 0;
        for (int axis = 0; axis < dimension; axis++) {
            double size = size(n + axis, radius);
            sum += size * size;
        }
        return Math.sqrt(sum) * UP;
    }

    private void sample() {
        int degree = rule.degree;
        int last = rule.check.degree();
        double direction = Math.signum(spine[running * (degree + 1) + 1]);
        double largestResidual = 0;
        double largestMisfit = 0;
        double atEnds = 0;
        int row = n + dimension;
        for (int component = 0; component < row; component++) {
            rule.check.sample(spine, component * (degree + 1), degree, atNodes, component, row);
        }
        for (int node = 0; node <= last; node++) {
            for (int j = 0; j < n; j++) {
                at[j] = atNodes[node * row + j];
            }
            system.sample(at, values, jacobian);
            Minors.of(jacobian, n, minors);
            minorSamples[node] = direction * minors[running];
            double square = Vectors.dot(values, values);
            largestResidual = Math.max(largestResidual, square);
            atEnds += node == 0 || node == last ? square : 0;
            double[] image = system.image();
            double sum = 0;
            for (int axis = 0; axis < dimension; axis++) {
                double miss = image[axis] - image[dimension] * atNodes[node * row + n + axis];
                sum += miss * miss;
            }
            largestMisfit = Math.max(largestMisfit, sum);
        }
        residual.largestSample = Math.sqrt(largestResidual);
        misfit.largestSample = Math.sqrt(largestMisfit);
        endResidual = Math.sqrt(atEnds);
    }

    /** Where the remainder outweighs the samples, a smaller disc may give a smaller one. */
    private void boundRemainders() {
        residual.remainder = Double.POSITIVE_INFINITY;
        misfit.remainder = Double.POSITIVE_INFINITY;
        minorRemainder = Double.POSITIVE_INFINITY;
        for (double radius = complexRadius(); radius >= LEAST_RADIUS; radius = 1 + 0.6 * (radius - 1)) {
            for (int j = 0; j < n; j++) {
                at[j] = size(j, radius) * UP;
            }
            Envelope far = system.majorise(at);
            double share = rule.check.remainder(radius);
            if (share * far.equations.value > residual.remainder) {
                return;
            }
            residual.remainder = share * far.equations.value;
            misfit.remainder = share * (far.point.value + far.weight.value * imageSize(radius));
            minorRemainder = share * columnProduct(far.equations, running);
            if (residual.remainder <= residual.largestSample + UNIT) {
                return;
            }
        }
    }

    /** Any radius above 1 gives a true remainder. The best is about where the system's majorant begins to soar. */
    private double complexRadius() {
        int degree = rule.degree;
        double allowed = Math.min(0.5, 8.0 / system.degree());
        double linear = 0;
        double leading = 0;
        for (int first = 0; first < n * (degree + 1); first += degree + 1) {
            linear = Math.max(linear, Math.abs(spine[first + 1]));
            double next = degree > 2 ? Math.abs(spine[first + degree - 1]) / 8 : 0;
            leading = Math.max(leading, Math.max(Math.abs(spine[first + degree]), next));
        }
        double radius = Math.min(rule.root(allowed / leading), 4 * allowed / linear);
        return Math.max(LEAST_RADIUS, Math.min(rule.ampleRadius, radius));
    }

    /** The relative error of a sample, apart from the rounding of its argument. */
    private double sampleRounding() {
        return (4 * system.degree() + 8) * UNIT;
    }

    /** How far the rounding of a node and of the spine's value there can move a map with these slopes. */
    private double drift(double[] slopes, int from, int count) {
        double sum = 0;
        for (int j = 0; j < count; j++) {
            sum += slopes[from + j] * extent[j];
        }
        return Polynomials.ROUNDING * sum;
    }

    private double sampleError(Majorant map) {
        return sampleRounding() * map.value + drift(map.slope, 0, map.slope.length);
    }

    private void addRounding(Envelope near) {
        residual.complete(rule.check, sampleError(near.equations), near.equations.noise);
        endResidual += sampleError(near.equations) + near.equations.noise;
        double size = imageSize(1);
        double weightError = sampleError(near.weight) + Polynomials.ROUNDING * near.weight.value;
        misfit.complete(
                rule.check, sampleError(near.point) + size * weightError, near.point.noise + size * near.weight.noise);
    }

    /** The product of the bounds on the Jacobian's columns, without the running one and one more. */
    private double columnProduct(Majorant equations, int without) {
        double product = UP;
        for (int j = 0; j < n; j++) {
            product *= j == running || j == without ? 1 : equations.slope[j];
        }
        return product;
    }

    /** A lower bound on the leading minor along the spine: its chord, and its sag from the chord. */
    private double leastMinor(Majorant equations) {
        int last = rule.check.degree();
        double mean = 0.5 * (minorSamples[last] + minorSamples[0]);
        double rise = 0.5 * (minorSamples[last] - minorSamples[0]);
        double low = 0;
        double high = 0;
        for (int node = 0; node <= last; node++) {
            double sag = minorSamples[node] - mean - rise * rule.check.node(node);
            low = Math.min(low, sag);
            high = Math.max(high, sag);
        }
        double error = (Minors.rounding(n) + 32 * UNIT) * columnProduct(equations, running);
        for (int j = 0; j < n; j++) {
            double columnError = equations.slopeNoise + sampleRounding() * equations.slope[j];
            columnError += drift(equations.bend, j * n, n);
            error += j == running ? 0 : columnError * columnProduct(equations, j);
        }
        double lebesgue = rule.check.lebesgue();
        double doubt = lebesgue * 0.5 * (high - low) + (lebesgue + 1) * error + minorRemainder;
        return mean - Math.abs(rise) + 0.5 * (low + high) - doubt * UP;
    }

    /** How fast the Jacobian changes across the tube, in units in which every gain is 1. */
    private double curvature(Majorant equations) {
        double sum = 0;
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < n; b++) {
                sum += equations.bend[a * n + b] * gain[a] * gain[b];
            }
        }
        return sum * UP;
    }

    private @Nullable Step judge(Envelope tube, double width, double target) {
        double imageGain = 0;
        for (int j = 0; j < tube.point.slope.length; j++) {
            imageGain += OVERSHOOT * gain[j] * tube.speed[j];
        }
        double truncation = imageGain * residual.truncation + misfit.truncation / tube.leastWeight;
        double floor = imageGain * residual.floor + misfit.floor / tube.leastWeight;
        floor += Polynomials.ROUNDING * (Vectors.length(system.origin()) + imageSize(1));
        double bound = (truncation + floor) * UP;
        double overFloor = Math.max(residual.truncation / residual.floor, misfit.truncation / misfit.floor);
        // A tiny step needs a thin tube too, or the cells around it could not be covered.
        double wanted = Math.min(target, THINNESS * imageSize(1));
        double overTarget = wanted > floor ? truncation / (wanted - floor) : Double.POSITIVE_INFINITY;
        double overLimit = precision.stepLimit > floor ? truncation / (precision.stepLimit - floor) : Double.NaN;
        // Cells are covered at about the size of the tube of uniqueness, and the error must be small beside them.
        double overWidth = width < AMPLE_WIDTH ? Math.min(overFloor, AMPLE_WIDTH / 8 / width) : 0;
        overWidth = Math.max(overWidth, width < LEAST_WIDTH ? LEAST_WIDTH / width : 0);
        excess = Math.max(Math.min(overFloor, overTarget), Math.max(overLimit, overWidth));
        // At high degrees the rounding grows fast with the length, so a shorter step may yet reach the target.
        if (target > 0 && floor > 16 * target && Vectors.length(extent) * system.degree() > LONG_FOR_ROUNDING) {
            excess = Math.max(excess, 16);
        }
        boolean tooCoarse = floor >= precision.stepLimit;
        swamped = (tooCoarse || (overFloor <= 1 && width < LEAST_WIDTH))
                && Vectors.length(extent) * system.degree() < 0.25;
        return excess <= 1 && width >= LEAST_WIDTH ? step(tube, width, bound) : null;
    }

    private Step step(Envelope tube, double width, double bound) {
        int size = rule.degree + 1;
        double[] coefficients = Arrays.copyOf(spine, (n + dimension) * size);
        double[] limits = new double[Step.LIMITS * n];
        for (int j = 0, to = 0; j < n; j++, to += Step.LIMITS) {
            coefficients[j * size] += centre[j];
            double rounding = Polynomials.ROUNDING * (centre[j] + extent[j]);
            limits[to] = OVERSHOOT * gain[j] * residual.bound() + rounding;
            limits[to + 1] = Math.min(limits[to], OVERSHOOT * gain[j] * endResidual + rounding);
            limits[to + 2] = width * gain[j] * residual.bound() / UP - rounding;
            limits[to + 3] = tube.speed[j] * UP;
        }
        for (int axis = 0; axis < dimension; axis++) {
            coefficients[(n + axis) * size] += system.origin()[axis];
        }
        return new Step(running, rule.degree, coefficients, limits, bound, system.placements());
    }
}
