package org.fatarc.core.support;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fatarc.core.Box;
import org.fatarc.core.Intersections;
import org.fatarc.core.Job;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Plane;
import org.fatarc.core.Result;

/** Surfaces against other surfaces or against planes; one of those two lists is empty. */
public record Problem(List<NurbsSurface> first, List<NurbsSurface> second, List<Plane> planes, double tolerance) {
    public static Problem pair(NurbsSurface first, NurbsSurface second, double tolerance) {
        return new Problem(List.of(first), List.of(second), List.of(), tolerance);
    }

    public Job.Builder job() {
        return Job.builder().tolerance(tolerance).threads(1);
    }

    public Result solve() {
        return solve(job().start());
    }

    public Result solve(Job job) {
        return planes.isEmpty() ? Intersections.of(first, second, job) : Intersections.sections(first, planes, job);
    }

    public Problem withTolerance(double other) {
        return new Problem(first, second, planes, other);
    }

    Problem swapped() {
        return planes.isEmpty() ? new Problem(second, first, planes, tolerance) : this;
    }

    Problem moved(Pose pose) {
        return new Problem(
                pose.move(first),
                pose.move(second),
                planes.stream().map(pose::move).toList(),
                tolerance * pose.factor());
    }

    Problem rewritten(Function<NurbsSurface, List<NurbsSurface>> rewrite) {
        return new Problem(
                first.stream().map(rewrite).flatMap(List::stream).toList(),
                second.stream().map(rewrite).flatMap(List::stream).toList(),
                planes,
                tolerance);
    }

    Box hull() {
        return Stream.concat(first.stream(), second.stream())
                .map(NurbsSurface::hull)
                .reduce(Box::union)
                .orElseThrow();
    }
}
