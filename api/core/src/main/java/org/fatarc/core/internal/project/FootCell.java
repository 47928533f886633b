package org.fatarc.core.internal.project;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fatarc.core.internal.algebra.Monomials;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.implicit.Echelon;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.trace.Cell;
import org.jspecify.annotations.Nullable;

/** A dyadic piece of a patch and one of a span of the curve. A cell whose feet are not wanted counts as empty. */
final class FootCell implements Cell {
    /** How much a side's slope counts beside its curvature, so that straight sides are split too, but late. */
    private static final double SLOPE_WEIGHT = 0.1;

    private static final double SLIVER = 8;

    private static final Map<List<Integer>, Monomials> GRIDS = new ConcurrentHashMap<>();

    /** Rules out feet by where they would lie. */
    interface Veto {
        /** True only if no wanted foot has an offset in the box, for t in the range. */
        boolean rulesOut(double[] offsets, double fromT, double toT);
    }

    private final FootEquations equations;
    private final Veto veto;
    private final Net patch;
    private final Net curve;
    private final double[] domain;
    private final double[] box;
    private List<Taylor> forms = List.of();
    private @Nullable Echelon echelon;

    FootCell(FootEquations equations, Veto veto, Net patch, Net curve) {
        this(equations, veto, patch, curve, new double[] {0, 1, 0, 1, 0, 1});
    }

    private FootCell(FootEquations equations, Veto veto, Net patch, Net curve, double[] domain) {
        this.equations = equations;
        this.veto = veto;
        this.patch = patch;
        this.curve = curve;
        this.domain = domain;
        box = patch.box();
    }

    /** A box around every vector from a point of the curve's box to one of the surface's. */
    static double[] offsets(double[] surface, double[] curve) {
        double[] offsets = new double[6];
        for (int low = 0; low < 6; low += 2) {
            offsets[low] = Math.nextDown(surface[low] - curve[low + 1]);
            offsets[low + 1] = Math.nextUp(surface[low + 1] - curve[low]);
        }
        return offsets;
    }

    /** Each cell expands the equations afresh, so errors do not pile up. Its radii are powers of two. */
    private List<Taylor> forms() {
        if (forms.isEmpty()) {
            int[] degrees = equations.degrees;
            Monomials grid = GRIDS.computeIfAbsent(
                    List.of(degrees[0], degrees[1], degrees[2]), top -> Monomials.dividing(3, List.of(top)));
            double[] radii = new double[3];
            Arrays.setAll(radii, axis -> Boxes.width(domain, axis) / 2);
            double[] scales = new double[grid.size()];
            grid.powers(radii, scales);
            forms = new ArrayList<>(2);
            for (double[] form : equations.expand(Boxes.centre(domain))) {
                double[] graded = new double[scales.length];
                for (int i = 0; i < graded.length; i++) {
                    int row = grid.exponent(i, 2) * (degrees[1] + 1) + grid.exponent(i, 1);
                    graded[i] = scales[i] * form[row * (degrees[0] + 1) + grid.exponent(i, 0)];
                }
                forms.add(new Taylor(grid, graded, equations.noise(radii)));
            }
        }
        return forms;
    }

    private Echelon echelon() {
        if (echelon == null) {
            echelon = Echelon.of(forms());
        }
        return echelon;
    }

    @Override
    public double[] domain() {
        return domain;
    }

    @Override
    public double[] box() {
        return box;
    }

    @Override
    public double size() {
        return Boxes.diagonal(box);
    }

    /** How much each equation can change when the curve moves by a distance. */
    private static double[] margins(double distance) {
        return new double[] {2 * distance, 2 * distance};
    }

    @Override
    public boolean isEmpty(double distance) {
        if (veto.rulesOut(offsets(box, curve.box()), domain[4], domain[5])) {
            return true;
        }
        double[] margins = margins(distance);
        for (Taylor form : forms()) {
            if ((form.coefficient(0) > 0 ? form.lower() : -form.upper()) > margins[0]) {
                return true;
            }
        }
        return echelon().excludes(margins);
    }

    @Override
    public boolean isFlush(double distance) {
        return echelon().isSwampedBy(margins(distance));
    }

    @Override
    public void tangentSigns(double[] beyond, int[] signs) {
        Arrays.fill(signs, 0);
        Monomials grid = forms().get(0).monomials();
        double[] reach = new double[3];
        Arrays.setAll(reach, axis -> (1 + 2 * beyond[axis]) * UP);
        double[] powers = new double[grid.size()];
        grid.powers(reach, powers);
        echelon().kernelSigns(powers, signs);
    }

    @Override
    public Cell half(int which) {
        int axis = splitAxis();
        double[] part = domain.clone();
        part[2 * axis + 1 - which] = Boxes.middle(domain, axis);
        return axis == FootSystem.T
                ? new FootCell(equations, veto, patch, curve.halves(0)[which], part)
                : new FootCell(equations, veto, patch.halves(axis)[which], curve, part);
    }

    /** At a singular point some side is always rough, and the patch's piece must still shrink. */
    private int splitAxis() {
        int roughest = roughestAxis();
        int longer = patch.length(0) >= patch.length(1) ? 0 : 1;
        double length = roughest == FootSystem.T ? curve.length(0) : patch.length(roughest);
        boolean sliver = patch.length(longer) > SLIVER * length
                && Boxes.width(domain, longer) > SLIVER * Boxes.width(domain, roughest);
        return sliver && Boxes.width(domain, roughest) < 0x1p-8 ? longer : roughest;
    }

    private int roughestAxis() {
        int roughest = 0;
        double most = -1;
        for (int axis = 0; axis < 3; axis++) {
            double roughness = 0;
            for (Taylor form : forms()) {
                roughness += form.slopeSwing(axis) + SLOPE_WEIGHT * Math.abs(form.slope(axis));
            }
            if (roughness > most) {
                roughest = axis;
                most = roughness;
            }
        }
        return roughest;
    }
}
