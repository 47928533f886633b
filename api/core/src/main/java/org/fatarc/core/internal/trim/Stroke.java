package org.fatarc.core.internal.trim;

import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.ScalarNet;
import org.jspecify.annotations.Nullable;

/**
 * A connected stretch of a loop: two shorter ones, a Bézier piece, or a line across a gap. Neighbours share their ends
 * exactly, so no ray slips between them.
 */
final class Stroke {
    final double[] start;
    final double[] end;
    final double[] box = Boxes.empty(2);

    /** How far the stored points may be from the exact ones, on each axis. */
    final double error;

    /** The control points, four numbers apart. Empty for a line, and for a stroke that is two others. */
    private final double[] points;

    private final @Nullable Net net;
    private final Stroke @Nullable [] parts;

    private Stroke(double[] start, double[] end, double error, @Nullable Net net) {
        this.start = start;
        this.end = end;
        this.net = net;
        this.error = net == null ? error : Math.max(error, net.pointError() + 2 * Rounding.UNIT);
        points = net == null ? new double[0] : net.points();
        parts = null;
        include(start, 0);
        include(end, 0);
        for (int at = 0; at < points.length; at += 4) {
            include(points, at);
        }
    }

    private Stroke(Stroke first, Stroke second) {
        start = first.start;
        end = second.end;
        error = Math.max(first.error, second.error);
        points = new double[0];
        net = null;
        parts = new Stroke[] {first, second};
        Boxes.include(box, first.box);
        Boxes.include(box, second.box);
    }

    private void include(double[] coordinates, int at) {
        for (int axis = 0; axis < 2; axis++) {
            Boxes.include(box, axis, coordinates[at + axis] - error, coordinates[at + axis] + error);
        }
    }

    private static double[] tip(Net net, int side) {
        double[] points = net.points();
        int at = side * (points.length - 4);
        return new double[] {points[at], points[at + 1]};
    }

    static Stroke of(Net net) {
        return new Stroke(tip(net, 0), tip(net, 1), 0, net);
    }

    static Stroke between(Stroke before, Stroke after) {
        return new Stroke(/* start= */ before.end, /* end= */ after.start, Math.max(before.error, after.error), null);
    }

    /** Appends the next piece to a chain, after a line if it starts further from this one's end than rounding explains. */
    void continueWith(Net next, List<Stroke> chain) {
        Stroke own = of(next);
        double gap = Math.max(Math.abs(own.start[0] - end[0]), Math.abs(own.start[1] - end[1]));
        if (gap > 2 * own.error) {
            chain.add(between(this, own));
            chain.add(own);
        } else {
            chain.add(new Stroke(end, own.end, own.error, next));
        }
    }

    static Stroke over(List<Stroke> chain) {
        int cut = chain.size() / 2;
        return cut == 0
                ? chain.get(0)
                : new Stroke(over(chain.subList(0, cut)), over(chain.subList(cut, chain.size())));
    }

    Stroke[] halves() {
        if (parts != null) {
            return parts;
        }
        if (net == null) {
            double[] middle = {0.5 * (start[0] + end[0]), 0.5 * (start[1] + end[1])};
            double grown = error + Rounding.UNIT;
            return new Stroke[] {new Stroke(start, middle, grown, null), new Stroke(middle, end, grown, null)};
        }
        Net[] nets = net.halves(0);
        double[] middle = tip(nets[0], 1);
        return new Stroke[] {new Stroke(start, middle, error, nets[0]), new Stroke(middle, end, error, nets[1])};
    }

    boolean isCompound() {
        return parts != null;
    }

    /** Whether it is so small that its halves would be rounding. */
    boolean isSpent() {
        return parts == null && extent() <= 8 * error;
    }

    private double extent() {
        return Math.max(Boxes.width(box, 0), Boxes.width(box, 1));
    }

    /** The least and greatest value of a x + b y on it, without its error. */
    void range(double a, double b, double[] out) {
        if (parts != null) {
            out[0] = a * box[a > 0 ? 0 : 1] + b * box[b > 0 ? 2 : 3];
            out[1] = a * box[a > 0 ? 1 : 0] + b * box[b > 0 ? 3 : 2];
            return;
        }
        double first = a * start[0] + b * start[1];
        double last = a * end[0] + b * end[1];
        double low = Math.min(first, last);
        double high = Math.max(first, last);
        for (int at = 0; at < points.length; at += 4) {
            double value = a * points[at] + b * points[at + 1];
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        out[0] = low;
        out[1] = high;
    }

    /** Whether it crosses the ray from a point towards greater x an odd number of times. */
    boolean crossesOddly(double x, double y) {
        if (y < box[2] || y > box[3] || x > box[1]) {
            return false;
        }
        if (x < box[0] || isSpent()) {
            return (start[1] > y) != (end[1] > y);
        }
        Stroke[] halves = halves();
        return halves[0].crossesOddly(x, y) != halves[1].crossesOddly(x, y);
    }

    /** False only if it misses a box. Parts no larger than a crumb are not told from their own boxes. */
    boolean mayMeet(double[] other, double crumb) {
        if (!Boxes.meet(box, other, 0)) {
            return false;
        }
        if (extent() <= crumb || isSpent() || Boxes.holds(other, box)) {
            return true;
        }
        Stroke[] halves = halves();
        return halves[0].mayMeet(other, crumb) || halves[1].mayMeet(other, crumb);
    }

    /** w x, w y and w of one that is not compound. */
    ScalarNet[] homogeneous() {
        ScalarNet[] path = new ScalarNet[3];
        path[2] = net == null ? ScalarNet.constant(1) : net.weight();
        for (int axis = 0; axis < 2; axis++) {
            path[axis] = net == null
                    ? ScalarNet.of(1, 0, new double[] {start[axis], end[axis]}, error)
                    : net.coordinate(axis).blurred(2 * error);
        }
        return path;
    }
}
