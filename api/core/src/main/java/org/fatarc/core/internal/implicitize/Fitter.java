package org.fatarc.core.internal.implicitize;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Vectors;

/** Fits one polynomial to a set of elements: simplex, D matrix, constraints, singular vectors, selection. */
final class Fitter {
    /** Constraints that agree to so many roundings of the input are one. */
    private static final double DEPENDENT = 32;

    /** A distance, in the chart, beyond which the orders of convergence say nothing yet. */
    private static final double COARSE = 0.01;

    /**
     * The chosen polynomial, and the smallest singular value at its degree.
     *
     * @param pinned whether it must hold points that the samples know nothing of
     */
    record Fit(Candidate candidate, double sigma, int degree, boolean pinned) {
        /** Whether a proof is worth trying. The samples' distances are only of first order. */
        boolean mayMeet(double tolerance) {
            return candidate.exact || candidate.distance <= 1.25 * tolerance;
        }

        boolean isBetterThan(Fit other) {
            return Candidate.BEST_FIRST.compare(candidate, other.candidate) < 0;
        }
    }

    final Chart chart;
    private final List<Element> elements;
    private final List<Point> through;
    private final List<Boundary.Side> sides;
    private final Job job;

    Fitter(List<Element> elements, Chart chart, List<Point> through, List<Boundary.Side> sides, Job job) {
        this.elements = elements;
        this.chart = chart;
        this.through = through;
        this.sides = sides;
        this.job = job;
    }

    /** Empty if the constraints leave no polynomial of this degree, or if the job has stopped. */
    Optional<Fit> fit(int degree) {
        PowerBasis powers = new PowerBasis(chart.dimension, degree);
        return spectrum(SimplexBasis.around(chart.controlPoints(elements), powers))
                .map(spectrum -> new Fit(
                        Selection.best(spectrum, new Samples(elements, chart, powers), chart.noise, job),
                        spectrum.smallest(),
                        degree,
                        !through.isEmpty()));
    }

    /** A degree far too low for the shape may do worse than a still lower one, whose polynomial it could have chosen. */
    Fit orLower(Fit fit) {
        if (fit.candidate().exact) {
            return withoutSpareFactor(fit);
        }
        Fit best = fit;
        for (int degree = fit.degree() - 1; degree >= 1 && best.candidate().distance > COARSE; degree--) {
            Optional<Fit> lower = fit(degree);
            if (lower.isPresent() && lower.get().isBetterThan(best)) {
                best = lower.get();
            }
        }
        return new Fit(best.candidate(), fit.sigma(), fit.degree(), fit.pinned());
    }

    /** Above the exact degree every multiple of the equation fits. The equation itself has no stray sheets. */
    private Fit withoutSpareFactor(Fit fit) {
        for (int degree = 1; degree < fit.degree(); degree++) {
            Optional<Candidate> lower = fit(degree)
                    .map(Fit::candidate)
                    .filter(candidate ->
                            candidate.exact && candidate.residual <= 4 * fit.candidate().residual + 16 * chart.noise);
            if (lower.isPresent()) {
                return new Fit(lower.get(), fit.sigma(), fit.degree(), fit.pinned());
            }
        }
        return fit;
    }

    Optional<Spectrum> spectrum(SimplexBasis basis) {
        RealMatrix toPowers = basis.toPowers();
        RowStack constraints = constraints(basis, toPowers);
        if (constraints.isEmpty()) {
            return stacked(basis).map(d -> Spectrum.of(d, toPowers));
        }
        return Spectrum.allowedBy(constraints.square(), DEPENDENT * chart.noise)
                .flatMap(allowed ->
                        stacked(basis).map(d -> Spectrum.of(d.multiply(allowed), toPowers.multiply(allowed))));
    }

    private Optional<RealMatrix> stacked(SimplexBasis basis) {
        RowStack d = new RowStack(basis.powers.size);
        for (Element element : elements) {
            if (job.stopReason().isPresent()) {
                return Optional.empty();
            }
            for (double[] row : basis.rows(element.net(), chart)) {
                d.add(row);
            }
        }
        return Optional.of(d.square());
    }

    private RowStack constraints(SimplexBasis basis, RealMatrix toPowers) {
        RowStack constraints = new RowStack(basis.powers.size);
        double[] powers = new double[basis.powers.size];
        for (Point point : through) {
            basis.powers.monomials.powers(chart.place(point), powers);
            double[] row = toPowers.preMultiply(powers);
            constraints.add(MathArrays.scale(1 / Vectors.magnitude(row), row));
        }
        for (int i = 0; i < sides.size() && job.stopReason().isEmpty(); i++) {
            // The D matrix of a border is the border of the element's own.
            double[][] rows = basis.rows(sides.get(i).element().net(), chart);
            for (int index : sides.get(i).indices(basis.powers.degree)) {
                constraints.add(rows[index]);
            }
        }
        return constraints;
    }
}
