package org.fatarc.core.internal.intersect;

import static org.fatarc.core.internal.intersect.Operands.equations;
import static org.fatarc.core.internal.intersect.Operands.hasSurfaces;
import static org.fatarc.core.internal.intersect.Operands.meshes;
import static org.fatarc.core.internal.intersect.Operands.precision;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fatarc.core.Equation;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Mesh;
import org.fatarc.core.Plane;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.internal.curve.CurveIntersections;
import org.fatarc.core.internal.mesh.MeshIntersections;
import org.fatarc.core.internal.overlap.SurfaceOverlay;
import org.fatarc.core.internal.self.SelfIntersection;
import org.fatarc.core.internal.trace.Precision;

/** Sends each pair of kinds of shape to its method, and puts the answers together. No list may be empty. */
public final class Dispatch {
    private Dispatch() {}

    public static Result intersect(List<? extends Shape> first, List<? extends Shape> second, Job job) {
        boolean bothImplicit = !equations(first).isEmpty() && !equations(second).isEmpty();
        Precision precision =
                precision(Stream.concat(first.stream(), second.stream()).toList(), bothImplicit, job);
        List<Result> parts = new ArrayList<>();
        if (bothImplicit) {
            parts.add(ImplicitIntersection.withEachOther(equations(first), equations(second), precision, job));
        }
        for (int input = 0; input < 2; input++) {
            List<? extends Shape> shapes = input == 0 ? first : second;
            List<Equation> others = equations(input == 0 ? second : first);
            if (!others.isEmpty() && hasSurfaces(shapes)) {
                parts.add(ImplicitIntersection.withSurfaces(others, shapes, input, precision, job));
            }
            if (!others.isEmpty() && !meshes(shapes).isEmpty()) {
                parts.add(ImplicitIntersection.withMeshes(others, meshes(shapes), precision, job));
            }
        }
        if (hasSurfaces(first) && hasSurfaces(second)) {
            Result plain = SurfaceIntersection.ofSurfaces(first, second, precision, job);
            parts.add(SurfaceOverlay.improve(
                    plain, List.of(first, second), () -> new PairTracing(precision, job), precision, job));
        }
        if (hasSurfaces(first) && !meshes(second).isEmpty()) {
            parts.add(SurfaceIntersection.withMeshes(first, 0, meshes(second), precision, job));
        }
        if (!meshes(first).isEmpty() && hasSurfaces(second)) {
            parts.add(SurfaceIntersection.withMeshes(second, 1, meshes(first), precision, job));
        }
        if (!meshes(first).isEmpty() && !meshes(second).isEmpty()) {
            parts.add(MeshIntersections.of(meshes(first), meshes(second), precision, job));
        }
        if (CurveIntersections.hasCurves(first) || CurveIntersections.hasCurves(second)) {
            parts.add(CurveIntersections.of(first, second, precision, job));
        }
        return Results.union(parts);
    }

    public static Result section(List<? extends Shape> shapes, List<Plane> planes, Job job) {
        Precision precision = precision(shapes, true, job);
        List<Result> parts = new ArrayList<>();
        if (!equations(shapes).isEmpty()) {
            parts.add(ImplicitIntersection.withPlanes(equations(shapes), planes, precision, job));
        }
        if (hasSurfaces(shapes)) {
            parts.add(SurfaceSection.of(shapes, planes, precision, job));
        }
        if (!meshes(shapes).isEmpty()) {
            parts.add(MeshIntersections.sections(meshes(shapes), planes, precision, job));
        }
        if (CurveIntersections.hasCurves(shapes)) {
            parts.addAll(CurveIntersections.sections(shapes, planes, precision, job));
        }
        return Results.union(parts);
    }

    public static Result self(List<? extends Shape> shapes, Job job) {
        for (Shape shape : shapes) {
            if (!(shape instanceof Mesh || Operands.isParametric(shape))) {
                throw new InvalidInputException(
                        "only parametric surfaces and meshes can be intersected with themselves, not a " + shape);
            }
        }
        if (!hasSurfaces(shapes)) {
            return MeshIntersections.self(meshes(shapes), precision(shapes, false, job), job);
        }
        if (!meshes(shapes).isEmpty()) {
            throw new InvalidInputException(
                    "parametric surfaces and meshes cannot be taken as one shape; intersect the one kind with the other");
        }
        return SelfIntersection.of(shapes, precision(shapes, false, job), job);
    }
}
