package org.fatarc.core.internal.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Subdivision;
import org.fatarc.core.internal.patch.CurveSpan;
import org.fatarc.core.internal.patch.Piece;
import org.fatarc.core.internal.trace.Precision;

/** Halves one span of a curve until each part misses, crosses or stays near every obstacle. */
final class SpanSearch implements Subdivision.Search<SpanSearch.Cell> {
    /** The work that a span may take, in pairs of a part and an obstacle; and what each patch that it meets adds. */
    private static final long MOST_PAIRS = 1 << 17;

    private static final long PAIRS_FOR_A_PATCH = 1 << 11;

    /** A part, and the obstacles that may still meet it. */
    static final class Cell {
        private final Part part;
        private List<Obstacle> obstacles;

        private Cell(Part part, List<Obstacle> obstacles) {
            this.part = part;
            this.obstacles = obstacles;
        }
    }

    private final double reach;
    private final double smallest;
    private final List<Event> events = new ArrayList<>(0);
    private final Set<Object> met = new HashSet<>();
    private long pairs;

    private SpanSearch(Precision precision, Isolator isolator) {
        reach = isolator.reach;
        smallest = Math.max(0x1p-44, Math.min(reach / 4, precision.speck));
    }

    /** Every common point lies in one of the events, which come in order. */
    static List<Event> run(CurveSpan span, List<Obstacle> obstacles, Precision precision, Isolator isolator, Job job) {
        Piece whole = span.patch().whole();
        SpanSearch search = new SpanSearch(precision, isolator);
        Subdivision.run(new Cell(new Part(span, PowerCurve.of(whole), whole), obstacles), search, job);
        search.events.sort(Comparator.comparingDouble(event -> event.from));
        return search.events;
    }

    @Override
    public boolean settle(Cell cell) {
        Part part = cell.part;
        List<Obstacle> near = new ArrayList<>();
        cell.obstacles.forEach(obstacle -> collect(obstacle, part, near));
        Set<Object> tried = new HashSet<>();
        List<Obstacle> left = new ArrayList<>();
        for (Obstacle obstacle : near) {
            met.add(obstacle.whole());
            Optional<List<Event>> crossings = obstacle.crossings(part);
            if (crossings.isPresent()) {
                events.addAll(crossings.get());
                continue;
            }
            Obstacle.Gap gap = tried.add(obstacle.whole()) ? obstacle.gap(part) : Obstacle.Gap.UNKNOWN;
            if (gap.bound() <= reach) {
                events.add(Event.near(part, gap));
                return true;
            }
            if (obstacle.isSingularAlong(part)) {
                abandon(cell, Reason.NOT_ISOLATED);
                return true;
            }
            // Where the gap is about the reach, neither test would ever pass unless they overlapped.
            if (part.size * part.size > reach / 64 || !obstacle.misses(part, reach / 2)) {
                left.add(obstacle);
            }
        }
        cell.obstacles = left;
        if (!left.isEmpty() && (part.size <= smallest || part.to - part.from <= Part.NARROWEST)) {
            abandon(cell, Reason.UNDECIDABLE);
            return true;
        }
        return left.isEmpty();
    }

    private void collect(Obstacle obstacle, Part part, List<Obstacle> near) {
        pairs++;
        if (!obstacle.misses(part, reach)
                && (exhausted().isPresent() || !obstacle.refine(part, smaller -> collect(smaller, part, near)))) {
            near.add(obstacle);
        }
    }

    @Override
    public Cell half(Cell cell, int which) {
        return new Cell(cell.part.half(which), cell.obstacles);
    }

    @Override
    public Optional<Reason> exhausted() {
        long allowed = MOST_PAIRS + PAIRS_FOR_A_PATCH * met.size();
        return pairs < allowed ? Optional.empty() : Optional.of(Reason.LIMIT);
    }

    @Override
    public void abandon(Cell cell, Reason reason) {
        events.add(Event.open(cell.part, reason));
    }
}
