package org.fatarc.core.internal.intersect;

import java.util.List;
import java.util.function.Function;
import org.fatarc.core.Box;
import org.fatarc.core.Equation;
import org.fatarc.core.Face;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Measures;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Shape;
import org.fatarc.core.internal.algebra.PolynomialSystem;
import org.fatarc.core.internal.trace.Precision;

/** Sorts the shapes of a question by kind, and finds the frame that holds them. */
public final class Operands {
    private Operands() {}

    /** An equation's box counts only where the search runs in it; against a surface it merely cuts the answer. */
    public static Precision precision(List<? extends Shape> shapes, boolean searchingBoxes, Job job) {
        for (Shape shape : shapes) {
            if (!(isParametric(shape)
                    || shape instanceof Mesh
                    || shape instanceof Equation
                    || shape instanceof NurbsCurve)) {
                throw new InvalidInputException("only surfaces, meshes and curves can be intersected, not a " + shape);
            }
            if (shape instanceof Mesh mesh && mesh.triangleCount() == 0) {
                throw new InvalidInputException("a point cloud has no triangles to intersect");
            }
        }
        equations(shapes).forEach(equation -> PolynomialSystem.inSpace(List.of(equation)));
        List<? extends Shape> finite = shapes.stream()
                .filter(shape -> !(shape instanceof Equation equation) || (searchingBoxes && equation.isBounded()))
                .toList();
        if (finite.isEmpty()) {
            PolynomialSystem.inSpace(equations(shapes)).requireRanges();
        }
        Function<Shape, Box> tight = shape -> shape instanceof Equation ? shape.hull() : Measures.tightBox(shape);
        return new Precision(union(finite, Shape::hull), () -> union(finite, tight), job).forFacesOf(shapes, job);
    }

    private static Box union(List<? extends Shape> shapes, Function<Shape, Box> box) {
        return shapes.stream().map(box).reduce(Box::union).orElseThrow();
    }

    public static boolean hasSurfaces(List<? extends Shape> shapes) {
        return shapes.stream().anyMatch(Operands::isParametric);
    }

    /** Whether it is a spline surface, trimmed or not. */
    public static boolean isParametric(Shape shape) {
        return shape instanceof NurbsSurface || shape instanceof Face;
    }

    public static List<Equation> equations(List<? extends Shape> shapes) {
        return shapes.stream()
                .filter(Equation.class::isInstance)
                .map(Equation.class::cast)
                .toList();
    }

    public static List<Mesh> meshes(List<? extends Shape> shapes) {
        return shapes.stream()
                .filter(Mesh.class::isInstance)
                .map(Mesh.class::cast)
                .toList();
    }
}
