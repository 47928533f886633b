package org.fatarc.core.internal.self;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.Job;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.self.Neighbours.Relation;
import org.fatarc.core.internal.trace.Precision;

/** Proposes zones around the places where even tiny tiles of a patch are not one to one. It proves nothing. */
final class Pinches {
    private static final int DEPTH = 13;
    private static final int WIDEST_LEVEL = 3;
    private static final int NARROWEST_LEVEL = 10;

    /** More suspects than this lie along a line, which no zone could resolve. */
    private static final int MOST_SUSPECTS = 512;

    private static final int MOST_PLACES = 16;

    private Pinches() {}

    static List<Pinch> of(Tile whole, Precision precision, Job job) {
        List<Pinch> pinches = new ArrayList<>();
        List<Tile> tried = new ArrayList<>();
        for (Tile suspect : suspects(whole, precision, job)) {
            if (tried.size() < MOST_PLACES
                    && tried.stream().noneMatch(other -> Boxes.meet(other.square, suspect.square, 0x1p-9))) {
                tried.add(suspect);
                around(suspect, whole, pinches, precision, job).ifPresent(pinches::add);
            }
        }
        return pinches;
    }

    private static List<Tile> suspects(Tile whole, Precision precision, Job job) {
        List<Tile> tiles = List.of(whole);
        for (int level = 0; level <= DEPTH && !tiles.isEmpty(); level++) {
            if (tiles.size() > MOST_SUSPECTS || job.stopReason().isPresent()) {
                return List.of();
            }
            tiles = (level == 0 ? tiles.stream() : tiles.stream().flatMap(tile -> tile.quarters().stream()))
                    .filter(tile -> Neighbours.of(tile, tile, precision.contact) == Relation.DOUBTFUL)
                    .toList();
        }
        return tiles;
    }

    /** The widest zone is best: just outside a narrow one the two sheets cross at a very shallow angle. */
    private static Optional<Pinch> around(Tile suspect, Tile whole, List<Pinch> known, Precision precision, Job job) {
        double[] alongU = Tile.coefficient(suspect.slope(0), 0);
        double[] alongV = Tile.coefficient(suspect.slope(1), 0);
        int axis = Vectors.length(alongU) <= Vectors.length(alongV) ? 0 : 1;
        // The two sheets part in the direction in which the derivative vanishes.
        double[] across = axis == 0 ? alongV : alongU;
        double leastSlope = Math.rint(-256 * Vectors.dot(alongU, alongV) / Vectors.dot(across, across)) / 256 - 0.5;
        for (int level = WIDEST_LEVEL;
                level <= NARROWEST_LEVEL && job.stopReason().isEmpty();
                level++) {
            double width = Math.scalb(1.0, -level);
            double[] rectangle = new double[4];
            for (int i = 0; i < 4; i += 2) {
                double start = Math.floor(suspect.square[i] / width) * width;
                rectangle[i] = Math.max(0, start - width);
                rectangle[i + 1] = Math.min(1, start + 2 * width);
            }
            // The sheet p runs against the sense, and must be the first to leave the rectangle.
            double[] forward = axis == 0 ? new double[] {1, leastSlope + 0.5} : new double[] {leastSlope + 0.5, 1};
            int likelier = room(rectangle, suspect, forward, 1) < room(rectangle, suspect, forward, -1) ? -1 : 1;
            boolean free = known.stream().noneMatch(pinch -> pinch.zone().overlaps(rectangle));
            for (int sense : free ? List.of(likelier, -likelier) : List.<Integer>of()) {
                Zone zone = new Zone(rectangle, axis, sense, leastSlope);
                Optional<Pinch> pinch = Pinch.in(zone, whole, tilesOf(zone, whole), precision, job);
                if (pinch.isPresent()) {
                    return pinch;
                }
            }
        }
        return Optional.empty();
    }

    /** The multiple of a direction, forward or backward, that leads from a tile to a rectangle's border. */
    private static double room(double[] rectangle, Tile from, double[] direction, int sense) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 2; i++) {
            double border = rectangle[2 * i + (sense * direction[i] > 0 ? 1 : 0)];
            least = Math.min(least, Math.abs((border - Boxes.middle(from.square, i)) / direction[i]));
        }
        return least;
    }

    private static List<Tile> tilesOf(Zone zone, Tile tile) {
        if (!zone.overlaps(tile.square)) {
            return List.of();
        }
        return zone.holds(tile)
                ? List.of(tile)
                : tile.quarters().stream()
                        .flatMap(quarter -> tilesOf(zone, quarter).stream())
                        .toList();
    }
}
