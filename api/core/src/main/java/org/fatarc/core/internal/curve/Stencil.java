package org.fatarc.core.internal.curve;

import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Grace;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.Piece;
import org.fatarc.core.internal.trace.Edge;
import org.fatarc.core.internal.trace.Placement;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trace.Step;
import org.fatarc.core.internal.trim.Cutter;
import org.fatarc.core.internal.trim.Trim;
import org.jspecify.annotations.Nullable;

/** Tells which parameters of a patch are on its face. Without loops, all are. */
final class Stencil {
    private final @Nullable Placement placement;
    private final Precision precision;
    private final Grace grace;

    /** About the change in each parameter for the contact distance. */
    private final double[] margins = new double[2];

    Stencil(Patch patch, Isolator isolator) {
        placement = patch.placements().stream()
                .filter(on -> on.trim() != null && on.side() != Trim.Side.INSIDE)
                .findFirst()
                .orElse(null);
        precision = isolator.precision;
        grace = new Grace(isolator.job);
        for (int axis = 0; axis < 2 && placement != null; axis++) {
            margins[axis] = Math.min(
                    0x1p-10,
                    Math.min(isolator.reach, precision.tolerance / 16)
                            / patch.net().length(axis)
                            * 2);
        }
    }

    /** For a box that is widened by so many margins. */
    Trim.Side side(double[] box, double widening) {
        if (placement == null) {
            return Trim.Side.INSIDE;
        }
        double[] wider = new double[4];
        Arrays.setAll(wider, i -> box[i] + (i % 2 == 0 ? -widening : widening) * margins[i / 2]);
        return placement.side(wider, 0, 0);
    }

    boolean excludes(Piece piece) {
        if (placement == null) {
            return false;
        }
        double[] domain = new double[4];
        piece.domain(domain, 0);
        return side(domain, 1) == Trim.Side.OUTSIDE;
    }

    /** Whether a path of the full degree stays on the face, or runs along a loop. */
    boolean holds(double[] u, double[] v) {
        if (placement == null) {
            return true;
        }
        for (double t = -1; t <= 1; t += 0.5) {
            double[] at = {Polynomials.value(u, 0, u.length - 1, t), Polynomials.value(v, 0, v.length - 1, t)};
            if (side(Boxes.around(at, 0), 4) == Trim.Side.OUTSIDE) {
                return false;
            }
        }
        double[] spine = Arrays.copyOf(u, 5 * u.length);
        System.arraycopy(v, 0, spine, u.length, v.length);
        Step path = Step.placed(u.length - 1, spine, 0, List.of(placement));
        return Cutter.keepsWhole(new Edge(List.of(new Segment(path, -1, 1, 0)), false, false), precision, grace);
    }
}
