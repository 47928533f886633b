package org.fatarc.host.internal.viewport;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fatarc.host.internal.viewport.Scene.Layer;

/**
 * Small layers that look alike, and the same as one. A part has thousands of faces, and a call to the graphics card
 * for each would take far longer than their triangles do.
 */
record Batch(List<Layer> members, Layer whole) {
    /** The members one by one if some stand out, and else the whole. */
    List<Layer> drawn(Emphasis emphasis, Map<String, Decor.Coat> coats) {
        Thing first = whole.thing();
        for (Layer member : members) {
            Thing thing = member.thing();
            if (emphasis.isSelected(thing) != emphasis.isSelected(first)
                    || emphasis.isHovered(thing) != emphasis.isHovered(first)
                    || !Objects.equals(coats.get(thing.id()), coats.get(first.id()))) {
                return members;
            }
        }
        return List.of(whole);
    }
}
