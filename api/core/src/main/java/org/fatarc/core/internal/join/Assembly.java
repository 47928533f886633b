package org.fatarc.core.internal.join;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Job;
import org.fatarc.core.Mark;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Grace;
import org.fatarc.core.internal.numeric.Tasks;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Precision;
import org.jspecify.annotations.Nullable;

/** Makes results of the tracer's findings: joins the edges, then fits arcs to each curve. */
public final class Assembly {
    private final Precision precision;
    private final Grace grace;
    private final boolean arcForEachEdge;
    private final @Nullable Function<List<Joint>, List<Mark>> marker;

    public Assembly(Precision precision, Job job) {
        this(precision, new Grace(job), false, null);
    }

    private Assembly(
            Precision precision,
            Grace grace,
            boolean arcForEachEdge,
            @Nullable Function<List<Joint>, List<Mark>> marker) {
        this.precision = precision;
        this.grace = grace;
        this.arcForEachEdge = arcForEachEdge;
        this.marker = marker;
    }

    /** For edges that are arcs already: they are joined and measured, but not merged. */
    public static Assembly keepingArcs(Precision precision, Job job) {
        return new Assembly(precision, new Grace(job), true, null);
    }

    /** The same, with marks that are made of the curves' corners and ends. */
    public Assembly marking(Function<List<Joint>, List<Mark>> marker) {
        return new Assembly(precision, grace, arcForEachEdge, marker);
    }

    public Result of(Findings findings, int threads, DoubleConsumer progress) {
        Joiner joiner = new Joiner(findings, precision, grace, threads);
        List<Chain> chains = joiner.chains;
        List<CurveBuilder> built = Tasks.map(chains.size(), threads, () -> chain -> {
            progress.accept(chain / (double) chains.size());
            return new CurveBuilder(chains.get(chain), precision, grace, arcForEachEdge);
        });
        List<ArcCurve> curves = new ArrayList<>();
        Map<List<Integer>, List<ArcCurve>> onFaces = new LinkedHashMap<>();
        for (int i = 0; i < built.size(); i++) {
            List<Integer> bodies = chains.get(i).legs().get(0).strand().bodies;
            (bodies.isEmpty() ? curves : onFaces.computeIfAbsent(bodies, key -> new ArrayList<>()))
                    .addAll(built.get(i).curves);
            joiner.leftovers.addAll(built.get(i).leftovers);
        }
        List<Unresolved> unresolved = joiner.leftovers.tidied().clusters().stream()
                .map(cluster -> Unresolved.of(precision.frame.enclose(cluster.box), cluster.reason))
                .toList();
        Predicate<Point> explained = end -> isExplained(end, joiner.points, unresolved);
        onFaces.values().forEach(pieces -> curves.addAll(Bridges.across(pieces, explained, precision)));
        Result result = Result.of(precision.modelTolerance, curves, joiner.points, unresolved);
        return marker == null
                ? result
                : result.withMarks(marker.apply(chains.stream()
                        .flatMap(chain -> chain.joints().stream())
                        .filter(joint -> joiner.leftovers.extentAround(Boxes.around(joint.point, precision.pole)) == 0)
                        .toList()));
    }

    private boolean isExplained(Point end, List<FatPoint> points, List<Unresolved> unresolved) {
        return unresolved.stream().anyMatch(left -> left.box().contains(end))
                || points.stream()
                        .anyMatch(point -> point.kind() == FatPoint.Kind.BRANCH
                                && point.at().distanceTo(end) <= precision.modelTolerance);
    }
}
