package org.fatarc.host.internal.viewport;

import org.fatarc.core.Point;

/**
 * What lies under the pointer.
 *
 * @param index which of the thing's shapes, or of its result's curves, points, overlaps, unresolved boxes, marks or regions, from 0
 * @param arc which arc of a curve, from 0; otherwise -1
 * @param at the place in the model: on the arc itself for a curve, on the drawn triangles for a surface
 */
public record Pick(String id, Part part, int index, int arc, Point at) {
    /** The kind of part that was hit. */
    public enum Part {
        SHAPE,
        CURVE,
        POINT,
        OVERLAP,
        UNRESOLVED,
        MARK,
        REGION
    }
}
