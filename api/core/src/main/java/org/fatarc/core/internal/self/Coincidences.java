package org.fatarc.core.internal.self;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.internal.intersect.PairTracing;
import org.fatarc.core.internal.overlap.SurfaceOverlay;
import org.fatarc.core.internal.patch.Span;
import org.fatarc.core.internal.self.Meeting.Status;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Precision;

/** Parts the patches that seem to coincide into two layers, and makes overlaps of them as if those were two inputs. */
final class Coincidences {
    private final IdentityHashMap<Span, Integer> layers = new IdentityHashMap<>();

    private Coincidences() {}

    /** The whole answer, if there are overlaps and they can be proven. The search is for meetings that were put off. */
    static Optional<Result> resolve(
            List<Meeting> meetings, Function<Meeting, Findings> search, Precision precision, Job job) {
        Coincidences parted = new Coincidences();
        if (job.stopReason().isPresent() || !parted.part(meetings)) {
            return Optional.empty();
        }
        List<List<Span>> doubtful = meetings.stream()
                .filter(parted::isDoubtful)
                .map(meeting -> parted.isIn(meeting.earlier(), 0)
                        ? List.of(meeting.earlier(), meeting.later())
                        : List.of(meeting.later(), meeting.earlier()))
                .toList();
        return SurfaceOverlay.ofPairs(
                doubtful,
                new PairTracing(precision, job),
                (isSpare, findings) -> meetings.stream()
                        .filter(meeting -> !parted.isDoubtful(meeting))
                        .filter(meeting -> !isSpare.test(meeting.earlier()) && !isSpare.test(meeting.later()))
                        .forEach(meeting -> findings.addAll(
                                meeting.status() == Status.SEARCHED ? meeting.findings() : search.apply(meeting))),
                precision,
                job);
    }

    /** False if no patches seem to coincide, or two layers do not suffice. */
    private boolean part(List<Meeting> meetings) {
        List<Meeting> flush = meetings.stream().filter(Meeting::seemsToCoincide).toList();
        IdentityHashMap<Span, List<Span>> partners = new IdentityHashMap<>();
        for (Meeting meeting : flush) {
            partners.computeIfAbsent(meeting.earlier(), key -> new ArrayList<>())
                    .add(meeting.later());
            partners.computeIfAbsent(meeting.later(), key -> new ArrayList<>()).add(meeting.earlier());
        }
        for (Meeting meeting : flush) {
            List<Span> front = List.of(meeting.earlier());
            for (int layer = 0; !front.isEmpty(); layer = 1 - layer) {
                List<Span> next = new ArrayList<>();
                for (Span span : front) {
                    if (layers.putIfAbsent(span, layer) == null) {
                        next.addAll(partners.getOrDefault(span, List.of()));
                    }
                }
                front = next;
            }
        }
        return !flush.isEmpty() && flush.stream().allMatch(this::isAcross);
    }

    private boolean isDoubtful(Meeting meeting) {
        return isAcross(meeting)
                && meeting.status() != Status.ADJOINING
                && !meeting.findings().leftovers.clusters().isEmpty();
    }

    private boolean isAcross(Meeting meeting) {
        return (isIn(meeting.earlier(), 0) && isIn(meeting.later(), 1))
                || (isIn(meeting.earlier(), 1) && isIn(meeting.later(), 0));
    }

    private boolean isIn(Span span, int layer) {
        return layers.getOrDefault(span, -1) == layer;
    }
}
