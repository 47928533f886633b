package org.fatarc.formats;

/** The numbers by which a G2 header names the kind of an object. */
final class G2Class {
    static final int CURVE = 100;
    static final int SURFACE = 200;
    static final int PLANE = 250;
    static final int CYLINDER = 260;
    static final int SPHERE = 270;
    static final int CONE = 280;
    static final int TORUS = 290;
    static final int DISC = 292;
    static final int POINT_CLOUD = 400;

    private G2Class() {}

    /** Why an object of any other class is not read. */
    static String refusal(int number) {
        String name = switch (number) {
            case 110 -> "curves on surfaces";
            case 120 -> "lines";
            case 130 -> "circles";
            case 140 -> "ellipses";
            case 150 -> "bounded curves";
            case 160 -> "hyperbolas";
            case 170 -> "parabolas";
            case 210 -> "trimmed surfaces";
            case 211 -> "surfaces on volumes";
            case 240 -> "composite surfaces";
            case 291 -> "surfaces of revolution";
            case 293 -> "LR spline surfaces";
            case 294 -> "T-spline surfaces";
            case 410 -> "line clouds";
            case 700 -> "spline volumes";
            default -> "";
        };
        return name.isEmpty()
                ? "expected an object's class, such as 200 for a spline surface, but found " + number
                : name + " (G2 class " + number + ") are not supported";
    }
}
