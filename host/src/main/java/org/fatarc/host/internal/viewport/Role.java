package org.fatarc.host.internal.viewport;

import org.jspecify.annotations.Nullable;

/** What a piece of geometry stands for, which settles how it is painted and picked. Later roles are painted over. */
enum Role {
    FACES(Pick.Part.SHAPE),
    REGIONS(Pick.Part.REGION),
    REGION_OUTLINES(null),
    REGION_LABELS(null),
    FIGURE(null),
    TUBES(null),
    CELLS(null),
    SPHERES(null),
    KNOT_LINES(Pick.Part.SHAPE),
    BORDERS(Pick.Part.SHAPE),
    CONTROL_NET(null),
    CONTROL_POINTS(null),
    CLOUD(Pick.Part.SHAPE),
    CURVE(Pick.Part.SHAPE),
    OVERLAP_BOXES(Pick.Part.OVERLAP),
    UNRESOLVED_BOXES(Pick.Part.UNRESOLVED),
    ROOT_BOXES(Pick.Part.POINT),
    ARCS(Pick.Part.CURVE),
    CURVE_MARKS(Pick.Part.CURVE),
    BRIDGE_MARKS(Pick.Part.CURVE),
    OVERLAP_MARKS(Pick.Part.OVERLAP),
    UNRESOLVED_MARKS(Pick.Part.UNRESOLVED),
    PLACES(Pick.Part.MARK),
    TOUCH_MARKS(Pick.Part.POINT),
    BRANCH_MARKS(Pick.Part.POINT),
    POINTS(Pick.Part.POINT);

    /** A mark stands in for what is smaller on the screen than so many pixels. */
    static final double MARK_BELOW = 9;

    /** What a click on it picks, if anything. */
    final Pick.@Nullable Part part;

    Role(Pick.@Nullable Part part) {
        this.part = part;
    }

    /** Regions are painted in a way of their own. */
    boolean isOfRegions() {
        return this == REGIONS || this == REGION_OUTLINES || this == REGION_LABELS;
    }

    /** Whether it belongs to the answer, which shows faintly through whatever hides it. */
    boolean isAnswer() {
        return part != null && part != Pick.Part.SHAPE;
    }
}
