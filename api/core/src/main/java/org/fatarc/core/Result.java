package org.fatarc.core;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a geometric question. Every point of the true set lies within the bound of an arc or a point, in an
 * overlap, or in an unresolved box; and no bound exceeds the tolerance.
 */
public final class Result {
    private final double tolerance;
    private final List<ArcCurve> curves;
    private final List<FatPoint> points;
    private final List<Overlap> overlaps;
    private final List<Unresolved> unresolved;

    private Result(
            double tolerance,
            List<ArcCurve> curves,
            List<FatPoint> points,
            List<Overlap> overlaps,
            List<Unresolved> unresolved) {
        this.tolerance = tolerance;
        this.curves = List.copyOf(curves);
        this.points = List.copyOf(points);
        this.overlaps = List.copyOf(overlaps);
        this.unresolved = List.copyOf(unresolved);
    }

    public static Result of(
            double tolerance, List<ArcCurve> curves, List<FatPoint> points, List<Unresolved> unresolved) {
        return of(tolerance, curves, points, List.of(), unresolved);
    }

    public static Result of(
            double tolerance,
            List<ArcCurve> curves,
            List<FatPoint> points,
            List<Overlap> overlaps,
            List<Unresolved> unresolved) {
        return new Result(tolerance, curves, points, overlaps, unresolved);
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

    public List<Unresolved> unresolved() {
        return unresolved;
    }

    /** Whether nothing is unresolved. An empty result that is complete proves that the true set is empty. */
    public boolean isComplete() {
        return unresolved.isEmpty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Result result
                && Double.compare(tolerance, result.tolerance) == 0
                && curves.equals(result.curves)
                && points.equals(result.points)
                && overlaps.equals(result.overlaps)
                && unresolved.equals(result.unresolved);
    }

    @Override
    public int hashCode() {
        return Objects.hash(tolerance, curves, points, overlaps, unresolved);
    }

    @Override
    public String toString() {
        return curves.size() + " curves, " + points.size() + " points, " + overlaps.size() + " overlaps, "
                + unresolved.size() + " unresolved";
    }
}
