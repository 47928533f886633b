package org.fatarc.core.internal.normal;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.Equation;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Mesh;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.internal.algebra.PolynomialSystem;
import org.fatarc.core.internal.contour.PatchContours;
import org.fatarc.core.internal.intersect.Operands;
import org.fatarc.core.internal.intersect.Results;
import org.fatarc.core.internal.join.Assembly;
import org.fatarc.core.internal.numeric.Tasks;
import org.fatarc.core.internal.patch.Facet;
import org.fatarc.core.internal.patch.Span;
import org.fatarc.core.internal.patch.SpanTree;
import org.fatarc.core.internal.trace.Precision;

/** Sends each kind of surface to its method for conditions on the normal, and puts the answers together. */
public final class NormalCurves {
    private static final String MESH_NOTE =
            "On a mesh the normals are interpolated between the vertices; the bounds hold for those normals.";

    private final List<? extends Shape> shapes;
    private final List<NormalEquation> conditions;

    /** One for each condition, if they are isophotes. */
    private final List<Double> levels;

    private final Precision precision;
    private final Job job;

    private NormalCurves(List<? extends Shape> shapes, List<NormalEquation> conditions, List<Double> levels, Job job) {
        if (shapes.isEmpty() || conditions.isEmpty()) {
            throw new InvalidInputException("at least one " + (shapes.isEmpty() ? "surface" : "cosine") + " is needed");
        }
        for (Shape shape : shapes) {
            if (shape instanceof Equation equation) {
                PolynomialSystem.inSpace(List.of(equation)).requireRanges();
            } else if (!(Operands.isParametric(shape) || shape instanceof Mesh)) {
                throw new InvalidInputException("only surfaces and meshes have normals, not a " + shape);
            }
        }
        this.shapes = shapes;
        this.conditions = conditions;
        this.levels = levels;
        this.job = job;
        precision = Operands.precision(shapes, true, job);
    }

    public static Result of(List<? extends Shape> shapes, NormalEquation condition, Job job) {
        return new NormalCurves(shapes, List.of(condition), List.of(), job).trace();
    }

    public static Result isophotes(List<? extends Shape> shapes, Point light, List<Double> cosines, Job job) {
        List<Double> levels =
                cosines.stream().map(cosine -> cosine + 0.0).distinct().toList();
        List<NormalEquation> conditions = levels.stream()
                .map(level -> NormalEquation.isophote(light, level))
                .toList();
        return new NormalCurves(shapes, conditions, levels, job).trace();
    }

    private Result trace() {
        List<Result> parts = new ArrayList<>();
        Assembly plain = new Assembly(precision, job);
        if (Operands.hasSurfaces(shapes)) {
            SpanTree tree = new SpanTree(shapes, 0, precision.frame);
            Breaks breaks = new Breaks(tree, precision, job);
            parts.add(united(PatchContours.of(
                    tree.spans(),
                    onPatches(),
                    precision,
                    job,
                    i -> levels.isEmpty() ? plain : plain.marking(joints -> breaks.of(joints, levels.get(i))))));
        }
        List<Mesh> meshes = Operands.meshes(shapes);
        if (!meshes.isEmpty()) {
            List<Span> facets =
                    Facet.of(meshes, meshes.stream().map(VertexNormals::of).toList(), precision.frame);
            parts.add(united(PatchContours.of(facets, onPatches(), precision, job, i -> plain))
                    .withNotes(List.of(MESH_NOTE)));
        }
        for (Equation surface : Operands.equations(shapes)) {
            parts.add(united(Tasks.map(
                    conditions.size(),
                    job.threads(),
                    () -> i -> OnEquations.trace(surface, conditions.get(i), precision, job))));
        }
        return Results.union(parts);
    }

    private List<OnPatches> onPatches() {
        return conditions.stream().map(each -> new OnPatches(each, precision)).toList();
    }

    private Result united(List<Result> byCondition) {
        return levels.isEmpty() ? byCondition.get(0) : Results.atLevels(byCondition, levels::get);
    }
}
