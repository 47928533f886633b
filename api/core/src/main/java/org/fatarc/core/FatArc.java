package org.fatarc.core;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The circular arc from {@link #start} through {@link #mid} to {@link #end}, and a bound on its distance from the true
 * curve that holds both ways. Collinear points make a segment.
 */
public final class FatArc {
    private final Point start;
    private final Point mid;
    private final Point end;
    private final double bound;
    private final List<Footprint> footprints;
    private final boolean bridge;

    private FatArc(Point start, Point mid, Point end, double bound, List<Footprint> footprints, boolean bridge) {
        this.bridge = bridge;
        this.start = start;
        this.mid = mid;
        this.end = end;
        this.bound = bound;
        this.footprints = footprints;
    }

    /** An arc with a bound for which the caller vouches. The footprints may be none. */
    public static FatArc of(Point start, Point mid, Point end, double bound, List<Footprint> footprints) {
        return new FatArc(start, mid, end, bound, List.copyOf(footprints), false);
    }

    /** A segment across a gap between two faces. It claims nothing, and its bound is 0. */
    public static FatArc bridge(Point start, Point end) {
        double[] mid = new double[start.dimension()];
        Arrays.setAll(mid, axis -> 0.5 * (start.get(axis) + end.get(axis)));
        return new FatArc(start, Point.of(mid), end, 0, List.of(), true);
    }

    /** Whether it is a {@link #bridge}. */
    public boolean isBridge() {
        return bridge;
    }

    /** The same arc, run from its end to its start. */
    public FatArc reversed() {
        List<Footprint> backward = footprints.stream()
                .map(on -> Footprint.of(on.input(), on.object(), on.end(), on.mid(), on.start()))
                .toList();
        return new FatArc(end, mid, start, bound, backward, bridge);
    }

    public Point start() {
        return start;
    }

    public Point mid() {
        return mid;
    }

    public Point end() {
        return end;
    }

    /** No point of the arc is further than this from the true curve, nor any of its piece of that curve from the arc. */
    public double bound() {
        return bound;
    }

    /** The arc's parameters on each parametric input. */
    public List<Footprint> footprints() {
        return footprints;
    }

    /** The angle in radians through which the tangent turns; 0 for a segment. */
    public double turn() {
        double before = start.distanceTo(mid);
        double after = mid.distanceTo(end);
        if (isSegment() || before == 0 || after == 0) {
            return 0;
        }
        // The chords at the mid point turn by half the arc's angle. This form is accurate for flat arcs too.
        double difference = 0;
        double sum = 0;
        for (int axis = 0; axis < mid.dimension(); axis++) {
            double in = (mid.get(axis) - start.get(axis)) / before;
            double out = (end.get(axis) - mid.get(axis)) / after;
            difference += (in - out) * (in - out);
            sum += (in + out) * (in + out);
        }
        return 4 * StrictMath.atan2(Math.sqrt(difference), Math.sqrt(sum));
    }

    /** The doubles nearest to a segment's middle are seldom exactly in line. */
    private boolean isSegment() {
        for (int axis = 0; axis < mid.dimension(); axis++) {
            if (mid.get(axis) != 0.5 * (start.get(axis) + end.get(axis))) {
                return false;
            }
        }
        return true;
    }

    public double length() {
        return start.distanceTo(end) / sinc(turn() / 2);
    }

    /** The point at a fraction of the length, from 0 at the start to 1 at the end. */
    public Point pointAt(double fraction) {
        if (fraction == 0 || fraction == 1) {
            return fraction == 0 ? start : end;
        }
        double half = turn() / 2;
        double chord = start.distanceTo(end);
        double toward = 0;
        double[] along = new double[mid.dimension()];
        for (int axis = 0; axis < along.length; axis++) {
            along[axis] = chord == 0 ? 0 : (end.get(axis) - start.get(axis)) / chord;
            toward += along[axis] * (mid.get(axis) - start.get(axis));
        }
        double[] across = new double[along.length];
        double height = 0;
        for (int axis = 0; axis < along.length; axis++) {
            across[axis] = mid.get(axis) - start.get(axis) - toward * along[axis];
            height += across[axis] * across[axis];
        }
        double reach = chord * fraction * sinc(fraction * half) / sinc(half);
        double lean = (1 - fraction) * half;
        double sideways = height == 0 ? 0 : reach * StrictMath.sin(lean) / Math.sqrt(height);
        double[] point = start.toArray();
        for (int axis = 0; axis < point.length; axis++) {
            point[axis] += reach * StrictMath.cos(lean) * along[axis] + sideways * across[axis];
        }
        return Point.of(point);
    }

    private static double sinc(double angle) {
        return angle == 0 ? 1 : StrictMath.sin(angle) / angle;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FatArc arc
                && start.equals(arc.start)
                && mid.equals(arc.mid)
                && end.equals(arc.end)
                && Double.compare(bound, arc.bound) == 0
                && footprints.equals(arc.footprints)
                && bridge == arc.bridge;
    }

    @Override
    public int hashCode() {
        return Objects.hash(start, mid, end, bound, footprints, bridge);
    }

    @Override
    public String toString() {
        return "arc " + start + " " + mid + " " + end + " within " + bound;
    }
}
