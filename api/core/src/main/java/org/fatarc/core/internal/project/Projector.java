package org.fatarc.core.internal.project;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fatarc.core.Box;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Measures;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.internal.intersect.Operands;
import org.fatarc.core.internal.join.Assembly;
import org.fatarc.core.internal.patch.CurveSpan;
import org.fatarc.core.internal.patch.Facet;
import org.fatarc.core.internal.patch.Span;
import org.fatarc.core.internal.patch.SpanTree;
import org.fatarc.core.internal.patch.Sweep;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Precision;

/** Checks the inputs of a projection, shares the curves' spans among the threads, and joins what they find. */
public final class Projector {
    /** Where the choice jumps, the place is known only to the steps' bound over the rate at which the depths part. */
    private static final double STEP_SHARE = 0x1p-16;

    private Projector() {}

    public static Result alongNormals(
            List<NurbsCurve> curves, List<? extends Shape> targets, boolean nearestOnly, Job job) {
        if (!targets.stream().allMatch(Operands::isParametric)) {
            throw new InvalidInputException(
                    "projection along normals needs parametric surfaces; a mesh needs a direction, and an implicit"
                            + " surface cannot be projected onto");
        }
        return project(curves, targets, new AlongNormals(), nearestOnly, job);
    }

    public static Result along(
            List<NurbsCurve> curves, List<? extends Shape> targets, Point direction, boolean nearestOnly, Job job) {
        if (direction.dimension() != 3) {
            throw new InvalidInputException("the direction needs three coordinates");
        }
        double largest = Math.max(Math.abs(direction.x()), Math.max(Math.abs(direction.y()), Math.abs(direction.z())));
        if (!(largest > 0 && Double.isFinite(largest))) {
            throw new InvalidInputException("the direction must be finite and not zero");
        }
        if (!targets.stream().allMatch(Operands::isParametric)
                && !targets.stream().allMatch(target -> target instanceof Mesh mesh && mesh.triangleCount() > 0)) {
            throw new InvalidInputException(
                    "a curve can be projected onto parametric surfaces or onto meshes with triangles, but not onto"
                            + " both at once, nor onto an implicit surface or a curve");
        }
        return project(curves, targets, new AlongDirection(direction), nearestOnly, job);
    }

    private static Result project(
            List<NurbsCurve> curves, List<? extends Shape> targets, Casting casting, boolean nearestOnly, Job job) {
        if (curves.isEmpty() || targets.isEmpty()) {
            throw new InvalidInputException("at least one curve and one surface are needed");
        }
        List<Shape> all =
                Stream.<Shape>concat(curves.stream(), targets.stream()).toList();
        Precision precision = new Precision(
                        all.stream().map(Shape::hull).reduce(Box::union).orElseThrow(),
                        () -> all.stream()
                                .map(Measures::tightBox)
                                .reduce(Box::union)
                                .orElseThrow(),
                        job)
                .forFacesOf(targets, job)
                .sharpened(STEP_SHARE);
        List<Span> patches = targets.get(0) instanceof Mesh
                ? List.copyOf(Facet.of(targets.stream().map(Mesh.class::cast).toList(), precision.frame))
                : new SpanTree(targets, 1, precision.frame).spans();
        List<Span> spans = new ArrayList<>();
        for (int object = 0; object < curves.size(); object++) {
            spans.addAll(CurveSpan.of(curves.get(object), 0, object, precision.frame));
        }
        Findings findings = new Findings(precision);
        Sweep.over(spans, job, () -> {
                    SpanProjector projector = new SpanProjector(patches, casting, nearestOnly, precision, job);
                    return block -> block.stream().map(projector::project).toList();
                })
                .forEach(block -> block.forEach(findings::addAll));
        return new Assembly(precision, job).of(findings, job.threads(), share -> Sweep.reportFitting(job, share));
    }
}
