package org.fatarc.core.internal.normal;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.fatarc.core.internal.algebra.ExactForm;
import org.fatarc.core.internal.algebra.Monomials;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.contour.Composition;
import org.fatarc.core.internal.contour.Condition;
import org.fatarc.core.internal.contour.Field;
import org.fatarc.core.internal.contour.PolynomialField;
import org.fatarc.core.internal.contour.RadicalField;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.patch.Normals;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.ScalarNet;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Window;
import org.jspecify.annotations.Nullable;

/**
 * A {@link NormalEquation} as a field on each patch. It is scaled by the patch's size, so the angle that counts as
 * contact is the contact distance over that size.
 */
final class OnPatches implements Condition {
    private static final int ROOT = 6;

    /** Variable r is measured in this unit, which is more than it can be. */
    private static final double ROOT_UNIT = 4;

    private final Taylor whole;
    private final Taylor withoutRoot;
    private final @Nullable Taylor rootFactor;
    private final double stretch;
    private final double contact;

    /** For each variable, a bound on the derivative over the cube. */
    private final double[] steepness = new double[ROOT + 1];

    OnPatches(NormalEquation equation, Precision precision) {
        List<BigDecimal> origin = new ArrayList<>(Collections.nCopies(ROOT + 1, BigDecimal.ZERO));
        List<BigDecimal> unit = new ArrayList<>(Collections.nCopies(ROOT + 1, BigDecimal.ONE));
        for (int axis = 0; axis < 3; axis++) {
            origin.set(axis, new BigDecimal(precision.frame.origin(axis)));
            unit.set(axis, new BigDecimal(1 / precision.frame.scale()));
        }
        double[] radii = {1, 1, 1, 1, 1, 1, ROOT_UNIT};
        whole = ExactForm.of(ROOT + 1, List.of(equation.polynomial().numerators(NormalEquation.VARIABLES)))
                .get(0)
                .mapped(origin, unit)
                .on(new double[ROOT + 1], radii);
        withoutRoot = part(0);
        rootFactor = equation.hasRoot() ? part(1) : null;
        stretch = equation.stretch().doubleValue() / (ROOT_UNIT * ROOT_UNIT);
        contact = precision.contact;
        Arrays.setAll(steepness, axis -> Math.abs(whole.slope(axis)) + whole.slopeSwing(axis));
    }

    /** The factor of a power of r. */
    private Taylor part(int power) {
        Monomials monomials = whole.monomials();
        double[] coefficients = new double[monomials.size()];
        for (int i = 0; i < coefficients.length; i++) {
            List<Integer> exponents = new ArrayList<>(monomials.exponents(i));
            if (exponents.set(ROOT, 0) == power) {
                coefficients[monomials.indexOf(exponents)] = whole.coefficient(i);
            }
        }
        return new Taylor(monomials, coefficients, whole.error());
    }

    @Override
    public boolean mayHoldIn(double[] box, double distance) {
        return true;
    }

    @Override
    public Window window() {
        return Window.EVERYWHERE;
    }

    @Override
    public @Nullable Field on(Patch patch) {
        Normals normals = patch.normals(contact);
        double[] box = patch.net().box();
        double size = Boxes.diagonal(box);
        if (keepsSign(box, normals, contact / size)) {
            return null;
        }
        List<ScalarNet> numerators = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            numerators.add(patch.net().coordinate(axis));
        }
        numerators.addAll(normals.coordinates());
        numerators.add(ScalarNet.constant(0));
        ScalarNet weight = patch.net().weight();
        int degree = whole.monomials().degree();
        ScalarNet first =
                Composition.of(withoutRoot, degree, numerators, weight).times(size);
        if (rootFactor == null) {
            return new PolynomialField(first);
        }
        ScalarNet second =
                Composition.of(rootFactor, degree - 1, numerators, weight).times(size);
        ScalarNet radicand = normals.squaredLength().times(stretch);
        return new RadicalField(first, second, radicand.blurred(UNIT * radicand.magnitude()));
    }

    /** A quick test on the ranges of the variables, which lie in the cube: it spares most of a mesh's triangles. */
    private boolean keepsSign(double[] box, Normals normals, double margin) {
        double[] centre = new double[ROOT + 1];
        double reach = whole.valueError() + margin;
        double[] lengths = normals.lengths();
        for (int axis = 0; axis <= ROOT; axis++) {
            double low;
            double high;
            if (axis < ROOT) {
                low = axis < 3
                        ? box[2 * axis]
                        : normals.coordinates().get(axis - 3).lower();
                high = axis < 3
                        ? box[2 * axis + 1]
                        : normals.coordinates().get(axis - 3).upper();
            } else {
                low = lengths[0] * Math.sqrt(stretch);
                high = lengths[1] * Math.sqrt(stretch);
            }
            centre[axis] = Math.max(-1, Math.min(1, 0.5 * (low + high)));
            reach += steepness[axis] * (0.5 * (high - low) + 4 * UNIT);
        }
        double[] powers = new double[whole.monomials().size()];
        whole.monomials().powers(centre, powers);
        return Math.abs(whole.value(powers)) > reach * UP;
    }
}
