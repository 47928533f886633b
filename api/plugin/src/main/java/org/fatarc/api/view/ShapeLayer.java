package org.fatarc.api.view;

import java.util.List;
import org.fatarc.core.Shape;

/** A way of looking at all visible shapes. It is off until the user picks one of its choices in the View menu. */
public interface ShapeLayer extends Layer {
    /** The entries of its submenu after "Off", such as "8 stripes" and "16 stripes": at least one. */
    List<String> choices();

    /**
     * What to show. A shading applies to all the shapes, in place of any from a {@link ResultLayer}. Handles are
     * ignored, since there is no operation for them to change.
     *
     * @param shapes the visible shapes, each in its place
     * @param choice the position of the user's choice in {@link #choices}
     */
    Drawing draw(List<Shape> shapes, int choice);
}
