package org.fatarc.core.internal.implicitize;

import java.util.Arrays;
import java.util.Comparator;
import org.fatarc.core.internal.implicitize.Samples.Sample;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;

/** A polynomial of the chart, and how it fares on the samples. All its figures are estimates. */
final class Candidate {
    static final Comparator<Candidate> BEST_FIRST =
            Comparator.<Candidate, Boolean>comparing(c -> !c.exact).thenComparingDouble(c -> c.score);

    /** So many roundings of the input's coordinates still count as rounding: files often keep only 15 digits. */
    private static final double ROUNDINGS = 64;

    /** Cancellation among the terms excuses no distance beyond this. */
    private static final double CANCELLED = 1e-10;

    final Samples samples;
    final double[] coefficients;
    final double[][] gradients;

    /** For each object, the sum of the gradient's parts along its normals. */
    final double[] flux;

    /** The root mean square of the gradient's length. */
    final double slope;

    /** The root mean square of the values, over the slope. */
    final double residual;

    /** The greatest distance of a sample from the zero set. */
    final double distance;

    final boolean exact;
    private final double score;

    Candidate(double[] coefficients, Samples samples, double noise) {
        this.samples = samples;
        this.coefficients = coefficients;
        PowerBasis powers = samples.powers;
        int count = samples.all.size();
        double[][] derivatives = new double[powers.dimension][];
        Arrays.setAll(derivatives, axis -> powers.derivative(coefficients, axis));
        double[] values = new double[count];
        double[] at = new double[powers.size];
        gradients = new double[count][3];
        flux = new double[samples.objects];
        double squares = 0;
        for (int i = 0; i < count; i++) {
            Sample sample = samples.all.get(i);
            powers.monomials.powers(sample.at(), at);
            values[i] = Math.abs(Vectors.dot(coefficients, at));
            for (int axis = 0; axis < powers.dimension; axis++) {
                gradients[i][axis] = Vectors.dot(derivatives[axis], at);
            }
            squares += Vectors.dot(gradients[i], gradients[i]);
            flux[sample.object()] += Vectors.dot(gradients[i], sample.normal());
        }
        slope = Math.sqrt(squares / count);
        residual = Vectors.length(values) / Math.sqrt(squares);
        double furthest = 0;
        for (int i = 0; i < count; i++) {
            // Where the gradient vanishes, the distance goes as the root of the value.
            double steepness = Math.max(Vectors.length(gradients[i]), 0.1 * Math.sqrt(values[i] * slope));
            furthest = Math.max(furthest, values[i] == 0 ? 0 : values[i] / steepness);
        }
        distance = furthest;
        double terms = Arrays.stream(coefficients).map(Math::abs).sum() / slope;
        exact = residual <= Math.max(ROUNDINGS * noise, Math.min(CANCELLED, Rounding.UNIT * terms));
        double feared = turnsOver() ? Math.max(distance, Math.sqrt(residual)) : distance;
        score = slope > 0 && feared >= 0 ? feared : Double.POSITIVE_INFINITY;
    }

    /** Whether the gradient changes sides on an object. Then it vanishes between two samples, where two sheets cross. */
    private boolean turnsOver() {
        for (int i = 0; i < gradients.length; i++) {
            Sample sample = samples.all.get(i);
            boolean follows = i > 0 && samples.all.get(i - 1).object() == sample.object();
            double agreement = sample.onSpaceCurve() && follows
                    ? Vectors.dot(gradients[i], gradients[i - 1])
                    : Vectors.dot(gradients[i], sample.normal()) * flux[sample.object()];
            if (agreement < 0) {
                return true;
            }
        }
        return false;
    }
}
