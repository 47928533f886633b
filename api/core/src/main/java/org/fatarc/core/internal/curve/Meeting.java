package org.fatarc.core.internal.curve;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;

/** Events that follow each other along a curve with no room between them. */
final class Meeting {
    final List<Event> events = new ArrayList<>();
    final double[] box = Boxes.empty(3);

    void add(Event event) {
        events.add(event);
        Boxes.include(box, event.box);
    }

    void addAll(Meeting other) {
        other.events.forEach(this::add);
    }

    /** The meetings among the events of one curve, which are in order. That of a closed curve may pass its joint. */
    static List<Meeting> among(List<Event> events, double reach) {
        List<Meeting> meetings = new ArrayList<>();
        Event farthest = null;
        for (Event event : events) {
            if (farthest == null || !runsInto(farthest, event, reach)) {
                meetings.add(new Meeting());
            }
            meetings.get(meetings.size() - 1).add(event);
            farthest = farthest == null || farthest.span != event.span || event.to > farthest.to ? event : farthest;
        }
        if (farthest != null && meetings.size() > 1 && areJoined(farthest, events.get(0), reach)) {
            Meeting first = meetings.remove(0);
            meetings.get(meetings.size() - 1).addAll(first);
        }
        return meetings;
    }

    private static boolean runsInto(Event event, Event next, double reach) {
        return (event.span == next.span && next.from <= event.to) || areJoined(event, next, reach);
    }

    private static boolean areJoined(Event event, Event next, double reach) {
        return Vectors.distance(event.curve.pointAt(2 * event.to - 1), next.curve.pointAt(2 * next.from - 1))
                <= 4 * reach;
    }

    /**
     * Whether the curve lies along the other input, as opposed to crossing or touching it. At a tangency the gap grows
     * to the reach over a good share of a short length. This chooses the form of the answer; no bound rests on it.
     */
    boolean isStretch(double reach, double snap) {
        double length = Boxes.diagonal(box);
        double steady = 0;
        double fading = 0;
        for (Event event : events) {
            if (event.type == Event.Type.NEAR) {
                steady += Boxes.diagonal(event.box);
                fading += event.gap.seen() > reach / 4 ? Boxes.diagonal(event.box) : 0;
            }
        }
        boolean lengthy = length > Math.max(1.0 / 64, 16 * Math.sqrt(reach));
        return steady > length / 2 && (lengthy || (fading < steady / 16 && length > Math.max(4 * snap, 16 * reach)));
    }

    /** How far the nearest point of the meeting may be from the other input. */
    double leastGap() {
        return events.stream().mapToDouble(event -> event.gap.bound()).min().orElseThrow();
    }

    boolean isCertified() {
        return events.stream().allMatch(event -> event.type == Event.Type.ROOT)
                && events.stream().anyMatch(root -> events.stream().allMatch(root::certifies));
    }

    /** Whether the curve passes through or ends there at a clear angle. */
    boolean isCrossing(double reach) {
        return events.stream().allMatch(event -> event.type == Event.Type.ROOT)
                || Boxes.diagonal(box) <= Math.min(1024 * reach, Math.sqrt(reach) / 8);
    }
}
