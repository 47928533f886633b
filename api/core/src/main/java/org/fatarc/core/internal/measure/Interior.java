package org.fatarc.core.internal.measure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.Point;

/** Finds room for a label: of the middles of some level chords of a region, the one farthest from its border. */
public final class Interior {
    private static final int HALF_LEVELS = 7;
    private static final double MOST_TURN = 0.05;

    private record Side(double x, double y, double endX, double endY) {
        double squaredDistance(double atX, double atY) {
            double dx = endX - x;
            double dy = endY - y;
            double along = ((atX - x) * dx + (atY - y) * dy) / (dx * dx + dy * dy);
            double share = along > 0 ? Math.min(1, along) : 0;
            double offX = x + share * dx - atX;
            double offY = y + share * dy - atY;
            return offX * offX + offY * offY;
        }
    }

    private Interior() {}

    public static Point of(List<ArcCurve> outlines) {
        List<Side> sides = new ArrayList<>();
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (ArcCurve outline : outlines) {
            for (FatArc arc : outline.arcs()) {
                int pieces = 1 + (int) (arc.turn() / MOST_TURN);
                Point from = arc.start();
                for (int i = 1; i <= pieces; i++) {
                    Point to = i == pieces ? arc.end() : arc.pointAt(i / (double) pieces);
                    sides.add(new Side(from.x(), from.y(), to.x(), to.y()));
                    range.accept(to.y());
                    from = to;
                }
            }
        }
        Point best = outlines.get(0).arcs().get(0).mid();
        double room = 0;
        // From the middle outwards, so that the middle wins a tie.
        for (int k = 0; k <= 2 * HALF_LEVELS; k++) {
            int level = HALF_LEVELS + (k % 2 == 0 ? k / 2 : -(k + 1) / 2);
            double y = range.getMin() + (range.getMax() - range.getMin()) * (level + 0.5) / (2 * HALF_LEVELS + 1);
            double[] cuts = sides.stream()
                    .filter(side -> (side.y > y) != (side.endY > y))
                    .mapToDouble(side -> side.x + (side.endX - side.x) * (y - side.y) / (side.endY - side.y))
                    .sorted()
                    .toArray();
            for (int i = 0; i + 1 < cuts.length; i += 2) {
                double x = (cuts[i] + cuts[i + 1]) / 2;
                double least = Double.POSITIVE_INFINITY;
                for (Side side : sides) {
                    least = Math.min(least, side.squaredDistance(x, y));
                }
                if (least > 1.01 * room) {
                    room = least;
                    best = Point.of(x, y);
                }
            }
        }
        return best;
    }
}
