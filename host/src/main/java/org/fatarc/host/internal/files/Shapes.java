package org.fatarc.host.internal.files;

import java.util.Optional;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Shape;
import org.fatarc.core.Transform;

/** What the host can do with a shape of any kind. */
public final class Shapes {
    private Shapes() {}

    /** The mapped shape; empty for a plugin's own kind of shape, which the host cannot map. */
    public static Optional<Shape> transformed(Shape shape, Transform transform) {
        if (shape instanceof NurbsSurface surface) {
            return Optional.of(surface.transformed(transform));
        }
        if (shape instanceof NurbsCurve curve) {
            return Optional.of(curve.transformed(transform));
        }
        return shape instanceof Mesh mesh ? Optional.of(mesh.transformed(transform)) : Optional.empty();
    }
}
