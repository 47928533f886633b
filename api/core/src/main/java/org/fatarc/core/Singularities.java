package org.fatarc.core;

import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.algebra.PolynomialSystem;
import org.fatarc.core.internal.singular.Analysis;

/** The local structure of a multiple root, or of a curve's singular point. */
public final class Singularities {
    private static final double FARTHEST = 1e30;

    private Singularities() {}

    /**
     * The root near an inexact point, as one {@link FatPoint}. For n or more equations in n variables it has a
     * multiplicity, a depth and a breadth. For n - 1 it is a singular point of their curve, and has its half-branches.
     * These are proven for equations within the point's {@link FatPoint#perturbation}. If the job states a contact
     * distance, a cluster of roots that so small a perturbation makes one is reported as one.
     *
     * <p>The search reaches a tenth of the point's largest coordinate along each axis, and at least 0.1; the equations'
     * boxes play no part. The result is empty if there is provenly no root that near. It is {@link Unresolved}, with a
     * note, if none is found or the root is not isolated. The default tolerance is 1e-9 of that coordinate, and at least
     * 1e-9.
     *
     * @throws InvalidInputException if there are fewer than n - 1 equations, if the point has not n coordinates of at
     *     most 1e30, or if doubles cannot hold the root to the job's tolerance
     */
    public static Result near(List<Equation> equations, Point point, Job job) {
        PolynomialSystem system = PolynomialSystem.of(equations);
        List<String> variables = system.variables();
        if (variables.isEmpty() || equations.size() < variables.size() - 1) {
            system.requireCount(variables.isEmpty() ? 0 : 1);
        }
        if (point.dimension() != variables.size()) {
            throw new InvalidInputException("--near needs one number for each of " + String.join(", ", variables)
                    + ", but has " + point.dimension());
        }
        if (!Arrays.stream(point.toArray()).allMatch(x -> Math.abs(x) <= FARTHEST)) {
            throw new InvalidInputException("the numbers of --near must be at most 1e30 in size");
        }
        return Analysis.of(equations.stream().map(Equation::polynomial).toList(), variables, point, job);
    }
}
