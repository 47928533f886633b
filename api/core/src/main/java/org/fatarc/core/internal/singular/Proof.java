package org.fatarc.core.internal.singular;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Point;
import org.fatarc.core.Polynomial;
import org.fatarc.core.internal.algebra.WholeTerms;

/** The equations in fractions, and what can be proven of them at a proposed root. */
final class Proof {
    /** How far an irrational number may be from the fraction that stands for it. */
    private static final double ROUNDING = 1e-32;

    private final List<String> variables;
    private final List<Polynomial> input;
    private final Budget budget;
    private final Curves curves;
    private final List<BigFraction> scales = new ArrayList<>();
    private final List<Terms<BigFraction>> system = new ArrayList<>();

    Proof(List<Polynomial> input, List<String> variables, List<BigDecimal> near, Budget budget) {
        this.variables = variables;
        this.input = input;
        this.budget = budget;
        curves = new Curves(variables, budget);
        for (Terms<BigFraction> terms : curves.terms(isCurve() ? curves.singularSystem(input) : input)) {
            int size = terms.mapped(Decimals.LONG, Decimals.LONG::of)
                    .about(near, budget)
                    .size();
            BigFraction scale = BigFraction.TWO.pow(-size);
            scales.add(scale);
            system.add(terms.mapped(Fractions.EXACT, scale::multiply));
        }
    }

    boolean isCurve() {
        return input.size() < variables.size();
    }

    /** The equations of the root, or of a curve's singular points, scaled to coefficients of about 1 near it. */
    List<Terms<BigFraction>> system() {
        return system;
    }

    /** About the largest coefficient of the smallest equation. */
    double leastSize() {
        return Collections.max(scales.subList(0, input.size())).reciprocal().doubleValue();
    }

    /** At a root of the input itself, whose dual space is complete. */
    FatPoint atExactRoot(List<BigFraction> root, DualSpace<BigFraction> dual) {
        if (isCurve()) {
            return onCurve(root, about(curves.terms(input), root), 0);
        }
        Optional<BigFraction> radius =
                dual.multiplicity() == 1 ? new Deflation(dual, budget).radius() : Optional.empty();
        return root(root, radius.orElse(BigFraction.ZERO), dual, radius.isPresent())
                .withPerturbation(0);
    }

    /** Proves the proposed structure for a nearby system, at a fraction beside the root. */
    Optional<FatPoint> nearby(List<BigDecimal> root, int floor, DualSpace<BigDecimal> proposal) {
        List<BigFraction> centre = Locator.simplestNear(root, ROUNDING);
        DualSpace<BigFraction> dual = exactDual(centre);
        // The derivatives must commute exactly: functionals that only nearly do so are the dual space of no system.
        DualSpace.Rule<BigFraction> rule = new DualSpace.Rule<>(Elimination.ANY_SIZE, floor, Proof::rounded);
        if (!Growth.completes(dual, rule, proposal.multiplicity()) || !dual.hasStructureOf(proposal)) {
            return Optional.empty();
        }
        if (isCurve()) {
            return nearbyCurve(centre, dual);
        }
        Deflation deflation = new Deflation(dual, budget);
        boolean isRegular = dual.multiplicity() == 1 && input.size() == variables.size();
        double perturbation = IntStream.range(0, input.size())
                .mapToDouble(k -> Fractions.above(deflation.perturbation(k).divide(scales.get(k))))
                .reduce(0, Math::max);
        // A regular root is the input's own, somewhere in the cube. Any other is the nearby system's, at the centre.
        return deflation
                .radius()
                .map(radius -> isRegular
                        ? root(centre, radius, dual, true).withPerturbation(0)
                        : root(centre, BigFraction.ZERO, dual, false).withPerturbation(perturbation));
    }

