package org.fatarc.core.internal.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.fatarc.core.internal.join.Slant;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Grace;
import org.fatarc.core.internal.numeric.Vectors;

/**
 * Gives each stretch of the curve to one cell. Neighbours' pieces overlap, and along a split plane they coincide. Two
 * pieces that share two points share the curve between them, so only their ends need to be compared.
 */
final class Owners {
    /** From long to short. */
    private final List<Piece> pieces;

    private final List<List<Integer>> neighbours = new ArrayList<>();
    private final boolean[] spare;

    /** Once the grace is over, it compares no more pieces, and {@link #share} may repeat stretches. */
    Owners(List<Piece> found, Grace grace) {
        pieces = new ArrayList<>(found);
        pieces.sort(Comparator.comparingDouble(piece -> -Vectors.distance(piece.start().point, piece.end().point)));
        spare = new boolean[pieces.size()];
        findNeighbours(grace);
        for (int i = pieces.size() - 1; i >= 0 && grace.overdue().isEmpty(); i--) {
            spare[i] = rest(i, other -> !spare[other], 1).isEmpty();
        }
    }

    int size() {
        return pieces.size();
    }

    /** What a piece adds to the longer ones. It ends in their ends, and is right but for those stations' radii. */
    List<Piece> share(int index) {
        return spare[index] ? List.of() : rest(index, other -> other < index && !spare[other], 0);
    }

    private void findNeighbours(Grace grace) {
        record Shadow(int piece, double low, double high) {}
        double[][] boxes = new double[pieces.size()][];
        List<Shadow> shadows = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            boxes[i] = pieces.get(i).box();
            shadows.add(new Shadow(i, Slant.ofBox(boxes[i], 0), Slant.ofBox(boxes[i], 1)));
            neighbours.add(new ArrayList<>(4));
        }
        shadows.sort(Comparator.comparingDouble(Shadow::low));
        for (int i = 0; i < shadows.size() && grace.overdue().isEmpty(); i++) {
            Shadow first = shadows.get(i);
            for (int j = i + 1; j < shadows.size() && shadows.get(j).low <= first.high; j++) {
                Shadow second = shadows.get(j);
                if (Boxes.meet(boxes[first.piece], boxes[second.piece], 0)) {
                    neighbours.get(first.piece).add(second.piece);
                    neighbours.get(second.piece).add(first.piece);
                }
            }
        }
    }

    /** The parts of a piece that are not on the chosen others. With a caution of 1, none is left only if that is proven. */
    private List<Piece> rest(int index, IntPredicate chosen, int caution) {
        Piece piece = pieces.get(index);
        Tube tube = piece.tube();
        record Common(double from, double to, Piece other) {}
        List<Common> commons = new ArrayList<>();
        for (int neighbour : neighbours.get(index)) {
            Piece other = pieces.get(neighbour);
            if (chosen.test(neighbour)) {
                double from = tube.holds(other.start())
                        ? tube.position(other.start()) + caution * tube.doubt(other.start())
                        : other.holds(piece.start()) ? Double.NEGATIVE_INFINITY : Double.NaN;
                double to = tube.holds(other.end())
                        ? tube.position(other.end()) - caution * tube.doubt(other.end())
                        : other.holds(piece.end()) ? Double.POSITIVE_INFINITY : Double.NaN;
                if (from < to) {
                    commons.add(new Common(from, to, other));
                }
            }
        }
        commons.sort(Comparator.comparingDouble(Common::from));
        List<Piece> rest = new ArrayList<>(1);
        Station start = piece.start();
        double reached = piece.from() - caution * tube.doubt(start);
        double finish = piece.to() + caution * tube.doubt(piece.end());
        for (Common common : commons) {
            if (common.from <= finish && common.to >= reached) {
                if (common.from > reached) {
                    rest.add(new Piece(tube, start, common.other.start()));
                }
                if (common.to >= finish) {
                    return rest;
                }
                start = common.other.end();
                reached = common.to;
            }
        }
        rest.add(new Piece(tube, start, piece.end()));
        return rest;
    }
}
