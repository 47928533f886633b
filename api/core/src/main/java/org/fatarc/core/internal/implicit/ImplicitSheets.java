package org.fatarc.core.internal.implicit;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.List;
import org.fatarc.core.internal.algebra.ExactForm;
import org.fatarc.core.internal.algebra.Jet;
import org.fatarc.core.internal.algebra.Monomials;
import org.fatarc.core.internal.tangent.Sheets;
import org.fatarc.core.internal.trace.Envelope;

/**
 * Two equations in space that may touch. Each is scaled to a distance at the centre, and the first is taken out of the
 * second, which leaves the gap between them. The forms keep their anchors, so all expansions are of the same multiples.
 */
final class ImplicitSheets extends ImplicitSystem implements Sheets {
    private static final double MOST_MAGNIFICATION = 0x1p30;

    private final List<ExactForm> surfaces;
    private final Chart chart;
    private final boolean magnified;
    private final double[] centralSlopes = new double[3];
    private double minorScale;
    private double leastScale;

    ImplicitSheets(List<ExactForm> surfaces, Chart chart, boolean magnified) {
        super(surfaces, chart);
        this.surfaces = surfaces;
        this.chart = chart;
        this.magnified = magnified;
    }

    @Override
    public Sheets magnified() {
        return new ImplicitSheets(surfaces, chart, true);
    }

    @Override
    public Sheets sheets() {
        return this;
    }

    @Override
    List<Jet> recombinedAbout(double[] centre) {
        List<Jet> jets = List.of(surfaces.get(0).about(centre), surfaces.get(1).about(centre));
        minorScale = 1;
        for (Jet jet : jets) {
            double factor = 1 / Math.sqrt(productInSpace(jet, jet));
            jet.scale(factor);
            minorScale *= factor;
        }
        jets.get(1).subtract(productInSpace(jets.get(0), jets.get(1)), jets.get(0));
        if (magnified) {
            double factor = Math.max(1, Math.min(MOST_MAGNIFICATION, bending(jets.get(0)) / bending(jets.get(1))));
            jets.get(1).scale(factor);
            minorScale *= factor;
        }
        for (int axis = 0; axis < 3; axis++) {
            double first = jets.get(0).coefficients[1 + axis];
            double second = jets.get(1).coefficients[1 + axis];
            centralSlopes[axis] = Math.sqrt(first * first + second * second) / UP;
        }
        return jets;
    }

    /** The size of the terms of second degree. */
    private double bending(Jet jet) {
        Monomials monomials = surfaces.get(0).monomials();
        double sum = Double.MIN_NORMAL;
        for (int i = 4; i < monomials.size() && monomials.degreeOf(i) == 2; i++) {
            sum += Math.abs(jet.coefficients[i]);
        }
        return sum;
    }

    private double productInSpace(Jet a, Jet b) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            sum += a.coefficients[1 + axis] / pace(axis) * (b.coefficients[1 + axis] / pace(axis));
        }
        return sum;
    }

    @Override
    public double minorScale() {
        return minorScale;
    }

    /** Undoing the subtraction stretches a gradient's change by √2 at most, and makes the two values add up to √5 |F|. */
    @Override
    public Envelope majorise(double[] reach) {
        Envelope envelope = super.majorise(reach);
        double square = 0;
        for (int axis = 0; axis < 3; axis++) {
            double change = (envelope.equations.slope[axis] - centralSlopes[axis]) / pace(axis);
            square += change * change;
        }
        leastScale = Math.max(0, 1 / UP - Math.sqrt(2 * square) * UP) / (Math.sqrt(5) * UP);
        return envelope;
    }

    @Override
    public double leastScale() {
        return leastScale;
    }
}
