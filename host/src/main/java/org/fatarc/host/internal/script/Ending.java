package org.fatarc.host.internal.script;

/**
 * How a script or a console entry ended. Any traceback has been printed by then.
 *
 * @param status the exit status that a process would have
 */
public record Ending(Kind kind, int status) {
    static final Ending DONE = new Ending(Kind.DONE, 0);
    static final Ending MORE = new Ending(Kind.MORE, 0);
    static final Ending FAILED = new Ending(Kind.FAILED, 1);
    static final Ending STOPPED = new Ending(Kind.STOPPED, 130);

    public enum Kind {
        DONE,
        /** The entry is unfinished, and nothing was run. Enter it again with its next line. */
        MORE,
        FAILED,
        STOPPED,
        /** By {@code sys.exit}. */
        EXITED
    }
}
