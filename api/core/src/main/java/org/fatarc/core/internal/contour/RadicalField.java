package org.fatarc.core.internal.contour;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import org.fatarc.core.internal.patch.ScalarNet;
import org.jspecify.annotations.Nullable;

/**
 * The field a + b sqrt(h), for a positive h. Squaring it gives a polynomial whose tests are sharp, but which also holds
 * the zeros of a - b sqrt(h). Where those come close, or must be told apart, the parts' own ranges decide.
 */
public final class RadicalField implements Field {
    private final ScalarNet a;
    private final ScalarNet b;
    private final ScalarNet h;
    private final PolynomialField square;
    private ScalarNet @Nullable [] slopes;

    public RadicalField(ScalarNet a, ScalarNet b, ScalarNet h) {
        this(a, b, h, new PolynomialField(a.times(a).plus(-1, b.times(b).times(h))));
    }

    private RadicalField(ScalarNet a, ScalarNet b, ScalarNet h, PolynomialField square) {
        this.a = a;
        this.b = b;
        this.h = h;
        this.square = square;
    }

    @Override
    public Local local() {
        return new SquaredExpansion(a, b, h, square.local());
    }

    @Override
    public boolean exceeds(double size) {
        double least = Math.sqrt(Math.max(0, h.lower())) / UP;
        double most = Math.sqrt(h.magnitude()) * UP;
        double low = a.lower() + b.lower() * (b.lower() > 0 ? least : most);
        double high = a.upper() + b.upper() * (b.upper() < 0 ? least : most);
        return Math.max(low, -high) > (size + 2 * UNIT * conjugate()) * UP || square.exceeds(size * conjugate());
    }

    /** A bound on the size of a - b sqrt(h), the other factor of the square. */
    private double conjugate() {
        return (a.magnitude() + b.magnitude() * Math.sqrt(h.magnitude())) * UP;
    }

    @Override
    public boolean isWithin(double size) {
        return square.isWithin(size * conjugate());
    }

    /** Two zeros of the field are zeros of its square too, so either one's slopes tell how they lie to each other. */
    @Override
    public void tangentSigns(double[] beyond, int[] signs) {
        square.tangentSigns(beyond, signs);
        int orientation = -b.sign(0, 0);
        signs[0] *= orientation;
        signs[1] *= orientation;
        if (signs[0] == 0 && signs[1] == 0) {
            signs[0] = slopeSign(1, beyond[0], beyond[1]);
            signs[1] = -slopeSign(0, beyond[0], beyond[1]);
        }
    }

    /** The derivative is a' + b' s + b h' / 2s, with s the root. It is compared with its value at the ranges' middles. */
    private int slopeSign(int axis, double u, double v) {
        double hSpread = h.spread(u, v);
        if (!(h.middle() > 1.125 * hSpread)) {
            return 0;
        }
        if (slopes == null) {
            slopes = new ScalarNet[] {
                a.derivative(0), b.derivative(0), h.derivative(0), a.derivative(1), b.derivative(1), h.derivative(1)
            };
        }
        ScalarNet da = slopes[3 * axis];
        ScalarNet db = slopes[3 * axis + 1];
        ScalarNet dh = slopes[3 * axis + 2];
        double root = Math.sqrt(h.middle());
        double second = db.middle() * root;
        double third = b.middle() * dh.middle() / (2 * root);
        double secondSize = (Math.abs(db.middle()) + db.spread(u, v)) * (2 * root - Math.sqrt(h.middle() - hSpread));
        double thirdSize = (Math.abs(b.middle()) + b.spread(u, v))
                * (Math.abs(dh.middle()) + dh.spread(u, v))
                / (2 * Math.sqrt(h.middle() - hSpread));
        double spread = da.spread(u, v) + (secondSize * UP - Math.abs(second)) + (thirdSize * UP - Math.abs(third));
        double middle = da.middle() + second + third;
        return Math.abs(middle) > spread * UP ? (middle > 0 ? 1 : -1) : 0;
    }

    @Override
    public double roughness(int axis) {
        return square.roughness(axis);
    }

    @Override
    public Field[] halves(int axis) {
        ScalarNet[] as = a.halves(axis);
        ScalarNet[] bs = b.halves(axis);
        ScalarNet[] hs = h.halves(axis);
        PolynomialField[] squares = square.halves(axis);
        return new Field[] {
            new RadicalField(as[0], bs[0], hs[0], squares[0]), new RadicalField(as[1], bs[1], hs[1], squares[1])
        };
    }
}
