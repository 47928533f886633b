package org.fatarc.core.internal.overlap;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import java.util.Optional;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Germ;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.ScalarNet;

/**
 * A polynomial map from a tile to the parameters of a patch of the other input, which is continued beyond its borders.
 * The tile's points are proven to be within the gap of their images. Against a plane the map is a constant.
 */
record Chart(Region region, ScalarNet s, ScalarNet t, double gap) {
    /** How far the Jacobian may stray from its middle value on a rectangle where the patch is shown one to one. */
    private static final double MOST_STRAY = 0.875;

    /** Newton's method on power series proposes the map, one order with each step, from the image of the centre. */
    static Optional<Chart> fit(Region region, Tile tile, Net target, double[] image, double[] jet, double contact) {
        Germ[] source = Substitution.exactlyOver(tile.domain).into(region.sheet.net);
        double[][] inverse = inverse(Vectors.at(jet, 3), Vectors.at(jet, 6));
        Germ[] map = {Germ.linear(image[0], 0, 0), Germ.linear(image[1], 0, 0)};
        for (int step = 0; step <= Germ.ORDER + 1; step++) {
            Germ[] other = new Substitution(map[0], map[1]).into(target);
            Germ[] misfit = new Germ[3];
            Arrays.setAll(misfit, k -> other[k].times(source[3]).plus(-1, source[k].times(other[3])));
            double least = Math.max(0, source[3].lower()) * Math.max(0, other[3].lower());
            double gap =
                    Vectors.length(misfit[0].magnitude(), misfit[1].magnitude(), misfit[2].magnitude()) / least * UP;
            if (gap <= contact) {
                return Optional.of(new Chart(region, map[0].toNet(), map[1].toNet(), gap));
            }
            // What the steps so far have left of their orders is normal to the patch, and stays.
            double weight = source[3].centre() * other[3].centre();
            for (Germ part : misfit) {
                if (!(part.normUpTo(Math.min(step, Germ.ORDER)) <= contact * weight)) {
                    return Optional.empty();
                }
            }
            for (int axis = 0; axis < 2; axis++) {
                map[axis] = map[axis]
                        .plus(-1 / weight, Germ.combination(inverse[axis], 0, misfit))
                        .truncated(Math.min(step + 1, Germ.ORDER));
            }
        }
        return Optional.empty();
    }

    /** The rows of the left inverse of two columns. */
    private static double[][] inverse(double[] first, double[] second) {
        double[] normal = Vectors.cross(first, second);
        double scale = 1 / Vectors.dot(normal, normal);
        return new double[][] {
            Vectors.times(scale, Vectors.cross(second, normal)), Vectors.times(scale, Vectors.cross(normal, first))
        };
    }

    ScalarNet coordinate(int axis) {
        return axis == 0 ? s : t;
    }

    Chart[] halves(int axis) {
        ScalarNet[] first = s.halves(axis);
        ScalarNet[] second = t.halves(axis);
        return new Chart[] {new Chart(region, first[0], second[0], gap), new Chart(region, first[1], second[1], gap)};
    }

    /** A bound on how far the image reaches beyond the target's borders, as a length. */
    double overshoot() {
        double u = Math.max(0, Math.max(-s.lower(), s.upper() - 1));
        double v = Math.max(0, Math.max(-t.lower(), t.upper() - 1));
        return Math.max(u, v) <= Sheet.FRINGE ? region.pace[0] * u + region.pace[1] * v : Double.POSITIVE_INFINITY;
    }

    /** Whether the image stays out of the target, but for its borders. */
    boolean isOutside() {
        return Math.min(s.upper(), t.upper()) < Cut.NOISE || Math.max(s.lower(), t.lower()) > 1 - Cut.NOISE;
    }

    /**
     * Proves that the tile meets a piece of the target only where the map says so, to within a distance: the target is
     * one to one on a rectangle that holds both the image and the piece. If X = N(q) / W(q) is a common point and p its
     * image, then N - X W is 0 at q and at most W gap at p, and its Jacobian keeps near one of full rank.
     */
    boolean explains(Net target, Tile other, double distance) {
        double[] rectangle = {s.lower(), s.upper(), t.lower(), t.upper()};
        Boxes.include(rectangle, other.domain);
        Substitution over = Substitution.over(rectangle);
        double[] box = other.piece.box();
        double[] half = {0.5 * Boxes.width(rectangle, 0), 0.5 * Boxes.width(rectangle, 1)};
        Germ[][] columns = new Germ[2][3];
        double[][] middle = new double[2][3];
        double[] turn = new double[2];
        for (int axis = 0; axis < 2; axis++) {
            Germ weight = over.into(target.weight().derivative(axis));
            turn[axis] = weight.magnitude() * (0.5 * Boxes.diagonal(box) + 4 * UNIT);
            for (int k = 0; k < 3; k++) {
                columns[axis][k] =
                        over.into(target.coordinate(k).derivative(axis)).plus(-Boxes.middle(box, k), weight);
                middle[axis][k] = columns[axis][k].centre();
            }
        }
        double[][] inverse = inverse(middle[0], middle[1]);
        double stray = 0;
        double shift = 0;
        double reach = 0;
        for (int row = 0; row < 2; row++) {
            double length = Vectors.length(inverse[row]);
            double sum = 0;
            for (int axis = 0; axis < 2; axis++) {
                Germ entry = Germ.combination(inverse[row], 0, columns[axis])
                        .plus(row == axis ? -1 : 0, Germ.linear(1, 0, 0));
                sum += (entry.magnitude() + length * turn[axis]) * half[axis];
            }
            stray = Math.max(stray, sum / half[row] * UP);
            shift = Math.max(shift, length / half[row]);
            reach += Vectors.length(middle[row]) * half[row];
        }
        Germ weight = over.into(target.weight());
        return stray <= MOST_STRAY
                && reach * shift * weight.magnitude() * gap * UP <= distance * (1 - stray) * weight.centre();
    }
}
