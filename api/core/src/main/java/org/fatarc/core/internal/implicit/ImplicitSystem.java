package org.fatarc.core.internal.implicit;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.internal.algebra.ExactForm;
import org.fatarc.core.internal.algebra.Jet;
import org.fatarc.core.internal.algebra.Monomials;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.tangent.Sheets;
import org.fatarc.core.internal.trace.CurveSystem;
import org.fatarc.core.internal.trace.Envelope;
import org.fatarc.core.internal.trace.Majorant;
import org.fatarc.core.internal.trace.Placement;
import org.jspecify.annotations.Nullable;

/**
 * Exact equations, expanded afresh for each step and recombined so that their gradients are orthonormal there. The
 * recombination is triangular with a positive diagonal, so neither the curve nor its direction changes.
 */
sealed class ImplicitSystem implements CurveSystem permits ImplicitSheets {
    /** A gradient with less than this share left, after the others are taken out, is rounding and is not blown up. */
    private static final double DEPENDENT = 0x1p-44;

    /** The bits by which a term may exceed the gradient: its square must fit a double. */
    private static final int WIDEST_SPREAD = 400;

    private static final int USUAL_SPREAD = 300;

    /** Terms of lower degree only outgrow the gradient at a singular point, where no unit helps. */
    static final int HIGH_DEGREE = 12;

    private static final double LEAST_UNIT = 0x1p-40;

    private final List<ExactForm> forms;
    private final Chart chart;
    private final boolean mixed;
    private final Monomials monomials;
    private final int n;
    private List<Jet> jets = List.of();
    private final Envelope envelope;
    private final double[] origin;
    private final double[] image;
    private final double[] powers;

    /** For each monomial: the length of its coefficients over the equations, errors included, and of those errors. */
    private final double[] sizes;

    private final double[] errors;

    /** The power of two in which the jets measure offsets. Over the whole box, a high power would leave the doubles. */
    private double unit = 1;

    private final double[] inUnits;

    ImplicitSystem(List<ExactForm> equations, Chart chart) {
        this(equations, chart, true);
    }

    private ImplicitSystem(List<ExactForm> equations, Chart chart, boolean mixed) {
        this.mixed = mixed;
        this.chart = chart;
        forms = new ArrayList<>(equations);
        monomials = equations.get(0).monomials();
        n = monomials.variables();
        envelope = new Envelope(n, new Majorant(chart.dimension), new Majorant(chart.dimension));
        envelope.weight.setConstant(1);
        envelope.leastWeight = 1;
        Arrays.setAll(envelope.speed, axis -> chart.widths[axis] * UP);
        origin = new double[chart.dimension];
        image = new double[chart.dimension + 1];
        image[chart.dimension] = 1;
        inUnits = new double[n];
        powers = new double[monomials.size()];
        sizes = new double[monomials.size()];
        errors = new double[monomials.size()];
    }

    @Override
    public int unknowns() {
        return n;
    }

    @Override
    public int dimension() {
        return chart.dimension;
    }

    @Override
    public int degree() {
        return monomials.degree();
    }

    @Override
    public boolean overlapsCarryOn() {
        return false;
    }

    @Override
    public List<Placement> placements() {
        return List.of();
    }

    @Override
    public void expandAt(double[] centre) {
        Arrays.setAll(origin, axis -> chart.place(axis, centre[axis]));
        jets = recombinedAbout(centre);
        measure();
    }

    List<Jet> recombinedAbout(double[] centre) {
        List<Jet> fresh = jetsInRange(centre);
        if (!mixed) {
            fresh.forEach(this::scaleToAShare);
            return fresh;
        }
        for (int i = 0; i < fresh.size(); i++) {
            Jet jet = fresh.get(i);
            jet.scale(Rounding.unitScale(Math.max(gradientSum(jet.coefficients), 0x1p-900)));
            for (Jet earlier : fresh.subList(0, i)) {
                jet.subtract(gradientProduct(jet, earlier), earlier);
            }
            double length = Math.sqrt(gradientProduct(jet, jet));
            jet.scale(length > DEPENDENT ? 1 / length : 1);
        }
        if (unit != 1) {
            fresh.forEach(jet -> jet.scale(unit));
        }
        return fresh;
    }

    /** Scales an equation by its size on a box about the centre as large as the whole, or as the unit allows. */
    private void scaleToAShare(Jet jet) {
        double size = Double.MIN_NORMAL;
        for (int i = 0; i < sizes.length; i++) {
            size += Math.scalb(Math.abs(jet.coefficients[i]), -monomials.degreeOf(i));
        }
        jet.scale(1 / size);
    }

    @Override
    public @Nullable Sheets sheets() {
        return n == 3 && chart.dimension == 3 ? new ImplicitSheets(List.copyOf(forms), chart, false) : null;
    }

    @Override
    public CurveSystem unmixed() {
        ImplicitSystem plain = new ImplicitSystem(forms, chart, false);
        plain.unit = unit;
        return plain;
    }

    @Override
    public double leastScale() {
        return mixed ? 0 : 1;
    }

    /** Changes the unit until the terms are neither too large for doubles nor needlessly small. */
    private List<Jet> jetsInRange(double[] centre) {
        for (int changes = 0; ; changes++) {
            List<Jet> fresh =
                    IntStream.range(0, n - 1).mapToObj(i -> sharpJet(i, centre)).toList();
            double fitting = monomials.degree() < HIGH_DEGREE ? unit : fittingUnit(fresh);
            if (fitting == unit || changes == 16) {
                return fresh;
            }
            unit = fitting;
            forms.replaceAll(form -> anchored(form, nearby(centre)));
        }
    }

