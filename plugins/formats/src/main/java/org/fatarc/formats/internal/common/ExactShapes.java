package org.fatarc.formats.internal.common;

import java.util.List;
import java.util.Optional;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Selection;
import org.fatarc.core.Face;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Shape;

/** Splines, faces and bare points: what G2, IGES and STEP are written with. */
public final class ExactShapes {
    private ExactShapes() {}

    /** The first object of another kind. */
    public static Optional<ModelObject<?>> firstOther(List<Selection<?>> inputs) {
        return inputs.stream()
                .<ModelObject<?>>flatMap(input -> input.objects().stream())
                .filter(object -> !includes(object.shape()))
                .findFirst();
    }

    private static boolean includes(Shape shape) {
        boolean cloud = shape instanceof Mesh mesh && mesh.triangleCount() == 0;
        return cloud || shape instanceof NurbsCurve || shape instanceof NurbsSurface || shape instanceof Face;
    }
}
