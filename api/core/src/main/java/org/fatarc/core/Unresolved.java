package org.fatarc.core;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A box in which the answer is not known. It may hold points of the true set, or none. */
public final class Unresolved {
    /** Why the box was left. Later releases may add reasons. */
    public enum Reason {
        /** The job's time ran out. */
        TIMEOUT,
        /** The job was cancelled. */
        CANCELLED,
        /** The work for one place exceeded a fixed limit. */
        LIMIT,
        /** The solutions have more dimensions than were asked for, as where equations share a factor. */
        NOT_ISOLATED,
        /** More time would not help. */
        UNDECIDABLE
    }

    private final Box box;
    private final Reason reason;

    private Unresolved(Box box, Reason reason) {
        this.box = box;
        this.reason = reason;
    }

    public static Unresolved of(Box box, Reason reason) {
        return new Unresolved(box, reason);
    }

    public Box box() {
        return box;
    }

    public Reason reason() {
        return reason;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unresolved that && box.equals(that.box) && reason == that.reason;
    }

    @Override
    public int hashCode() {
        return Objects.hash(box, reason);
    }

    @Override
    public String toString() {
        return reason + " in " + box;
    }
}
