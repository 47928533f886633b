package org.fatarc.core.internal.contour;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import org.fatarc.core.internal.patch.ScalarExpansion;
import org.fatarc.core.internal.patch.ScalarNet;
import org.fatarc.core.internal.trace.Majorant;

/** The field a + b sqrt(h) about a point. The root is analytic while h stays nearer to its central value than to 0. */
final class RadicalExpansion implements Field.Local {
    private final ScalarExpansion a;
    private final ScalarExpansion b;
    private final ScalarExpansion h = new ScalarExpansion();
    private final Majorant factor = new Majorant(2);
    private final Majorant radicand = new Majorant(2);
    private final Majorant root = new Majorant(2);
    private final double[] jet = new double[3];

    /** The caller expands a and b. */
    RadicalExpansion(ScalarExpansion a, ScalarExpansion b, ScalarNet h) {
        this.a = a;
        this.b = b;
        this.h.load(h);
    }

    @Override
    public int degree() {
        return Math.max(a.totalDegree(), b.totalDegree() + h.totalDegree()) + 4;
    }

    @Override
    public void expandAt(double u, double v) {
        h.expandAt(u, v);
    }

    @Override
    public double[] evaluate(double u, double v) {
        a.evaluate(u, v);
        b.evaluate(u, v);
        h.evaluate(u, v);
        double s = Math.sqrt(h.jet[0]);
        double rate = b.jet[0] / (2 * s);
        jet[0] = a.jet[0] + b.jet[0] * s;
        jet[1] = a.jet[1] + b.jet[1] * s + rate * h.jet[1];
        jet[2] = a.jet[2] + b.jet[2] * s + rate * h.jet[2];
        return jet;
    }

    @Override
    public void majorise(double u, double v, Majorant out) {
        h.majorise(u, v, radicand);
        double least = 2 * h.centre() - radicand.value * UP;
        if (!(least > 0)) {
            out.setConstant(Double.POSITIVE_INFINITY);
            Arrays.fill(out.slope, Double.POSITIVE_INFINITY);
            Arrays.fill(out.bend, Double.POSITIVE_INFINITY);
            return;
        }
        majoriseRoot(least);
        a.majorise(u, v, out);
        b.majorise(u, v, factor);
        out.addProductInSameUnknowns(factor, root);
    }

    /** By the chain rule. The value and slopes are raised so that they cover the rounding of h as well. */
    private void majoriseRoot(double least) {
        double rate = UP / (2 * Math.sqrt(least));
        double turn = rate / (2 * least) * UP;
        root.value = 2 * rate * radicand.value;
        root.noise = rate * radicand.noise;
        root.slopeNoise = rate * radicand.slopeNoise + turn * (radicand.slope[0] + radicand.slope[1]) * radicand.noise;
        for (int i = 0; i < 2; i++) {
            root.slope[i] = (rate + turn * radicand.value) * radicand.slope[i];
            for (int j = 0; j < 2; j++) {
                root.bend[2 * i + j] = rate * radicand.bend[2 * i + j] + turn * radicand.slope[i] * radicand.slope[j];
            }
        }
    }
}
