package org.fatarc.core.internal.self;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fatarc.core.Box;
import org.fatarc.core.Face;
import org.fatarc.core.Job;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Unresolved;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.intersect.PairTracing;
import org.fatarc.core.internal.join.Assembly;
import org.fatarc.core.internal.mesh.BoxTree;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Tasks;
import org.fatarc.core.internal.overlap.FacePairs;
import org.fatarc.core.internal.patch.SpanTree;
import org.fatarc.core.internal.trace.Edge;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Precision;

/** Trimmed faces against themselves: each face, each pair of faces of a body, and each pair of bodies. */
final class Bodies {
    /** What one task has found. The edges are not in the result yet. */
    private record Part(Result result, List<Edge> crossings) {}

    private final List<Face> faces;
    private final Precision precision;
    private final Job job;
    private final List<SpanTree> trees;

    private Bodies(List<Face> faces, Precision precision, Job job) {
        this.faces = faces;
        this.precision = precision;
        this.job = job;
        trees = IntStream.range(0, faces.size())
                .mapToObj(number -> tree(List.of(number)))
                .toList();
    }

    /** An untrimmed surface is a face of body 0. */
    static Result of(List<? extends Shape> shapes, Precision precision, Job job) {
        List<Face> faces = shapes.stream()
                .map(shape -> shape instanceof Face face ? face : Face.of((NurbsSurface) shape))
                .toList();
        return new Bodies(faces, precision, job).result();
    }

    private SpanTree tree(List<Integer> numbers) {
        return new SpanTree(faces, numbers, 0, precision.frame);
    }

    private Result result() {
        Map<Integer, List<Integer>> bodies = new TreeMap<>();
        for (int number = 0; number < faces.size(); number++) {
            bodies.computeIfAbsent(faces.get(number).body(), key -> new ArrayList<>())
                    .add(number);
        }
        List<Function<FacePairs, Part>> tasks = new ArrayList<>();
        for (List<Integer> body : bodies.values()) {
            for (int number : body) {
                tasks.add(pairs ->
                        new Part(SelfIntersection.within(faces, trees.get(number), precision, job), List.of()));
            }
            forEachNearPair(
                    body.stream().map(trees::get).toList(),
                    (i, j) -> tasks.add(pairs -> neighbours(body.get(i), body.get(j), pairs)));
        }
        List<SpanTree> wholes = bodies.size() < 2
                ? List.of()
                : bodies.values().stream().map(this::tree).toList();
        forEachNearPair(
                wholes,
                (i, j) -> tasks.add(pairs -> new Part(
                        pairs.between(wholes.get(i), wholes.get(j)).orElseGet(() -> open(wholes.get(i), wholes.get(j))),
                        List.of())));
        List<Result> results = new ArrayList<>();
        Findings crossings = new Findings(precision);
        for (Part part : Tasks.<Part>map(tasks.size(), job.threads(), () -> {
            FacePairs pairs = new FacePairs(new PairTracing(precision, job), precision, job);
            return index -> {
                job.reportProgress(index / (double) tasks.size());
                return tasks.get(index).apply(pairs);
            };
        })) {
            results.add(part.result);
            crossings.edges.addAll(part.crossings);
        }
        // Each pair has given its own points.
        Result joined = new Assembly(precision, job).of(crossings, job.threads(), share -> {});
        results.add(Result.of(joined.tolerance(), joined.curves(), List.of(), joined.unresolved()));
        return Result.union(results);
    }

    private void forEachNearPair(List<SpanTree> some, BiConsumer<Integer, Integer> visitor) {
        BoxTree tree = new BoxTree(some.stream()
                .flatMapToDouble(each -> Arrays.stream(each.hull()))
                .toArray());
        for (int i = 0; i < some.size(); i++) {
            double[] hull = some.get(i).hull();
            double[] box = new double[6];
            Arrays.setAll(box, k -> hull[k] + (k % 2 == 0 ? -2 : 2) * precision.contact);
            NavigableSet<Integer> near = new TreeSet<>();
            tree.search(box, near::add);
            for (int j : near.tailSet(i + 1)) {
                visitor.accept(i, j);
            }
        }
    }

    private Part neighbours(int first, int second, FacePairs pairs) {
        double accuracy = faces.get(first).accuracy() + faces.get(second).accuracy();
        double gap = Math.max(precision.tolerance / 2, 2 * accuracy * precision.frame.scale());
        List<Edge> crossings = new ArrayList<>();
        Optional<Result> result = job.stopReason().isPresent()
                ? Optional.empty()
                : pairs.besideSeams(trees.get(first), trees.get(second), gap, crossings);
        return new Part(result.orElseGet(() -> open(trees.get(first), trees.get(second))), crossings);
    }

    private Result open(SpanTree first, SpanTree second) {
        Box box = precision.frame.enclose(Boxes.common(first.hull(), second.hull()));
        return Result.of(
                precision.modelTolerance,
                List.of(),
                List.of(),
                List.of(Unresolved.of(box, job.stopReason().orElse(Reason.NOT_ISOLATED))));
    }
}
