package org.fatarc.formats.internal.step;

import java.util.regex.Pattern;
import org.fatarc.core.InvalidInputException;

/** Valid geometry of a kind that is not read. */
final class Unsupported extends InvalidInputException {
    private static final long serialVersionUID = 1;

    /** What is surely neither a curve, a surface, a loop nor an edge, unless it is read as one. */
    private static final Pattern KNOWN =
            Pattern.compile("CARTESIAN_POINT|DIRECTION|VECTOR|AXIS._PLACEMENT.*|VERTEX_POINT"
                    + "|EDGE_CURVE|ORIENTED_EDGE|EDGE_LOOP|FACE_(OUTER_)?BOUND|ADVANCED_FACE|(OPEN|CLOSED)_SHELL"
                    + "|MANIFOLD_SOLID_BREP|PRODUCT.*|.*REPRESENTATION");

    private Unsupported(Entity entity) {
        super(entity.type + " is not supported");
    }

    /** For an entity that is not read in its role: a refusal if it cannot belong there, and else an omission. */
    static InvalidInputException as(String role, Entity entity) {
        return KNOWN.matcher(entity.type).matches()
                ? entity.error("stands where " + role + " was expected")
                : new Unsupported(entity);
    }
}
