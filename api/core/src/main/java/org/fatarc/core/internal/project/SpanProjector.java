package org.fatarc.core.internal.project;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Grace;
import org.fatarc.core.internal.patch.Span;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Leftovers;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Tracer;

/** Projects spans of the curve, one at a time, onto all patches. One instance is one thread. */
final class SpanProjector {
    private static final int CACHED_SCREENS = 1 << 12;

    /** A patch and a span are small problems. One that takes more than this is degenerate. */
    private static final int MOST_WORK = 1 << 15;

    private final List<Span> patches;
    private final Casting casting;
    private final boolean nearestOnly;
    private final Precision precision;
    private final Job job;
    private final Grace grace;
    private final IdentityHashMap<Span, Screen> screens = new IdentityHashMap<>();

    private record Candidate(Span patch, double leastDepth) {}

    private record Attempt(Screen screen, FootSystem system, Findings found) {}

    SpanProjector(List<Span> patches, Casting casting, boolean nearestOnly, Precision precision, Job job) {
        this.patches = patches;
        this.casting = casting;
        this.nearestOnly = nearestOnly;
        this.precision = precision;
        this.job = job;
        grace = new Grace(job);
    }

    Findings project(Span span) {
        Source source = new Source(span.patch().net(), casting);
        Feet feet = new Feet(source, precision, nearestOnly, grace);
        Leftovers leftovers = new Leftovers(precision);
        List<Attempt> troubled = gather(source, feet, leftovers);
        Findings findings = choose(feet);
        boolean changed = false;
        for (Attempt attempt : troubled) {
            if (nearestOnly
                    && mayBeHidden(attempt.found.leftovers, findings)
                    && retrace(attempt, source, feet, leftovers)) {
                changed = true;
            } else {
                leftovers.addAll(attempt.found.leftovers);
            }
        }
        findings = changed ? choose(feet) : findings;
        feet.doubtful.forEach(stretch -> leftovers.add(stretch.box, Reason.UNDECIDABLE));
        findings.leftovers.addAll(leftovers);
        return findings;
    }

    /** A guess: what lies beside a chosen curve is not hidden. */
    private boolean mayBeHidden(Leftovers leftovers, Findings chosen) {
        return !chosen.edges.isEmpty()
                && chosen.edges.stream()
                        .flatMap(edge -> edge.segments().stream())
                        .noneMatch(segment -> {
                            double[] box = Boxes.empty(3);
                            segment.enclose(box);
                            return leftovers.clusters().stream()
                                    .anyMatch(each -> Boxes.meet(each.box, box, precision.pole));
                        });
    }

    /** Feet that were found later may hide what a patch left undecided. If so, its new legs replace the old. */
    private boolean retrace(Attempt attempt, Source source, Feet feet, Leftovers uncut) {
        Attempt again = trace(attempt.screen, source, feet);
        boolean clean = again.found.leftovers.clusters().isEmpty();
        if (clean) {
            feet.remove(attempt.system);
            feet.add(again.found, again.system);
            uncut.addAll(again.found.leftovers);
        }
        return clean;
    }

    /** Traces the patches, nearest first, so that known feet rule out the far ones. Returns those with leftovers. */
    private List<Attempt> gather(Source source, Feet feet, Leftovers untried) {
        double[] box = source.net.box();
        List<Attempt> troubled = new ArrayList<>();
        for (Candidate candidate : candidates(box)) {
            Optional<Reason> stop = job.stopReason();
            if (stop.isPresent()) {
                untried.add(candidate.patch.hull(), stop.get());
                continue;
            }
            if (nearestOnly && feet.hide(0, 1, candidate.leastDepth)) {
                break;
            }
            Screen screen = screen(candidate.patch);
            if (!screen.excludes(FootCell.offsets(screen.box, box), precision.contact)) {
                Attempt attempt = trace(screen, source, feet);
                feet.add(attempt.found, attempt.system);
                if (!attempt.found.leftovers.clusters().isEmpty()) {
                    troubled.add(attempt);
                }
            }
        }
        return troubled;
    }

    private List<Candidate> candidates(double[] curveBox) {
        List<Candidate> candidates = new ArrayList<>();
        for (Span patch : patches) {
            double[] offsets = FootCell.offsets(patch.hull(), curveBox);
            if (!casting.excludes(offsets, precision.contact)) {
                candidates.add(new Candidate(patch, casting.leastDepth(offsets)));
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::leastDepth));
        return candidates;
    }

    private Screen screen(Span patch) {
        if (screens.size() > CACHED_SCREENS) {
            screens.clear();
        }
        return screens.computeIfAbsent(patch, key -> new Screen(key.patch(), casting, precision.contact));
    }

    private Attempt trace(Screen screen, Source source, Feet feet) {
        FootSystem system = new FootSystem(screen, source.net);
        FootCell.Veto veto = (offsets, fromT, toT) -> casting.excludes(offsets, precision.contact)
                || (nearestOnly && feet.hide(fromT, toT, casting.leastDepth(offsets)));
        Findings found = new Findings(precision);
        new Tracer(system, precision, job, MOST_WORK)
                .trace(new FootCell(system.equations, veto, screen.patch.net(), source.net), found);
        return new Attempt(screen, system, found);
    }

    private Findings choose(Feet feet) {
        Findings findings = new Findings(precision);
        Choice choice = nearestOnly ? new Choice(feet, precision, job) : null;
        Trimming trimming = choice == null
                ? new Trimming(precision, findings, 0, Reason.UNDECIDABLE)
                : new Trimming(precision, findings, choice.leeway, choice.reason);
        List<Choice.Piece> pieces = new ArrayList<>();
        for (int i = 0; i < feet.legs.size(); i++) {
            Leg leg = feet.legs.get(i);
            for (Stretch stretch : leg.stretches) {
                if (choice == null) {
                    pieces.add(new Choice.Piece(stretch, Choice.Verdict.NEAREST));
                } else {
                    choice.pieces(stretch, pieces);
                }
            }
            if (i + 1 == feet.legs.size() || !feet.legs.get(i + 1).continues) {
                trimming.add(leg.edge, pieces);
                pieces.clear();
            }
        }
        return findings;
    }
}
