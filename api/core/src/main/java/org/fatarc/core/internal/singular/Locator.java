package org.fatarc.core.internal.singular;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * From an inexact point to a root. No threshold suits every system, so several are tried, and the one that is right
 * shows itself: the system that its dual space deflates converges quadratically to a residual of zero.
 */
final class Locator {
    /** The binary logarithms of the thresholds, from the strictest. */
    static final List<Integer> FLOORS = List.of(-40, -27, -20, -15, -11, -8, -6, -4, -2);

    private static final int MOST_FUNCTIONALS = 40;
    private static final BigDecimal SLICE_OFFSET = new BigDecimal("0.137");

    /** Beside a deep root the equations are small everywhere, so only far smaller values speak of another root. */
    private static final double SLICE_RESIDUAL = 1e-24;

    private final List<Terms<BigFraction>> exact;
    private final List<Terms<BigDecimal>> equations;
    private final List<BigDecimal> near;
    private final double reach;
    private final Budget budget;

    Locator(List<Terms<BigFraction>> exact, List<BigDecimal> near, double reach, Budget budget) {
        this.exact = exact;
        this.equations = exact.stream()
                .map(terms -> terms.mapped(Decimals.LONG, Decimals.LONG::of))
                .toList();
        this.near = near;
        this.reach = reach;
        this.budget = budget;
    }

    static List<BigFraction> simplestNear(List<BigDecimal> point, double distance) {
        return point.stream()
                .map(value -> Fractions.simplestNear(Fractions.exactly(value), distance))
                .toList();
    }

    static List<BigDecimal> decimals(List<BigFraction> point) {
        return point.stream().map(Decimals.LONG::of).toList();
    }

    boolean isRoot(List<BigFraction> point) {
        return exact.stream()
                .allMatch(terms -> terms.about(point, 0, budget).map().isEmpty());
    }

    /** A root within reach, to some fifty digits. */
    Optional<List<BigDecimal>> root() {
        if (isRoot(simplestNear(near, 0))) {
            return Optional.of(near);
        }
        List<BigDecimal> floor = Descent.of(this::values, near, reach, Descent.Pace.ACROSS, budget)
                .map(Descent::point)
                .orElse(near);
        Optional<Descent> crept = Descent.of(this::values, floor, reach, Descent.Pace.LINEAR, budget)
                .filter(end -> end.isVanishing(reach));
        return crept.filter(Descent::isSharp)
                .map(Descent::point)
                .or(() -> crept.flatMap(end -> rationalRoot(end.point(), Math.min(reach, 100 * end.step()))))
                .or(() -> crept.flatMap(end -> deflated(end.point())))
                .or(() -> rationalRoot(floor, reach / 1000))
                .or(() -> deflated(floor))
                .or(() -> deflated(near))
                .or(() -> rationalRoot(near, reach))
                .filter(root -> Descent.distance(root, near) <= reach);
    }

    private Optional<List<BigDecimal>> rationalRoot(List<BigDecimal> point, double widest) {
        for (double distance = widest / 0x1p20; distance > 0 && distance <= widest; distance *= 4) {
            List<BigFraction> candidate = simplestNear(point, distance);
            if (isRoot(candidate)) {
                return Optional.of(decimals(candidate));
            }
        }
        return Optional.empty();
    }

    /** The first orders of the dual space are often enough to deflate, so each order is tried as it comes. */
    private Optional<List<BigDecimal>> deflated(List<BigDecimal> start) {
        Set<List<List<Elimination.Pivot>>> tried = new HashSet<>();
        List<Terms<BigDecimal>> local = about(start, Integer.MAX_VALUE);
        for (int floor : FLOORS) {
            DualSpace<BigDecimal> dual = new DualSpace<>(local, near.size(), budget);
            do {
                Optional<Descent> end = tried.add(dual.plan()) ? sharpened(dual, start) : Optional.empty();
                if (end.filter(Descent::isSharp).isPresent()) {
                    return end.map(Descent::point);
                }
            } while (grows(dual, floor));
        }
        return Optional.empty();
    }

    private static boolean grows(DualSpace<BigDecimal> dual, int floor) {
        return dual.grow(DualSpace.Rule.within(floor)) && !dual.isComplete() && dual.multiplicity() <= MOST_FUNCTIONALS;
    }

    /** Where the equations come closest to the structure that a threshold shows at the given point. */
    Optional<List<BigDecimal>> cluster(int floor) {
        DualSpace<BigDecimal> dual = new DualSpace<>(about(near, Integer.MAX_VALUE), near.size(), budget);
        boolean growing = true;
        while (growing) {
            growing = grows(dual, floor);
        }
        return dual.isComplete() ? sharpened(dual, near).map(Descent::point) : Optional.empty();
    }

    /** The first deflation, with the functionals following the point: held fixed, their error would move the root. */
    private Optional<Descent> sharpened(DualSpace<BigDecimal> model, List<BigDecimal> start) {
        List<List<Elimination.Pivot>> plan = model.plan().subList(0, model.depth());
        Descent.Residuals residuals = point -> {
            DualSpace<BigDecimal> dual = new DualSpace<>(about(point, plan.size()), near.size(), budget);
            return plan.stream().allMatch(dual::follow) ? dual.residuals() : List.of();
        };
        return Descent.of(residuals, start, reach, Descent.Pace.QUADRATIC, budget);
    }

    /** Whether roots also seem to lie on a plane that passes this one at a distance. */
    boolean seemsToContinue(List<BigDecimal> root) {
        if (root.size() == 1) {
            return false;
        }
        BigDecimal offset = SLICE_OFFSET.multiply(BigDecimal.valueOf(reach));
        for (int side = 0; side < 2 * root.size(); side++) {
            int axis = side / 2;
            BigDecimal level = root.get(axis).add(side % 2 == 0 ? offset : offset.negate());
            UnaryOperator<List<BigDecimal>> onPlane = point -> {
                List<BigDecimal> moved = new ArrayList<>(point);
                moved.set(axis, level);
                return moved;
            };
            if (Descent.of(point -> values(onPlane.apply(point)), root, reach, Descent.Pace.LINEAR, budget)
                    .filter(end -> end.isVanishing(reach) && end.residual() < SLICE_RESIDUAL)
                    .isPresent()) {
                return true;
            }
        }
        return false;
    }

    List<Terms<BigDecimal>> about(List<BigDecimal> point, int degree) {
        return equations.stream()
                .map(terms -> terms.about(point, degree, budget))
                .toList();
    }

    private List<BigDecimal> values(List<BigDecimal> point) {
        return about(point, 0).stream()
                .map(terms -> terms.coefficient(Terms.constant(point.size())))
                .toList();
    }
}
