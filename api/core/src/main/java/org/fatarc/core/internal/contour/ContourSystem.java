package org.fatarc.core.internal.contour;

import java.util.List;
import org.fatarc.core.internal.patch.Expansion;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.ScalarNet;
import org.fatarc.core.internal.trace.CurveSystem;
import org.fatarc.core.internal.trace.Envelope;
import org.fatarc.core.internal.trace.Placement;
import org.fatarc.core.internal.trace.Window;

/** The zeros of a field on a patch, within a window. */
final class ContourSystem implements CurveSystem {
    private final Expansion patch = new Expansion();
    private final Envelope envelope = new Envelope(2, patch.point, patch.weight);
    private final double[] origin = new double[3];
    private List<Placement> placements = List.of();
    private Field.Local field = new PolynomialField(ScalarNet.constant(1)).local();
    private Window window = Window.EVERYWHERE;

    void load(Patch surface, Field equation, Window within) {
        patch.load(surface.net());
        placements = surface.placements();
        field = equation.local();
        window = within;
    }

    @Override
    public int unknowns() {
        return 2;
    }

    @Override
    public int dimension() {
        return 3;
    }

    @Override
    public int degree() {
        return Math.max(patch.totalDegree(), field.degree());
    }

    @Override
    public List<Placement> placements() {
        return placements;
    }

    @Override
    public Window window() {
        return window;
    }

    @Override
    public void expandAt(double[] centre) {
        patch.expandAt(centre[0], centre[1]);
        patch.centre(origin);
        patch.measureFrom(origin);
        field.expandAt(centre[0], centre[1]);
    }

    @Override
    public double[] origin() {
        return origin;
    }

    @Override
    public double pace(int unknown) {
        return patch.pace(unknown);
    }

    @Override
    public void locate(double[] at) {
        patch.evaluate(at[0], at[1]);
    }

    @Override
    public double[] image() {
        return patch.jet;
    }

    @Override
    public void evaluate(double[] at, double[] values, double[] jacobian) {
        double[] jet = field.evaluate(at[0], at[1]);
        values[0] = jet[0];
        jacobian[0] = jet[1];
        jacobian[1] = jet[2];
    }

    @Override
    public Envelope majorise(double[] reach) {
        patch.majorise(reach[0], reach[1]);
        field.majorise(reach[0], reach[1], envelope.equations);
        envelope.leastWeight = field.holdsWithin(reach[0], reach[1]) ? patch.leastWeight() : 0;
        envelope.speed[0] = patch.speed(0);
        envelope.speed[1] = patch.speed(1);
        return envelope;
    }

    @Override
    public void sample(double[] at, double[] values, double[] jacobian) {
        locate(at);
        evaluate(at, values, jacobian);
    }
}
