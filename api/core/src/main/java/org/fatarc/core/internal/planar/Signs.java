package org.fatarc.core.internal.planar;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.List;
import org.fatarc.core.internal.algebra.ExactForm;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.join.Network;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trace.Step;
import org.jspecify.annotations.Nullable;

/** Proves the factors' signs along a piece of curve. Between two vertices they are constant, so one point tells each. */
final class Signs {
    private static final double[] SHARES = {0.5, 0.3, 0.7, 0.1, 0.9, 0.41, 0.59};

    private final List<ExactForm> forms;
    private final Frame frame;

    Signs(Factors factors, Frame frame) {
        forms = factors.all.stream()
                .map(factor -> ExactForm.of(2, List.of(factor)).get(0))
                .toList();
        this.frame = frame;
    }

    /** The signs just to the left of a piece of one factor's curve, or null if one is not proven. */
    int @Nullable [] leftOf(Network.Piece piece, int own) {
        int[] signs = new int[forms.size()];
        for (int k = 0; k < signs.length; k++) {
            for (int i = 0; i < SHARES.length && signs[k] == 0; i++) {
                Segment segment = piece.from(SHARES[i]);
                Step step = segment.step();
                double[] point = {
                    step.value(step.unknowns(), segment.from()), step.value(step.unknowns() + 1, segment.from())
                };
                Taylor near = on(k, point, step.bound());
                signs[k] = k == own ? rise(near, segment) : sign(near);
            }
            if (signs[k] == 0) {
                return null;
            }
        }
        return signs;
    }

    /** A factor's sign all over a square of the frame, or 0. */
    int around(int factor, double[] point, double radius) {
        return sign(on(factor, point, radius));
    }

    private Taylor on(int factor, double[] point, double radius) {
        double reach = (radius + frame.rounding()) / frame.scale() * UP;
        return forms.get(factor).on(frame.toModel(point).toArray(), new double[] {reach, reach});
    }

    private static int sign(Taylor near) {
        return near.lower() > 0 ? 1 : near.upper() < 0 ? -1 : 0;
    }

    /** The sign of the derivative towards the left. The spine's tangent need only be within a right angle of the curve's. */
    private static int rise(Taylor near, Segment segment) {
        Step step = segment.step();
        double way = Math.signum(segment.to() - segment.from());
        double x = -way * step.slope(step.unknowns() + 1, segment.from());
        double y = way * step.slope(step.unknowns(), segment.from());
        double rise = x * near.slope(0) + y * near.slope(1);
        double doubt = Math.abs(x) * near.slopeSwing(0) + Math.abs(y) * near.slopeSwing(1);
        return Math.abs(rise) > 2 * doubt ? (int) Math.signum(rise) : 0;
    }
}
