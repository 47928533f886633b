package org.fatarc.host.internal.viewport;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fatarc.api.view.Handle;
import org.fatarc.api.view.Legend;
import org.fatarc.api.view.Shading;
import org.fatarc.core.Point;

/**
 * What layers add that needs no tessellation, and so shows in the very next frame.
 *
 * @param coats by the id of the thing whose faces they colour
 */
public record Decor(Map<String, Coat> coats, List<Grip> grips, List<Legend> legends) {
    public static final Decor NONE = new Decor(Map.of(), List.of(), List.of());

    /** A shading, and who is told the compiler's words if it is refused. The faces then look as usual. */
    public record Coat(Shading shading, Consumer<String> refused) {}

    /** A handle, and who hears of its drags. Each ends once, and says whether it is to be kept. */
    public record Grip(Handle handle, Consumer<Point> dragged, Consumer<Boolean> ended) {}

    public Decor {
        coats = Map.copyOf(coats);
        grips = List.copyOf(grips);
        legends = List.copyOf(legends);
    }
}
