package org.fatarc.core.internal.numeric;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;

/** The one subdivision loop. Every cell is settled, split or abandoned with a reason; none is lost. */
public final class Subdivision {
    private static final int POLL_INTERVAL = 4;
    private static final int DEEP = 18;

    /** What a search does with its cells. */
    public interface Search<C> {
        /** Accounts for everything in the cell, or returns false to have it split. */
        boolean settle(C cell);

        /** One of the two parts, 0 or 1, that together hold all that the cell holds. */
        C half(C cell, int which);

        /** Why the search cannot go on, if it has a reason of its own. */
        Optional<Reason> exhausted();

        void abandon(C cell, Reason reason);
    }

    private Subdivision() {}

    /**
     * Works depth first, so that memory stays small. Cells that get deep wait until the shallow ones are done: one hard
     * spot then cannot use up the time that the easy rest needs.
     */
    public static <C> void run(C root, Search<C> search, Job job) {
        Deque<Entry<C>> waiting = new ArrayDeque<>();
        waiting.push(new Entry<>(root, 0));
        Optional<Reason> stop = Optional.empty();
        for (int visited = 0; !waiting.isEmpty(); visited++) {
            Entry<C> entry = waiting.pop();
            if (stop.isEmpty() && visited % POLL_INTERVAL == 0) {
                stop = job.stopReason();
            }
            if (stop.isEmpty()) {
                stop = search.exhausted();
            }
            if (stop.isPresent()) {
                search.abandon(entry.cell, stop.get());
            } else if (!search.settle(entry.cell)) {
                Entry<C> first = new Entry<>(search.half(entry.cell, 0), entry.depth + 1);
                Entry<C> second = new Entry<>(search.half(entry.cell, 1), entry.depth + 1);
                if (first.depth == DEEP) {
                    waiting.addLast(first);
                    waiting.addLast(second);
                } else {
                    waiting.push(second);
                    waiting.push(first);
                }
            }
        }
    }

    private record Entry<C>(C cell, int depth) {}
}
