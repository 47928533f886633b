package org.fatarc.core.internal.join;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.FatArc;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/** A course cut into its maximal lines and circles, and the smooth parts between them. */
final class Stretches {
    /** A line or circle may meet the next at this angle in radians and still count as tangent to it. */
    private static final double KINK = 1e-6;

    private record Stretch(Course course, @Nullable Round round) {}

    private final List<Stretch> stretches = new ArrayList<>();

    Stretches(Course course) {
        for (Course smooth : course.fromSharpest().cutAt(Link.Turn.CORNER)) {
            Round whole = Round.of(smooth);
            List<Course> parts = smooth.cutAt(Link.Turn.BEND);
            if (whole != null || parts.size() == 1) {
                stretches.add(new Stretch(smooth, whole));
            } else {
                addParts(parts);
            }
        }
    }

    private void addParts(List<Course> parts) {
        List<Course> free = new ArrayList<>();
        int first = stretches.size();
        for (Course part : parts) {
            Round round = Round.of(part);
            if (round == null) {
                free.add(part);
            } else {
                addFree(free);
                if (stretches.size() == first || !extendLast(part)) {
                    stretches.add(new Stretch(part, round));
                }
            }
        }
        addFree(free);
    }

    /** A bend may be too slight to matter at the tolerance. */
    private boolean extendLast(Course part) {
        Stretch last = stretches.get(stretches.size() - 1);
        Course both = Course.joined(List.of(last.course, part));
        Round round = last.round == null ? null : Round.of(both);
        if (round != null) {
            stretches.set(stretches.size() - 1, new Stretch(both, round));
        }
        return round != null;
    }

    private void addFree(List<Course> free) {
        if (!free.isEmpty()) {
            stretches.add(new Stretch(Course.joined(free), null));
            free.clear();
        }
    }

    /** The arcs of each stretch; none if some have no arcs within the tolerance. */
    List<List<FatArc>> arcs() {
        List<List<FatArc>> all = new ArrayList<>();
        for (Stretch stretch : stretches) {
            List<FatArc> arcs = stretch.round == null ? plain(stretch.course) : stretch.round.whole();
            if (arcs.isEmpty()) {
                return List.of();
            }
            if (stretch.round == null && stretch.course.closed && arcs.size() == 2) {
                // Two arcs that close are the sign of a circle, which this is not.
                arcs.forEach(arc -> all.add(List.of(arc)));
            } else {
                all.add(arcs);
            }
        }
        return all;
    }

    private static List<FatArc> plain(Course course) {
        List<FatArc> own = course.ownArcs();
        if (!own.isEmpty()) {
            return own.stream().allMatch(arc -> arc.bound() <= course.precision.modelTolerance) ? own : List.of();
        }
        List<SpinedArcs.Lap> laps = course.cutAtJumps(0).stream()
                .map(lap -> new SpinedArcs.Lap(lap.run, lap.start.at(), lap.end.at(), false))
                .toList();
        return CurveBuilder.arcsOf(laps, course.precision);
    }

    /** Tangent-continuous arcs, or plain ones for a stretch that has no room; none if those fail too. */
    List<FatArc> smoothed() {
        int count = stretches.size();
        List<Stretch> kept = new ArrayList<>(stretches);
        for (int i = 0; i < count; i++) {
            int previous = (i + count - 1) % count;
            Round before = kept.get(previous).round;
            Round after = kept.get(i).round;
            if (before != null
                    && after != null
                    && !isCorner(i)
                    && Vectors.distance(before.tangent(1), after.tangent(0)) > KINK) {
                int yielding = before.isStraight() && !after.isStraight() ? i : previous;
                kept.set(yielding, new Stretch(kept.get(yielding).course, null));
            }
        }
        List<FatArc> arcs = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Round round = kept.get(i).round;
            Course course = kept.get(i).course;
            int next = (i + 1) % count;
            double[] leaving = isCorner(i) ? course.tangentAt(0) : tangent(kept, i);
            double[] arriving = isCorner(next) ? course.tangentAt(course.length()) : tangent(kept, next);
            List<FatArc> found = round != null ? round.pieces() : Biarcs.along(course, leaving, arriving);
            found = found.isEmpty() ? plain(course) : found;
            if (found.isEmpty()) {
                return List.of();
            }
            arcs.addAll(found);
        }
        return arcs;
    }

    private boolean isCorner(int joint) {
        return stretches.get(joint).course.turn() == Link.Turn.CORNER;
    }

    /** A line or circle on either side of a joint sets the tangent there. */
    private static double[] tangent(List<Stretch> stretches, int joint) {
        Round before = stretches.get((joint + stretches.size() - 1) % stretches.size()).round;
        Stretch after = stretches.get(joint);
        return before != null
                ? before.tangent(1)
                : after.round != null ? after.round.tangent(0) : after.course.tangentAt(0);
    }
}
