package org.fatarc.host.internal.document;

import java.util.List;
import java.util.Optional;
import org.fatarc.core.Box;
import org.fatarc.core.FatSphere;
import org.fatarc.core.Footprint;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;

/**
 * What came of a recipe's latest run. {@link DocumentState#isStale} says whether the inputs have changed since.
 *
 * @param result the latest result; after a failure, the one before it
 * @param failure why the latest run gave none
 * @param members for each input, the shapes that the result's footprints count; they may since have been removed
 * @param cells up to {@link #MAX_CELLS} of the subdivision cells, if they were recorded
 * @param spheres as many of the fat spheres, recorded with the cells
 * @param seconds how long the result took
 */
public record Outcome(
        Optional<Result> result,
        Optional<String> failure,
        List<List<ItemId>> members,
        Optional<List<Box>> cells,
        List<FatSphere> spheres,
        double seconds) {
    public static final int MAX_CELLS = 50_000;

    /** Before the first run. */
    public static final Outcome NONE =
            new Outcome(Optional.empty(), Optional.empty(), List.of(), Optional.empty(), List.of(), 0);

    Outcome failed(String message) {
        return new Outcome(result, Optional.of(message), members, cells, spheres, seconds);
    }

    /** Whether the result is only what was known when its run was cancelled. */
    public boolean wasCancelled() {
        return result.stream()
                .flatMap(known -> known.unresolved().stream())
                .anyMatch(box -> box.reason() == Unresolved.Reason.CANCELLED);
    }

    /** The shape on which a footprint of the result lies. */
    public Optional<ItemId> itemOf(Footprint footprint) {
        boolean known = footprint.input() >= 0
                && footprint.input() < members.size()
                && footprint.object() >= 0
                && footprint.object() < members.get(footprint.input()).size();
        return known ? Optional.of(members.get(footprint.input()).get(footprint.object())) : Optional.empty();
    }
}
