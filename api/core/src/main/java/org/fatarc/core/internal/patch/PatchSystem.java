package org.fatarc.core.internal.patch;

import java.util.List;
import org.fatarc.core.internal.trace.CurveSystem;
import org.fatarc.core.internal.trace.Envelope;
import org.fatarc.core.internal.trace.Placement;

/** One equation in the parameters of a patch, whose point is the image. A subclass supplies the equation. */
public abstract class PatchSystem implements CurveSystem {
    protected final Expansion patch = new Expansion();
    private final Envelope envelope = new Envelope(2, patch.point, patch.weight);
    private final double[] origin = new double[3];
    private List<Placement> placements = List.of();

    protected final void load(Patch surface) {
        patch.load(surface.net());
        placements = surface.placements();
    }

    @Override
    public final int unknowns() {
        return 2;
    }

    @Override
    public final int dimension() {
        return 3;
    }

    @Override
    public int degree() {
        return patch.totalDegree();
    }

    @Override
    public final List<Placement> placements() {
        return placements;
    }

    @Override
    public void expandAt(double[] centre) {
        patch.expandAt(centre[0], centre[1]);
        patch.centre(origin);
        patch.measureFrom(origin);
    }

    @Override
    public final double[] origin() {
        return origin;
    }

    @Override
    public final double pace(int unknown) {
        return patch.pace(unknown);
    }

    @Override
    public final void locate(double[] at) {
        patch.evaluate(at[0], at[1]);
    }

    @Override
    public final double[] image() {
        return patch.jet;
    }

    /** Fills in all but the equation's majorant. */
    @Override
    public Envelope majorise(double[] reach) {
        patch.majorise(reach[0], reach[1]);
        envelope.leastWeight = patch.leastWeight();
        envelope.speed[0] = patch.speed(0);
        envelope.speed[1] = patch.speed(1);
        return envelope;
    }
}
