package org.fatarc.core.internal.overlap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Edge;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trace.Step;

/** Shares that are put side by side. Sides that run along each other are seams, and the others are the outline. */
final class Patchwork {
    private static final int HALVINGS = 6;

    final List<Share> shares;

    /** The parts of all sides. */
    final Stations parts;

    /** Whether a place seems to be covered twice, so that the sides do not tell the outline. */
    boolean doubled;

    private final List<Share> owners = new ArrayList<>();
    private final boolean[] outer;

    /** For each part, how far the true points are from it, with those of the edges that it has taken in. */
    private final double[] slack;

    /** How far the two sides of a seam may be apart. */
    private final double width;

    Patchwork(List<Share> shares, Precision precision) {
        this(shares, precision, 0);
    }

    /** Different shares may miss each other by a gap. */
    Patchwork(List<Share> shares, Precision precision, double gap) {
        this.shares = shares;
        double reach = 2 * Fence.probe(precision);
        width = Math.max(reach, gap);
        Stations sides = new Stations(
                shares.stream().flatMap(share -> share.sides.stream()).toList());
        List<Course> cut = new ArrayList<>();
        for (Share share : shares) {
            for (Course side : share.sides) {
                for (Course part : side.parts(sides.ends(side.spine(), width))) {
                    if (part.spine().size() > reach / 2) {
                        cut.add(part);
                        owners.add(share);
                    }
                }
            }
        }
        parts = new Stations(cut);
        outer = new boolean[cut.size()];
        slack = new double[cut.size()];
        Arrays.fill(slack, reach);
        for (int number = 0; number < outer.length; number++) {
            outer[number] = cut.get(number).spine().size() > 4 * width && !isSeam(number, reach);
        }
        // A crumb is too short to tell, and goes with its neighbours.
        IntStream.range(0, outer.length)
                .filter(number -> cut.get(number).spine().size() <= 4 * width
                        && reaches(cut.get(number).spine().point(0), 3 * width, false))
                .boxed()
                .toList()
                .forEach(number -> outer[number] = true);
    }

    private boolean isSeam(int number, double reach) {
        Course own = parts.courses.get(number);
        double[] middle = own.spine().point(0);
        boolean seam = false;
        for (int candidate : parts.near(Boxes.around(middle, 0), width)) {
            Course other = parts.courses.get(candidate);
            // The two sides of one narrow share are no gap.
            double apart = owners.get(candidate).equals(owners.get(number)) ? reach : width;
            if (candidate != number
                    && other.spine().reaches(middle, apart)
                    && other.spine().reaches(own.spine().point(-0.8), apart)
                    && other.spine().reaches(own.spine().point(0.8), apart)) {
                doubled |= Vectors.dot(own.inward(0), other.inward(other.spine().foot(middle))) > 1 - 0x1p-20;
                owners.get(number).connected.absorb(owners.get(candidate).connected);
                seam = true;
            }
        }
        return seam;
    }

    List<Edge> outline() {
        List<Edge> edges = new ArrayList<>();
        for (int number = 0; number < outer.length; number++) {
            Course part = parts.courses.get(number);
            if (outer[number]) {
                Step step = Step.placed(
                        Spine.DEGREE,
                        part.spine().rows,
                        part.bound(),
                        owners.get(number).placements());
                edges.add(new Edge(List.of(new Segment(step, -1, 1, slack[number])), false, false));
            }
        }
        return edges;
    }

    /** Whether a point is within a distance of the outline, or else of a seam if those count. */
    boolean reaches(double[] point, double distance, boolean seams) {
        return distance > 0 && parts.at(point, distance).stream().anyMatch(number -> seams || outer[number]);
    }

    /** A part of a segment, and whether its spine is proven to stay near the sides. */
    record Verdict(Segment segment, boolean along) {}

    /** Cuts a segment where sides end on it. Those that take in a part of it allow for that in their bounds. */
    List<Verdict> sort(Segment segment, double distance, boolean seams) {
        Spine spine = Spine.of(segment);
        NavigableSet<Double> stations = parts.ends(spine, seams ? Math.max(distance, 2 * width) : distance);
        stations.add(1.0);
        List<Verdict> verdicts = new ArrayList<>();
        double from = -1;
        for (double to : stations) {
            if (to > from) {
                Segment part = new Segment(
                        segment.step(), segment.at(0.5 + 0.5 * from), segment.at(0.5 + 0.5 * to), segment.slack());
                verdicts.add(new Verdict(part, takesIn(part, distance, seams)));
            }
            from = to;
        }
        return verdicts;
    }

    private boolean takesIn(Segment segment, double distance, boolean seams) {
        Optional<Match> match = match(Spine.of(segment), distance, seams);
        match.ifPresent(found -> slack[found.number] =
                Math.max(slack[found.number], found.gap + segment.step().bound() + segment.slack()));
        return match.isPresent();
    }

    /** A part of the sides, and a bound on the distance of a spine from it. */
    record Match(int number, double gap) {}

    Optional<Match> match(Spine spine, double distance, boolean seams) {
        double inner = seams ? Math.max(distance, 2 * width) : distance;
        for (int number : parts.at(spine.point(0), inner)) {
            double allowed = outer[number] ? distance : inner;
            double gap = seams || outer[number]
                    ? spine.gapTo(parts.courses.get(number).spine(), allowed, HALVINGS)
                    : Double.POSITIVE_INFINITY;
            if (gap <= allowed) {
                return Optional.of(new Match(number, gap));
            }
        }
        return Optional.empty();
    }

    boolean isOuter(int number) {
        return outer[number];
    }

    /** What is left of some edges without the parts that a sorter finds along something. */
    static List<Edge> without(List<Edge> edges, Function<Segment, List<Verdict>> sorter) {
        List<Edge> left = new ArrayList<>();
        for (Edge edge : edges) {
            List<Verdict> verdicts = edge.segments().stream()
                    .flatMap(segment -> sorter.apply(segment).stream())
                    .toList();
            if (verdicts.stream().noneMatch(Verdict::along)) {
                left.add(edge);
                continue;
            }
            for (int from = 0, to = 0; to <= verdicts.size(); to++) {
                if (to == verdicts.size() || verdicts.get(to).along) {
                    if (from < to) {
                        left.add(new Edge(
                                verdicts.subList(from, to).stream()
                                        .map(Verdict::segment)
                                        .toList(),
                                edge.hugsBorder(),
                                false));
                    }
                    from = to + 1;
                }
            }
        }
        return left;
    }
}
