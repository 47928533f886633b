package org.fatarc.core.internal.contour;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import org.fatarc.core.internal.patch.ScalarExpansion;
import org.fatarc.core.internal.patch.ScalarNet;
import org.fatarc.core.internal.trace.Majorant;

/**
 * The field a + b sqrt(h) about a point, by way of its square a^2 - b^2 h wherever a and b clearly differ in sign. The two
 * then have the same zeros, and the square's majorants are sharper, since its terms have cancelled already.
 */
final class SquaredExpansion implements Field.Local {
    /** The square is used if a and b keep their signs about this far. */
    private static final double LEAST_REACH = 1.0 / 16;

    private final ScalarExpansion a = new ScalarExpansion();
    private final ScalarExpansion b = new ScalarExpansion();
    private final Field.Local square;
    private final RadicalExpansion direct;
    private final Majorant scratch = new Majorant(2);

    /** The power of two, with a sign, that makes the square look like the field; or 0 while it is not used. */
    private double scale;

    SquaredExpansion(ScalarNet a, ScalarNet b, ScalarNet h, Field.Local square) {
        this.a.load(a);
        this.b.load(b);
        this.square = square;
        direct = new RadicalExpansion(this.a, this.b, h);
    }

    @Override
    public int degree() {
        return scale == 0 ? direct.degree() : square.degree();
    }

    @Override
    public void expandAt(double u, double v) {
        a.expandAt(u, v);
        b.expandAt(u, v);
        boolean clear = a.centre() * b.centre() < 0 && keepSigns(LEAST_REACH, LEAST_REACH);
        scale = clear ? Math.copySign(Math.scalb(0.25, -Math.getExponent(a.centre())), a.centre()) : 0;
        (clear ? square : direct).expandAt(u, v);
    }

    private boolean keepSigns(double u, double v) {
        return keepsSign(a, u, v) && keepsSign(b, u, v);
    }

    private boolean keepsSign(ScalarExpansion part, double u, double v) {
        part.majorise(u, v, scratch);
        return 2 * Math.abs(part.centre()) > scratch.value * UP;
    }

    @Override
    public boolean holdsWithin(double u, double v) {
        return scale == 0 || keepSigns(u, v);
    }

    @Override
    public double[] evaluate(double u, double v) {
        if (scale == 0) {
            return direct.evaluate(u, v);
        }
        double[] jet = square.evaluate(u, v);
        for (int i = 0; i < jet.length; i++) {
            jet[i] *= scale;
        }
        return jet;
    }

    @Override
    public void majorise(double u, double v, Majorant out) {
        if (scale == 0) {
            direct.majorise(u, v, out);
        } else {
            square.majorise(u, v, scratch);
            out.setConstant(0);
            out.add(Math.abs(scale), scratch);
        }
    }
}
