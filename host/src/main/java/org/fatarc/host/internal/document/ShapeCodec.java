package org.fatarc.host.internal.document;

import org.fatarc.core.Equation;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Knots;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.extension.Names;

/** Shapes as binary data. */
final class ShapeCodec {
    private static final String SURFACE = "nurbs-surface";
    private static final String CURVE = "nurbs-curve";
    private static final String MESH = "mesh";
    private static final String EQUATION = "equation";

    private ShapeCodec() {}

    /** Writes the shape, and gives the name of its form. */
    static String write(Shape shape, DataWriter data) {
        if (shape instanceof NurbsSurface surface) {
            write(surface.knotsU(), data);
            write(surface.knotsV(), data);
            data.numbers(surface.homogeneous());
            return SURFACE;
        }
        if (shape instanceof NurbsCurve curve) {
            write(curve.knots(), data);
            data.numbers(curve.homogeneous());
            return CURVE;
        }
        if (shape instanceof Mesh mesh) {
            data.numbers(mesh.coordinates());
            data.integers(mesh.corners());
            return MESH;
        }
        if (shape instanceof Equation equation) {
            data.text(equation.text());
            data.text(Formulas.box(equation));
            data.text(Formulas.variables(equation));
            return EQUATION;
        }
        throw new InvalidInputException("a document cannot store a " + Names.of(shape.getClass()));
    }

    private static void write(Knots knots, DataWriter data) {
        data.integer(knots.degree());
        data.numbers(knots.toArray());
    }

    static Shape read(String form, DataReader data) {
        return switch (form) {
            case SURFACE -> readSurface(data);
            case CURVE -> NurbsCurve.rational(knots(data), data.numbers());
            case MESH -> Mesh.of(data.numbers(), data.integers());
            case EQUATION -> readEquation(data);
            default -> throw new NotUnderstood(form);
        };
    }

    static Equation readEquation(DataReader data) {
        return Formulas.of(data.text(), data.text(), data.text());
    }

    static NurbsSurface readSurface(DataReader data) {
        return NurbsSurface.rational(knots(data), knots(data), data.numbers());
    }

    private static Knots knots(DataReader data) {
        return Knots.of(data.integer(), data.numbers());
    }
}
