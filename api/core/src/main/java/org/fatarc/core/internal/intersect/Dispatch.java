package org.fatarc.core.internal.intersect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fatarc.core.Box;
import org.fatarc.core.Equation;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Measures;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Plane;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.internal.curve.CurveIntersections;
import org.fatarc.core.internal.mesh.MeshIntersections;
import org.fatarc.core.internal.trace.Precision;

/** Sends each pair of kinds of shape to its method, and puts the answers together. No list may be empty. */
public final class Dispatch {
    private Dispatch() {}

    public static Result intersect(List<? extends Shape> first, List<? extends Shape> second, Job job) {
        Precision precision = precision(
                Stream.concat(framed(first, second), framed(second, first)).toList(), job);
        List<Result> parts = new ArrayList<>();
        if (hasSurfaces(first) && hasSurfaces(second)) {
            parts.add(SurfaceIntersection.ofSurfaces(first, second, precision, job));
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
        Precision precision = precision(shapes, job);
        List<Result> parts = new ArrayList<>();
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
            if (!(shape instanceof Mesh)) {
                throw new InvalidInputException("only meshes can be intersected with themselves, not a " + shape);
            }
        }
        return MeshIntersections.self(meshes(shapes), precision(shapes, job), job);
    }

    /** Against curves alone an equation needs no place in the frame, and so no box. */
    private static Stream<? extends Shape> framed(List<? extends Shape> shapes, List<? extends Shape> others) {
        boolean againstCurves = others.stream().allMatch(NurbsCurve.class::isInstance);
        return shapes.stream().filter(shape -> !(againstCurves && shape instanceof Equation));
    }

    private static Precision precision(List<? extends Shape> shapes, Job job) {
        for (Shape shape : shapes) {
            if (!(shape instanceof NurbsSurface || shape instanceof Mesh || shape instanceof NurbsCurve)) {
                throw new InvalidInputException("only surfaces, meshes and curves can be intersected, not a " + shape);
            }
            if (shape instanceof Mesh mesh && mesh.triangleCount() == 0) {
                throw new InvalidInputException("a point cloud has no triangles to intersect");
            }
        }
        return new Precision(union(shapes, Shape::hull), () -> union(shapes, Measures::bounds), job);
    }

    private static Box union(List<? extends Shape> shapes, Function<Shape, Box> box) {
        return shapes.stream().map(box).reduce(Box::union).orElseThrow();
    }

    private static boolean hasSurfaces(List<? extends Shape> shapes) {
        return shapes.stream().anyMatch(NurbsSurface.class::isInstance);
    }

    private static List<Mesh> meshes(List<? extends Shape> shapes) {
        return shapes.stream()
                .filter(Mesh.class::isInstance)
                .map(Mesh.class::cast)
                .toList();
    }
}
