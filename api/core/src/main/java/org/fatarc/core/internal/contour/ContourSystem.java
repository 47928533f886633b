package org.fatarc.core.internal.contour;

import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.PatchSystem;
import org.fatarc.core.internal.patch.ScalarNet;
import org.fatarc.core.internal.tangent.Sheets;
import org.fatarc.core.internal.trace.Envelope;
import org.fatarc.core.internal.trace.Window;

/** The zeros of a field on a patch, within a window. */
final class ContourSystem extends PatchSystem implements Sheets {
    private Field.Local field = new PolynomialField(ScalarNet.constant(1)).local();
    private Window window = Window.EVERYWHERE;
    private boolean onSurface;

    void load(Patch surface, Field equation, Condition condition) {
        load(surface);
        field = equation.local();
        window = condition.window();
        onSurface = condition instanceof OnImplicitSurface;
    }

    @Override
    public boolean measuresGap() {
        return onSurface;
    }

    @Override
    public int degree() {
        return Math.max(super.degree(), field.degree());
    }

    @Override
    public Window window() {
        return window;
    }

    @Override
    public void expandAt(double[] centre) {
        super.expandAt(centre);
        field.expandAt(centre[0], centre[1]);
    }

    @Override
    public void evaluate(double[] at, double[] values, double[] jacobian) {
        double[] jet = field.evaluate(at[0], at[1]);
        values[0] = jet[0];
        jacobian[0] = jet[1];
        jacobian[1] = jet[2];
    }

    @Override
    public void sample(double[] at, double[] values, double[] jacobian) {
        locate(at);
        evaluate(at, values, jacobian);
    }

    /** A field is scaled as a length, and its own size counts as the gap. */
    @Override
    public double leastScale() {
        return 1;
    }

    @Override
    public Envelope majorise(double[] reach) {
        Envelope envelope = super.majorise(reach);
        field.majorise(reach[0], reach[1], envelope.equations);
        envelope.leastWeight = field.holdsWithin(reach[0], reach[1]) ? envelope.leastWeight : 0;
        return envelope;
    }
}
