package org.fatarc.core.internal.join;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.fatarc.core.FatArc;
import org.fatarc.core.Footprint;
import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A course that is proven to be a line or a circle, to well within the tolerance.
 *
 * @param whole one segment or arc, or the two halves of a closed circle
 * @param pieces the same as ordinary arcs with footprints
 */
record Round(List<FatArc> whole, List<FatArc> pieces) {
    /** The share of the tolerance by which the spine may stray from it. */
    private static final double STRAY = 0.25;

    private static final double MOST_TURN = 2.1;

    static @Nullable Round of(Course course) {
        Point start = course.start.point();
        Point end = course.end.point();
        Round line = course.closed ? null : measure(course, List.of(segment(start, end, 0, List.of())));
        if (line != null) {
            return line;
        }
        List<FatArc> own = course.ownArcs();
        if (own.size() == 1) {
            return own.get(0).bound() <= course.precision.modelTolerance ? new Round(own, own) : null;
        }
        if (course.closed) {
            return measure(course, halves(course));
        }
        FatArc lopsided = arc(start, course.sharpPointNear(course.length() / 2), end);
        return measure(course, List.of(arc(start, lopsided.pointAt(0.5), end)));
    }

    private static FatArc arc(Point start, Point mid, Point end) {
        return FatArc.of(start, mid, end, 0, List.of());
    }

    private static FatArc segment(Point start, Point end, double bound, List<Footprint> footprints) {
        return FatArc.of(start, FatArc.bridge(start, end).mid(), end, bound, footprints);
    }

    private static List<FatArc> halves(Course course) {
        Point start = course.start.point();
        FatArc most =
                arc(start, course.sharpPointNear(course.length() / 3), course.sharpPointNear(course.length() * 2 / 3));
        double quarter = Math.PI / 2 / most.turn();
        Point opposite = most.pointAt(2 * quarter);
        Point mid = most.pointAt(quarter);
        double[] across = Vectors.sum(start.toArray(), 1, Vectors.sum(opposite.toArray(), -1, mid.toArray()));
        return List.of(arc(start, mid, opposite), arc(opposite, Point.of(across), start));
    }

    /** The gauge takes only arcs of moderate turn, so the whole is measured piece by piece. */
    private static @Nullable Round measure(Course course, List<FatArc> whole) {
        double turn = whole.stream().mapToDouble(FatArc::turn).sum();
        double rounding = whole.stream()
                .mapToDouble(arc -> 4 * Bow.rounding(arc, course.frame))
                .sum();
        double tolerance = course.precision.tolerance;
        if (!(turn < 7 && rounding < tolerance)) {
            return null;
        }
        ArcGauge gauge = new ArcGauge(course.precision);
        List<FatArc> pieces = new ArrayList<>();
        Station first = course.start;
        double share = 0;
        double worst = 0;
        List<Course> laps = course.cutAtJumps(course.speck);
        for (int lap = 0; lap < laps.size(); lap++) {
            Course part = laps.get(lap);
            double lastShare = lap == laps.size() - 1 ? 1 : shareOf(whole, part.end.point());
            if (!(lastShare > share)) {
                return null;
            }
            int count = Math.max(1, (int) Math.ceil((lastShare - share) * turn / MOST_TURN));
            double width = (lastShare - share) / count;
            double from = 0;
            for (int i = 1; i <= count; i++) {
                Station last = Station.of(pointAt(whole, i == count ? lastShare : share + i * width), course.frame);
                double[] mid = course.frame.fromModel(pointAt(whole, share + (i - 0.5) * width));
                double to = i == count ? part.length() : part.path.nearest(last.at());
                FatArc piece = part.measure(gauge, first, mid, last, from, to);
                if (piece == null) {
                    return null;
                }
                double bound = (piece.bound() * course.frame.scale() + rounding) * UP;
                if (!(bound <= Math.min(tolerance, gauge.fixedPart() + STRAY * tolerance))) {
                    return null;
                }
                worst = Math.max(worst, bound / course.frame.scale());
                pieces.add(
                        turn > 0
                                ? piece
                                : segment(
                                        piece.start(), piece.end(), bound / course.frame.scale(), piece.footprints()));
                first = last;
                from = to;
            }
            share = lastShare;
        }
        double bound = worst;
        List<Footprint> footprints = pieces.size() == 1 ? pieces.get(0).footprints() : List.of();
        return new Round(
                whole.stream()
                        .map(arc -> FatArc.of(arc.start(), arc.mid(), arc.end(), bound, footprints))
                        .toList(),
                pieces);
    }

    private static Point pointAt(List<FatArc> whole, double share) {
        int index = Math.min(whole.size() - 1, (int) (share * whole.size()));
        return whole.get(index).pointAt(share * whole.size() - index);
    }

    /** The chords from a point of an arc to its ends are as the sines of half the angles that they span. */
    private static double shareOf(List<FatArc> whole, Point point) {
        FatArc arc = Collections.min(
                whole, Comparator.comparingDouble(half -> half.mid().distanceTo(point)));
        double before = point.distanceTo(arc.start());
        double after = point.distanceTo(arc.end());
        double lean = (before - after) / (before + after);
        double half = arc.turn() / 2;
        double share = 0.5 + (half == 0 ? lean / 2 : StrictMath.atan(lean * StrictMath.tan(half / 2)) / half);
        return (whole.indexOf(arc) + share) / whole.size();
    }

    boolean isStraight() {
        return whole.get(0).turn() == 0;
    }

    /** The unit tangent at its start (0) or its end (1). */
    double[] tangent(int side) {
        return Bow.of(whole.get(side * (whole.size() - 1))).tangent(side, 0);
    }
}
