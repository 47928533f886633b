package org.fatarc.core;

import java.util.List;
import org.fatarc.core.internal.distance.ClosestPair;

/**
 * The least distance between shapes: NURBS curves and surfaces, meshes, point clouds, and implicit surfaces within their
 * box.
 *
 * <p>A result's values {@code distance_lower} and {@code distance_upper} are proven bounds on the global minimum, and
 * {@code distance} lies between them. If the result is complete, they differ by at most the tolerance. Its two points
 * are that distance apart, and each is within its bound of its own input: the first input, then the second. A value is
 * {@link Value#none} where no point of an input is known.
 */
public final class Distances {
    private Distances() {}

    /** The closest pair of a point on any of the first shapes and one on any of the second. */
    public static Result between(List<? extends Shape> first, List<? extends Shape> second, Job job) {
        return ClosestPair.of(first, second, job);
    }

    /** The point of the shapes that is closest to a point of space, and that point. */
    public static Result toPoint(List<? extends Shape> shapes, Point point, Job job) {
        if (point.dimension() != 3) {
            throw new InvalidInputException("the point needs three coordinates, not " + point.dimension());
        }
        return between(shapes, List.of(Mesh.of(point.toArray(), new int[0])), job);
    }
}
