package org.fatarc.core.internal.voronoi;

import java.util.List;
import java.util.Optional;
import org.fatarc.core.Domain;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;
import org.fatarc.core.internal.planar.Sheet;

/** No method is in place yet, so the whole box is unresolved. */
public final class Diagram {
    private Diagram() {}

    public static Result of(List<Seed> seeds, List<Optional<String>> names, List<Domain.Range> ranges, Job job) {
        Unresolved all = new Unresolved(new Sheet(List.of("x", "y"), ranges).box(), Unresolved.Reason.LIMIT);
        return Result.of(job.tolerance().orElse(1e-6 * all.box().diagonal()), List.of(), List.of(), List.of(all));
    }
}
