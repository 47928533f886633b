package org.fatarc.core.internal.distance;

import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.overlap.Lift;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.Span;
import org.jspecify.annotations.Nullable;

/** What a face has of one knot span. It splits into the inside and the loops, which are only then followed in space. */
final class FacePart extends Part {
    /** The share of the tolerance within which loops are followed. */
    private static final double LOOP_SHARE = 1.0 / 128;

    private final Patch patch;
    private final PatchPart inside;
    private final double tolerance;
    private Part @Nullable [] parts;

    FacePart(Span span, double tolerance) {
        patch = span.patch();
        inside = PatchPart.of(patch);
        this.tolerance = tolerance;
    }

    @Override
    double[] box() {
        return inside.box();
    }

    @Override
    double[] points() {
        return inside.points();
    }

    @Override
    double least(double[] direction) {
        return inside.least(direction);
    }

    @Override
    double roughness() {
        return Boxes.diagonal(box()) / 4;
    }

    /** Where no loop passes, the inside's own halves serve. */
    @Override
    Part[] split() {
        if (parts == null) {
            List<Part> loops = Lift.loops(patch, LOOP_SHARE * tolerance).stream()
                    .<Part>map(net -> PatchPart.of(Patch.of(net)))
                    .toList();
            parts = loops.isEmpty() ? inside.split() : new Part[] {Cluster.ofParts(loops), inside};
        }
        return parts;
    }
}
