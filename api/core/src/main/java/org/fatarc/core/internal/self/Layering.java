package org.fatarc.core.internal.self;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.core.internal.curve.Feet;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;

/** Guesses whether two patches share an area. If so, a strip along a border of one lies on the other. */
final class Layering {
    /** Far enough in from a border that sheets which only touch there have parted. */
    private static final double INSET = 0x1p-12;

    private static final double WIDEST_GAP = INSET * INSET * INSET;
    private static final double[] STATIONS = {2 * INSET, 0.27, 0.53, 0.79, 1 - 2 * INSET};

    private static final double[] CENTRE = {0.5, 0.5};
    private static final double[][] OFFSETS = {{7, 2}, {-3, 7}, {-1, -6}};

    /** A curve of intersection may pass one or two samples by chance. */
    private static final int LEAST_HITS = 3;

    private Layering() {}

    static boolean isLikely(Tile a, Tile b, double contact) {
        double gap = Math.min(contact, WIDEST_GAP);
        Feet[] feet = {new Feet(a.net), new Feet(b.net)};
        double[] middle = feet[0].of(Boxes.centre(Boxes.common(a.box(), b.box())), CENTRE);
        if (!continuationsAgree(feet, middle)) {
            return false;
        }
        // Narrow patches may cross between the stations.
        Stream<double[]> inner = Stream.of(OFFSETS)
                .map(offset -> new double[] {middle[0] + INSET * offset[0], middle[1] + INSET * offset[1]})
                .filter(at -> isInside(at, INSET));
        return IntStream.range(0, 2)
                        .boxed()
                        .flatMap(side -> Stream.concat(side == 0 ? inner : Stream.empty(), alongBorders())
                                .map(at -> pointAt(feet[side], at))
                                .filter(point -> Boxes.meet((side == 0 ? b : a).box(), Boxes.around(point, 0), gap))
                                .map(point -> feet[1 - side].of(point, CENTRE)))
                        .filter(foot -> foot[2] <= gap && isInside(foot, INSET / 16))
                        .limit(LEAST_HITS)
                        .count()
                == LEAST_HITS;
    }

    /** Patches that share an area do so beyond their borders too, so one point rules out most pairs. */
    private static boolean continuationsAgree(Feet[] feet, double[] at) {
        double[] point = pointAt(feet[0], at);
        return Vectors.distance(point, pointAt(feet[1], feet[1].continued(point, CENTRE))) <= INSET * INSET;
    }

    private static Stream<double[]> alongBorders() {
        return DoubleStream.of(STATIONS)
                .boxed()
                .flatMap(along -> Stream.of(
                        new double[] {INSET, along},
                        new double[] {1 - INSET, along},
                        new double[] {along, INSET},
                        new double[] {along, 1 - INSET}));
    }

    private static double[] pointAt(Feet feet, double[] at) {
        return Vectors.at(feet.jet(at[0], at[1]), 0);
    }

    private static boolean isInside(double[] at, double inset) {
        return Math.max(Math.abs(at[0] - 0.5), Math.abs(at[1] - 0.5)) < 0.5 - inset;
    }
}
