package org.fatarc.core.internal.implicit;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.internal.algebra.ExactForm;
import org.fatarc.core.internal.algebra.Monomials;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.trace.Cell;
import org.jspecify.annotations.Nullable;

/** A dyadic box of the unknowns, with each equation expanded on it. */
final class ImplicitCell implements Cell {
    /** The share of an equation that may be rounding error before it is expanded afresh. */
    private static final double BLUR = 0x1p-38;

    /** The same for its slopes on a widened cell. */
    private static final double WIDENED_BLUR = 0x1p-8;

    /** How much a side's slope counts beside its curvature, so that straight sides are split too, but late. */
    private static final double SLOPE_WEIGHT = 0.02;

    private final Chart chart;
    private final Dominance dominance;
    private final double[] domain;
    private final List<ExactForm> forms;
    private final List<Taylor> equations = new ArrayList<>();
    private final int n;
    private @Nullable Echelon echelon;
    private int splitAxis = -1;

    private ImplicitCell(Chart chart, Dominance dominance, double[] domain, List<ExactForm> forms) {
        this.chart = chart;
        this.dominance = dominance;
        this.domain = domain;
        this.forms = new ArrayList<>(forms);
        n = domain.length / 2;
    }

    static ImplicitCell whole(List<ExactForm> forms, Chart chart, Dominance dominance) {
        double[] domain = new double[2 * chart.widths.length];
        Arrays.setAll(domain, i -> i % 2);
        ImplicitCell cell = new ImplicitCell(chart, dominance, domain, forms);
        for (int i = 0; i < forms.size(); i++) {
            cell.equations.add(cell.expand(i, cell.radii()));
        }
        return cell;
    }

    private double[] radii() {
        double[] radii = new double[n];
        Arrays.setAll(radii, axis -> Boxes.width(domain, axis) / 2);
        return radii;
    }

    private Taylor expand(int equation, double[] radii) {
        double[] centre = Boxes.centre(domain);
        Taylor quick = forms.get(equation).quicklyOn(centre, radii);
        if (quick != null) {
            return quick;
        }
        forms.set(equation, forms.get(equation).anchoredAt(centre, radii));
        return forms.get(equation).on(centre, radii);
    }

    private Echelon echelon() {
        if (echelon == null) {
            echelon = Echelon.of(equations);
        }
        return echelon;
    }

    @Override
    public double[] domain() {
        return domain;
    }

    @Override
    public double[] box() {
        double[] box = new double[2 * chart.dimension];
        Arrays.setAll(box, i -> chart.place(i / 2, domain[i]) + (i % 2 == 0 ? -2 : 2) * Chart.ERROR);
        return box;
    }

    @Override
    public double size() {
        double sum = 0;
        for (int axis = 0; axis < n; axis++) {
            sum += side(axis) * side(axis);
        }
        return Math.sqrt(sum);
    }

    private double side(int axis) {
        return chart.widths[axis] * Boxes.width(domain, axis);
    }

    @Override
    public boolean isEmpty(double distance) {
        double[] margins = new double[n - 1];
        for (int i = 0; i < margins.length; i++) {
            Taylor equation = equations.get(i);
            double clearance = equation.coefficient(0) > 0 ? equation.lower() : -equation.upper();
            margins[i] = margin(equation, distance);
            if (clearance > margins[i]) {
                return true;
            }
        }
        double[] shares = new double[n];
        Arrays.setAll(shares, axis -> distance / chart.widths[axis] * UP);
        return dominance.excludes(domain, shares) || (n > 2 && echelon().excludes(margins));
    }

    /** How much an equation can change over a distance within the cell. */
    private double margin(Taylor equation, double distance) {
        double sum = 0;
        for (int axis = 0; axis < n && distance > 0; axis++) {
            double share = Math.min(2, 2 * distance / side(axis));
            sum += share * (Math.abs(equation.slope(axis)) + equation.slopeSwing(axis));
        }
        return sum * UP;
    }

    /** Sheets are flush where moving them that far could take their curve across the whole cell. */
    @Override
    public boolean isFlush(double distance) {
        double[] margins = new double[n - 1];
        Arrays.setAll(margins, i -> margin(equations.get(i), distance));
        return n > 2 && echelon().isSwampedBy(margins);
    }

    @Override
    public void tangentSigns(double[] beyond, int[] signs) {
        Arrays.fill(signs, 0);
        Monomials monomials = equations.get(0).monomials();
        double[] reach = new double[n];
        Arrays.setAll(reach, axis -> (1 + 2 * beyond[axis]) * UP);
        double[] powers = new double[monomials.size()];
        monomials.powers(reach, powers);
        if (blursOver(powers)) {
            double[] radii = radii();
            Arrays.setAll(radii, axis -> radii[axis] * reach[axis]);
            Arrays.fill(powers, 1);
            Echelon.of(IntStream.range(0, n - 1).mapToObj(i -> expand(i, radii)).toList())
                    .kernelSigns(powers, signs);
        } else {
            echelon().kernelSigns(powers, signs);
        }
    }

    /** Beyond the cell an expansion's error grows like its highest power, which no split makes smaller. */
    private boolean blursOver(double[] powers) {
        double growth = 1;
        for (double power : powers) {
            growth = Math.max(growth, power);
        }
        for (Taylor f : equations) {
            if (growth * f.monomials().degree() * f.error() > WIDENED_BLUR * f.magnitude()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Cell half(int which) {
        splitAxis = splitAxis < 0 ? roughestAxis() : splitAxis;
        double[] part = domain.clone();
        part[2 * splitAxis + 1 - which] = Boxes.middle(domain, splitAxis);
        ImplicitCell half = new ImplicitCell(chart, dominance, part, forms);
        for (int i = 0; i < n - 1; i++) {
            Taylor equation = equations.get(i).half(splitAxis, which);
            boolean sharp = equation.error() < BLUR * equation.magnitude();
            half.equations.add(sharp ? equation.normalised() : half.expand(i, half.radii()));
        }
        return half;
    }

    private int roughestAxis() {
        int roughest = 0;
        double[] roughness = new double[n];
        for (int axis = 0; axis < n; axis++) {
            roughness[axis] = roughness(equations, axis) + roughness(echelon().rows(), axis);
            roughness[axis] += 0x1p-30 * Boxes.width(domain, axis);
            roughest = roughness[axis] > roughness[roughest] ? axis : roughest;
        }
        // At a singular point some side is always rough, and the others must still shrink: also one along a straight
        // branch, which is never quite the roughest.
        for (int axis = 0; axis < n; axis++) {
            if (isMuchLonger(axis, roughest) && (isPinned(axis) || 4 * roughness[axis] > roughness[roughest])) {
                roughest = axis;
            }
        }
        return roughest;
    }

    private boolean isMuchLonger(int axis, int other) {
        return side(axis) > 8 * side(other) && Boxes.width(domain, axis) > 8 * Boxes.width(domain, other);
    }

    /** Whether some equation is mostly a multiple of one unknown, so that a split there leaves an empty half. */
    private boolean isPinned(int axis) {
        for (Taylor f : equations) {
            if (Math.abs(f.slope(axis)) > 0.8 * (f.magnitude() - Math.abs(f.coefficient(0)))) {
                return true;
            }
        }
        return false;
    }

    private static double roughness(List<Taylor> polynomials, int axis) {
        double sum = 0;
        for (Taylor f : polynomials) {
            sum += (f.slopeSwing(axis) + SLOPE_WEIGHT * Math.abs(f.slope(axis))) / f.magnitude();
        }
        return sum;
    }
}
