package org.fatarc.core.internal.implicitize;

import java.util.function.IntFunction;
import org.apache.commons.math3.util.MathArrays;
import org.fatarc.core.Job;
import org.fatarc.core.internal.implicitize.Samples.Sample;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Section 4.8 of Dokken's thesis. A small singular value is not a small distance, since the gradient may be small too.
 * So the near-null vectors are combined to be steep along the input's normals, and the nearest combination wins.
 */
final class Selection {
    private static final int MOST_VECTORS = 8;
    private static final int ROUNDS = 4;

    private final Spectrum spectrum;
    private final Samples samples;
    private final double noise;
    private final Job job;
    private @Nullable Candidate best;

    private Selection(Spectrum spectrum, Samples samples, double noise, Job job) {
        this.spectrum = spectrum;
        this.samples = samples;
        this.noise = noise;
        this.job = job;
    }

    static Candidate best(Spectrum spectrum, Samples samples, double noise, Job job) {
        return new Selection(spectrum, samples, noise, job).search();
    }

    private Candidate search() {
        // The exact equation of a figure eight has no net slope, and objects may face different ways. So one search
        // starts from the smallest vector, and takes the sides from there.
        Candidate smallest = consider(spectrum.vector(0));
        refine(smallest);
        // On a closed shape the smallest vector of degree 1 may be a constant.
        consider(spectrum.vector(Math.min(1, spectrum.size() - 1)));
        if (samples.all.stream().anyMatch(Sample::onSpaceCurve)) {
            for (int axis = 0; axis < 3; axis++) {
                double[] direction = new double[3];
                direction[axis] = 1;
                refine(steepAlong(i -> direction));
            }
        }
        double[] omega = samples.functional(i -> samples.all.get(i).normal());
        if (Vectors.magnitude(omega) > 0) {
            refine(consider(spectrum.leastResidual(omega, spectrum.noise())));
            // A higher floor gives a tamer polynomial, which is nearer where the degree is far too low for the shape.
            for (double floor = 0.1; floor > Math.max(spectrum.smallest(), spectrum.noise()); floor /= 16) {
                consider(spectrum.leastResidual(omega, floor));
            }
            for (int r = 2; r <= Math.min(MOST_VECTORS, spectrum.size()); r++) {
                consider(spectrum.steepest(omega, r));
            }
        }
        if (samples.objects > 1) {
            refine(withSidesOf(smallest));
        }
        return best == null ? smallest : best;
    }

    /** Follows the gradient wherever it points, which lets each object settle on a side of its own. */
    private Candidate withSidesOf(Candidate start) {
        Candidate current = start;
        for (int round = 0; round < ROUNDS; round++) {
            double[][] gradients = current.gradients;
            current = steepAlong(i -> Vectors.unit(gradients[i]));
        }
        return current;
    }

    /** Asks for more slope where there is least, since the distance is greatest there. */
    private void refine(Candidate start) {
        Candidate current = start;
        double[][] directions = new double[samples.all.size()][3];
        for (int round = 0; round < ROUNDS && job.stopReason().isEmpty(); round++) {
            for (int i = 0; i < directions.length; i++) {
                Sample sample = samples.all.get(i);
                double[] gradient = current.gradients[i];
                double[] side = sample.onSpaceCurve()
                        ? Vectors.unit(gradient)
                        : Vectors.times(current.flux[sample.object()] < 0 ? -1 : 1, sample.normal());
                double steepness = Math.max(0, Vectors.dot(gradient, side)) / current.slope;
                Vectors.add(directions[i], 1 / (0.1 + steepness), side);
            }
            current = steepAlong(i -> directions[i]);
        }
    }

    private Candidate steepAlong(IntFunction<double[]> direction) {
        return consider(spectrum.leastResidual(samples.functional(direction), spectrum.noise()));
    }

    private Candidate consider(double[] coefficients) {
        Candidate candidate =
                new Candidate(MathArrays.scale(1 / Vectors.length(coefficients), coefficients), samples, noise);
        if (best == null || Candidate.BEST_FIRST.compare(candidate, best) < 0) {
            best = candidate;
        }
        return candidate;
    }
}
