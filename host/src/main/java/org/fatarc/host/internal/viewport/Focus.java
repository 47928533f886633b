package org.fatarc.host.internal.viewport;

/**
 * The ball that the user looks at. Geometry is drawn for a focus: finely within it, and beyond it more coarsely in
 * proportion to the distance. Stored as floats about the centre, it is as precise as it is fine, at any zoom.
 */
record Focus(Vec centre, double radius) {
    /** Deviation over distance: about a sixth of a pixel, if the radius is the height of the view. */
    static final double FINENESS = 2e-4;

    /** How much coarser than wanted a drawing may be before it is made again. */
    static final double SLACK = 2.5;

    /** Where a camera looks, in the own space of a placed thing. */
    static Focus of(Camera camera, Placement placement) {
        return new Focus(placement.ownPoint(camera.target), camera.span / placement.scale());
    }

    /** Whether what was drawn for this focus is fine enough for another. */
    boolean serves(Focus other) {
        return Math.max(radius, centre.distanceTo(other.centre)) <= SLACK * other.radius;
    }

    /** The deviation that goes unseen within a box. */
    double deviationIn(Bounds bounds) {
        return FINENESS * Math.max(radius, bounds.distanceTo(centre));
    }

    /** The deviation that goes unseen along an edge. It is never so small that rounding could pass for a bend. */
    double deviationAlong(Vec a, Vec b) {
        return Math.max(FINENESS * Math.max(radius, centre.distanceTo(a, b)), 16 * Math.ulp(a.magnitude()));
    }

    /** Whether an edge's ends are so far off that their rounding to floats would show where it passes the focus. */
    static boolean isTooLong(Vec a, Vec b, double deviation) {
        return a.distanceTo(b) * FINENESS > 2 * deviation;
    }
}
