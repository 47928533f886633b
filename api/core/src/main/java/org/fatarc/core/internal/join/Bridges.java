package org.fatarc.core.internal.join;

import java.util.ArrayList;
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
    /** As shares of the frame: the widest gap that is bridged, and the widest where the curve would turn straight back. */
    private static final double WIDEST = 0x1p-8;

    private static final double WIDEST_TURNING = 0x1p-12;
    private static final double TURNING_COSINE = 0.9;

    private record Link(int first, int second, double length) {}

    private final List<ArcCurve> curves;
    private final Precision precision;
    private final Splices splices;

    private Bridges(List<ArcCurve> curves, Precision precision) {
        this.curves = curves;
        this.precision = precision;
        splices = new Splices(curves);
    }

    /** An end that is explained, as by a branch point or an unresolved box, stays an end. */
    static List<ArcCurve> across(List<ArcCurve> curves, Predicate<Point> explained, Precision precision) {
        Bridges bridges = new Bridges(curves, precision);
        bridges.candidates(explained).forEach(link -> bridges.splices.join(link.first, link.second));
        return bridges.splices.curves();
    }

    private FatArc arc(int end) {
        List<FatArc> arcs = curves.get(end / 2).arcs();
        return arcs.get(end % 2 * (arcs.size() - 1));
    }

    private Point point(int end) {
        return splices.point(end);
    }

    private List<Link> candidates(Predicate<Point> explained) {
        List<Integer> ends = IntStream.range(0, 2 * curves.size())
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
}
