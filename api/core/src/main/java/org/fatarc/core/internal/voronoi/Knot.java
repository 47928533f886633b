package org.fatarc.core.internal.voronoi;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Member;

/** A small box of the frame in which a border may end. Knots that meet make one vertex. */
final class Knot {
    final double[] box;

    /** Whether the distances that are undecided in it agree to within the contact distance. */
    boolean isContact;

    /** Whether a bisector branches in it, or has a cusp. */
    boolean isSingular;

    private final Member<Knot> member = new Member<>(this);

    Knot(double[] box) {
        this.box = box;
    }

    /** One knot of its cluster, which stands for all. */
    Knot leader() {
        return member.leader();
    }

    /** Joins the knots that come within a distance. The sweep is oblique, because sites often stand in rows. */
    static void cluster(List<Knot> knots, double distance) {
        Knot[] sorted = knots.toArray(Knot[]::new);
        Arrays.sort(sorted, Comparator.comparingDouble(knot -> knot.height(0)));
        for (int i = 0; i < sorted.length; i++) {
            double top = sorted[i].height(1) + 2 * distance;
            for (int j = i + 1; j < sorted.length && sorted[j].height(0) <= top; j++) {
                if (Boxes.meet(sorted[i].box, sorted[j].box, distance)) {
                    sorted[i].member.absorb(sorted[j].member);
                }
            }
        }
    }

    private double height(int side) {
        return box[side] + 0.6180339887 * box[2 + side];
    }
}
