package org.fatarc.core.internal.project;

import static org.fatarc.core.internal.project.FootSystem.T;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fatarc.core.internal.numeric.Boxes;

/**
 * Where two feet along normals are born together. Their distances part too slowly for enclosures, but the foot that moves
 * with the curve's point is nearer than the one that moves against it. See "Folds" in docs/projection.md.
 *
 * @param crease the legs of rounding length between the two, if any
 * @param fromT where the order starts to be proven
 */
record Fold(Leg near, Leg far, List<Leg> crease, double fromT, double toT) {
    private static final double WIDEST = 0x1p-6;
    private static final double NARROWEST = 0x1p-24;

    /** The folds whose order can be proven. */
    static List<Fold> among(List<Leg> legs, double shortest) {
        List<Fold> folds = new ArrayList<>();
        for (Leg first : legs) {
            for (int side = 0; side < 2 && first.facing != 0; side++) {
                Joint start = first.ends[side].root();
                int outward = side == 0 ? -first.facing : first.facing;
                List<Leg> crease = new ArrayList<>();
                Joint end = cross(start, legs, shortest, crease);
                for (Leg second : legs) {
                    if (second != first
                            && second.facing != 0
                            && second.end(outward).root() == end) {
                        between(first, second, crease, Math.min(start.low, end.low), Math.max(start.high, end.high))
                                .ifPresent(folds::add);
                    }
                }
            }
        }
        return folds;
    }

    /** The joint beyond the short legs of no facing that start at one. */
    private static Joint cross(Joint start, List<Leg> legs, double shortest, List<Leg> crossed) {
        for (Leg leg : legs) {
            for (int side = 0; side < 2 && leg.facing == 0; side++) {
                if (leg.ends[side].root() == start
                        && !crossed.contains(leg)
                        && leg.stretches.stream().mapToDouble(Stretch::size).sum() <= shortest) {
                    crossed.add(leg);
                    return cross(leg.ends[1 - side].root(), legs, shortest, crossed);
                }
            }
        }
        return start;
    }

    private static Optional<Fold> between(Leg near, Leg far, List<Leg> crease, double low, double high) {
        for (double width = WIDEST; width >= NARROWEST; width /= 4) {
            double fromT = low - width;
            double toT = high + width;
            boolean opposed = moves(near, near.facing, fromT, toT)
                    && moves(far, -far.facing, fromT, toT)
                    && crease.stream().allMatch(leg -> movesLikeItsNeighbour(leg, near, far, fromT, toT));
            if (opposed || (crease.isEmpty() && outruns(near, far, fromT, toT))) {
                return Optional.of(new Fold(near, far, crease, fromT, toT));
            }
        }
        return Optional.empty();
    }

    private static boolean movesLikeItsNeighbour(Leg leg, Leg near, Leg far, double fromT, double toT) {
        return (leg.system == near.system && moves(leg, near.facing, fromT, toT))
                || (leg.system == far.system && moves(leg, -far.facing, fromT, toT));
    }

    private static boolean moves(Leg leg, int sign, double fromT, double toT) {
        return boxes(leg, fromT, toT).map(leg.system::drift).allMatch(range -> sign > 0 ? range[0] > 0 : range[1] < 0);
    }

    /** On a knot line where the curvature jumps, both feet may move the same way. The faster is the nearer. */
    private static boolean outruns(Leg near, Leg far, double fromT, double toT) {
        double slowest = boxes(near, fromT, toT)
                .mapToDouble(box -> near.system.driftWithT(box, near.facing)[0])
                .min()
                .orElse(Double.NaN);
        return boxes(far, fromT, toT).allMatch(box -> far.system.driftWithT(box, far.facing)[1] < slowest);
    }

    /** Boxes around a leg's feet in a range of t, each with all of that range. */
    private static Stream<double[]> boxes(Leg leg, double fromT, double toT) {
        return leg.stretches.stream().filter(each -> each.meets(fromT, toT)).map(stretch -> {
            double[] box = stretch.within(fromT, toT).within(fromT, toT).unknowns();
            Boxes.include(box, T, fromT, toT);
            return box;
        });
    }

    /** Whether a stretch of the near leg is proven nearer than all of a rival leg. */
    boolean favours(Leg own, Stretch stretch, Leg rival) {
        return own == near && holds(stretch) && (rival == far || crease.contains(rival));
    }

    /** Whether a stretch of the far leg has a foot on the near one for each t. */
    boolean hides(Leg own, Stretch stretch) {
        return own == far
                && holds(stretch)
                && near.end(-1).root().low <= stretch.low + 4 * stretch.step().radius(T)
                && near.end(1).root().high >= stretch.high - 4 * stretch.step().radius(T);
    }

    private boolean holds(Stretch stretch) {
        return stretch.low >= fromT && stretch.high <= toT;
    }
}
