package org.fatarc.host.internal.files;

import java.util.Optional;
import org.fatarc.core.Equation;
import org.fatarc.core.Face;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Shape;
import org.fatarc.core.Transform;
import org.fatarc.host.internal.extension.PluginShape;

/** What the host can do with a shape of any kind. */
public final class Shapes {
    private Shapes() {}

    /** The mapped shape; empty for a class that no plugin has declared as a kind. */
    public static Optional<Shape> transformed(Shape shape, Transform transform) {
        if (shape instanceof NurbsSurface surface) {
            return Optional.of(surface.transformed(transform));
        }
        if (shape instanceof Face face) {
            return Optional.of(face.transformed(transform));
        }
        if (shape instanceof PluginShape own) {
            return Optional.of(own.transformed(
                    transform, part -> transformed(part, transform).orElseThrow()));
        }
        if (shape instanceof NurbsCurve curve) {
            return Optional.of(curve.transformed(transform));
        }
        if (shape instanceof Equation equation) {
            // An equation in other variables has no place in space, and no lengths to convert.
            return Optional.of(equation.isSurface() ? equation.transformed(transform) : equation);
        }
        return shape instanceof Mesh mesh ? Optional.of(mesh.transformed(transform)) : Optional.empty();
    }
}
