package org.fatarc.core.internal.bound;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;

/** Sorts out the edges that bound nothing: those of no length, and those used twice, with the face on both sides. */
final class Twins {
    private static final int SAMPLES = 5;

    /** The loops without them. */
    final List<List<NurbsCurve>> loops = new ArrayList<>();

    /** A point of each edge that was used twice. */
    final List<Point> inside = new ArrayList<>();

    private static final class Use {
        final NurbsCurve edge;
        final List<Point> points = new ArrayList<>();
        boolean dropped;

        Use(NurbsCurve edge) {
            this.edge = edge;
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

        boolean matches(Use other, double distance) {
            boolean along = true;
            boolean against = true;
            for (int i = 0; i < SAMPLES; i++) {
                along &= points.get(i).distanceTo(other.points.get(i)) <= distance;
                against &= points.get(i).distanceTo(other.points.get(SAMPLES - 1 - i)) <= distance;
            }
            return along || against;
        }
    }

    Twins(List<? extends List<NurbsCurve>> given, double nothing) {
        List<List<Use>> rows =
                given.stream().map(loop -> loop.stream().map(Use::new).toList()).toList();
        List<Use> uses = rows.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(Use::key))
                .toList();
        uses.forEach(use -> use.dropped = use.edge.hull().diagonal() <= nothing);
        for (int i = 0; i < uses.size(); i++) {
            Use use = uses.get(i);
            for (int j = i + 1; !use.dropped && j < uses.size() && uses.get(j).key() <= use.key() + nothing; j++) {
                if (!uses.get(j).dropped && use.matches(uses.get(j), nothing)) {
                    use.dropped = true;
                    uses.get(j).dropped = true;
                    inside.add(use.middle());
                }
            }
        }
        for (List<Use> row : rows) {
            loops.add(row.stream()
                    .filter(use -> !use.dropped)
                    .map(use -> use.edge)
                    .toList());
        }
    }
}
