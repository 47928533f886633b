package org.fatarc.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.fatarc.core.internal.measure.Flattening;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a geometric question. Every point of the true set lies within the bound of an arc or a point, in an
 * overlap, or in an unresolved box; and no bound exceeds the tolerance.
 */
public final class Result {
    private static final Set<String> STANDARD_MEMBERS = Set.of(
            "format",
            "version",
            "operation",
            "tolerance",
            "seconds",
            "variables",
            "units",
            "curves",
            "points",
            "overlaps",
            "regions",
            "unresolved",
            "marks",
            "notes",
            "shapes",
            "error");

    /** What a result holds besides the true set. */
    private record Extras(
            Map<String, Value> values, List<Shape> shapes, List<Mark> marks, List<String> notes, List<Region> regions) {
        static final Extras NONE = new Extras(Map.of(), List.of(), List.of(), List.of(), List.of());
    }

    private final double tolerance;
    private final List<ArcCurve> curves;
    private final List<FatPoint> points;
    private final List<Overlap> overlaps;
    private final List<Unresolved> unresolved;
    private final Extras extras;

    private Result(
            double tolerance,
            List<ArcCurve> curves,
            List<FatPoint> points,
            List<Overlap> overlaps,
            List<Unresolved> unresolved,
            Extras extras) {
        this.extras = extras;
        this.tolerance = tolerance;
        this.curves = List.copyOf(curves);
        this.points = List.copyOf(points);
        this.overlaps = List.copyOf(overlaps);
        this.unresolved = List.copyOf(unresolved);
    }

    /** A result without overlaps. Nothing is checked: the caller vouches for the promise. */
    public static Result of(
            double tolerance, List<ArcCurve> curves, List<FatPoint> points, List<Unresolved> unresolved) {
        return of(tolerance, curves, points, List.of(), unresolved);
    }

    /** A result from its parts. Nothing is checked: the caller vouches for the promise. */
    public static Result of(
            double tolerance,
            List<ArcCurve> curves,
            List<FatPoint> points,
            List<Overlap> overlaps,
            List<Unresolved> unresolved) {
        return new Result(tolerance, curves, points, overlaps, unresolved, Extras.NONE);
    }

    /**
     * All that one or more results hold, in order, at the coarsest of their tolerances. A note is kept once. A value whose name is taken by a different value gets a number after its name: {@code distance_2}.
     */
    public static Result union(List<Result> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Map<String, Value> values = new LinkedHashMap<>();
        parts.forEach(part -> part.values().forEach((member, value) -> {
            String name = member;
            for (int n = 2; !values.getOrDefault(name, value).equals(value); n++) {
                name = member + "_" + n;
            }
            values.put(name, value);
        }));
        return new Result(
                parts.stream().mapToDouble(Result::tolerance).max().orElseThrow(),
                all(parts, Result::curves),
                all(parts, Result::points),
                all(parts, Result::overlaps),
                all(parts, Result::unresolved),
                new Extras(
                        Collections.unmodifiableMap(values),
                        all(parts, Result::shapes),
                        all(parts, Result::marks),
                        all(parts, Result::notes).stream().distinct().toList(),
                        all(parts, Result::regions)));
    }

    private static <T> List<T> all(List<Result> parts, Function<Result, List<T>> member) {
        return parts.stream().flatMap(part -> member.apply(part).stream()).toList();
    }

    /** This result with these curves in place of its own. */
    public Result withCurves(List<ArcCurve> curves) {
        return new Result(tolerance, curves, points, overlaps, unresolved, extras);
    }

    /**
     * This result with a further member of the result object, in place of any value of that name.
     *
     * @throws IllegalArgumentException if the name is empty, or is that of a standard member such as {@code curves}
     */
    public Result withValue(String member, Value value) {
        if (member.isEmpty() || STANDARD_MEMBERS.contains(member)) {
            throw new IllegalArgumentException("a result's value cannot be named '" + member + "'");
        }
        Map<String, Value> values = new LinkedHashMap<>(values());
        values.put(member, Objects.requireNonNull(value, "value"));
        return with(new Extras(Collections.unmodifiableMap(values), shapes(), marks(), notes(), regions()));
    }

    /** This result with these shapes in place of its own. */
    public Result withShapes(List<? extends Shape> shapes) {
        return with(new Extras(values(), List.copyOf(shapes), marks(), notes(), regions()));
    }

    /** This result with these marks in place of its own. */
    public Result withMarks(List<Mark> marks) {
        return with(new Extras(values(), shapes(), List.copyOf(marks), notes(), regions()));
    }

    /** This result with these notes in place of its own. */
    public Result withNotes(List<String> notes) {
        return with(new Extras(values(), shapes(), marks(), List.copyOf(notes), regions()));
    }

    /** This result with these regions in place of its own. */
    public Result withRegions(List<Region> regions) {
        return with(new Extras(values(), shapes(), marks(), notes(), List.copyOf(regions)));
    }

    private Result with(Extras changed) {
        return new Result(tolerance, curves, points, overlaps, unresolved, changed);
    }

    /** The tolerance in force: the job's, or the default for these inputs. */
    public double tolerance() {
        return tolerance;
    }

    public List<ArcCurve> curves() {
        return curves;
    }

    public List<FatPoint> points() {
        return points;
    }

    public List<Overlap> overlaps() {
        return overlaps;
    }

    /** The pieces of the plane that the curves enclose, if the question was about those. */
    public List<Region> regions() {
        return extras.regions();
    }

    /** The boxes in which the answer is not known. */
    public List<Unresolved> unresolved() {
        return unresolved;
    }

    /** The further members of the result object, in the order given. */
    public Map<String, Value> values() {
        return extras.values();
    }

    /** The shapes that the operation made. They are drawn and exported, and may be the input of other operations. */
    public List<Shape> shapes() {
        return extras.shapes();
    }

    /** Places worth a look, which are no part of the true set. */
    public List<Mark> marks() {
        return extras.marks();
    }

    /** Sentences for the user. */
    public List<String> notes() {
        return extras.notes();
    }

    /** Whether nothing is unresolved. An empty result that is complete proves that the true set is empty. */
    public boolean isComplete() {
        return unresolved.isEmpty();
    }

    /**
     * The rotation about the origin that takes the curves of each level to one z, to within the tolerance. There is none
     * without curves, or unless they lie in parallel planes. It is the identity for curves in x and y, with z = 0 added. A
     * tilted plane is seen from above and an upright one from greater x, or else from lesser y; the new axes are those that
     * DXF's arbitrary axis algorithm gives that normal.
     */
    public Optional<Transform> flattening() {
        return Flattening.of(curves, tolerance);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Result result
                && Double.compare(tolerance, result.tolerance) == 0
                && curves.equals(result.curves)
                && points.equals(result.points)
                && overlaps.equals(result.overlaps)
                && unresolved.equals(result.unresolved)
                && extras.equals(result.extras);
    }

    @Override
    public int hashCode() {
        return Objects.hash(tolerance, curves, points, overlaps, unresolved, extras);
    }

    @Override
    public String toString() {
        return curves.size() + " curves, " + points.size() + " points, " + overlaps.size() + " overlaps, "
                + unresolved.size() + " unresolved";
    }
}
