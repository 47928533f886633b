package org.fatarc.core.internal.trim;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fatarc.core.internal.numeric.Grace;
import org.fatarc.core.internal.trim.Track.Stretch;
import org.fatarc.core.internal.trim.Trim.Side;

/**
 * Divides a track into parts that are proven inside or outside a face, and parts near its loops. The track and the
 * strokes near it are halved together until both are straight; their sags fall with the square, so that is soon.
 */
final class Survey {
    /** The values of t between which a track is on one side. */
    record Part(double from, double to, Side side) {}

    private final List<Part> parts = new ArrayList<>();
    private final Track track;
    private final Loops loops;
    private final Grace grace;

    /** The distance from a loop that counts as near: where the track crosses it, and where it runs along it. */
    private final double narrow;

    private final double wide;

    /** A sag that counts as straight. */
    private final double flat;

    private Survey(Track track, Loops loops, double tolerance, double band, Grace grace) {
        this.track = track;
        this.loops = loops;
        this.grace = grace;
        narrow = track.radius;
        flat = Math.max(narrow / 2, tolerance / 2048);
        wide = narrow + band;
    }

    /**
     * The parts in order, for t from one value to a greater one. A track along a loop is near it within the band. Once
     * the grace is overdue, nothing more is proven.
     */
    static List<Part> of(Track track, double from, double to, Loops loops, double tolerance, double band, Grace grace) {
        Survey survey = new Survey(track, loops, tolerance, band, grace);
        survey.divide(
                from,
                to,
                loops.roots.stream().map(root -> new Strip(root, track.weight)).toList());
        return survey.parts;
    }

    private void divide(double from, double to, List<Strip> candidates) {
        if (grace.overdue().isPresent()) {
            add(from, to, Side.BORDER);
            return;
        }
        Stretch stretch = track.between(from, to);
        double middle = 0.5 * (from + to);
        boolean straight = stretch.sag <= flat || !(from < middle && middle < to);
        List<Strip> near = new ArrayList<>();
        for (Strip strip : candidates) {
            gather(strip, stretch, straight ? 0 : stretch.length(), near);
        }
        if (near.isEmpty()) {
            addClear(from, to);
        } else if (near.stream().anyMatch(strip -> runsAlong(strip, stretch))) {
            add(from, to, Side.BORDER);
        } else if (straight || isStraightBesideBand(stretch, near)) {
            addCrossings(from, to, stretch, near);
        } else {
            divide(from, middle, near);
            divide(middle, to, near);
        }
    }

    /** Collects the parts of a strip that come near the stretch, each straight or no longer than a length. */
    private void gather(Strip strip, Stretch stretch, double length, List<Strip> near) {
        if (strip.misses(stretch, wide)) {
            return;
        }
        if (strip.isThinnerThan(flat) || (length > 0 && strip.length() <= length && !strip.stroke.isCompound())) {
            near.add(strip);
            return;
        }
        for (Stroke half : strip.stroke.halves()) {
            gather(new Strip(half, track.weight), stretch, length, near);
        }
    }

    /** Along a loop, sags need only be small beside the band. */
    private boolean isStraightBesideBand(Stretch stretch, List<Strip> near) {
        return stretch.sag <= wide / 4
                && near.stream().allMatch(strip -> strip.isThinnerThan(wide / 4) && strip.isParallelTo(stretch));
    }

    private boolean runsAlong(Strip strip, Stretch stretch) {
        return strip.isThinnerThan(flat) && strip.isParallelTo(stretch) && strip.holds(stretch, wide);
    }

    private void addCrossings(double from, double to, Stretch stretch, List<Strip> near) {
        List<double[]> zones = new ArrayList<>();
        for (Strip strip : near) {
            // Beside a bend, the wide rectangles of neighbouring strokes need a little more length to close up.
            double[] zone = strip.isParallelTo(stretch)
                    ? strip.crossing(stretch, narrow + wide / 64, wide)
                    : strip.crossing(stretch, narrow, narrow);
            if (zone[0] <= zone[1]) {
                zones.add(zone);
            }
        }
        zones.sort(Comparator.comparingDouble(zone -> zone[0]));
        double done = from;
        for (double[] zone : zones) {
            double start = Math.max(done, Math.nextDown(at(from, to, zone[0])));
            double end = Math.min(to, Math.nextUp(at(from, to, zone[1])));
            if (start < end) {
                addClear(done, start);
                add(start, end, Side.BORDER);
                done = end;
            }
        }
        addClear(done, to);
    }

    private static double at(double from, double to, double argument) {
        return argument <= -1 ? from : argument >= 1 ? to : 0.5 * (from + to) + 0.5 * (to - from) * argument;
    }

    /** No loop comes within the radius here, so one point tells the side, and so does a clear neighbour. */
    private void addClear(double from, double to) {
        if (from < to) {
            Side side = parts.isEmpty() ? Side.BORDER : parts.get(parts.size() - 1).side;
            if (side == Side.BORDER) {
                double t = 0.5 * (from + to);
                side = loops.contains(track.value(0, t), track.value(1, t)) ? Side.INSIDE : Side.OUTSIDE;
            }
            add(from, to, side);
        }
    }

    private void add(double from, double to, Side side) {
        int last = parts.size() - 1;
        if (last >= 0 && parts.get(last).side == side) {
            parts.set(last, new Part(parts.get(last).from, to, side));
        } else {
            parts.add(new Part(from, to, side));
        }
    }
}
