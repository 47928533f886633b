package org.fatarc.bench.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Overlap;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;

/** Holds a result against a scene's closed forms, at sample points. It shares no arithmetic with the kernel's proofs. */
record Judge(Scene scene, Pose pose, Result result) {
    /** About the default for these scenes, and between two steps of a sweep. */
    static final double CONTACT = 3e-12;

    /** How far rounding may have moved a surface from its closed form. */
    static final double ROUNDING = 4e-15;

    private static final double AREA_SHARE = 1e-4;

    /** In rising order of harm. */
    enum Grade {
        RIGHT('.'),
        UNRESOLVED('u'),
        TIMED_OUT('t'),
        WRONG('W'),
        HUNG('H');

        final char sign;

        Grade(char sign) {
            this.sign = sign;
        }
    }

    record Verdict(Grade grade, String detail) {}

    Verdict verdict() {
        List<String> faults = new ArrayList<>();
        for (Truth truth : scene.readings()) {
            Optional<String> fault = miscount(truth).or(() -> stray(truth)).or(() -> missed(truth));
            if (fault.isEmpty()) {
                return new Verdict(grade(), result.toString());
            }
            faults.add(fault.get());
        }
        return new Verdict(Grade.WRONG, result + ": " + String.join("; or ", faults));
    }

    private Grade grade() {
        if (result.unresolved().stream().anyMatch(part -> part.reason() == Unresolved.Reason.TIMEOUT)) {
            return Grade.TIMED_OUT;
        }
        return result.isComplete() ? Grade.RIGHT : Grade.UNRESOLVED;
    }

    private Optional<String> miscount(Truth truth) {
        if (result.curves().stream().anyMatch(curve -> curve.kind() != truth.kind())) {
            return Optional.of("a curve is not " + truth.kind());
        }
        if (result.points().stream().anyMatch(point -> truth.points().isEmpty() || point.kind() != truth.pointKind())) {
            return Optional.of("a point is of a kind that is not there");
        }
        double area = result.overlaps().stream().mapToDouble(Overlap::area).sum();
        if (area > truth.area() * (1 + AREA_SHARE) || (result.isComplete() && area < truth.area() * (1 - AREA_SHARE))) {
            return Optional.of("the area is " + area + ", not " + truth.area());
        }
        boolean agrees = result.curves().size() == truth.paths().size()
                && result.curves().stream().filter(ArcCurve::isClosed).count() == truth.closedPaths()
                && result.points().size() == truth.points().size()
                && result.overlaps().size() == (truth.area() > 0 ? 1 : 0);
        return agrees || !result.isComplete()
                ? Optional.empty()
                : Optional.of("expected " + truth.paths().size() + " curves, " + truth.closedPaths()
                        + " of them closed, and " + truth.points().size() + " points");
    }

    /** Something reported that is not there. */
    private Optional<String> stray(Truth truth) {
        for (FatArc arc : arcs()) {
            for (double share : new double[] {0, 0.21, 0.5, 0.79, 1}) {
                if (!isNear(truth.paths(), arc.pointAt(share), arc.bound(), truth.slack())) {
                    return Optional.of("stray " + arc);
                }
            }
        }
        List<Path> places = truth.points().stream().<Path>map(at -> t -> at).toList();
        return result.points().stream()
                .filter(point -> !isNear(places, point.at(), point.bound(), truth.slack()))
                .findFirst()
                .map(point -> "stray " + point);
    }

    private boolean isNear(List<Path> paths, Point reported, double bound, double slack) {
        Point point = pose.back().apply(reported);
        double allowed = bound * (1 + 1e-4) + CONTACT;
        return bound <= result.tolerance()
                && scene.first().distance().applyAsDouble(point) <= allowed
                && scene.second().distance().applyAsDouble(point) <= allowed
                && paths.stream().anyMatch(path -> path.distanceTo(point) <= allowed + slack);
    }

    /** Something there that is neither reported nor in an unresolved box. */
    private Optional<String> missed(Truth truth) {
        List<Point> witnesses = new ArrayList<>(truth.points());
        witnesses.addAll(truth.inside());
        truth.paths().forEach(path -> witnesses.addAll(path.witnesses()));
        List<FatArc> arcs = arcs();
        return witnesses.stream()
                .map(pose.out()::apply)
                .filter(witness -> !isCovered(witness, arcs, truth.slack() + CONTACT))
                .findFirst()
                .map(witness -> "missed " + witness);
    }

    private boolean isCovered(Point witness, List<FatArc> arcs, double slack) {
        for (FatPoint point : result.points()) {
            if (point.at().distanceTo(witness) <= point.bound() + slack) {
                return true;
            }
        }
        return result.unresolved().stream().anyMatch(part -> holds(part.box(), witness, slack))
                || result.overlaps().stream().anyMatch(overlap -> holds(overlap.box(), witness, slack))
                || arcs.stream().anyMatch(arc -> holds(arc, witness, arc.bound() + slack));
    }

    private static boolean holds(FatArc arc, Point point, double reach) {
        Path path = t -> arc.pointAt((t + 1) / 2);
        return arc.mid().distanceTo(point) <= 2 * arc.start().distanceTo(arc.end()) + reach
                && path.distanceTo(point) <= reach;
    }

    private static boolean holds(Box box, Point point, double slack) {
        return IntStream.range(0, 3)
                .allMatch(axis -> point.get(axis) >= box.min().get(axis) - slack
                        && point.get(axis) <= box.max().get(axis) + slack);
    }

    private List<FatArc> arcs() {
        return result.curves().stream().flatMap(curve -> curve.arcs().stream()).toList();
    }
}
