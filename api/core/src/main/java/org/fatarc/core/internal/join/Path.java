package org.fatarc.core.internal.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fatarc.core.Footprint;
import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Placement;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trace.Step;
import org.jspecify.annotations.Nullable;

/** Segments end to end, addressed by a position that is roughly the length from the start. */
final class Path {
    final int dimension;
    private final List<Segment> segments;

    /** The position at which each segment starts, and then the length. Strictly rising. */
    private final double[] positions;

    private volatile double @Nullable [][] middles;
    /** Only a hint, so threads may overwrite it. */
    private int lastFound;

    Path(List<Segment> segments, int dimension) {
        this.segments = segments;
        this.dimension = dimension;
        positions = new double[segments.size() + 1];
        for (int i = 0; i < segments.size(); i++) {
            double least = 0x1p-50 * (1 + positions[i]);
            positions[i + 1] = positions[i] + Math.max(least, segments.get(i).length(dimension));
        }
    }

    List<Segment> segments() {
        return segments;
    }

    double length() {
        return positions[segments.size()];
    }

    /** Where a segment starts; one past the last gives the length. */
    double position(int segment) {
        return positions[segment];
    }

    /** The segment that holds a position; at a joint, the later one. */
    int segmentAt(double position) {
        int segment = lastFound;
        if (!(positions[segment] <= position && position < positions[segment + 1])) {
            int found = Arrays.binarySearch(positions, position);
            segment = Math.max(0, Math.min(segments.size() - 1, found >= 0 ? found : -found - 2));
            lastFound = segment;
        }
        return segment;
    }

    /** The t of a segment's step for a position, which is moved into the segment if need be. */
    double t(int segment, double position) {
        double start = positions[segment];
        return segments.get(segment).at((position - start) / (positions[segment + 1] - start));
    }

    void pointAt(double position, double[] out) {
        int segment = segmentAt(position);
        imageAt(segments.get(segment).step(), t(segment, position), out);
    }

    double[] pointAt(double position) {
        double[] point = new double[dimension];
        pointAt(position, point);
        return point;
    }

    /** The first point (side 0) or the last (side 1). */
    double[] end(int side) {
        return pointAt(side * length());
    }

    /** The parameters on each surface of a segment, at a position that is moved into it if need be. */
    Point[] parameters(int segment, double position) {
        Step step = segments.get(segment).step();
        double[] unknowns = new double[step.unknowns()];
        step.unknownsAt(t(segment, position), unknowns);
        Point[] parameters = new Point[step.placements().size()];
        for (int i = 0; i < parameters.length; i++) {
            parameters[i] = step.placements().get(i).parameters(unknowns, 2 * i);
        }
        return parameters;
    }

    /** Three sets of {@link #parameters} as footprints on the surfaces of a segment. */
    List<Footprint> footprints(int segment, Point[] start, Point[] mid, Point[] end) {
        List<Placement> placements = segments.get(segment).step().placements();
        Footprint[] footprints = new Footprint[placements.size()];
        for (int i = 0; i < footprints.length; i++) {
            Placement on = placements.get(i);
            footprints[i] = Footprint.of(on.input(), on.object(), start[i], mid[i], end[i]);
        }
        return List.of(footprints);
    }

    private void imageAt(Step step, double t, double[] out) {
        for (int axis = 0; axis < dimension; axis++) {
            out[axis] = step.value(step.unknowns() + axis, t);
        }
    }

    /** The unit vector in which the path leaves one of its ends, or zero where it has no speed. */
    double[] departure(int side) {
        Segment segment =
                side == 0 ? segments.get(0) : segments.get(segments.size() - 1).reversed();
        double[] direction = new double[dimension];
        for (int axis = 0; axis < dimension; axis++) {
            direction[axis] = segment.step().slope(segment.step().unknowns() + axis, segment.from());
        }
        double length = Math.copySign(Math.max(Vectors.length(direction), 0x1p-500), segment.to() - segment.from());
        for (int axis = 0; axis < dimension; axis++) {
            direction[axis] /= length;
        }
        return direction;
    }

    /** A box around the segments' own true points. */
    double[] box() {
        double[] box = Boxes.empty(dimension);
        segments.forEach(segment -> segment.enclose(box));
        return box;
    }

    /** About the position nearest to a point that lies close to the path. */
    double nearest(double[] target) {
        return nearest(target, 0, length());
    }

    /** The same on the segments that a range of positions meets, and moved into that range. */
    double nearest(double[] target, double from, double to) {
        double[] point = new double[dimension];
        int first = segmentAt(from);
        int count = Math.max(first, segmentAt(to)) - first + 1;
        // The segment with the nearest middle comes first, and then few others can still be nearer.
        double[] distances = new double[count];
        int likeliest = 0;
        for (int k = 0; k < count; k++) {
            distances[k] = Vectors.distance(middles()[first + k], target);
            likeliest = distances[k] < distances[likeliest] ? k : likeliest;
        }
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int turn = 0; turn < count; turn++) {
            int k = turn == 0 ? likeliest : turn == likeliest ? 0 : turn;
            int i = first + k;
            double width = positions[i + 1] - positions[i];
            if (distances[k] - 0.75 * width < least) {
                System.arraycopy(middles()[i], 0, point, 0, dimension);
                double share = foot(segments.get(i), target, point);
                double distance = Vectors.distance(point, target);
                if (distance < least) {
                    least = distance;
                    best = share == 1 ? positions[i + 1] : positions[i] + share * width;
                }
            }
        }
        return Math.max(from, Math.min(to, best));
    }

    private double[][] middles() {
        double[][] known = middles;
        if (known == null) {
            known = new double[segments.size()][dimension];
            for (int i = 0; i < known.length; i++) {
                imageAt(segments.get(i).step(), segments.get(i).at(0.5), known[i]);
            }
            middles = known;
        }
        return known;
    }

    /** Slides a point from a segment's middle to the foot of the target, and returns the share of the way. */
    private double foot(Segment segment, double[] target, double[] point) {
        Step step = segment.step();
        double share = 0.5;
        double move = 1;
        for (int round = 0; round < 24 && Math.abs(move) > 0x1p-26; round++) {
            double t = segment.at(share);
            double along = 0;
            double square = 0x1p-900;
            for (int axis = 0; axis < dimension; axis++) {
                double slope = step.slope(step.unknowns() + axis, t) * (segment.to() - segment.from());
                along += slope * (target[axis] - point[axis]);
                square += slope * slope;
            }
            double next = Math.max(0, Math.min(1, share + along / square));
            move = next - share;
            share = next;
            imageAt(step, segment.at(share), point);
        }
        return share;
    }

    double distanceTo(double[] target) {
        return Vectors.distance(pointAt(nearest(target)), target);
    }

    /** The part between two positions. Parts that share a position share its t, so nothing falls between them. */
    Path part(double from, double to) {
        List<Segment> part = new ArrayList<>();
        for (int i = segmentAt(from); i < segments.size() && (part.isEmpty() || positions[i] < to); i++) {
            Segment whole = segments.get(i);
            part.add(new Segment(whole.step(), t(i, from), t(i, to), whole.slack()));
        }
        return new Path(part, dimension);
    }

    Path then(Path next) {
        List<Segment> both = new ArrayList<>(segments);
        both.addAll(next.segments);
        return new Path(both, dimension);
    }

    Path reversed() {
        List<Segment> backward = new ArrayList<>(segments.size());
        for (int i = segments.size() - 1; i >= 0; i--) {
            backward.add(segments.get(i).reversed());
        }
        return new Path(backward, dimension);
    }
}
