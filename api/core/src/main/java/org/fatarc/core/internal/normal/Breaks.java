package org.fatarc.core.internal.normal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.Job;
import org.fatarc.core.Mark;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.join.Joint;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Subdivision;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.Piece;
import org.fatarc.core.internal.patch.Span;
import org.fatarc.core.internal.patch.SpanTree;
import org.fatarc.core.internal.trace.Placement;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trim.Trim;

/**
 * Marks where an isophote shows a flaw between two patches. It jumps where the normal does, and kinks where the curvature
 * jumps. The marks are a diagnosis, and nothing that is proven rests on them.
 */
final class Breaks {
    /** Ends further apart than this, in the frame, are not taken for the two sides of one jump. */
    private static final double LONGEST_JUMP = 0.05;

    private final SpanTree spans;
    private final Precision precision;
    private final Job job;

    Breaks(SpanTree spans, Precision precision, Job job) {
        this.spans = spans;
        this.precision = precision;
        this.job = job;
    }

    List<Mark> of(List<Joint> joints, double level) {
        String subject = "The isophote " + rounded(level, 6);
        List<Mark> marks = new ArrayList<>();
        List<double[]> stops = new ArrayList<>();
        for (Joint joint : joints) {
            if (joint.turn > 0) {
                String text = subject + " turns by " + rounded(Math.toDegrees(joint.turn), 2) + " degrees.";
                marks.add(Mark.of(precision.frame.toModel(joint.point), "kink", text));
            } else if (isBetweenPatches(joint.point)) {
                stops.add(joint.point);
            }
        }
        while (!stops.isEmpty()) {
            double[] stop = stops.remove(stops.size() - 1);
            marks.add(Mark.of(precision.frame.toModel(stop), "jump", subject + takeOtherSide(stop, stops)));
        }
        return marks;
    }

    private String takeOtherSide(double[] stop, List<double[]> others) {
        int nearest = -1;
        double least = LONGEST_JUMP;
        for (int i = 0; i < others.size(); i++) {
            double distance = Vectors.distance(stop, others.get(i));
            nearest = distance < least ? i : nearest;
            least = Math.min(least, distance);
        }
        if (nearest < 0) {
            return " stops at a crease.";
        }
        others.remove(nearest);
        return " jumps by " + rounded(least / precision.frame.scale(), 2) + ".";
    }

    private static String rounded(double value, int digits) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    private boolean isBetweenPatches(double[] point) {
        double[] near = Boxes.around(point, Math.min(precision.tolerance, 0x1p-14));
        List<Span> candidates = new ArrayList<>();
        spans.forEachNear(near, 0, candidates::add);
        return candidates.size() > 1
                && candidates.stream().filter(span -> reaches(span, near)).count() > 1;
    }

    private boolean reaches(Span span, double[] near) {
        Patch patch = span.patch();
        Approach approach = new Approach(near, patch.placements().get(0));
        Subdivision.run(patch.whole(), approach, job);
        return approach.arrived;
    }

    /** Halves a patch until a piece of its face as small as a box meets it. */
    private static final class Approach implements Subdivision.Search<Piece> {
        private final Placement placement;
        private final double[] target;
        boolean arrived;

        Approach(double[] target, Placement placement) {
            this.placement = placement;
            this.target = target;
        }

        @Override
        public boolean settle(Piece piece) {
            double[] box = piece.net().box();
            double[] domain = new double[4];
            piece.domain(domain, 0);
            boolean meets = !arrived && Boxes.meet(box, target, 0) && placement.side(domain, 0, 0) != Trim.Side.OUTSIDE;
            arrived |= meets
                    && Boxes.diagonal(box)
                            <= Boxes.diagonal(target) + 8 * piece.net().pointError();
            return arrived || !meets;
        }

        @Override
        public Piece half(Piece piece, int which) {
            return piece.split(piece.net().length(0) >= piece.net().length(1) ? 0 : 1)[which];
        }

        @Override
        public Optional<Reason> exhausted() {
            return Optional.empty();
        }

        @Override
        public void abandon(Piece piece, Reason reason) {}
    }
}
