package org.fatarc.core.internal.contour;

import org.fatarc.core.internal.patch.ScalarExpansion;
import org.fatarc.core.internal.patch.ScalarNet;
import org.fatarc.core.internal.trace.Majorant;
import org.jspecify.annotations.Nullable;

/** A field that is one polynomial. */
public final class PolynomialField implements Field {
    private final ScalarNet net;
    private ScalarNet @Nullable [] slopes;

    public PolynomialField(ScalarNet net) {
        this.net = net;
    }

    @Override
    public Local local() {
        ScalarExpansion expansion = new ScalarExpansion();
        expansion.load(net);
        return new Local() {
            @Override
            public int degree() {
                return expansion.totalDegree();
            }

            @Override
            public void expandAt(double u, double v) {
                expansion.expandAt(u, v);
            }

            @Override
            public double[] evaluate(double u, double v) {
                expansion.evaluate(u, v);
                return expansion.jet;
            }

            @Override
            public void majorise(double u, double v, Majorant out) {
                expansion.majorise(u, v, out);
            }
        };
    }

    @Override
    public boolean exceeds(double size) {
        return net.clearance() > size;
    }

    @Override
    public boolean isWithin(double size) {
        return net.magnitude() <= size + 3 * net.error();
    }

    @Override
    public void tangentSigns(double[] beyond, int[] signs) {
        if (slopes == null) {
            slopes = new ScalarNet[] {net.derivative(0), net.derivative(1)};
        }
        signs[0] = slopes[1].sign(beyond[0], beyond[1]);
        signs[1] = -slopes[0].sign(beyond[0], beyond[1]);
    }

    @Override
    public double roughness(int axis) {
        return net.roughness(axis);
    }

    @Override
    public PolynomialField[] halves(int axis) {
        ScalarNet[] halves = net.halves(axis);
        return new PolynomialField[] {new PolynomialField(halves[0]), new PolynomialField(halves[1])};
    }
}
