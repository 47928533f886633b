package org.fatarc.host.internal.files;

import java.util.Arrays;
import org.fatarc.api.Unit;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.extension.Names;

/** Scales shapes from one unit of length to another. */
record UnitConversion(Unit from, Unit to) {
    Shape apply(String input, Shape shape) {
        if (shape instanceof NurbsSurface surface) {
            return NurbsSurface.rational(surface.knotsU(), surface.knotsV(), scale(surface.homogeneous()));
        }
        if (shape instanceof NurbsCurve curve) {
            return NurbsCurve.rational(curve.knots(), scale(curve.homogeneous()));
        }
        if (shape instanceof Mesh mesh) {
            return Mesh.of(Arrays.stream(mesh.coordinates()).map(this::scale).toArray(), mesh.corners());
        }
        throw new InvalidInputException(input + ": cannot convert a " + Names.of(shape.getClass()) + " " + this);
    }

    private double[] scale(double[] xyzw) {
        Arrays.setAll(xyzw, i -> i % 4 == 3 ? xyzw[i] : scale(xyzw[i]));
        return xyzw;
    }

    private double scale(double length) {
        return length * from.millimetres() / to.millimetres();
    }

    @Override
    public String toString() {
        return "from " + from.symbol() + " to " + to.symbol();
    }
}
