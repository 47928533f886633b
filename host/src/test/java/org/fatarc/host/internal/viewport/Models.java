package org.fatarc.host.internal.viewport;

import java.util.List;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.junit.jupiter.api.Assertions;

/** Small things whose geometry is known exactly. */
final class Models {
    private Models() {}

    static NurbsSurface sphere(Vec centre) {
        return Primitives.sphere(centre.toPoint(), 1);
    }

    /** A circle of two arcs, at right angles to a direction. */
    static ArcCurve circle(Vec centre, Vec normal, double radius) {
        Vec x = normal.perpendicular().times(radius);
        Vec y = normal.unit().cross(x);
        Point start = centre.plus(x).toPoint();
        Point half = centre.minus(x).toPoint();
        return ArcCurve.of(
                ArcCurve.Kind.TRANSVERSAL,
                List.of(
                        FatArc.of(start, centre.plus(y).toPoint(), half, radius * 1e-4, List.of()),
                        FatArc.of(half, centre.minus(y).toPoint(), start, radius * 1e-6, List.of())));
    }

    /** A circle on the unit sphere about a centre. */
    static ArcCurve loopOnSphere(Vec centre, Vec direction, double radius) {
        return circle(centre.plus(Math.sqrt(1 - radius * radius), direction.unit()), direction, radius);
    }

    static Result result(ArcCurve... curves) {
        return Result.of(1e-3, List.of(curves), List.of(), List.of());
    }

    /** The square from -1 to 1 in x and y, as two triangles. */
    static Mesh square(double z) {
        return Mesh.of(new double[] {-1, -1, z, 1, -1, z, 1, 1, z, -1, 1, z}, new int[] {0, 1, 2, 0, 2, 3});
    }

    /** The same square at z = 0, in n by n cells. */
    static Mesh grid(int n) {
        double[] xyz = new double[3 * (n + 1) * (n + 1)];
        int[] corners = new int[6 * n * n];
        for (int vertex = 0; 3 * vertex < xyz.length; vertex++) {
            int row = vertex / (n + 1);
            xyz[3 * vertex] = 2.0 * (vertex % (n + 1)) / n - 1;
            xyz[3 * vertex + 1] = 2.0 * row / n - 1;
        }
        for (int cell = 0; cell < n * n; cell++) {
            int low = cell + cell / n;
            int[] two = {low, low + 1, low + n + 2, low, low + n + 2, low + n + 1};
            System.arraycopy(two, 0, corners, 6 * cell, 6);
        }
        return Mesh.of(xyz, corners);
    }

    static Thing shape(String id, Shape shape) {
        return Thing.of(id, shape, Style.ofShape(0));
    }

    static Thing answer(Result result) {
        return Thing.of("result", result, Style.ofResult());
    }

    static Camera looking(Vec at, double radius) {
        return Camera.initial(800, 600).fitted(List.of(at.plus(radius, Vec.Z), at.plus(-radius, Vec.Z)));
    }

    static Scene scene(Camera camera, Thing... things) {
        return new SceneBuilder(Assertions::fail).build(List.of(things), camera, () -> true);
    }

    static Geometry geometry(Scene scene, Role role) {
        return scene.layers().stream()
                .filter(layer -> layer.role() == role)
                .findFirst()
                .orElseThrow()
                .geometry();
    }

    static Placement movedBy(double x, double y, double z) {
        return Placement.ofAxes(Vec.X, Vec.Y, Vec.Z, new Vec(x, y, z));
    }
}
