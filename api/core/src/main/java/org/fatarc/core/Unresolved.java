package org.fatarc.core;

/** A box in which the answer is not known. It may hold points of the true set, or none. */
public record Unresolved(Box box, Reason reason) {
    /** Why the box was left. */
    public enum Reason {
        /** The job's time ran out. */
        TIMEOUT,
        /** The job was cancelled. */
        CANCELLED,
        /** The work for one place exceeded a fixed limit. */
        LIMIT,
        /** The solutions have more dimensions than were asked for, as where surfaces overlap. */
        NOT_ISOLATED,
        /** More time would not help, as at a tangency. */
        UNDECIDABLE
    }
}
