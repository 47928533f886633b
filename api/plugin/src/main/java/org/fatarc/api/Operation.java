package org.fatarc.api;

import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.pf4j.ExtensionPoint;

/**
 * A geometric question, declared once. Its subcommand, help, menu item, form and Python function derive from a record whose components are marked {@link
 * Param}.
 *
 * <pre>{@code
 * public record Parameters(
 *         @Param(help = "The surfaces to cut") Selection<NurbsSurface> surfaces,
 *         @Param(help = "Number of planes", min = 1, orElse = "1") int count) {}
 * }</pre>
 *
 * <p>The record's constructor may refuse a combination of values with {@link org.fatarc.core.InvalidInputException}.
 *
 * @param <P> the public record of the operation's inputs and options
 */
public interface Operation<P extends Record> extends ExtensionPoint {
    /** The subcommand: lower-case words joined by hyphens. */
    String name();

    /** What the operation does, in one sentence. */
    String help();

    /** The record, which the host fills in from what the user gives. */
    Class<P> parameters();

    /**
     * Does the work. Poll {@link Job#stopReason} and, once it is set, return what is known with the rest unresolved. A
     * footprint in the result refers to the record's selections, and to their objects, by position. So hand the
     * kernel the user's inputs first and any shape of your own after them: the host drops the footprints on that.
     */
    Result run(P parameters, Job job);

    /** Whether its results have {@link Result#shapes() shapes}, so that formats which hold only shapes may be asked for. */
    default boolean makesShapes() {
        return false;
    }
}
