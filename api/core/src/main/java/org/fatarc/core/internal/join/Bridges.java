package org.fatarc.core.internal.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.Footprint;
import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Precision;

/**
 * Joins the curves of one body across the gaps between its faces, nearest ends first. A bridge claims nothing, so
 * nothing here is proven. End 2i starts curve i, and end 2i + 1 ends it.
 */
final class Bridges {
    private static final int NONE = -1;

    /** As shares of the frame: the widest gap that is bridged, and the widest where the curve would turn straight back. */
    private static final double WIDEST = 0x1p-8;

    private static final double WIDEST_TURNING = 0x1p-12;
    private static final double TURNING_COSINE = 0.9;

    private record Link(int first, int second, double length) {}

    private final List<ArcCurve> curves;
    private final Precision precision;
    private final int[] partner;

    private Bridges(List<ArcCurve> curves, Precision precision) {
        this.curves = curves;
        this.precision = precision;
        partner = new int[2 * curves.size()];
        Arrays.fill(partner, NONE);
    }

    /** An end that is explained, as by a branch point or an unresolved box, stays an end. */
    static List<ArcCurve> across(List<ArcCurve> curves, Predicate<Point> explained, Precision precision) {
        Bridges bridges = new Bridges(curves, precision);
        for (Link link : bridges.candidates(explained)) {
            if (bridges.partner[link.first] == NONE && bridges.partner[link.second] == NONE) {
                bridges.partner[link.first] = link.second;
                bridges.partner[link.second] = link.first;
            }
        }
        return bridges.joined();
    }

    private FatArc arc(int end) {
        List<FatArc> arcs = curves.get(end / 2).arcs();
        return arcs.get(end % 2 * (arcs.size() - 1));
    }

    private Point point(int end) {
        return end % 2 == 0 ? arc(end).start() : arc(end).end();
    }

    private List<Link> candidates(Predicate<Point> explained) {
        List<Integer> ends = IntStream.range(0, partner.length)
                .filter(end -> !curves.get(end / 2).isClosed() && !explained.test(point(end)))
                .boxed()
                .sorted(Comparator.comparingDouble(this::slant))
                .toList();
        double widest = WIDEST / precision.frame.scale();
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < ends.size(); i++) {
            for (int j = i + 1; j < ends.size() && slant(ends.get(j)) - slant(ends.get(i)) <= widest; j++) {
                Link link =
                        new Link(ends.get(i), ends.get(j), point(ends.get(i)).distanceTo(point(ends.get(j))));
                if (link.length <= widest && isGap(link)) {
                    links.add(link);
                }
            }
        }
        links.sort(Comparator.comparingDouble(Link::length));
        return links;
    }

    private double slant(int end) {
        return Slant.of(point(end).toArray());
    }

    /** A slit in one face is meant, and so are the two sides of a thin wall. */
    private boolean isGap(Link link) {
        ArcCurve first = curves.get(link.first / 2);
        if (first.kind() != curves.get(link.second / 2).kind()
                || (link.first / 2 == link.second / 2 && first.length() < 4 * link.length)) {
            return false;
        }
        boolean meant = objects(link.first).equals(objects(link.second))
                || Vectors.dot(departure(link.first), departure(link.second)) > TURNING_COSINE;
        return !meant || link.length * precision.frame.scale() <= WIDEST_TURNING;
    }

    private List<Integer> objects(int end) {
        return arc(end).footprints().stream().map(Footprint::object).toList();
    }

    private double[] departure(int end) {
        Point inside = arc(end).pointAt(end % 2 == 0 ? 0.125 : 0.875);
        return Vectors.unit(Vectors.minus(inside.toArray(), point(end).toArray()));
    }

    private List<ArcCurve> joined() {
        List<ArcCurve> joined = new ArrayList<>();
        boolean[] used = new boolean[curves.size()];
        for (int end = 0; end < partner.length; end++) {
            if (partner[end] == NONE && !used[end / 2]) {
                joined.add(follow(end, used));
            }
        }
        for (int i = 0; i < used.length; i++) {
            if (!used[i]) {
                joined.add(follow(2 * i, used));
            }
        }
        return joined;
    }

    private ArcCurve follow(int start, boolean[] used) {
        List<List<FatArc>> pieces = new ArrayList<>();
        for (int end = start; end != NONE && !used[end / 2]; end = partner[end ^ 1]) {
            used[end / 2] = true;
            ArcCurve curve = curves.get(end / 2);
            pieces.add((end % 2 == 0 ? curve : curve.reversed()).arcs());
            int next = partner[end ^ 1];
            if (next != NONE && !point(end ^ 1).equals(point(next))) {
                pieces.add(List.of(FatArc.bridge(point(end ^ 1), point(next))));
            }
        }
        return ArcCurve.of(curves.get(start / 2).kind(), SpinedArcs.joined(pieces, precision));
    }
}
