package org.fatarc.formats.internal.step;

import java.util.regex.Pattern;

/** What a representation's item is, by its type's name. */
enum Items {
    /** Faces, or geometry that would give faces if it were supported. */
    EXACT,
    /** A geometric set, whose elements may be of any kind. */
    SET,
    TESSELLATED,
    /** Curves and points. */
    WIRE,
    /** Placements, measures, styles and the like. */
    OTHER;

    private static final Pattern NO_SHAPE = Pattern.compile(
            ".*(ANNOTATION|DRAUGHTING|STYLED|CALLOUT|CAMERA|TEXT|REPRESENTATION_ITEM|PLACEMENT|TRANSFORMATION).*"
                    + "|MAPPED_ITEM|DIRECTION|VECTOR|PLANAR_(BOX|EXTENT)|COORDINATES_LIST|LIGHT_SOURCE.*"
                    + "|PLANE|CYLINDRICAL_SURFACE|CONICAL_SURFACE");
    private static final Pattern WIRES =
            Pattern.compile("(?!CURVE_BOUNDED_S|.*SOLID|.*SWEPT).*(CURVE|WIRE|POINT|EDGE|VERTEX).*"
                    + "|LINE|POLYLINE|CIRCLE|ELLIPSE|PARABOLA|HYPERBOLA|CLOTHOID|PATH|POLY_LOOP");

    /** An unbounded plane, cylinder or cone on its own is a datum. What is unknown counts as exact, to be reported. */
    static Items kindOf(Entity item) {
        if (item.is("GEOMETRIC_SET") || item.is("GEOMETRIC_CURVE_SET")) {
            return SET;
        }
        if (item.is("STYLED_ITEM") || NO_SHAPE.matcher(item.type).matches()) {
            return OTHER;
        }
        if (WIRES.matcher(item.type).matches()) {
            return WIRE;
        }
        return item.type.contains("TESSELLATED") || item.type.contains("TRIANGULATED") ? TESSELLATED : EXACT;
    }
}
