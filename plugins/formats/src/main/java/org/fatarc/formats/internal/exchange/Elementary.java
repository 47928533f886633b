package org.fatarc.formats.internal.exchange;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;

/** A plane, cylinder, cone, sphere or torus of ISO 10303-42 that a NURBS surface is, but for rounding. */
sealed interface Elementary permits Flat, Revolved {
    /** The entity's name, its placement and the numbers that follow that. */
    record Form(String type, Vector3D origin, Vector3D axis, Vector3D x, List<Double> sizes) {}

    static Optional<Elementary> of(NurbsSurface surface) {
        return Flat.of(surface).map(Elementary.class::cast).or(() -> Revolved.of(surface));
    }

    Form form();

    /** Whether its normal is opposite to that of the NURBS surface. */
    boolean isOpposed();

    /** A curve in the parameters of the NURBS surface, restated in the standard's to within a distance in space. */
    NurbsCurve restate(NurbsCurve flat, double tolerance);
}
