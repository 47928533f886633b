package org.fatarc.bench.sweep;

import java.util.List;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Point;

/**
 * An intersection in closed form. Its points are branch points if it has curves, and touch points otherwise.
 *
 * @param paths its maximal curves, all of one kind
 * @param area that of its overlap, or zero
 * @param inside points of that overlap
 * @param slack how far it may shift when the input is rounded or, at a contact, moved by the contact distance
 */
record Truth(ArcCurve.Kind kind, List<Path> paths, List<Point> points, double area, List<Point> inside, double slack) {
    static final Truth NOTHING = crossing(1, List.of());

    /** Curves in which the surfaces cross at an angle of at least this sine. */
    static Truth crossing(double sine, List<Path> paths) {
        return new Truth(ArcCurve.Kind.TRANSVERSAL, paths, List.of(), 0, List.of(), Judge.ROUNDING / sine);
    }

    /** Points of contact, from which the gap grows at least as the opening times the square of the distance. */
    static Truth contact(double opening, List<Point> points, List<Path> paths) {
        return new Truth(ArcCurve.Kind.TRANSVERSAL, paths, points, 0, List.of(), reach(opening));
    }

    static Truth tangential(double opening, Path path) {
        return new Truth(ArcCurve.Kind.TANGENTIAL, List.of(path), List.of(), 0, List.of(), reach(opening));
    }

    static Truth overlap(double area, List<Point> inside, List<Path> outline) {
        return new Truth(ArcCurve.Kind.OVERLAP, outline, List.of(), area, inside, 2 * Judge.CONTACT);
    }

    private static double reach(double opening) {
        return Math.sqrt(2 * Judge.CONTACT / opening);
    }

    FatPoint.Kind pointKind() {
        return paths.isEmpty() ? FatPoint.Kind.TOUCH : FatPoint.Kind.BRANCH;
    }

    long closedPaths() {
        return paths.stream()
                .filter(path -> path.at(-1).distanceTo(path.at(1)) < Judge.ROUNDING)
                .count();
    }
}
