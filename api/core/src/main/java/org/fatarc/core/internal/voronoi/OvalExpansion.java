package org.fatarc.core.internal.voronoi;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import org.fatarc.core.internal.trace.Majorant;

/** A sum of multiples of distances from ovals. It is analytic near the point, and its bounds are infinite beyond. */
final class OvalExpansion implements Expansion {
    /** One oval, the point's offset from its centre, and the foot. */
    private record Term(double weight, Oval oval, double x, double y, Foot foot) {}

    private final Term[] terms;
    private final double[] plane = new double[3];

    /** The largest errors of a value and of a gradient so far. */
    private double valueError;

    private double slopeError;

    private OvalExpansion(Term... terms) {
        this.terms = terms;
        sum(0, 0, plane);
    }

    static OvalExpansion of(Oval oval, double x, double y) {
        double dx = oval.centre().offsetX(x);
        double dy = oval.centre().offsetY(y);
        return new OvalExpansion(new Term(1, oval, dx, dy, oval.foot(dx, dy)));
    }

    private void sum(double x, double y, double[] out) {
        Arrays.fill(out, 0);
        double ofValue = 0;
        double ofSlope = 0;
        for (Term term : terms) {
            Foot foot = x == 0 && y == 0 ? term.foot : term.oval.foot(term.x + x, term.y + y);
            out[0] += term.weight * foot.value();
            out[1] += term.weight * foot.nx();
            out[2] += term.weight * foot.ny();
            // The offset is a sum of rounded parts, which may be longer than itself.
            double shift = 4 * UNIT * (Math.abs(x) + Math.abs(y));
            ofValue += Math.abs(term.weight) * (foot.remainder(0) + shift);
            ofSlope += Math.abs(term.weight) * foot.turn(shift);
        }
        valueError = Math.max(valueError, ofValue);
        slopeError = Math.max(slopeError, ofSlope);
    }

    @Override
    public double value() {
        return plane[0];
    }

    @Override
    public double slope(int axis) {
        return plane[1 + axis];
    }

    @Override
    public double remainder(double rx, double ry) {
        double radius = Math.sqrt(rx * rx + ry * ry);
        // Each distance bends upward, so terms of opposite sign do not add up.
        double above = 0;
        double below = 0;
        double rounding = 0;
        for (Term term : terms) {
            double curved = term.weight * term.foot.remainder(radius);
            above += Math.max(0, curved);
            below += Math.max(0, -curved);
            rounding += Math.abs(term.weight) * (2 * term.foot.drift() + Foot.TILT * radius);
        }
        return (Math.max(above, below) + rounding) * UP;
    }

    @Override
    public double slopeSwing(int axis, double rx, double ry) {
        double radius = Math.sqrt(rx * rx + ry * ry);
        double sum = 0;
        for (Term term : terms) {
            sum += Math.abs(term.weight) * term.foot.turn(radius);
        }
        return sum * UP;
    }

    @Override
    public Expansion minus(double factor, Expansion other) {
        Term[] theirs = ((OvalExpansion) other).terms;
        Term[] both = Arrays.copyOf(terms, terms.length + theirs.length);
        for (int i = 0; i < theirs.length; i++) {
            Term term = theirs[i];
            both[terms.length + i] = new Term(-factor * term.weight, term.oval, term.x, term.y, term.foot);
        }
        return new OvalExpansion(both);
    }

    @Override
    public void evaluate(double x, double y, double[] out) {
        sum(x, y, out);
    }

    /** By Schwarz's lemma a gradient turns at most in proportion to the offset. The bend is for real offsets, as a step's tube is. */
    @Override
    public void majorise(double rx, double ry, Majorant out) {
        double radius = Math.sqrt(rx * rx + ry * ry) * UP;
        double turn = 0;
        double curved = 0;
        double bend = 0;
        for (Term term : terms) {
            double own = term.foot.complexTurn(radius);
            double weight = Math.abs(term.weight);
            turn += weight * own;
            curved += weight * (own * (radius + term.foot.drift()) / 2 + 2 * term.foot.drift() + Foot.TILT * radius);
            bend += weight * term.foot.bend(radius);
        }
        out.setConstant((Math.abs(value()) + Math.abs(slope(0)) * rx + Math.abs(slope(1)) * ry + curved) * UP);
        out.slope[0] = (Math.abs(slope(0)) + turn) * UP;
        out.slope[1] = (Math.abs(slope(1)) + turn) * UP;
        Arrays.fill(out.bend, bend * UP);
        // Sampling magnifies an error by under 3.
        out.noise = 3 * valueError;
        out.slopeNoise = slopeError * UP;
    }
}
