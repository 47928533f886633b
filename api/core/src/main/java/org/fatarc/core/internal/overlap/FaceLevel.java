package org.fatarc.core.internal.overlap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.Span;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Precision;

/** Trimmed faces against a plane or an implicit surface in which some of them lie. */
final class FaceLevel {
    private FaceLevel() {}

    static Optional<Result> solve(
            List<Span> spans, ZeroSet level, BiConsumer<Patch, Findings> tracer, Precision precision, Job job) {
        List<Share> shares = new ArrayList<>();
        List<Sheet> others = new ArrayList<>();
        for (Span span : spans) {
            if (job.stopReason().isPresent()) {
                return Optional.empty();
            }
            if (level.meets(span.hull(), precision.contact)) {
                Sheet sheet = new Sheet(0, span.patch());
                if (!(level.height(sheet.net).magnitude() <= level.allowance(sheet.net, precision.contact))) {
                    others.add(sheet);
                } else if (level.appliesIn(sheet.box, precision.contact)) {
                    shares.add(new Share(new Fence(sheet, precision), precision));
                } else {
                    return Optional.empty();
                }
            }
        }
        if (shares.isEmpty()) {
            return Optional.empty();
        }
        FaceOverlay overlay = new FaceOverlay(shares, precision, job);
        Findings findings = new Findings(precision);
        for (Sheet sheet : others) {
            if (!LevelOverlay.onlyAdjoins(sheet, level, precision, border -> overlay.takesIn(sheet, border))) {
                tracer.accept(sheet.patch, findings);
            }
        }
        return overlay.result(findings);
    }
}
