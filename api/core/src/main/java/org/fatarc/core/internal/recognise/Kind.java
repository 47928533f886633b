package org.fatarc.core.internal.recognise;

import java.util.List;
import java.util.Locale;

/** What can be recognised, simplest first, with the names of its point, its direction and its sizes. */
public enum Kind {
    LINE("point", "direction", ""),
    CIRCLE("centre", "normal", "radius"),
    PLANE("point", "normal", ""),
    SPHERE("centre", "", "radius"),
    CYLINDER("centre", "axis", "radius"),
    CONE("apex", "axis", "half_angle"),
    TORUS("centre", "axis", "major_radius minor_radius");

    final String pointName;

    /** Empty if the shape has no direction. */
    final String directionName;

    private final String sizeNames;

    Kind(String pointName, String directionName, String sizeNames) {
        this.pointName = pointName;
        this.directionName = directionName;
        this.sizeNames = sizeNames;
    }

    List<String> sizeNames() {
        return sizeNames.isEmpty() ? List.of() : List.of(sizeNames.split(" "));
    }

    boolean isCurve() {
        return this == LINE || this == CIRCLE;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
