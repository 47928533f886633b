package org.fatarc.formats.internal.exchange;

import static org.fatarc.formats.internal.exchange.Piece.vector;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsSurface;

/** A line of a surface along u or along v, on which the other parameter is fixed. */
record IsoLine(NurbsSurface surface, boolean alongU, double fixed) {
    Knots knots() {
        return alongU ? surface.knotsU() : surface.knotsV();
    }

    /** The line through one of its points in the other direction. */
    IsoLine across(double t) {
        return new IsoLine(surface, !alongU, t);
    }

    double middle() {
        return (knots().start() + knots().end()) / 2;
    }

    Vector3D at(double t) {
        return vector(alongU ? surface.pointAt(within(t), fixed) : surface.pointAt(fixed, within(t)));
    }

    Vector3D derivativeAt(double t) {
        return vector(alongU ? surface.derivativeUAt(within(t), fixed) : surface.derivativeVAt(fixed, within(t)));
    }

    List<Vector3D> samples() {
        return Arrays.stream(Sampling.parameters(knots())).mapToObj(this::at).toList();
    }

    private double within(double t) {
        return Math.max(knots().start(), Math.min(knots().end(), t));
    }
}
