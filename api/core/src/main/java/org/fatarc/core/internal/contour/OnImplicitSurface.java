package org.fatarc.core.internal.contour;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.Equation;
import org.fatarc.core.internal.algebra.ExactForm;
import org.fatarc.core.internal.algebra.PolynomialSystem;
import org.fatarc.core.internal.algebra.SquareFree;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.overlap.ZeroSet;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.ScalarNet;
import org.fatarc.core.internal.trace.Window;

/** The point lies on an implicit surface. The polynomial is expanded about each patch first, so little cancels. */
final class OnImplicitSurface implements Condition, ZeroSet {
    private final ExactForm form;
    private final Window window;
    private final int degree;

    OnImplicitSurface(Equation surface, Frame frame) {
        PolynomialSystem system = PolynomialSystem.inSpace(List.of(SquareFree.of(surface)));
        List<BigDecimal> origin = IntStream.range(0, 3)
                .mapToObj(axis -> new BigDecimal(frame.origin(axis)))
                .toList();
        form = ExactForm.of(3, system.polynomials())
                .get(0)
                .mapped(origin, Collections.nCopies(3, new BigDecimal(1 / frame.scale())));
        degree = form.on(new double[3], new double[] {1, 1, 1}).monomials().degree();
        window = system.ranges().map(ranges -> Window.of(ranges, frame)).orElse(Window.EVERYWHERE);
    }

    @Override
    public Window window() {
        return window;
    }

    @Override
    public boolean mayHoldIn(double[] box, double distance) {
        return !window.misses(box, distance)
                && !form.on(Boxes.centre(box), radii(box, distance)).keepsSign();
    }

    /** A flat box gets some depth, or rounding across it would count for much. */
    private static double[] radii(double[] box, double distance) {
        double[] radii = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            double side = Math.max(Boxes.width(box, axis), Boxes.diagonal(box) / 8);
            radii[axis] = (side / 2 + distance + 2 * Rounding.UNIT) * UP;
        }
        return radii;
    }

    @Override
    public boolean meets(double[] box, double distance) {
        return mayHoldIn(box, distance);
    }

    @Override
    public boolean appliesIn(double[] box, double distance) {
        return window.holds(box, distance / 2);
    }

    @Override
    public Field on(Patch patch) {
        return new PolynomialField(height(patch.net()));
    }

    @Override
    public double allowance(Net patch, double distance) {
        return distance / UP / Rounding.power(UP / patch.weight().lower(), degree);
    }

    /** The value over a bound on the gradient, times the weight to the power of the degree. */
    @Override
    public ScalarNet height(Net patch) {
        double[] box = patch.box();
        double[] centre = Boxes.centre(box);
        double[] radii = radii(box, 0);
        Taylor local = form.on(centre, radii);
        ScalarNet weight = patch.weight();
        List<ScalarNet> offsets = new ArrayList<>();
        double steepness = 0;
        for (int axis = 0; axis < 3; axis++) {
            ScalarNet offset =
                    patch.coordinate(axis).plus(-centre[axis], weight).times(1 / radii[axis]);
            offsets.add(offset.blurred(Rounding.UNIT * offset.magnitude()));
            steepness =
                    StrictMath.hypot(steepness, (Math.abs(local.slope(axis)) + local.slopeSwing(axis)) / radii[axis]);
        }
        double scale = 1 / (Math.max(steepness, 0x1p-60) * UP);
        return Composition.of(local, offsets, weight).times(scale);
    }
}
