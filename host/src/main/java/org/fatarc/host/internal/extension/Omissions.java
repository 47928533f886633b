package org.fatarc.host.internal.extension;

import java.util.List;
import org.fatarc.api.Selection;
import org.fatarc.core.Box;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Unresolved;

/** An answer about a file that was not read whole is not complete. */
public final class Omissions {
    private Omissions() {}

    /** The result with an undecidable box over each input from which geometry was skipped, and a note on it. */
    public static Result owned(Result result, List<Selection<?>> inputs) {
        Result whole = result;
        for (Selection<?> input : inputs) {
            if (!input.skipped().isEmpty() && !input.shapes().isEmpty()) {
                Box box = input.shapes().stream()
                        .map(Shape::hull)
                        .reduce(Box::union)
                        .orElseThrow();
                Unresolved unknown = Unresolved.of(box, Unresolved.Reason.UNDECIDABLE);
                // A script's operation may hand on the result of another, which has said so already.
                if (!whole.unresolved().contains(unknown)) {
                    String note = "Not complete, because geometry of " + input.name() + " was skipped on reading: "
                            + String.join("; ", input.skipped());
                    whole = Result.union(List.of(
                            whole,
                            Result.of(result.tolerance(), List.of(), List.of(), List.of(unknown))
                                    .withNotes(List.of(note))));
                }
            }
        }
        return whole;
    }
}
