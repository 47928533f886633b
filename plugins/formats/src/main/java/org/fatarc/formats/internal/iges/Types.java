package org.fatarc.formats.internal.iges;

import java.util.Set;

/** The numbers by which IGES names the kinds of entity. */
final class Types {
    static final int ARC = 100;
    static final int COMPOSITE_CURVE = 102;
    static final int CONIC = 104;
    static final int POINT_LIST = 106;
    static final int PLANE = 108;
    static final int LINE = 110;
    static final int POWER_CURVE = 112;
    static final int POWER_SURFACE = 114;
    static final int POINT = 116;
    static final int RULED = 118;
    static final int REVOLUTION = 120;
    static final int EXTRUSION = 122;
    static final int DIRECTION = 123;
    static final int MATRIX = 124;
    static final int SPLINE_CURVE = 126;
    static final int SPLINE_SURFACE = 128;
    static final int OFFSET_CURVE = 130;
    static final int CONNECT_POINT = 132;
    static final int OFFSET_SURFACE = 140;
    static final int BOUNDARY = 141;
    static final int CURVE_ON_SURFACE = 142;
    static final int BOUNDED_SURFACE = 143;
    static final int TRIMMED_SURFACE = 144;
    static final int ASSEMBLY = 184;
    static final int SOLID = 186;
    static final int PLANE_SURFACE = 190;
    static final int CYLINDER = 192;
    static final int CONE = 194;
    static final int SPHERE = 196;
    static final int TORUS = 198;
    static final int SUBFIGURE = 308;
    static final int COLOUR = 314;
    static final int ASSOCIATION = 402;
    static final int PROPERTY = 406;
    static final int INSTANCE = 408;
    static final int SOLID_INSTANCE = 430;
    static final int VERTICES = 502;
    static final int EDGES = 504;
    static final int LOOP = 508;
    static final int FACE = 510;
    static final int SHELL = 514;

    private static final Set<Integer> CURVES =
            Set.of(ARC, COMPOSITE_CURVE, CONIC, LINE, POWER_CURVE, SPLINE_CURVE, OFFSET_CURVE, CURVE_ON_SURFACE);
    private static final Set<Integer> SURFACES = Set.of(
            PLANE,
            POWER_SURFACE,
            RULED,
            REVOLUTION,
            EXTRUSION,
            SPLINE_SURFACE,
            OFFSET_SURFACE,
            PLANE_SURFACE,
            CYLINDER,
            CONE,
            SPHERE,
            TORUS);

    /** Finite elements, constructive solids, arrays, external references and network instances. */
    private static final Set<Integer> OTHER_GEOMETRY =
            Set.of(136, 150, 152, 154, 156, 158, 160, 162, 164, 168, 180, 182, 412, 414, 416, 420);

    private Types() {}

    static boolean isCurve(Entity entity) {
        return CURVES.contains(entity.type)
                || (entity.type == POINT_LIST && ((entity.form >= 11 && entity.form <= 13) || entity.form == 63));
    }

    static boolean isPoints(Entity entity) {
        return entity.type == POINT || (entity.type == POINT_LIST && entity.form <= 3);
    }

    static boolean isSurface(Entity entity) {
        return SURFACES.contains(entity.type);
    }

    static boolean isGroup(Entity entity) {
        return entity.type == ASSOCIATION && Set.of(1, 7, 14, 15).contains(entity.form);
    }

    /** Whether placing it places its members. */
    static boolean isContainer(Entity entity) {
        return isGroup(entity)
                || Set.of(ASSEMBLY, SOLID, SHELL, SUBFIGURE, INSTANCE, SOLID_INSTANCE)
                        .contains(entity.type);
    }

    /** A bounded plane with holes is an association of a parent and its children. */
    static boolean isPerforatedPlane(Entity entity) {
        return entity.type == ASSOCIATION && entity.form == 9 && entity.at(2).type == PLANE;
    }

    /** Geometry that is not read. Types above 514 are a program's own, and may be anything. */
    static boolean isOtherGeometry(int type) {
        return OTHER_GEOMETRY.contains(type) || type > SHELL;
    }

    static boolean isAnnotation(int type) {
        return type >= 202 && type <= 230;
    }

    /** What may stand in an entity's closing list of properties. */
    static boolean isProperty(int type) {
        return type == PROPERTY || type == 212 || type == 312 || type == 422;
    }
}
