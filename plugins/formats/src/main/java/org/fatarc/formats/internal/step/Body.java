package org.fatarc.formats.internal.step;

import java.util.List;
import java.util.OptionalInt;
import org.fatarc.core.Face;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Shape;
import org.fatarc.core.Transform;

/** A solid, a shell or a set of a part, built once in the part's own coordinates. */
record Body(Entity entity, double millimetres, List<Piece> pieces) {
    /** A face, a curve or a mesh. Its name is empty if the file gives none. */
    record Piece(String name, Shape shape, OptionalInt colour) {
        long controlPoints() {
            if (shape instanceof Face face) {
                return (long) face.surface().knotsU().count()
                        * face.surface().knotsV().count();
            }
            return shape instanceof Mesh mesh
                    ? mesh.vertexCount()
                    : ((NurbsCurve) shape).knots().count();
        }

        Shape placed(Transform transform, int body) {
            if (shape instanceof Face face) {
                return (transform.isIdentity() ? face : face.transformed(transform)).withBody(body);
            }
            return shape instanceof Mesh mesh
                    ? mesh.transformed(transform)
                    : ((NurbsCurve) shape).transformed(transform);
        }
    }
}
