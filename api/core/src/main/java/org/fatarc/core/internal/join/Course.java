package org.fatarc.core.internal.join;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.fatarc.core.FatArc;
import org.fatarc.core.Footprint;
import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;
import org.jspecify.annotations.Nullable;

/** A stretch of a spine that is to be fitted afresh, across the places where its parameters jump. */
final class Course {
    final List<Link> links;
    final Station start;
    final Station end;
    final boolean closed;
    final Precision precision;
    final Frame frame;
    final Run run;
    final Path path;

    /** Joints nearer to each other than this count as one. */
    final double speck;

    /** For each link, the first and the last that share its parameters. */
    private final int[] firstOfLap;

    private final int[] lastOfLap;

    private Course(List<Link> links, Station end, boolean closed, Precision precision) {
        this.links = links;
        this.end = end;
        this.closed = closed;
        this.precision = precision;
        start = links.get(0).start();
        frame = precision.frame;
        speck = precision.tolerance / 4;
        path = new Path(links.stream().map(Link::segment).toList(), frame.dimension());
        List<Run.Twin> twins = new ArrayList<>();
        int count = links.size();
        firstOfLap = new int[count];
        lastOfLap = new int[count];
        for (int i = 0; i < count; i++) {
            for (Link.Shadow shadow : links.get(i).shadows()) {
                twins.add(new Run.Twin(shadow.path(), path.position(i), path.position(i + shadow.segments())));
            }
            int back = count - 1 - i;
            firstOfLap[i] = i == 0 || links.get(i).jumps() ? i : firstOfLap[i - 1];
            lastOfLap[back] = i == 0 || links.get(back + 1).jumps() ? back : lastOfLap[back + 1];
        }
        run = new Run(path, List.of(), twins);
    }

    /** The ends of an open course are corners. Of turns close together one is kept, and the sharpest counts. */
    static Course of(List<Link> given, Station end, boolean closed, Precision precision) {
        Course raw = new Course(given, end, closed, precision);
        List<Link> links = new ArrayList<>(given);
        links.set(0, closed ? links.get(0) : links.get(0).with(Link.Turn.CORNER));
        for (int i = 1, kept = 0; i < links.size(); i++) {
            Link.Turn turn = links.get(i).turn();
            double position = raw.path.position(i);
            int into =
                    raw.length() - position < raw.speck ? 0 : position - raw.path.position(kept) < raw.speck ? kept : i;
            if (turn != Link.Turn.NONE) {
                links.set(i, links.get(i).with(Link.Turn.NONE));
                links.set(
                        into,
                        links.get(into)
                                .with(Collections.max(
                                        List.of(turn, links.get(into).turn()))));
                kept = into;
            }
        }
        return new Course(links, end, closed, precision);
    }

    double length() {
        return path.length();
    }

    Link.Turn turn() {
        return links.get(0).turn();
    }

    /** A closed course made to start at a joint of its sharpest kind, so that no line or circle is cut in two. */
    Course fromSharpest() {
        Link.Turn sharpest = Collections.max(links.stream().map(Link::turn).toList());
        List<Link> turned = new ArrayList<>(links);
        Collections.rotate(turned, -links.stream().map(Link::turn).toList().indexOf(sharpest));
        return sharpest == turn() ? this : new Course(turned, turned.get(0).start(), closed, precision);
    }

    /** The parts between the joints that turn at least so much. */
    List<Course> cutAt(Link.Turn least) {
        return cutWhere(i -> links.get(i).turn().compareTo(least) >= 0, 0);
    }

    /** The parts on which the parameters are continuous, but for specks. */
    List<Course> cutAtJumps(double leastLength) {
        return cutWhere(i -> links.get(i).jumps(), leastLength);
    }

    private List<Course> cutWhere(IntPredicate cuts, double leastLength) {
        List<Course> parts = new ArrayList<>();
        int from = 0;
        for (int i = 1; i < links.size(); i++) {
            double position = path.position(i);
            if (cuts.test(i) && Math.min(position - path.position(from), length() - position) >= leastLength) {
                parts.add(new Course(links.subList(from, i), links.get(i).start(), false, precision));
                from = i;
            }
        }
        parts.add(from == 0 ? this : new Course(links.subList(from, links.size()), end, false, precision));
        return parts;
    }

    static Course joined(List<Course> parts) {
        List<Link> links = parts.stream().flatMap(part -> part.links.stream()).toList();
        Course first = parts.get(0);
        Station end = parts.get(parts.size() - 1).end;
        return parts.size() == 1
                ? first
                : new Course(links, end, first.start.point().equals(end.point()), first.precision);
    }

    Station stationAt(double position) {
        return position <= 0 ? start : position >= length() ? end : Station.of(path.pointAt(position), frame);
    }

    /** A point near a position; if possible a node of its step, where the spine is nearest to the true curve. */
    Point sharpPointNear(double position) {
        int index = path.segmentAt(position);
        Segment segment = path.segments().get(index);
        double spacing = Math.PI / Polynomials.MAX_DEGREE;
        double node = StrictMath.cos(spacing * Math.rint(StrictMath.acos(path.t(index, position)) / spacing));
        double share = (node - segment.from()) / (segment.to() - segment.from());
        double moved = path.position(index) + share * (path.position(index + 1) - path.position(index));
        return stationAt(share > 0 && share < 1 && Math.abs(moved - position) < length() / 8 ? moved : position)
                .point();
    }

    /** The unit tangent. At an end it is taken a speck inside, where a node or a cusp does not disturb it. */
    double[] tangentAt(double position) {
        double margin = Math.min(speck, length() / 4);
        double inside = Math.max(margin, Math.min(length() - margin, position));
        int segment = path.segmentAt(inside);
        return Link.Side.of(path.segments().get(segment), path.t(segment, inside), path.dimension)
                .tangent();
    }

    /** The arc through three points with its proven bound against a range of positions, or null if it has none. */
    @Nullable
    FatArc measure(ArcGauge gauge, Station first, double[] mid, Station last, double from, double to) {
        if (!(from < to) || !gauge.set(first.at(), mid, last.at())) {
            return null;
        }
        double bound = gauge.bothWays(path, from, to);
        bound = Math.max(bound, run.worstTwin(from, to, gauge::toArc));
        if (!(bound < Double.POSITIVE_INFINITY)) {
            return null;
        }
        double middle = path.nearest(mid, from, to);
        return FatArc.of(
                first.point(), frame.toModel(mid), last.point(), bound / frame.scale(), footprints(from, middle, to));
    }

    private List<Footprint> footprints(double from, double middle, double to) {
        int centre = path.segmentAt(middle);
        List<Point[]> parameters = DoubleStream.of(from, middle, to)
                .mapToObj(position -> {
                    int segment = Math.max(firstOfLap[centre], Math.min(lastOfLap[centre], path.segmentAt(position)));
                    return path.parameters(segment, position);
                })
                .toList();
        return path.footprints(centre, parameters.get(0), parameters.get(1), parameters.get(2));
    }

    /** The arcs that it was made of; none if it was made of a spine. */
    List<FatArc> ownArcs() {
        return links.stream()
                .flatMap(link -> Optional.ofNullable(link.arc()).stream())
                .toList();
    }
}
