package org.fatarc.core.internal.normal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Job;
import org.fatarc.core.Polynomial;
import org.fatarc.core.Result;
import org.fatarc.core.internal.algebra.PolynomialSystem;
import org.fatarc.core.internal.formula.Names;
import org.fatarc.core.internal.implicit.Extent;
import org.fatarc.core.internal.implicit.ImplicitCurves;
import org.fatarc.core.internal.trace.Precision;

/**
 * A {@link NormalEquation} on an implicit surface, whose normal is its gradient. The root becomes a fourth unknown that
 * is not negative. Squaring instead would bring in the opposite level, and lay the two on each other near a cosine of 0.
 */
final class OnEquations {
    private static final List<String> LIFTED = List.of("x", "y", "z", NormalEquation.ROOT);
    private static final MathContext UPWARDS = new MathContext(3, RoundingMode.UP);

    private OnEquations() {}

    static Result trace(Equation surface, NormalEquation condition, Precision precision, Job job) {
        PolynomialSystem posed = PolynomialSystem.inSpace(List.of(surface));
        // Far from the surface the gradient is much longer than on it, and would set the wrong scale for the root.
        List<Domain.Range> box = new ArrayList<>(Extent.of(posed.polynomials().get(0), posed.requireRanges(), job));
        Map<String, Polynomial> gradient = new HashMap<>();
        Polynomial squaredLength = Polynomial.constant(BigDecimal.ZERO);
        for (int axis = 0; axis < 3; axis++) {
            Polynomial slope = surface.polynomial().derivative(Names.SPACE.get(axis));
            gradient.put(NormalEquation.NORMAL.get(axis), slope);
            squaredLength = squaredLength.plus(slope.times(slope));
        }
        List<Polynomial> system = new ArrayList<>(
                List.of(surface.polynomial(), condition.polynomial().substitute(gradient)));
        if (condition.hasRoot()) {
            Polynomial radicand = squaredLength.times(Polynomial.constant(condition.stretch()));
            system.add(Polynomial.variable(NormalEquation.ROOT).power(2).minus(radicand));
            box.add(new Domain.Range(BigDecimal.ZERO, aboveRoot(radicand, box)));
        }
        List<String> variables = LIFTED.subList(0, box.size());
        return ImplicitCurves.trace(
                system.stream().map(each -> each.numerators(variables)).toList(), box, precision, job);
    }

    /** A positive number well above the root of a polynomial on a box. */
    private static BigDecimal aboveRoot(Polynomial radicand, List<Domain.Range> box) {
        Map<String, Polynomial> fromCube = new HashMap<>();
        for (int axis = 0; axis < 3; axis++) {
            Domain.Range range = box.get(axis);
            BigDecimal radius = range.high().subtract(range.low()).multiply(new BigDecimal("0.5"));
            Polynomial offset = Polynomial.variable(Names.SPACE.get(axis)).times(Polynomial.constant(radius));
            fromCube.put(
                    Names.SPACE.get(axis),
                    offset.plus(Polynomial.constant(range.low().add(radius))));
        }
        Polynomial onCube = radicand.substitute(fromCube);
        BigInteger sum = onCube.numerators(Names.SPACE).values().stream()
                .map(BigInteger::abs)
                .reduce(BigInteger.ZERO, BigInteger::add)
                .max(BigInteger.ONE);
        return new BigDecimal(sum.shiftLeft(1))
                .divide(new BigDecimal(onCube.denominator()), UPWARDS)
                .sqrt(UPWARDS);
    }
}
