package org.fatarc.core.internal.intersect;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import java.util.List;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Expansion;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.trace.CurveSystem;
import org.fatarc.core.internal.trace.Envelope;
import org.fatarc.core.internal.trace.Majorant;
import org.fatarc.core.internal.trace.Placement;

/** A patch P/w meets a plane where normal . P(u,v) - offset w(u,v) = 0. */
final class SectionSystem implements CurveSystem {
    private final Expansion patch = new Expansion();
    private final Envelope envelope = new Envelope(2, patch.point, patch.weight);
    private final double[] origin = new double[3];
    private List<Placement> placements = List.of();
    private Level level;

    /** The plane's offset, measured from the origin. */
    private double offset;

    SectionSystem(Level level) {
        this.level = level;
    }

    void load(Patch surface, Level plane) {
        patch.load(surface.net());
        placements = surface.placements();
        level = plane;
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
        return patch.totalDegree();
    }

    @Override
    public List<Placement> placements() {
        return placements;
    }

    @Override
    public void expandAt(double[] centre) {
        patch.expandAt(centre[0], centre[1]);
        patch.centre(origin);
        patch.measureFrom(origin);
        offset = level.offset - Vectors.dot(level.normal, origin);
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
        locate(at);
        values[0] = height(0);
        jacobian[0] = height(4);
        jacobian[1] = height(8);
    }

    private double height(int at) {
        return Vectors.dot(level.normal, 0, patch.jet, at) - offset * patch.jet[at + 3];
    }

    @Override
    public Envelope majorise(double[] reach) {
        patch.majorise(reach[0], reach[1]);
        double offsetError = level.offsetError + UNIT * (6 * level.normalLength + Math.abs(offset));
        Majorant equation = envelope.equations;
        equation.setConstant(0);
        equation.add(level.normalLength, patch.point);
        equation.add(Math.abs(offset) + offsetError, patch.weight);
        equation.noise += offsetError * patch.weight.value;
        equation.slopeNoise += offsetError * (patch.weight.slope[0] + patch.weight.slope[1]);
        envelope.leastWeight = patch.leastWeight();
        envelope.speed[0] = patch.speed(0);
        envelope.speed[1] = patch.speed(1);
        return envelope;
    }
}
