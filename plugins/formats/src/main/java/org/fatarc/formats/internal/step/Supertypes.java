package org.fatarc.formats.internal.step;

import java.util.Set;

/** As much of the schemas' inheritance as it takes to read a complex instance like a simple one. */
final class Supertypes {
    private static final Set<String> ROOTS = Set.of(
            "REPRESENTATION",
            "REPRESENTATION_ITEM",
            "REPRESENTATION_RELATIONSHIP",
            "PRODUCT_DEFINITION",
            "PRODUCT_DEFINITION_RELATIONSHIP",
            "PROPERTY_DEFINITION",
            "MEASURE_WITH_UNIT",
            "FUNCTIONALLY_DEFINED_TRANSFORMATION",
            "GEOMETRIC_REPRESENTATION_ITEM",
            "TOPOLOGICAL_REPRESENTATION_ITEM",
            "TESSELLATED_ITEM",
            "SOLID_MODEL",
            "POINT",
            "VERTEX",
            "LOOP",
            "CURVE",
            "SURFACE",
            "BOUNDED_CURVE",
            "BOUNDED_SURFACE");
    private static final Set<String> BRANCHES = Set.of(
            "SHAPE_REPRESENTATION",
            "STYLED_ITEM",
            "PLACEMENT",
            "CARTESIAN_TRANSFORMATION_OPERATOR",
            "CONIC",
            "B_SPLINE_CURVE",
            "COMPOSITE_CURVE",
            "SURFACE_CURVE",
            "B_SPLINE_SURFACE",
            "ELEMENTARY_SURFACE",
            "SWEPT_SURFACE",
            "GEOMETRIC_SET",
            "EDGE",
            "PATH",
            "FACE",
            "FACE_BOUND",
            "CONNECTED_FACE_SET",
            "MANIFOLD_SOLID_BREP");

    private Supertypes() {}

    /** The order in which a simple instance would list its attributes, with a rational spline's weights last. */
    static int rank(String type) {
        return ROOTS.contains(type) ? 0 : BRANCHES.contains(type) ? 1 : isWeights(type) ? 3 : 2;
    }

    static boolean isWeights(String type) {
        return type.startsWith("RATIONAL_B_SPLINE");
    }
}
