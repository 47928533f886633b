package org.fatarc.core.internal.voronoi;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Precision;

/** The point that stands for a cluster of knots, and the borders that leave it. */
final class Vertex {
    /** A tangency is blurred over about a root of the rounding; anything much longer is a shared stretch. */
    private static final double LONGEST_CONTACT = 0x1p-10;

    final int number;

    /** Holds every knot. */
    final double[] box = Boxes.empty(2);

    final double[] at;
    final Point point;
    final boolean isOnWall;
    final List<Border> leaving = new ArrayList<>(3);

    /** How far, in the frame, the true border points that it stands for may be. */
    final double radius;

    final boolean isDecided;
    private boolean isSingular;

    Vertex(List<Knot> knots, int number, Walls walls, Precision precision) {
        this.number = number;
        double[] smallest = knots.get(0).box;
        for (Knot knot : knots) {
            Boxes.include(box, knot.box);
            smallest = Boxes.diagonal(knot.box) < Boxes.diagonal(smallest) ? knot.box : smallest;
            isSingular |= knot.isSingular;
        }
        at = walls.settle(Boxes.centre(smallest), box);
        point = precision.frame.toModel(at);
        isOnWall = walls.holds(at);
        // At a contact, distances moved by no more than the contact distance meet at any point of the knot.
        double room = precision.tolerance / 2;
        double rounding = precision.frame.rounding();
        radius = Math.min(room, reach(box) + rounding);
        isDecided = radius < room
                || knots.stream()
                        .allMatch(knot -> reach(knot.box) + rounding <= (knot.isContact ? LONGEST_CONTACT : room));
    }

    private double reach(double[] to) {
        double x = Math.max(at[0] - to[0], to[1] - at[0]);
        double y = Math.max(at[1] - to[2], to[3] - at[1]);
        return Vectors.length(x, y, 0) * Rounding.UP;
    }

    /** Whether one border only passes through. */
    boolean isPassage() {
        return leaving.size() == 2
                && !isSingular
                && !isOnWall
                && leaving.get(0).left() == leaving.get(1).right()
                && leaving.get(0).right() == leaving.get(1).left();
    }
}
