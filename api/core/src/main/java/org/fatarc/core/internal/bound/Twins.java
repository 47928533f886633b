package org.fatarc.core.internal.bound;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;

/** Sorts out the edges that bound nothing: those of no length, and those used twice, with the face on both sides. */
final class Twins {
    private static final int SAMPLES = 5;

    /** Two copies of a seam edge differ by no more than this share of their size. */
    private static final double ROUGHEST = 0x1p-8;

    /** Nor by more than this many times what shows of their noise. */
    private static final double ROUGHNESS = 8;

    /** The loops without them. */
    final List<List<NurbsCurve>> loops = new ArrayList<>();

    /** A point of each edge that was used twice. */
    final List<Point> inside = new ArrayList<>();

    private static final class Use {
        final NurbsCurve edge;
        final List<Point> points = new ArrayList<>();
        final double size;

        /** The number of edges in its loop. */
        final int company;

        boolean dropped;

        Use(NurbsCurve edge, int company) {
            this.edge = edge;
            this.company = company;
            size = edge.hull().diagonal();
            for (int i = 0; i < SAMPLES; i++) {
                double share = i / (SAMPLES - 1.0);
                points.add(edge.pointAt((1 - share) * edge.knots().start()
                        + share * edge.knots().end()));
            }
        }

        Point middle() {
            return points.get(SAMPLES / 2);
        }

        /** The middle's height along a unit direction that models have no liking for. */
        double key() {
            return 0.48 * middle().x() + 0.6 * middle().y() + 0.64 * middle().z();
        }

        /** The furthest that their samples are apart, whichever way they run. */
        double distanceTo(Use other) {
            double along = 0;
            double against = 0;
            for (int i = 0; i < SAMPLES; i++) {
                along = Math.max(along, points.get(i).distanceTo(other.points.get(i)));
                against = Math.max(against, points.get(i).distanceTo(other.points.get(SAMPLES - 1 - i)));
            }
            return Math.min(along, against);
        }

        boolean endsWith(Use other, double distance) {
            return Stream.of(points.get(0), points.get(SAMPLES - 1))
                    .allMatch(end ->
                            Math.min(end.distanceTo(other.points.get(0)), end.distanceTo(other.points.get(SAMPLES - 1)))
                                    <= distance);
        }
    }

    /**
     * @param wraps whether the surface is closed, so that a face on it may have a seam
     * @param noise how far a point of an edge may be from where it was meant to be
     */
    Twins(List<? extends List<NurbsCurve>> given, double nothing, boolean wraps, ToDoubleFunction<Point> noise) {
        List<List<Use>> rows = given.stream()
                .map(loop ->
                        loop.stream().map(edge -> new Use(edge, loop.size())).toList())
                .toList();
        List<Use> uses = rows.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(Use::key))
                .toList();
        uses.forEach(use -> use.dropped = use.size <= nothing);
        cancel(uses, use -> nothing, (use, other) -> true);
        double shortest = uses.stream()
                .filter(use -> !use.dropped)
                .mapToDouble(use -> use.size)
                .min()
                .orElse(0);
        if (wraps) {
            // The sides of a thin strip are no seam: a short edge joins them.
            cancel(
                    uses,
                    use -> Math.min(ROUGHEST * use.size, shortest / 4),
                    (use, other) -> areRoughCopies(use, other, noise));
        }
        for (List<Use> row : rows) {
            loops.add(row.stream()
                    .filter(use -> !use.dropped)
                    .map(use -> use.edge)
                    .toList());
        }
    }

    private static boolean areRoughCopies(Use use, Use other, ToDoubleFunction<Point> noise) {
        double distance = use.distanceTo(other);
        // Two edges that are all of their loop may be a thin lens.
        return (use.company > 2 && use.endsWith(other, distance / ROUGHNESS))
                || Stream.concat(use.points.stream(), other.points.stream())
                        .anyMatch(point -> distance <= ROUGHNESS * noise.applyAsDouble(point));
    }

    private void cancel(List<Use> uses, ToDoubleFunction<Use> reach, BiPredicate<Use, Use> areCopies) {
        for (int i = 0; i < uses.size(); i++) {
            Use use = uses.get(i);
            double distance = reach.applyAsDouble(use);
            for (int j = i + 1; !use.dropped && j < uses.size() && uses.get(j).key() <= use.key() + distance; j++) {
                Use other = uses.get(j);
                if (!other.dropped && use.distanceTo(other) <= distance && areCopies.test(use, other)) {
                    use.dropped = true;
                    other.dropped = true;
                    inside.add(use.middle());
                }
            }
        }
    }
}
