package org.fatarc.bench;

import java.util.List;
import java.util.function.Function;
import org.fatarc.core.Distances;
import org.fatarc.core.Job;
import org.fatarc.core.Mesh;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Transform;
import org.openjdk.jmh.annotations.Param;

/** Least distances: taken at one pair, along a circle, all over a surface, and between large meshes. */
public class ClosestPairs extends Workload {
    @Param({"isolated", "axis", "spheres", "tori", "meshes"})
    public String minimum = "";

    @Override
    Function<Job, Result> prepare() {
        Point centre = Point.of(0, 0, 0);
        Point axis = Point.of(0, 0, 1);
        Shape torus = Primitives.torus(centre, axis, 2, 0.5);
        List<Shape> pair = switch (minimum) {
            case "isolated" -> List.of(torus, Primitives.torus(Point.of(2.2, 0.1, 0), Point.of(0.2, 1, 0.1), 2, 0.5));
            case "axis" -> List.of(torus, Mesh.of(axis.toArray(), new int[0]));
            case "spheres" -> List.of(Primitives.sphere(centre, 1), Primitives.sphere(centre, 2));
            case "tori" -> List.of(torus, Primitives.torus(centre, axis, 2, 0.8));
            case "meshes" -> {
                Mesh ring = Rings.rippled(1_000_000, 0, 0, 0);
                yield List.of(ring, ring.transformed(Transform.translation(Point.of(0.1, 0, 0.5))));
            }
            default -> throw new IllegalArgumentException("no such minimum: " + minimum);
        };
        return job -> Distances.between(pair.subList(0, 1), pair.subList(1, 2), job);
    }
}
