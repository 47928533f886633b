package org.fatarc.core.internal.distance;

import java.lang.ref.WeakReference;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/** A node in the lazily built tree over one input. All lengths are in frame units. For one thread. */
abstract class Part {
    private @Nullable WeakReference<Part[]> halves;

    /** A box around the part. Not to be changed. */
    abstract double[] box();

    /** Points, four numbers apart, whose hull is about the part's. Not to be changed. */
    abstract double[] points();

    /** A lower bound on direction . p over the part, for a direction of about unit length. */
    abstract double least(double[] direction);

    /** A guess, as a length, at what the bounds gain from a split. */
    abstract double roughness();

    /** Two parts that together hold this one. */
    abstract Part[] split();

    /** Whether the part is proven to hold no point. */
    boolean isEmpty() {
        return false;
    }

    /** Whether it is proven that only a face's loops, which are parts too, can have a closest pair with another part here. */
    boolean yieldsToLoops(Part other) {
        return false;
    }

    /** The halves, which neighbouring cells share for as long as memory allows. */
    Part[] halves() {
        Part[] known = halves == null ? null : halves.get();
        if (known == null) {
            known = split();
            halves = new WeakReference<>(known);
        }
        return known;
    }

    /** A lower bound on direction . p within a distance of the hull of points, none of which is far from the cube. */
    static double leastOver(double[] points, double[] direction, double distance) {
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < points.length; at += 4) {
            least = Math.min(least, Vectors.dot(points, at, direction, 0));
        }
        return least - distance * Rounding.UP - 32 * Rounding.UNIT;
    }

    static double[] cornersOf(double[] box) {
        double[] corners = new double[32];
        for (int corner = 0; corner < 8; corner++) {
            for (int axis = 0; axis < 3; axis++) {
                corners[4 * corner + axis] = box[2 * axis + ((corner >> axis) & 1)];
            }
        }
        return corners;
    }
}
