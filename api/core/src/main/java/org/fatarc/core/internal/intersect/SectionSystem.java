package org.fatarc.core.internal.intersect;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.PatchSystem;
import org.fatarc.core.internal.tangent.Sheets;
import org.fatarc.core.internal.trace.Envelope;
import org.fatarc.core.internal.trace.Majorant;

/** A patch P/w meets a plane where normal . P(u,v) - offset w(u,v) = 0. */
final class SectionSystem extends PatchSystem implements Sheets {
    private Level level;

    /** The plane's offset, measured from the origin. */
    private double offset;

    SectionSystem(Level level) {
        this.level = level;
    }

    void load(Patch surface, Level plane) {
        load(surface);
        level = plane;
    }

    @Override
    public void expandAt(double[] centre) {
        super.expandAt(centre);
        offset = level.offset - Vectors.dot(level.normal, origin());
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
    public double leastScale() {
        return Math.max(0, patch.leastWeight()) * level.normalLength / (Rounding.UP * Rounding.UP);
    }

    @Override
    public Envelope majorise(double[] reach) {
        Envelope envelope = super.majorise(reach);
        double offsetError = level.offsetError + UNIT * (6 * level.normalLength + Math.abs(offset));
        Majorant equation = envelope.equations;
        equation.setConstant(0);
        equation.add(level.normalLength, patch.point);
        equation.add(Math.abs(offset) + offsetError, patch.weight);
        equation.noise += offsetError * patch.weight.value;
        equation.slopeNoise += offsetError * (patch.weight.slope[0] + patch.weight.slope[1]);
        return envelope;
    }
}
