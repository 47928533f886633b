package org.fatarc.host.internal.viewport;

import java.awt.event.MouseEvent;
import org.fatarc.core.Point;
import org.jspecify.annotations.Nullable;

/** Hears what the user does in a viewport, on the event thread. The viewport changes neither things nor selection. */
public interface ViewportListener {
    /** A left click, on the background if the pick is null. The event has the keys and the click count. */
    default void clicked(@Nullable Pick pick, MouseEvent event) {}

    /** A right click that was no drag. */
    default void menuRequested(@Nullable Pick pick, MouseEvent event) {}

    /** The pointer came to another thing or part, or to none. */
    default void hovered(@Nullable Pick pick) {}

    /** The move tool began to drag the selected shapes. Either {@link #moveEnded} or {@link #moveCancelled} follows. */
    default void moveStarted() {}

    /** The whole translation since the start. Show it with {@link Thing#withPlacement}. */
    default void moved(Point translation) {}

    default void moveEnded(Point translation) {}

    default void moveCancelled() {}

    /** Something could not be drawn, for the reason in this sentence. */
    default void failed(String sentence) {}
}
