package org.fatarc.core.internal.self;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;

/**
 * A plane that holds an outer border of each of two tiles, and has the rest of them on opposite sides. They then meet
 * only border to border, whatever their control points: at a T-junction, or where two pipes have their seams apart.
 */
final class Partition {
    private Partition() {}

    /** A border's control points may lie a given distance off the plane. */
    static boolean exists(Tile a, Tile b, double near) {
        for (int first = 0; first < 4; first++) {
            for (int second = 0; second < 4 && a.isOuter(first); second++) {
                if (b.isOuter(second) && parts(a, first, b, second, near + 32 * Rounding.UNIT)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean parts(Tile a, int first, Tile b, int second, double near) {
        double[] origin = a.point(a.index(first, 0));
        List<double[]> legs = legs(a, first, origin);
        legs.addAll(legs(b, second, origin));
        double[] along = Vectors.unit(longest(legs));
        double[] aside = longest(legs.stream().map(leg -> without(along, leg)).toList());
        // A straight border lies in many planes: take the one that halves the angle between the tiles.
        double[] apart = Vectors.minus(away(b, second, origin, along), away(a, first, origin, along));
        double[] normal = Vectors.unit(Vectors.length(aside) <= near ? apart : Vectors.cross(along, aside));
        for (int side = -1; side <= 1; side += 2) {
            if (rises(a, first, origin, Vectors.times(-side, normal), near)
                    && rises(b, second, origin, Vectors.times(side, normal), near)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a border's control points have height 0, and all the others more. */
    private static boolean rises(Tile tile, int border, double[] origin, double[] normal, double near) {
        boolean[] onBorder = new boolean[tile.pointCount()];
        for (int k = 0; k <= tile.degreeAlong(border); k++) {
            onBorder[tile.index(border, k)] = true;
        }
        for (int i = 0; i < onBorder.length; i++) {
            double height = Vectors.dot(normal, Vectors.minus(tile.point(i), origin));
            if (!(onBorder[i] ? Math.abs(height) <= near : height > near)) {
                return false;
            }
        }
        return true;
    }

    private static List<double[]> legs(Tile tile, int border, double[] origin) {
        List<double[]> legs = new ArrayList<>();
        for (int k = 0; k <= tile.degreeAlong(border); k++) {
            legs.add(Vectors.minus(tile.point(tile.index(border, k)), origin));
        }
        return legs;
    }

    /** The direction, square to a border, in which its tile lies. */
    private static double[] away(Tile tile, int border, double[] origin, double[] along) {
        return Vectors.unit(without(along, Vectors.minus(tile.point(tile.index(border ^ 1, 0)), origin)));
    }

    private static double[] without(double[] unit, double[] vector) {
        return Vectors.plus(vector, -Vectors.dot(unit, vector), unit);
    }

    private static double[] longest(List<double[]> vectors) {
        double[] longest = vectors.get(0);
        for (double[] vector : vectors) {
            longest = Vectors.length(vector) > Vectors.length(longest) ? vector : longest;
        }
        return longest;
    }
}
