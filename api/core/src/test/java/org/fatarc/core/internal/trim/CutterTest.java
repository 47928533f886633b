package org.fatarc.core.internal.trim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fatarc.core.Face;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Grace;
import org.fatarc.core.internal.patch.SpanTree;
import org.fatarc.core.internal.trace.Edge;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trace.Step;
import org.fatarc.core.support.Solids;
import org.junit.jupiter.api.Test;

class CutterTest {
    private static final Face PLATE = Face.of(
            Solids.sheet(Point.of(0, 0, 0), Point.of(1, 0, 0), Point.of(0, 1, 0)),
            List.of(Solids.square(2), List.of(Solids.circle(0, 0, 1))));

    private final Job job = Job.builder().start();
    private final Grace grace = new Grace(job);
    private final Precision precision = new Precision(PLATE.hull(), PLATE::hull, job);

    @Test
    void anEdgeThatCouldNotBeCutInTimeIsUndecidedAndNeitherKeptNorLost() throws InterruptedException {
        Edge across = alongTheMiddle();
        Cutter.Cut inTime = Cutter.cut(across, precision, grace);
        assertThat(inTime.edges()).hasSize(2);
        assertThat(inTime.undecided()).isEmpty();
        Segment piece = inTime.edges().get(0).segments().get(0);
        Edge onFace = new Edge(List.of(new Segment(piece.step(), piece.at(0.4), piece.at(0.6), 0)), false, false);
        assertThat(Cutter.keepsWhole(onFace, precision, grace)).isTrue();

        job.cancel();
        while (grace.overdue().isEmpty()) {
            Thread.sleep(50);
        }
        Cutter.Cut late = Cutter.cut(across, precision, grace);
        assertThat(late.edges()).isEmpty();
        assertThat(late.reason()).isEqualTo(Reason.CANCELLED);
        assertThat(late.undecided()).singleElement().matches(box -> Boxes.holds(box, new double[] {-1, 1, 0, 0, 0, 0}));
        assertThat(Cutter.keepsWhole(onFace, precision, grace)).isFalse();
    }

    /** The path v = 1/2 from border to border, with the image (t, 0, 0). */
    private Edge alongTheMiddle() {
        double[] spine = {0.5, 0.5, 0.5, 0, 0, 1, 0, 0, 0, 0};
        SpanTree tree = new SpanTree(List.of(PLATE), 0, precision.frame);
        Step step = Step.placed(1, spine, 0, tree.usedSpans().get(0).patch().placements());
        return new Edge(List.of(new Segment(step, -1, 1, 0)), false, false);
    }
}