    private double fittingUnit(List<Jet> fresh) {
        int doublings = Double.MAX_EXPONENT;
        boolean tooWide = false;
        for (Jet jet : fresh) {
            int gradient = Math.getExponent(Math.max(gradientSum(jet.coefficients), 0x1p-900));
            for (int i = sizes.length - 1; monomials.degreeOf(i) >= HIGH_DEGREE; i--) {
                int spread = Math.getExponent(jet.coefficients[i]) - gradient;
                tooWide |= spread > WIDEST_SPREAD;
                doublings = Math.min(doublings, Math.floorDiv(USUAL_SPREAD - spread, monomials.degreeOf(i) - 1));
            }
        }
        return tooWide || doublings > 0 ? Math.max(LEAST_UNIT, Math.min(1, Math.scalb(unit, doublings))) : unit;
    }

    private Jet sharpJet(int equation, double[] centre) {
        Jet jet = forms.get(equation).about(centre);
        if (!isSharp(jet) && monomials.degree() >= HIGH_DEGREE) {
            jet = reanchor(equation, nearby(centre)).about(centre);
        }
        return isSharp(jet) ? jet : reanchor(equation, centre).about(centre);
    }

    private boolean isSharp(Jet jet) {
        double gradient = gradientSum(jet.coefficients);
        return Double.isFinite(gradient)
                && jet.errors[0] <= 0x1p-52 * Math.abs(jet.coefficients[0]) + 0x1p-60 * gradient / unit
                && gradientSum(jet.errors) <= 0x1p-50 * gradient;
    }

    /** A point of few bits: the exact expansion's numbers are as long as its anchor times the degree. */
    private double[] nearby(double[] centre) {
        double grid = 0x1p-10 * unit;
        return Arrays.stream(centre).map(x -> Math.rint(x / grid) * grid).toArray();
    }

    private ExactForm reanchor(int equation, double[] anchor) {
        forms.set(equation, anchored(forms.get(equation), anchor));
        return forms.get(equation);
    }

    private ExactForm anchored(ExactForm form, double[] anchor) {
        double[] units = new double[n];
        Arrays.fill(units, unit);
        return form.anchoredAt(anchor, units);
    }

    private void takePowers(double[] offsets) {
        for (int axis = 0; axis < n; axis++) {
            inUnits[axis] = offsets[axis] / unit;
        }
        monomials.powers(inUnits, powers);
    }

    private double gradientSum(double[] coefficients) {
        double sum = 0;
        for (int i = 1; i <= n; i++) {
            sum += Math.abs(coefficients[i]);
        }
        return sum;
    }

    private double gradientProduct(Jet a, Jet b) {
        double sum = 0;
        for (int i = 1; i <= n; i++) {
            sum += a.coefficients[i] * b.coefficients[i];
        }
        return sum;
    }

    private void measure() {
        for (int i = 0; i < sizes.length; i++) {
            double square = 0;
            // The unknowns are rounded too, so no step need be sharper than that.
            double error = i == 0 ? UNIT : 0;
            for (Jet jet : jets) {
                square += jet.coefficients[i] * jet.coefficients[i];
                error += jet.errors[i];
            }
            double size = Math.sqrt(square) + 0x1p-500;
            // A sum starts from its last term, so term i is rounded i + 1 more times. Sampling magnifies that by under
            // 3.
            errors[i] = (error + 3 * (i + 1) * UNIT * size) * UP;
            sizes[i] = (size + errors[i]) * UP;
        }
    }

    @Override
    public double[] origin() {
        return origin;
    }

    @Override
    public double pace(int unknown) {
        return chart.widths[unknown];
    }

    @Override
    public void locate(double[] at) {
        for (int axis = 0; axis < chart.dimension; axis++) {
            image[axis] = chart.widths[axis] * at[axis];
        }
    }

    @Override
    public double[] image() {
        return image;
    }

    @Override
    public void evaluate(double[] at, double[] values, double[] jacobian) {
        locate(at);
        takePowers(at);
        for (int i = 0; i < n - 1; i++) {
            double[] coefficients = jets.get(i).coefficients;
            values[i] = monomials.value(coefficients, powers);
            for (int axis = 0; axis < n; axis++) {
                jacobian[axis * (n - 1) + i] = monomials.slope(coefficients, powers, axis) / unit;
            }
        }
    }

    @Override
    public Envelope majorise(double[] reach) {
        takePowers(reach);
        Majorant equations = envelope.equations;
        equations.setConstant(monomials.value(sizes, powers) * UP);
        equations.noise = monomials.value(errors, powers) * UP;
        double distance = 0;
        for (int a = 0; a < n; a++) {
            equations.slope[a] = monomials.slope(sizes, powers, a) / unit * UP;
            equations.slopeNoise = Math.max(equations.slopeNoise, monomials.slope(errors, powers, a) / unit * UP);
            for (int b = 0; b <= a; b++) {
                equations.bend[a * n + b] = monomials.bend(sizes, powers, a, b) / (unit * unit) * UP;
                equations.bend[b * n + a] = equations.bend[a * n + b];
            }
            distance += a < chart.dimension ? envelope.speed[a] * reach[a] : 0;
        }
        envelope.point.setConstant(distance * UP);
        System.arraycopy(envelope.speed, 0, envelope.point.slope, 0, chart.dimension);
        envelope.point.addNoise(Math.sqrt(n) * Chart.ERROR + UNIT * distance, 1);
        return envelope;
    }
}
