package org.fatarc.intersection;

/** How the curve of equations is found. The promise is the same for each. */
public enum Method {
    /** Follows each branch in proven steps, and fits arcs as long as the tolerance allows. */
    TRACER,
    /** Subdivides the box until each cell holds one arc. */
    CELLS
}
