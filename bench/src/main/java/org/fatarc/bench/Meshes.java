package org.fatarc.bench;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fatarc.core.Intersections;
import org.fatarc.core.Job;
import org.fatarc.core.Mesh;
import org.fatarc.core.Plane;
import org.fatarc.core.Result;
import org.openjdk.jmh.annotations.Param;

/** Rippled tori: two that cross, two that weave through each other all over, two taken as one, and one in 100 slices. */
public class Meshes extends Workload {
    @Param("100000")
    public int triangles;

    @Param({"crossing", "woven", "self", "slices"})
    public String task = "";

    /** The two meshes of a task. */
    static List<Mesh> pair(String task, int triangles) {
        return List.of(
                Rings.rippled(triangles, 0.02, 0.1, 0),
                task.equals("woven")
                        ? Rings.rippled(triangles, -0.02, 0.12, 0.003)
                        : Rings.rippled(triangles, 0.01, 1.1, 0.13));
    }

    @Override
    Function<Job, Result> prepare() {
        List<Mesh> pair = pair(task, triangles);
        List<Plane> planes = IntStream.range(0, 100)
                .mapToObj(i -> new Plane(1, 0, 0, 0.01 * i - 0.495))
                .toList();
        return switch (task) {
            case "crossing", "woven" -> job -> Intersections.of(pair.subList(0, 1), pair.subList(1, 2), job);
            case "self" -> job -> Intersections.self(pair, job);
            case "slices" -> job -> Intersections.sections(pair.subList(0, 1), planes, job);
            default -> throw new IllegalArgumentException("no such task: " + task);
        };
    }
}
