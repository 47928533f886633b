package org.fatarc.core.internal.voronoi;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Precision;

/** The point that stands for a cluster of knots, and the borders that leave it. */
final class Vertex {
    /** A tangency is blurred over about the root of the rounding; anything much longer is a shared stretch. */
    private static final double LONGEST_CONTACT = 0x1p-14;

    final Knot knot;
    final int number;
    final double[] at;
    final Point point;
    final List<Border> leaving = new ArrayList<>(3);

    /** How far, in the frame, the true border points that it stands for may be. */
    final double radius;

    final boolean isDecided;

    Vertex(Knot knot, int number, Walls walls, Precision precision) {
        this.knot = knot;
        this.number = number;
        at = walls.settle(knot.box);
        point = precision.frame.toModel(at);
        double far = Vectors.length(
                Math.max(at[0] - knot.box[0], knot.box[1] - at[0]),
                Math.max(at[1] - knot.box[2], knot.box[3] - at[1]),
                0);
        // At a contact, distances moved by no more than the contact distance meet at any point of the knot.
        double room = precision.tolerance / 3;
        radius = Math.min(room, (far + precision.frame.rounding()) * Rounding.UP);
        isDecided = radius < room || (knot.isContact && far <= LONGEST_CONTACT);
    }

    /** Whether one border only passes through. */
    boolean isPassage() {
        return leaving.size() == 2
                && !knot.isSingular
                && leaving.get(0).left() == leaving.get(1).right()
                && leaving.get(0).right() == leaving.get(1).left();
    }
}