    private Optional<FatPoint> nearbyCurve(List<BigFraction> centre, DualSpace<BigFraction> dual) {
        List<Terms<BigFraction>> given = about(curves.terms(input), centre);
        List<Terms<BigFraction>> moved = new ArrayList<>();
        double perturbation = 0;
        for (Terms<BigFraction> terms : given) {
            double slack = Math.scalb(ROUNDING, Math.max(-900, Math.min(900, terms.size() + 16)));
            Terms<BigFraction> plain = terms.mapped(Fractions.EXACT, value -> Fractions.simplestNear(value, slack));
            Terms<BigFraction> fitted = given.size() == 1 ? curves.fitted(plain, dual) : plain;
            Map<List<Integer>, BigFraction> change = new LinkedHashMap<>(fitted.map());
            terms.map().forEach((exponents, value) -> Fractions.EXACT.add(change, exponents, value.negate()));
            perturbation =
                    change.values().stream().mapToDouble(Fractions::above).reduce(perturbation, Math::max);
            moved.add(fitted);
            // A fit that has to change the curve's leading digits proves nothing of interest.
            if (change.values().stream().anyMatch(value -> Fractions.EXACT.size(value) > terms.size() - 8)) {
                return Optional.empty();
            }
        }
        DualSpace<BigFraction> check =
                new DualSpace<>(curves.terms(curves.singularSystem(polynomials(moved))), variables.size(), budget);
        boolean same = check.residuals().stream().allMatch(Fractions.EXACT::isZero)
                && Growth.completes(check, DualSpace.Rule.within(Elimination.ANY_SIZE), dual.multiplicity())
                && check.hasStructureOf(dual);
        return same ? Optional.of(onCurve(centre, moved, perturbation)) : Optional.empty();
    }

    private static BigFraction rounded(BigFraction value) {
        return Fractions.simplestNear(value, ROUNDING * 1e3);
    }

    private FatPoint onCurve(List<BigFraction> centre, List<Terms<BigFraction>> local, double perturbation) {
        int halves = curves.halfBranches(polynomials(local));
        FatPoint.Kind kind = halves == 0 ? FatPoint.Kind.TOUCH : FatPoint.Kind.BRANCH;
        return FatPoint.of(kind, nearest(centre), bound(centre, BigFraction.ZERO))
                .withHalfBranches(halves)
                .withPerturbation(perturbation);
    }

    private static FatPoint root(List<BigFraction> centre, BigFraction radius, DualSpace<?> dual, boolean certified) {
        return FatPoint.root(nearest(centre), bound(centre, radius), certified)
                .withMultiplicity(dual.multiplicity())
                .withStructure(dual.depth(), dual.breadth());
    }

    private static Point nearest(List<BigFraction> point) {
        return Point.of(
                point.stream().mapToDouble(x -> Fractions.ratio(x).nearest()).toArray());
    }

    /** How far a cube about the point reaches from the nearest doubles, as a sum over the axes. */
    private static double bound(List<BigFraction> point, BigFraction radius) {
        return Fractions.above(point.stream()
                .map(x -> x.subtract(new BigFraction(Fractions.ratio(x).nearest()))
                        .abs()
                        .add(radius))
                .reduce(BigFraction.ZERO, BigFraction::add));
    }

    /** Whether some equation's value at a point outweighs all its other terms within reach. */
    boolean excludes(List<BigFraction> point, double reach) {
        BigFraction radius = new BigFraction(reach);
        return about(system, point).stream().anyMatch(terms -> {
            BigFraction all = terms.map().entrySet().stream()
                    .map(term -> term.getValue().abs().multiply(radius.pow(WholeTerms.degreeOf(term.getKey()))))
                    .reduce(BigFraction.ZERO, BigFraction::add);
            return terms.coefficient(Terms.constant(point.size()))
                            .abs()
                            .multiply(2)
                            .compareTo(all)
                    > 0;
        });
    }

    DualSpace<BigFraction> exactDual(List<BigFraction> point) {
        return new DualSpace<>(about(system, point), variables.size(), budget);
    }

    private List<Terms<BigFraction>> about(List<Terms<BigFraction>> equations, List<BigFraction> point) {
        return equations.stream().map(terms -> terms.about(point, budget)).toList();
    }

    private List<Polynomial> polynomials(List<Terms<BigFraction>> equations) {
        return equations.stream().map(terms -> Terms.whole(terms, variables)).toList();
    }
}
