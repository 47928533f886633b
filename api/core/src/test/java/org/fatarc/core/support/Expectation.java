package org.fatarc.core.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Point;
import org.fatarc.core.Result;

/** What is known of an answer beyond its promise. Places are given before the pose. */
public interface Expectation {
    List<String> faults(Result result, Pose pose);

    default Expectation and(Expectation other) {
        return (result, pose) -> Stream.concat(faults(result, pose).stream(), other.faults(result, pose).stream())
                .toList();
    }

    static Expectation that(String claim, Predicate<Result> holds) {
        return (result, pose) -> holds.test(result) ? List.of() : List.of(claim + " expected, got " + describe(result));
    }

    private static String describe(Result result) {
        return result + " " + result.curves().stream().limit(6).toList()
                + result.points().stream().limit(2).toList()
                + result.unresolved().stream().limit(2).toList();
    }

    static Expectation complete() {
        return that("unresolved: none", Result::isComplete);
    }

    /** Complete, with no isolated point, no piece twice and no curve that stops where another goes on. */
    static Expectation regular() {
        return complete()
                .and(that("points: none", result -> result.points().isEmpty()))
                .and(that("doubled: no piece twice", result -> !hasDoubledArc(result)))
                .and(that("broken: no two ends together", result -> !result.isComplete() || !hasMeetingEnds(result)));
    }

    static Expectation nothing() {
        return curves(0, 0, 0);
    }

    static Expectation curves(int open, int closed, double length) {
        return regular().and(counts(open, closed)).and(length(length, 0));
    }

    static Expectation counts(int open, int closed) {
        return that(
                "count: " + open + " open and " + closed + " closed",
                result -> result.curves().size() == open + closed
                        && result.curves().stream().filter(ArcCurve::isClosed).count() == closed);
    }

    static Expectation length(double length, double slack) {
        return (result, pose) -> that(
                        "length: " + length * pose.factor(),
                        r -> Math.abs(lengthOf(r) - length * pose.factor()) <= slack * pose.factor() + lengthSlack(r))
                .faults(result, pose);
    }

    /** A curve moved by d changes its length by d for each radian that it turns and for each end. */
    private static double lengthSlack(Result result) {
        double turn = result.curves().stream()
                .flatMap(curve -> curve.arcs().stream())
                .mapToDouble(FatArc::turn)
                .sum();
        return result.tolerance() * (2 * turn + 16 * result.curves().size()) + 1e-5 * lengthOf(result);
    }

    private static double lengthOf(Result result) {
        return result.curves().stream().mapToDouble(ArcCurve::length).sum();
    }

    static Expectation touch(Vec at) {
        return complete()
                .and(counts(0, 0))
                .and((result, pose) -> that(
                                "touch: one point at " + pose.move(at),
                                r -> r.points().size() == 1
                                        && r.points().get(0).kind() == FatPoint.Kind.TOUCH
                                        && r.points()
                                                        .get(0)
                                                        .at()
                                                        .distanceTo(
                                                                pose.move(at).point())
                                                <= r.tolerance())
                        .faults(result, pose));
    }

    /** Each place is in an unresolved box. */
    static Expectation unresolvedAt(Vec... places) {
        return (result, pose) -> Stream.of(places)
                .map(place -> Place.of(pose.move(place).point()))
                .filter(place -> result.unresolved().stream().noneMatch(left -> place.distanceTo(left.box()) <= 1e-12))
                .limit(1)
                .map(place -> "contact: a box round " + place + " expected, got " + describe(result))
                .toList();
    }

    /** Each place is a point of one kind or, where rounding is coarser than the tolerance, a small box. There is no more. */
    static Expectation pointsAt(FatPoint.Kind kind, Vec... places) {
        return (result, pose) -> {
            boolean found = Stream.of(places)
                    .map(place -> pose.move(place).point())
                    .allMatch(place -> result.points().stream()
                                    .anyMatch(point ->
                                            point.kind() == kind && point.at().distanceTo(place) <= point.bound())
                            || result.unresolved().stream()
                                    .anyMatch(left -> left.box().contains(place)
                                            && left.box().diagonal() < 0.05));
            return found && result.points().size() + result.unresolved().size() == places.length
                    ? List.of()
                    : List.of(
                            "contact: " + places.length + " of " + kind + " expected, got " + result + result.points());
        };
    }

    static Expectation someLoop(double length) {
        return that(
                "loop: a closed curve of length " + length,
                result -> result.curves().stream()
                        .anyMatch(curve ->
                                curve.isClosed() && Math.abs(curve.length() - length) <= 16 * result.tolerance()));
    }

    /** The curves of another result, moved by the pose. */
    static Expectation sameAs(Result other) {
        int closed = (int) other.curves().stream().filter(ArcCurve::isClosed).count();
        return (result, pose) -> curves(other.curves().size() - closed, closed, lengthOf(other))
                .and(that("moved: the same points", r -> follows(other, pose, r)))
                .faults(result, pose);
    }

    private static boolean follows(Result other, Pose pose, Result result) {
        List<ArcShape> shapes = ArcShape.allOf(result);
        return ArcShape.allOf(other).stream().allMatch(old -> {
            Place place = Place.of(pose.move(old.at(0.4).rounded()).point());
            // The margin beyond the bounds is for the rounding of the rewritten control points.
            double margin = old.arc.bound() * pose.factor() + 0.1 * result.tolerance();
            return shapes.stream().anyMatch(shape -> shape.holds(place, margin));
        });
    }

    private static boolean hasDoubledArc(Result result) {
        List<ArcShape> shapes = ArcShape.allOf(result);
        return shapes.stream()
                .filter(shape -> shape.arc.length() > 1000 * result.tolerance())
                .anyMatch(shape -> Stream.of(shape.at(-0.4), shape.at(0.4))
                        .allMatch(place -> shapes.stream()
                                .anyMatch(other -> other != shape && other.holds(place, shape.arc.bound()))));
    }

    private static boolean hasMeetingEnds(Result result) {
        List<Point> ends = new ArrayList<>();
        for (ArcCurve curve : result.curves()) {
            if (!curve.isClosed() && curve.length() > result.tolerance()) {
                ends.add(curve.arcs().get(0).start());
                ends.add(curve.arcs().get(curve.arcs().size() - 1).end());
            }
        }
        return ends.stream()
                .anyMatch(end -> ends.stream()
                                .filter(other -> other.distanceTo(end) < result.tolerance() / 16)
                                .count()
                        > 1);
    }
}
