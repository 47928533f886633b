package org.fatarc.core.internal.self;

import org.fatarc.core.internal.numeric.Vectors;

/**
 * Proves that a tile, or two that share a border or a corner, have no double point. Only places with the same
 * parameters, or on the surfaces' outer borders, can be shared: two sheets that cross on knot lines do cross.
 */
final class Neighbours {
    /** What is known of two tiles. */
    enum Relation {
        /** They share nothing, so all that they have in common is an intersection. */
        APART,
        /** They meet only in what they share. */
        CLEAN,
        /** They share something, and may meet elsewhere. */
        DOUBTFUL
    }

    private Neighbours() {}

    static Relation of(Tile a, Tile b, double contact) {
        if (a == b) {
            return isOneToOne(a) ? Relation.CLEAN : Relation.DOUBTFUL;
        }
        double near = contact + a.net.pointError() + b.net.pointError();
        Relation relation = Relation.APART;
        for (int first = 0; first < 4; first++) {
            for (int second = 0; second < 4; second++) {
                if (shareCorner(a, first, b, second, near)) {
                    if (partAt(corner(a, first), a, b, near)) {
                        return Relation.CLEAN;
                    }
                    relation = Relation.DOUBTFUL;
                }
            }
        }
        for (int pair = 0; pair < 16 && relation == Relation.DOUBTFUL; pair++) {
            for (int way = -1; way <= 1; way += 2) {
                if (shareBorder(a, pair / 4, b, pair % 4, way, near)
                        && areOneToOne(a, pair / 4, b, pair % 4, way, near)) {
                    return Relation.CLEAN;
                }
            }
        }
        return Partition.exists(a, b, near) ? Relation.CLEAN : relation;
    }

    /** Between two points, u and v change in the same or in opposite senses. Either way some height only rises. */
    private static boolean isOneToOne(Tile tile) {
        for (int sense = -1; sense <= 1; sense += 2) {
            Cone cone = new Cone();
            tile.addSlopes(0, 1, 0, cone);
            tile.addSlopes(1, sense, 0, cone);
            if (!cone.isPointed()) {
                return false;
            }
        }
        return true;
    }

    /** The same for two tiles as one map, which runs across the border from the first into the second. */
    private static boolean areOneToOne(Tile a, int first, Tile b, int second, int way, double near) {
        for (int sense = -1; sense <= 1; sense += 2) {
            Cone cone = new Cone();
            a.addSlopes(first / 2, first % 2 == 0 ? -1 : 1, 0, cone);
            a.addSlopes(1 - first / 2, sense, 0, cone);
            b.addSlopes(second / 2, second % 2 == 0 ? 1 : -1, 2 * near, cone);
            b.addSlopes(1 - second / 2, sense * way, 2 * near, cone);
            if (!cone.isPointed()) {
                return false;
            }
        }
        return true;
    }

    /** Whether a plane through the common corner has the two nets on opposite sides. */
    private static boolean partAt(double[] corner, Tile a, Tile b, double near) {
        Cone cone = new Cone();
        for (int side = -1; side <= 1; side += 2) {
            Tile tile = side < 0 ? a : b;
            for (int i = 0; i < tile.pointCount(); i++) {
                double[] leg = Vectors.minus(tile.point(i), corner);
                if (!(Vectors.length(leg) <= near)) {
                    cone.add(Vectors.times(side, leg), near);
                }
            }
        }
        return cone.isPointed();
    }

    /** Corner i + 2j is on borders i and 2 + j. */
    private static double[] corner(Tile tile, int corner) {
        return tile.point(tile.index(corner % 2, corner / 2 * tile.net.degree(1)));
    }

    private static boolean shareCorner(Tile a, int first, Tile b, int second, double near) {
        boolean outer = (a.isOuter(first % 2) || a.isOuter(2 + first / 2))
                && (b.isOuter(second % 2) || b.isOuter(2 + second / 2));
        boolean same = a.place.object() == b.place.object()
                && a.level(first % 2) == b.level(second % 2)
                && a.level(2 + first / 2) == b.level(2 + second / 2);
        return (outer || same) && Vectors.distance(corner(a, first), corner(b, second)) <= near;
    }

    /** Whether two borders have the same control points and proportional weights, in order (1) or reversed (-1). */
    private static boolean shareBorder(Tile a, int first, Tile b, int second, int way, double near) {
        int degree = a.degreeAlong(first);
        boolean same = a.place.object() == b.place.object()
                && way > 0
                && (first ^ second) == 1
                && a.level(first) == b.level(second)
                && a.level(first ^ 2) == b.level(first ^ 2);
        if (!(same || (a.isOuter(first) && b.isOuter(second))) || a.isPole(first) || degree != b.degreeAlong(second)) {
            return false;
        }
        double ratio = 0;
        for (int k = 0; k <= degree; k++) {
            int mine = a.index(first, k);
            int theirs = b.index(second, way > 0 ? k : degree - k);
            if (!(Vectors.distance(a.point(mine), b.point(theirs)) <= near)) {
                return false;
            }
            double weights = weight(a, mine) / weight(b, theirs);
            ratio = k == 0 ? weights : ratio;
            if (!(Math.abs(weights / ratio - 1) <= near)) {
                return false;
            }
        }
        return true;
    }

    private static double weight(Tile tile, int index) {
        return tile.net.isRational() ? tile.net.weight().coefficient(index) : 1;
    }
}
