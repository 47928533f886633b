package org.fatarc.core.internal.self;

import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.patch.Span;
import org.fatarc.core.internal.trace.Findings;

/** What is known of two patches, or of one with itself. Unless they were searched, that is one box around it all. */
record Meeting(Span earlier, Span later, Status status, Findings findings) {
    enum Status {
        SEARCHED,
        /** They seem to share an area. */
        COINCIDING,
        /** Each seems to share an area with a third, so they may well be tangent, and a search slow. */
        BESIDE,
        /** The same, and they share a corner or a border. */
        ADJOINING
    }

    boolean seemsToCoincide() {
        return status == Status.COINCIDING
                || (status == Status.SEARCHED
                        && findings.leftovers.clusters().stream().anyMatch(left -> left.reason == Reason.NOT_ISOLATED));
    }
}
