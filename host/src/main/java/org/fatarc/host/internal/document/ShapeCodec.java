package org.fatarc.host.internal.document;

import java.util.List;
import org.fatarc.core.Box;
import org.fatarc.core.Equation;
import org.fatarc.core.Face;
import org.fatarc.core.Formula;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Knots;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.PlanarSet;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.extension.Names;
import org.fatarc.host.internal.extension.PluginShape;
import org.fatarc.host.internal.extension.Similarity;

/** Shapes as binary data. */
final class ShapeCodec {
    private static final String SURFACE = "nurbs-surface";
    private static final String CURVE = "nurbs-curve";
    private static final String FACE = "face";
    private static final String MESH = "mesh";
    private static final String EQUATION = "equation";
    private static final String PLANAR_SET = "planar-set";

    private static final String PLUGIN = "plugin";

    private ShapeCodec() {}

    /** Whether a document can hold the shape: not if it is of a class that no plugin has declared as a kind. */
    static boolean canStore(Shape shape) {
        return shape instanceof NurbsSurface
                || shape instanceof Face
                || shape instanceof NurbsCurve
                || shape instanceof Mesh
                || shape instanceof PluginShape
                || shape instanceof Formula;
    }

    static String formOf(Shape shape) {
        if (!canStore(shape)) {
            throw new InvalidInputException("a document cannot store a " + Names.ofShape(shape));
        }
        if (shape instanceof PluginShape) {
            return PLUGIN;
        }
        if (shape instanceof PlanarSet) {
            return PLANAR_SET;
        }
        if (shape instanceof Face) {
            return FACE;
        }
        return shape instanceof NurbsSurface
                ? SURFACE
                : shape instanceof NurbsCurve ? CURVE : shape instanceof Mesh ? MESH : EQUATION;
    }

    /** Writes the shape, and gives the name of its form. */
    static String write(Shape shape, DataWriter data) {
        if (shape instanceof NurbsSurface surface) {
            write(surface.knotsU(), data);
            write(surface.knotsV(), data);
            data.numbers(surface.homogeneous());
        } else if (shape instanceof NurbsCurve curve) {
            write(curve.knots(), data);
            data.numbers(curve.homogeneous());
        } else if (shape instanceof Face face) {
            write(face.surface(), data);
            data.list(face.loops(), loop -> data.list(loop, curve -> write(curve, data)));
            data.integer(face.isReversed() ? 1 : 0);
            data.number(face.accuracy());
            data.integer(face.body());
        } else if (shape instanceof PluginShape own) {
            writePlugin(own, data);
        } else if (shape instanceof Mesh mesh) {
            data.numbers(mesh.coordinates());
            data.integers(mesh.corners());
        } else if (shape instanceof Formula formula) {
            data.text(formula.text());
            data.text(Formulas.box(formula));
            data.text(Formulas.variables(formula));
        }
        return formOf(shape);
    }

    private static void write(Knots knots, DataWriter data) {
        data.integer(knots.degree());
        data.numbers(knots.toArray());
    }

    static Shape read(String form, DataReader data) {
        return switch (form) {
            case SURFACE -> readSurface(data);
            case CURVE -> readCurve(data);
            case FACE -> readFace(data);
            case PLUGIN -> readPlugin(data);
            case MESH -> Mesh.of(data.numbers(), data.integers());
            case EQUATION -> readEquation(data);
            case PLANAR_SET -> readSet(data);
            default -> throw new NotUnderstood(form);
        };
    }

    private static NurbsCurve readCurve(DataReader data) {
        return NurbsCurve.rational(knots(data), data.numbers());
    }

    private static Face readFace(DataReader data) {
        Face face = Face.of(readSurface(data), data.list(() -> data.list(() -> readCurve(data))));
        return (data.integer() == 1 ? face.reversed() : face)
                .withAccuracy(data.number())
                .withBody(data.integer());
    }

    private static void writePlugin(PluginShape shape, DataWriter data) {
        PluginShape.Origin origin = shape.origin();
        data.text(origin.kind());
        data.text(origin.plugin());
        data.bytes(origin.data());
        data.points(origin.hull().min(), origin.hull().max());
        data.integer(origin.exact() ? 1 : 0);
        data.numbers(shape.since().matrix());
        data.list(shape.parts(), part -> {
            data.text(formOf(part));
            write(part, data);
        });
    }

    private static PluginShape readPlugin(DataReader data) {
        PluginShape.Origin origin = new PluginShape.Origin(
                data.text(), data.text(), data.bytes(), new Box(data.point(), data.point()), data.integer() == 1);
        Similarity since = Similarity.ofMatrix(data.numbers());
        List<Shape> parts = data.list(() -> {
            String form = data.text();
            if (form.equals(PLUGIN)) {
                throw new NotUnderstood(form);
            }
            return read(form, data);
        });
        if (parts.isEmpty() || origin.hull().min().dimension() != 3) {
            throw new InvalidInputException("a plugin's shape needs parts, and a hull in space");
        }
        return new PluginShape(origin, since, parts);
    }

    static Equation readEquation(DataReader data) {
        return Formulas.of(data.text(), data.text(), data.text());
    }

    static PlanarSet readSet(DataReader data) {
        return Formulas.set(data.text(), data.text(), data.text());
    }

    static NurbsSurface readSurface(DataReader data) {
        return NurbsSurface.rational(knots(data), knots(data), data.numbers());
    }

    private static Knots knots(DataReader data) {
        return Knots.of(data.integer(), data.numbers());
    }
}
