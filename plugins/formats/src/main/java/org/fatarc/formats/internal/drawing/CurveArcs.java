package org.fatarc.formats.internal.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.FatArc;
import org.fatarc.core.Intersections;
import org.fatarc.core.Job;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Plane;
import org.fatarc.core.Result;
import org.fatarc.core.Transform;

/** Arcs for the curves of a file, if they lie in one plane or each at one height. */
final class CurveArcs {
    /** As a share of the curves' size: the default tolerance of every operation. */
    private static final double TOLERANCE = 1e-6;

    private CurveArcs() {}

    /** A curve is its own section with its plane. Curves at several heights get those as levels. */
    static Optional<Result> of(List<NurbsCurve> curves) {
        double tolerance = TOLERANCE
                * curves.stream()
                        .map(NurbsCurve::hull)
                        .reduce(Box::union)
                        .orElseThrow()
                        .diagonal();
        if (!(tolerance > 0)) {
            return Optional.empty();
        }
        double flatness = tolerance / 16;
        List<ArcCurve> polygons = curves.stream().map(CurveArcs::controlPolygon).toList();
        Optional<Transform> common =
                Result.of(flatness, polygons, List.of(), List.of()).flattening();
        Map<Plane, List<NurbsCurve>> byPlane = new LinkedHashMap<>();
        if (common.isPresent()) {
            double[] matrix = common.get().matrix();
            double height = common.get().apply(curves.get(0).controlPoint(0)).z();
            byPlane.put(new Plane(matrix[8], matrix[9], matrix[10], height), curves);
        } else if (curves.stream()
                .map(NurbsCurve::hull)
                .allMatch(hull -> hull.max().z() - hull.min().z() <= flatness)) {
            List<NurbsCurve> rising = curves.stream()
                    .sorted(Comparator.comparingDouble(
                            curve -> curve.controlPoint(0).z()))
                    .toList();
            double height = Double.NEGATIVE_INFINITY;
            for (NurbsCurve curve : rising) {
                height = curve.controlPoint(0).z() - height <= flatness
                        ? height
                        : curve.controlPoint(0).z();
                byPlane.computeIfAbsent(new Plane(0, 0, 1, height), plane -> new ArrayList<>())
                        .add(curve);
            }
        } else {
            return Optional.empty();
        }
        List<ArcCurve> arcs = new ArrayList<>();
        for (Map.Entry<Plane, List<NurbsCurve>> level : byPlane.entrySet()) {
            Job job = Job.builder().tolerance(tolerance).contact(4 * flatness).start();
            Result section = Intersections.sections(level.getValue(), List.of(level.getKey()), job);
            if (!section.isComplete() || !section.points().isEmpty()) {
                return Optional.empty();
            }
            section.curves()
                    .forEach(curve -> arcs.add(common.isPresent() ? ArcCurve.of(curve.kind(), curve.arcs()) : curve));
        }
        return Optional.of(Result.of(tolerance, arcs, List.of(), List.of()));
    }

    private static ArcCurve controlPolygon(NurbsCurve curve) {
        return ArcCurve.of(
                ArcCurve.Kind.TRANSVERSAL,
                IntStream.range(1, curve.knots().count())
                        .mapToObj(i -> FatArc.bridge(curve.controlPoint(i - 1), curve.controlPoint(i)))
                        .toList());
    }
}
