package org.fatarc.core.internal.intersect;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fatarc.core.Equation;
import org.fatarc.core.Job;
import org.fatarc.core.Mesh;
import org.fatarc.core.Plane;
import org.fatarc.core.Polynomial;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.internal.algebra.PolynomialSystem;
import org.fatarc.core.internal.algebra.SquareFree;
import org.fatarc.core.internal.contour.PatchContours;
import org.fatarc.core.internal.implicit.ImplicitCurves;
import org.fatarc.core.internal.patch.Facet;
import org.fatarc.core.internal.patch.SpanTree;
import org.fatarc.core.internal.trace.Precision;

/** Implicit surfaces against each other, planes, parametric surfaces and meshes. */
final class ImplicitIntersection {
    private ImplicitIntersection() {}

    static Result withSurfaces(
            List<Equation> equations, List<? extends Shape> surfaces, int input, Precision precision, Job job) {
        return Results.union(PatchContours.against(
                new SpanTree(surfaces, input, precision.frame).spans(), equations, precision, job));
    }

    static Result withMeshes(List<Equation> equations, List<Mesh> meshes, Precision precision, Job job) {
        return Results.union(PatchContours.against(Facet.of(meshes, precision.frame), equations, precision, job));
    }

    static Result withEachOther(List<Equation> first, List<Equation> second, Precision precision, Job job) {
        List<Result> parts = new ArrayList<>();
        List<Equation> others = SquareFree.of(second);
        for (Equation a : SquareFree.of(first)) {
            for (Equation b : others) {
                PolynomialSystem system = PolynomialSystem.inSpace(List.of(a, b));
                parts.add(
                        system.boxesAreApart()
                                ? Result.of(precision.modelTolerance, List.of(), List.of(), List.of())
                                : ImplicitCurves.trace(system.polynomials(), system.requireRanges(), precision, job));
            }
        }
        return Results.union(parts);
    }

    static Result withPlanes(List<Equation> equations, List<Plane> planes, Precision precision, Job job) {
        List<Equation> surfaces = SquareFree.of(equations);
        return Results.atLevels(
                planes.stream()
                        .map(plane -> withEachOther(surfaces, List.of(equationOf(plane)), precision, job))
                        .toList(),
                plane -> planes.get(plane).d());
    }

    private static Equation equationOf(Plane plane) {
        return Equation.of(Polynomial.of(
                List.of("x", "y", "z"),
                Map.of(
                        List.of(1, 0, 0), new BigDecimal(plane.a()),
                        List.of(0, 1, 0), new BigDecimal(plane.b()),
                        List.of(0, 0, 1), new BigDecimal(plane.c()),
                        List.of(0, 0, 0), new BigDecimal(-plane.d()))));
    }
}
