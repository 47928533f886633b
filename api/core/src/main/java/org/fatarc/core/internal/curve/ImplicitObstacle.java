package org.fatarc.core.internal.curve;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.internal.algebra.ExactForm;
import org.fatarc.core.internal.algebra.Monomials;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/** The zeros of a polynomial within a box. The polynomial is expanded afresh on a cube around each part of the curve. */
final class ImplicitObstacle implements Obstacle {
    /** The polynomial on a cube, and its product with a power of the weight along the part. */
    private static final class Local {
        final Part part;
        final double radius;
        final Taylor onCube;
        final Taylor alongCurve;

        /** Bounds on that power of the weight. */
        final double lightest;

        final double heaviest;

        Local(Part part, ExactForm form, double reach) {
            this.part = part;
            double[] centre = Vectors.at(part.points, 0);
            double farthest = 0;
            for (int i = 0; i < 6; i++) {
                farthest = Math.max(farthest, Math.abs(part.box[i] - centre[i / 2]));
            }
            radius = 1 / Rounding.unitScale((farthest + reach) * UP);
            onCube = form.on(centre, new double[] {radius, radius, radius});
            double scale = Rounding.unitScale(part.curve().weight().magnitude());
            Taylor weight = part.curve().weight().times(scale);
            Taylor[] point = part.curve().from(centre);
            Arrays.setAll(point, axis -> point[axis].times(scale / radius));
            alongCurve = substitute(onCube, point, weight);
            lightest = Rounding.power(
                            Math.max(0, weight.lower()), onCube.monomials().degree())
                    / UP;
            heaviest = Rounding.power(weight.upper(), onCube.monomials().degree());
        }

        /** About the largest change of {@link #alongCurve} for a unit of distance. */
        double steepest() {
            double[] slopes = new double[3];
            Arrays.setAll(slopes, axis -> Math.abs(onCube.slope(axis)) + onCube.slopeSwing(axis));
            return Vectors.length(slopes) * heaviest / radius;
        }
    }

    private final ExactForm form;
    private final double[] box;
    private final Isolator isolator;
    private @Nullable Local latest;

    /** Both are in the frame. Each side of the box is within two rounding units of the exact one, or far away. */
    ImplicitObstacle(ExactForm form, double[] box, Isolator isolator) {
        this.form = form;
        this.box = box;
        this.isolator = isolator;
    }

    private Local on(Part part) {
        if (latest == null || latest.part != part) {
            latest = new Local(part, form, isolator.reach);
        }
        return latest;
    }

    /** Horner's rule in the weight, over the terms of each degree in turn. */
    private static Taylor substitute(Taylor polynomial, Taylor[] point, Taylor weight) {
        Monomials monomials = polynomial.monomials();
        Taylor[][] powers = new Taylor[3][];
        Arrays.setAll(powers, axis -> Series.powers(point[axis], monomials.degree(axis)));
        Taylor sum = Series.of(new double[] {polynomial.coefficient(0)}, 0);
        int degree = 0;
        for (int i = 1; i < monomials.size(); i++) {
            int x = monomials.exponent(i, 0);
            int y = monomials.exponent(i, 1);
            int z = monomials.exponent(i, 2);
            for (; degree < x + y + z; degree++) {
                sum = Series.product(sum, weight);
            }
            Taylor term = Series.product(Series.product(powers[0][x], powers[1][y]), powers[2][z]);
            sum = Series.plus(sum, polynomial.coefficient(i), term);
        }
        double largest = weight.magnitude();
        for (Taylor coordinate : point) {
            largest = Math.max(largest, coordinate.magnitude());
        }
        return Series.plus(sum, 1, Series.of(new double[1], polynomial.error() * Rounding.power(largest, degree)));
    }

    /** How far the farthest point of another box may be outside this one's. */
    private double excess(double[] other) {
        double[] beyond = new double[3];
        for (int i = 0; i < 6; i += 2) {
            beyond[i / 2] = Math.max(0, Math.max(box[i] - other[i], other[i + 1] - box[i + 1]) + 8 * UNIT);
        }
        return Vectors.length(beyond) * UP;
    }

    @Override
    public boolean misses(Part part, double margin) {
        if (!Boxes.meet(part.box, box, margin + 8 * UNIT)) {
            return true;
        }
        Local local = on(part);
        return Math.max(local.alongCurve.lower(), -local.alongCurve.upper()) > margin * local.steepest();
    }

    @Override
    public Optional<List<Event>> crossings(Part part) {
        Local local = on(part);
        return isolator.roots(List.of(local.alongCurve), local.steepest(), new double[] {part.from, part.to}, form)
                .map(roots -> roots.isEmpty() ? List.of() : withinBox(part, roots.get(0)));
    }

    private List<Event> withinBox(Part part, Certificate root) {
        double[] around =
                part.whole.between(root.enclosure[0], root.enclosure[1]).ball().box();
        double excess = excess(around);
        return Boxes.meet(around, box, isolator.reach)
                ? Event.root(part, root.genuineOnlyIf(excess == 0), excess, isolator.reach)
                : List.of();
    }

    /** Where the polynomial rises at a known rate along one direction, a small value has a zero nearby. */
    @Override
    public Gap gap(Part part) {
        Local local = on(part);
        double[] slopes = new double[3];
        double[] swings = new double[3];
        Arrays.setAll(slopes, axis -> Math.abs(local.onCube.slope(axis)));
        Arrays.setAll(swings, local.onCube::slopeSwing);
        double length = Vectors.length(slopes);
        double rate = length / UP - Vectors.dot(slopes, swings) / length * UP;
        double value = Math.max(local.alongCurve.upper(), -local.alongCurve.lower()) / local.lightest;
        return rate > 0 ? Gap.of((value / rate * local.radius + excess(part.box)) * UP) : Gap.UNKNOWN;
    }

    @Override
    public boolean isSingularAlong(Part part) {
        if (part.to - part.from > 1.0 / 16 || part.size < 0x1p-24) {
            return false;
        }
        Local local = on(part);
        double radius = local.radius;
        Taylor middle = form.on(part.curve().pointAt(0), new double[] {radius, radius, radius});
        return local.alongCurve.magnitude() <= 4 * local.alongCurve.error() && isLevel(local.onCube) && isLevel(middle);
    }

    private static boolean isLevel(Taylor polynomial) {
        return Vectors.length(polynomial.slope(0), polynomial.slope(1), polynomial.slope(2)) <= 0x1p-20;
    }
}
