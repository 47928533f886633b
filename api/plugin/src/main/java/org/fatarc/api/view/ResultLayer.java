package org.fatarc.api.view;

import java.util.Optional;
import org.fatarc.core.Result;

/**
 * Adds to each visible result of one operation. It is on until the user switches it off.
 *
 * <p>This one lets the user drag the option {@code --centre} about:
 *
 * <pre>{@code
 * public Drawing draw(Parameters in, Optional<Result> result) {
 *     return Drawing.empty().withHandle(Handle.point(
 *             "Centre", in.centre(), to -> Map.of("centre", to.x() + "," + to.y() + "," + to.z())));
 * }
 * }</pre>
 *
 * @param <P> the record of the operation's inputs and options
 */
public interface ResultLayer<P extends Record> extends Layer {
    /** The class that the operation gives as its {@link org.fatarc.api.Operation#parameters}. */
    Class<P> parameters();

    /**
     * What to show besides the result, which the viewer draws itself. A shading applies to the operation's inputs.
     *
     * @param parameters the inputs and options as they are now, also in the middle of a drag
     * @param result the latest result, which may still be that of earlier parameters; empty before the first one and
     *     after a failure
     */
    Drawing draw(P parameters, Optional<Result> result);
}
