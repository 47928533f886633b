package org.fatarc.core;

import java.util.List;
import org.fatarc.core.internal.algebra.PolynomialSystem;
import org.fatarc.core.internal.fractions.ContinuedFractions;
import org.fatarc.core.internal.solve.ExactSolver;

/** The real roots of n polynomial equations in n variables. */
public final class Roots {
    private Roots() {}

    /**
     * The roots in the equations' closed box, by fat spheres, sorted by their coordinates. Each simple root is one
     * certified point, on the box's border too. A point that is not certified is a simple root so near the border that
     * its side could not be decided. A multiple root is one certified point with its multiplicity, unless the exact
     * algebra for it is out of reach. Then it is an {@link Unresolved} box, as curves or surfaces of roots are.
     *
     * @throws InvalidInputException if the equations have no box, if they are more or fewer than their variables, or
     *     if doubles cannot hold a root to the job's tolerance
     */
    public static Result of(List<Equation> equations, Job job) {
        PolynomialSystem system = PolynomialSystem.of(equations);
        system.requireCount(0);
        return ExactSolver.solve(system.polynomials(), system.requireRanges(), job);
    }

    /**
     * The roots by continued fractions on exact integers, sorted by their coordinates: those in the equations' closed
     * box, or all real roots if they have none. Each simple root is one certified point, and a rational one has only its
     * rounding as its bound. Multiple roots, and curves or surfaces of roots, are reported as by {@link #of}. Without a
     * box the default tolerance is 1e-9 of the roots' largest coordinate, and at least 1e-9.
     *
     * @throws InvalidInputException if the equations are more or fewer than their variables, if they are too large for
     *     this method, or if doubles cannot hold a root in the box to the job's tolerance
     */
    public static Result byContinuedFractions(List<Equation> equations, Job job) {
        return ContinuedFractions.solve(PolynomialSystem.of(equations), job);
    }
}
