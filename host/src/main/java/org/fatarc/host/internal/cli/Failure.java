package org.fatarc.host.internal.cli;

import java.io.PrintStream;
import java.util.Objects;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.extension.FullHeap;
import org.fatarc.host.internal.extension.PluginFault;

/** What the user is told when a job throws. */
public record Failure(Status status, String message) {
    private static final int MAX_CAUSES = 20;

    /** The message alone, for the window. */
    public static String describe(Throwable thrown, PrintStream log) {
        return of(thrown, log).message();
    }

    /** Only a fault in the program leaves a stack trace on {@code log}. */
    static Failure of(Throwable thrown, PrintStream log) {
        // What a worker thread throws arrives wrapped.
        Throwable cause = thrown;
        for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++, cause = cause.getCause()) {
            if (cause instanceof PluginFault) {
                if (Boolean.getBoolean("fatarc.trace")) {
                    cause.printStackTrace(log);
                }
                return new Failure(Status.FAULT, Objects.toString(cause.getMessage()));
            }
            if (cause instanceof InvalidInputException) {
                return new Failure(Status.REFUSED, Objects.toString(cause.getMessage()));
            }
            if (cause instanceof OutOfMemoryError) {
                return new Failure(Status.FAULT, FullHeap.message());
            }
        }
        thrown.printStackTrace(log);
        return new Failure(Status.FAULT, "internal fault in Fatarc or a plugin: " + thrown);
    }
}
