package org.fatarc.core.internal.join;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.FatArc;
import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trace.Step;
import org.jspecify.annotations.Nullable;

/**
 * Covers a polyline with fat arcs that start and end at its corners, so that a corner too sharp for the tolerance keeps
 * its coordinates. Scratch space for one thread. See "The bound" in docs/meshes.md.
 */
public final class PolylineFitter {
    /** In units of {@link Frame#rounding}: a corner this near to its neighbour is moved onto it. */
    private static final double SPECK = 32;

    /** In the same units: the speck, and all rounding of a segment's ends, middle and coefficients. */
    private static final double ERROR = SPECK + 16;

    private final Frame frame;
    private final double tolerance;
    private final ArcGauge gauge;

    public PolylineFitter(Precision precision) {
        frame = precision.frame;
        tolerance = precision.tolerance;
        gauge = new ArcGauge(precision);
    }

    /** The bound of a single segment, in model units. */
    public double leastBound() {
        return ERROR * frame.rounding() / frame.scale();
    }

    /**
     * Arcs for a true polyline, given the doubles nearest to its corners. There are none if it is closed and lies within
     * {@link #leastBound} of its start.
     */
    public List<FatArc> fit(List<Point> polyline) {
        List<Point> corners = withoutSpecks(polyline);
        if (corners.size() == 2 && corners.get(0).equals(corners.get(1))) {
            return List.of();
        }
        List<Segment> segments = new ArrayList<>(corners.size());
        for (int i = 1; i < corners.size(); i++) {
            Step step = Step.straight(
                    frame.fromModel(corners.get(i - 1)), frame.fromModel(corners.get(i)), ERROR * frame.rounding());
            segments.add(new Segment(step, -1, 1, 0));
        }
        Path path = new Path(segments, frame.dimension());
        List<FatArc> arcs = new ArrayList<>();
        int from = 0;
        while (from < segments.size()) {
            from = addLongestArc(path, corners, from, arcs);
        }
        return arcs;
    }

    private List<Point> withoutSpecks(List<Point> polyline) {
        Point end = polyline.get(polyline.size() - 1);
        int last = polyline.size() - 2;
        while (last > 0 && areNear(polyline.get(last), end)) {
            last--;
        }
        List<Point> corners = new ArrayList<>(List.of(polyline.get(0)));
        for (Point corner : polyline.subList(1, last + 1)) {
            if (!areNear(corner, corners.get(corners.size() - 1))) {
                corners.add(corner);
            }
        }
        corners.add(end);
        return corners;
    }

    private boolean areNear(Point p, Point q) {
        double square = 0;
        for (int axis = 0; axis < frame.dimension(); axis++) {
            double difference = (p.get(axis) - q.get(axis)) * frame.scale();
            square += difference * difference;
        }
        return Math.sqrt(square) <= SPECK * frame.rounding();
    }

    /** Doubles the number of segments until an arc fails, then bisects. Returns the corner that was reached. */
    private int addLongestArc(Path path, List<Point> corners, int from, List<FatArc> arcs) {
        int passed = from + 1;
        int failed = corners.size();
        Point start = corners.get(from);
        FatArc best =
                FatArc.of(start, midway(start, corners.get(passed)), corners.get(passed), leastBound(), List.of());
        while (passed + 1 < failed) {
            int to = failed == corners.size() ? Math.min(2 * passed - from, failed - 1) : (passed + failed) >>> 1;
            FatArc arc = measure(path, corners, from, to, midway(start, corners.get(to)));
            if (arc == null) {
                double middle = 0.5 * (path.position(from) + path.position(to));
                arc = measure(path, corners, from, to, frame.toModel(path.pointAt(middle)));
            }
            if (arc == null) {
                failed = to;
            } else {
                passed = to;
                best = arc;
            }
        }
        arcs.add(best);
        return passed;
    }

    private @Nullable FatArc measure(Path path, List<Point> corners, int from, int to, Point mid) {
        if (!gauge.set(frame.fromModel(corners.get(from)), frame.fromModel(mid), frame.fromModel(corners.get(to)))) {
            return null;
        }
        double bound = gauge.bothWays(path, path.position(from), path.position(to));
        return bound <= tolerance
                ? FatArc.of(corners.get(from), mid, corners.get(to), bound / frame.scale(), List.of())
                : null;
    }

    private static Point midway(Point p, Point q) {
        double[] middle = p.toArray();
        for (int axis = 0; axis < middle.length; axis++) {
            middle[axis] = 0.5 * (middle[axis] + q.get(axis));
        }
        return Point.of(middle);
    }
}
