package org.fatarc.host.internal.viewport;

/** A direction to look from, with z up. The front is seen from negative y. */
public enum StandardView {
    ISOMETRIC("Isometric", -45, Math.toDegrees(Math.atan(Math.sqrt(0.5)))),
    FRONT("Front", -90, 0),
    TOP("Top", -90, 90),
    RIGHT("Right", 0, 0),
    BACK("Back", 90, 0),
    BOTTOM("Bottom", -90, -90),
    LEFT("Left", 180, 0);

    private final String label;
    final double azimuth;
    final double elevation;

    StandardView(String label, double azimuth, double elevation) {
        this.label = label;
        this.azimuth = Math.toRadians(azimuth);
        this.elevation = Math.toRadians(elevation);
    }

    public String label() {
        return label;
    }
}
