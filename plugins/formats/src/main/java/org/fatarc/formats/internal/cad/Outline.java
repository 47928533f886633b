package org.fatarc.formats.internal.cad;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.formats.internal.common.Range;

/** Where a face's edges are, as far as choosing a part of its carrier needs to know. */
final class Outline {
    /** Of the face's extent: the room left round it, which is more than samples can miss. */
    static final double MARGIN = 0.04;

    static final double TURN = 2 * Math.PI;

    private final List<NurbsCurve> edges;
    private final List<List<Point>> rows = new ArrayList<>();

    Outline(List<List<NurbsCurve>> loops) {
        edges = loops.stream().flatMap(List::stream).toList();
    }

    static InvalidInputException nothing() {
        return new InvalidInputException("the edges enclose nothing");
    }

    boolean isEmpty() {
        return edges.isEmpty();
    }

    List<Point> controlPoints() {
        List<Point> points = new ArrayList<>();
        for (NurbsCurve edge : edges) {
            for (int i = 0; i < edge.knots().count(); i++) {
                points.add(edge.controlPoint(i));
            }
        }
        return points;
    }

    /** Points along each edge. */
    private List<List<Point>> rows() {
        for (NurbsCurve edge : edges.subList(rows.size(), edges.size())) {
            int degree = edge.knots().degree();
            int perSpan =
                    degree == 1 ? 2 : Math.max(2 * degree, 12 / (edge.knots().count() - degree));
            List<Point> row = new ArrayList<>();
            for (double t : SplineParts.stations(edge, perSpan)) {
                row.add(edge.pointAt(t));
            }
            rows.add(row);
        }
        return rows;
    }

    List<Point> samples() {
        return rows().stream().flatMap(List::stream).toList();
    }

    static Range range(List<Point> points, ToDoubleFunction<Point> measure) {
        if (points.isEmpty()) {
            throw new InvalidInputException("a face on an unbounded surface needs edges");
        }
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Point point : points) {
            double value = measure.applyAsDouble(point);
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
        return new Range(least, most);
    }

    static Range widened(Range range) {
        double margin = MARGIN * (range.to() - range.from());
        return new Range(range.from() - margin, range.to() + margin);
    }

    /**
     * The narrowest range of an angle that holds every edge, unless they leave no room for a seam.
     *
     * @param angle from -pi to pi, or NaN where there is none
     */
    Optional<Range> sector(ToDoubleFunction<Point> angle) {
        List<Range> swept = new ArrayList<>();
        for (List<Point> row : rows()) {
            double reached = Double.NaN;
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (Point point : row) {
                double next = angle.applyAsDouble(point);
                if (!Double.isNaN(next)) {
                    reached = Double.isNaN(reached) ? next : next - TURN * Math.rint((next - reached) / TURN);
                    least = Math.min(least, reached);
                    most = Math.max(most, reached);
                }
            }
            if (least <= most) {
                double turns = TURN * Math.floor(least / TURN);
                swept.add(new Range(least - turns, most - turns));
            }
        }
        swept.sort(Comparator.comparingDouble(Range::from));
        double covered = swept.stream().mapToDouble(Range::to).max().orElse(0) - TURN;
        double widest = 3 * MARGIN * TURN;
        Optional<Range> sector = Optional.empty();
        for (Range range : swept) {
            if (range.from() - covered > widest) {
                widest = range.from() - covered;
                sector = Optional.of(new Range(range.from(), covered + TURN));
            }
            covered = Math.max(covered, range.to());
        }
        return sector;
    }

    /** A full turn of an angle that begins far from the edges, or else at zero. */
    Range turn(ToDoubleFunction<Point> angle) {
        double start = sector(angle)
                .map(sector -> Math.IEEEremainder((sector.from() + sector.to() - TURN) / 2, TURN))
                .orElse(0.0);
        return new Range(start, start + TURN);
    }
}
