package org.fatarc.formats;

/** The numbers by which a G2 header names the kind of an object. */
final class G2Class {
    static final int CURVE = 100;
    static final int CURVE_ON_SURFACE = 110;
    static final int LINE = 120;
    static final int CIRCLE = 130;
    static final int ELLIPSE = 140;
    static final int BOUNDED_CURVE = 150;
    static final int HYPERBOLA = 160;
    static final int PARABOLA = 170;
    static final int SURFACE = 200;
    static final int TRIMMED_SURFACE = 210;
    static final int PLANE = 250;
    static final int CYLINDER = 260;
    static final int EXTRUSION = 261;
    static final int SPHERE = 270;
    static final int CONE = 280;
    static final int TORUS = 290;
    static final int REVOLUTION = 291;
    static final int DISC = 292;
    static final int POINT_CLOUD = 400;
    static final int LINE_CLOUD = 410;
    static final int VOLUME = 700;

    private G2Class() {}

    /** Why an object of any other class is not read. */
    static String refusal(int number) {
        String name = switch (number) {
            case 111 -> "curves on volumes";
            case 211 -> "surfaces on volumes";
            case 240 -> "composite surfaces";
            case 293 -> "LR spline surfaces";
            case 294 -> "T-spline surfaces";
            case 510 -> "rectangular grids";
            case 710 -> "trimmed volumes";
            case 720, 721, 722, 723, 724 -> "elementary volumes";
            case 793 -> "LR spline volumes";
            default -> "";
        };
        return name.isEmpty()
                ? "expected an object's class, such as 200 for a spline surface, but found " + number
                : name + " (G2 class " + number + ") are not supported";
    }
}
