package org.fatarc.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Point;
import org.fatarc.core.Result;

/**
 * Checks a result against the promise, with geometry of its own and none of the kernel's.
 *
 * <pre>{@code
 * Promise.of(result)
 *         .isComplete()
 *         .covers(t -> Point.of(Math.cos(t), Math.sin(t), 0), 0, 2 * Math.PI)
 *         .liesNear(p -> Math.hypot(Math.hypot(p.x(), p.y()) - 1, p.z()));
 * }</pre>
 *
 * <p>{@link #covers(List)} finds what is missing, and {@link #liesNear} what should not be there. Both take samples, so
 * they can refute a bound but not prove it. For their own rounding and yours they allow 32 units in the last place of
 * the largest coordinate involved.
 */
public final class Promise {
    private static final int STEPS_PER_ARC = 16;
    private static final int STEPS_PER_CURVE = 997;
    private static final int ROUNDING_ULPS = 32;

    /** An arc or a point of the result. Size is its largest coordinate. */
    private record Piece(
            String name, double bound, double size, ToDoubleFunction<Point> distance, List<Point> samples) {
        double excess(double gap) {
            return gap - bound - ROUNDING_ULPS * Math.ulp(size);
        }
    }

    private final Result result;
    private final List<Piece> pieces = new ArrayList<>();

    private Promise(Result result) {
        this.result = result;
    }

    /** Checks what needs no knowledge of the answer: arcs join exactly, and each bound is within the tolerance. */
    public static Promise of(Result result) {
        Promise promise = new Promise(result);
        for (int c = 0; c < result.curves().size(); c++) {
            List<FatArc> arcs = result.curves().get(c).arcs();
            joins(arcs);
            for (int a = 0; a < arcs.size(); a++) {
                // A bridge claims nothing: it need not be near the true set, and covers none of it.
                if (!arcs.get(a).isBridge()) {
                    promise.add("curve " + (c + 1) + ", arc " + (a + 1), arcs.get(a));
                }
            }
        }
        for (int p = 0; p < result.points().size(); p++) {
            FatPoint point = result.points().get(p);
            Point at = point.at();
            promise.add(new Piece("point " + (p + 1), point.bound(), size(at), at::distanceTo, List.of(at)));
        }
        return promise;
    }

    /** Checks that each arc starts exactly where the one before ends, as those of one curve must. */
    static void joins(List<FatArc> arcs) {
        for (int a = 1; a < arcs.size(); a++) {
            Point end = arcs.get(a - 1).end();
            Point start = arcs.get(a).start();
            require(end.equals(start), "arc %s ends at %s, but arc %s starts at %s", a, end, a + 1, start);
        }
    }

    /** Checks that nothing is unresolved. Without this, one large unresolved box passes every other check. */
    public Promise isComplete() {
        if (!result.unresolved().isEmpty()) {
            throw new AssertionError("unresolved boxes: " + result.unresolved().size() + ", the first being "
                    + result.unresolved().get(0));
        }
        return this;
    }

    /** Checks the number of curves that end exactly where they start, and of the others. */
    public Promise hasCurves(int closed, int open) {
        List<String> ends = new ArrayList<>();
        for (ArcCurve curve : result.curves()) {
            Point start = curve.arcs().get(0).start();
            Point end = curve.arcs().get(curve.arcs().size() - 1).end();
            if (!start.equals(end)) {
                ends.add(start + " to " + end);
            }
        }
        int loops = result.curves().size() - ends.size();
        require(
                loops == closed && ends.size() == open,
                "expected %s closed and %s open curves, but found %s closed and %s open %s",
                closed,
                open,
                loops,
                ends.size(),
                ends);
        return this;
    }

    /** Checks that each true point is within the bound of an arc or a point, or in an overlap's or an unresolved box. */
    public Promise covers(List<Point> truePoints) {
        require(!truePoints.isEmpty(), "no true point was given");
        truePoints.forEach(this::cover);
        return this;
    }

    /** The same for about a thousand points of a true curve, evenly spaced in its parameter, with both ends. */
    public Promise covers(DoubleFunction<Point> trueCurve, double from, double to) {
        return covers(samples(share -> trueCurve.apply((1 - share) * from + share * to), STEPS_PER_CURVE));
    }

    /**
     * Checks that each point, and 17 points of each arc, are within their bound of the true set.
     *
     * @param distanceToTrueSet the distance from any point to the true set, or a lower bound on it; its sign is ignored
     */
    public Promise liesNear(ToDoubleFunction<Point> distanceToTrueSet) {
        for (Piece piece : pieces) {
            for (Point sample : piece.samples()) {
                double gap = Math.abs(distanceToTrueSet.applyAsDouble(sample));
                require(
                        piece.excess(gap) <= 0,
                        "%s is %s from the true set at %s, but its bound is %s",
                        piece.name(),
                        gap,
                        sample,
                        piece.bound());
            }
        }
        return this;
    }

    private void cover(Point point) {
        if (result.unresolved().stream().anyMatch(left -> left.box().contains(point))
                || result.overlaps().stream().anyMatch(area -> area.box().contains(point))) {
            return;
        }
        double least = Double.POSITIVE_INFINITY;
        String nearest = "the result has no arc or point";
        for (Piece piece : pieces) {
            int dimension = piece.samples().get(0).dimension();
            require(point.dimension() == dimension, "the true point %s needs %s coordinates", point, dimension);
            double gap = piece.distance().applyAsDouble(point);
            if (piece.excess(gap) <= 0) {
                return;
            }
            if (gap < least) {
                least = gap;
                nearest = "it is " + gap + " from " + piece.name() + ", whose bound is " + piece.bound();
            }
        }
        throw new AssertionError("the true point " + point + " is not covered: " + nearest);
    }

    private void add(String name, FatArc arc) {
        double size = Math.max(size(arc.mid()), Math.max(size(arc.start()), size(arc.end())));
        String noArc = "%s is no arc: none runs from %s through %s to %s";
        boolean fullTurn = arc.start().equals(arc.end()) && !arc.start().equals(arc.mid());
        require(Double.isFinite(size) && !fullTurn, noArc, name, arc.start(), arc.mid(), arc.end());
        Circular circular = new Circular(arc);
        require(circular.isFinite(), noArc, name, arc.start(), arc.mid(), arc.end());
        add(new Piece(name, arc.bound(), size, circular::distanceTo, samples(circular::at, STEPS_PER_ARC)));
    }

    private void add(Piece piece) {
        require(
                0 <= piece.bound() && piece.bound() <= result.tolerance(),
                "%s at %s has the bound %s, which is not between 0 and the tolerance %s",
                piece.name(),
                piece.samples().get(0),
                piece.bound(),
                result.tolerance());
        pieces.add(piece);
    }

    private static List<Point> samples(DoubleFunction<Point> atShare, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> atShare.apply((double) step / steps))
                .toList();
    }

    private static double size(Point point) {
        return Arrays.stream(point.toArray()).map(Math::abs).max().orElse(0);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of every plugin's tests.
    static void require(boolean holds, String failure, Object... details) {
        if (!holds) {
            throw new AssertionError(String.format(failure, details));
        }
    }
}
