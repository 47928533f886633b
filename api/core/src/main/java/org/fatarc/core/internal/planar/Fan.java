package org.fatarc.core.internal.planar;

import java.util.List;
import org.fatarc.core.FatArc;
import org.fatarc.core.Point;

/**
 * The order of curves about the vertex that they leave. Their tangents may agree. But they do not cross, so the order is
 * that in which they first leave any circle about the vertex, and a large circle tells it best.
 */
final class Fan {
    /** Radii to try, as shares of the distance that every curve reaches. */
    private static final double[] SHARES = {0.5, 0.9, 0.2};

    private record Exit(Point at, double bound) {}

    private final List<List<FatArc>> curves;
    private final Point vertex;
    private final double reach;

    /** False if the arcs' bounds leave the order open. */
    boolean isCertain;

    Fan(List<List<FatArc>> curves) {
        this.curves = curves;
        vertex = curves.get(0).get(0).start();
        reach = curves.stream()
                .mapToDouble(arcs -> arcs.stream()
                        .mapToDouble(arc -> vertex.distanceTo(arc.end()))
                        .max()
                        .orElseThrow())
                .min()
                .orElseThrow();
    }

    /** The index of the curve that comes next after the first, clockwise. */
    int next() {
        int next = 0;
        for (int i = 0; i < SHARES.length && !isCertain; i++) {
            double radius = SHARES[i] * reach;
            List<Exit> exits = curves.stream().map(arcs -> exit(arcs, radius)).toList();
            next = 1;
            for (int k = 2; k < exits.size(); k++) {
                next = clockwise(exits.get(0), exits.get(k)) < clockwise(exits.get(0), exits.get(next)) ? k : next;
            }
            isCertain = isClear(exits, 0) && isClear(exits, next);
        }
        return next;
    }

    private static boolean isClear(List<Exit> exits, int one) {
        Exit own = exits.get(one);
        for (int k = 0; k < exits.size(); k++) {
            if (k != one && own.at.distanceTo(exits.get(k).at) <= 2 * (own.bound + exits.get(k).bound)) {
                return false;
            }
        }
        return true;
    }

    private double clockwise(Exit from, Exit to) {
        double turn = direction(from) - direction(to);
        return turn < 0 ? turn + 2 * Math.PI : turn;
    }

    private double direction(Exit exit) {
        return StrictMath.atan2(exit.at.y() - vertex.y(), exit.at.x() - vertex.x());
    }

    private Exit exit(List<FatArc> arcs, double radius) {
        FatArc arc = arcs.stream()
                .filter(each -> vertex.distanceTo(each.end()) >= radius)
                .findFirst()
                .orElseThrow();
        double inside = 0;
        for (double stride = 0.5; stride > 0x1p-50; stride /= 2) {
            inside += vertex.distanceTo(arc.pointAt(inside + stride)) < radius ? stride : 0;
        }
        return new Exit(arc.pointAt(inside), arc.bound());
    }
}
