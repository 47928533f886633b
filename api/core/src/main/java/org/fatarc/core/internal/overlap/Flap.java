package org.fatarc.core.internal.overlap;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Piece;
import org.fatarc.core.internal.patch.ScalarNet;
import org.fatarc.core.internal.trim.Trim;
import org.jspecify.annotations.Nullable;

/** A piece of a face's sheet, and the directions in which its parameter lines leave the face only at a seam. */
final class Flap {
    /** Lines are followed for at most this many of the piece's own widths beyond it. */
    private static final int FURTHEST = 3;

    /** A stretch that may meet a strip is halved down to this share of the piece. */
    private static final double CRUMB = 0.25;

    /**
     * Parameter lines in one direction.
     *
     * @param slopes x, y and z of a positive multiple of their derivative, on rectangles that hold them
     * @param ends hold every point at which a line can leave the face or the sheet
     */
    record Way(List<ScalarNet[]> slopes, double sign, List<Seam.Stretch> ends) {
        double[] heading() {
            double[] heading = new double[3];
            Arrays.setAll(heading, axis -> sign * slopes.get(0)[axis].middle());
            return heading;
        }

        /** Whether up . w - slope |along . w| is at least a share of |w| for every direction w of the lines. */
        boolean climbs(double[] up, double[] along, double slope, double share) {
            for (ScalarNet[] net : slopes) {
                double error = (2 + share) * (net[0].error() + net[1].error() + net[2].error());
                // The difference of the two sides is concave, so it is least at a coefficient.
                for (int i = 0; i < net[0].size(); i++) {
                    double[] w = {net[0].coefficient(i), net[1].coefficient(i), net[2].coefficient(i)};
                    double climb = sign * Vectors.dot(up, w) - slope * Math.abs(Vectors.dot(along, w));
                    if (!(climb > (share + 32 * UNIT) * Vectors.length(w) + error)) {
                        return false;
                    }
                }
            }
            return true;
        }
    }

    /** The loops on a sheet and each of its borders, and how far their true parameters may be from their spines'. */
    private record Bounds(
            Sheet sheet, List<Seam.Stretch> loops, List<List<Seam.Stretch>> borders, List<Double> strays) {}

    final Piece piece;
    private final Bounds bounds;
    private final @Nullable Flap parent;
    private final double[] domain = new double[4];
    private final Trim.Side side;
    private final ScalarNet[] @Nullable [] slopes = new ScalarNet[2][];
    private Flap @Nullable [] halves;
    private @Nullable List<Way> ways;

    Flap(Fence fence, Seam seam) {
        this(
                fence.sheet.patch.whole(),
                new Bounds(
                        fence.sheet,
                        seam.stretches(fence.loops),
                        fence.borders.stream().map(seam::stretches).toList(),
                        List.of(fence.stray(0), fence.stray(1))),
                null);
    }

    private Flap(Piece piece, Bounds bounds, @Nullable Flap parent) {
        this.piece = piece;
        this.bounds = bounds;
        this.parent = parent;
        piece.domain(domain, 0);
        side = parent != null && parent.side != Trim.Side.BORDER
                ? parent.side
                : bounds.sheet.placement().side(domain, 0, 0);
    }

    boolean isOutside() {
        return side == Trim.Side.OUTSIDE;
    }

    double size() {
        return piece.slab().size();
    }

    /** Across the longer side, so that pieces stay about square. */
    Flap half(int which) {
        if (halves == null) {
            Piece[] pieces = piece.split(piece.net().length(0) >= piece.net().length(1) ? 0 : 1);
            halves = new Flap[] {new Flap(pieces[0], bounds, this), new Flap(pieces[1], bounds, this)};
        }
        return halves[which];
    }

    List<Way> ways() {
        if (ways == null) {
            ways = IntStream.range(0, 4)
                    .mapToObj(this::towards)
                    .flatMap(Optional::stream)
                    .toList();
        }
        return ways;
    }

    /** The piece is drawn out towards a border of the sheet, until its far end is off the face or on that border. */
    private Optional<Way> towards(int border) {
        int axis = border / 2;
        double sign = border % 2 == 0 ? -1 : 1;
        double[] strip = domain.clone();
        for (int widths = 0; widths <= FURTHEST; widths++) {
            double[] end = strip.clone();
            end[border ^ 1] = strip[border];
            boolean beyond = bounds.sheet.placement().side(end, 0, 0) == Trim.Side.OUTSIDE;
            if (beyond || strip[border] == border % 2) {
                List<Seam.Stretch> ends = new ArrayList<>();
                if (!gather(bounds.loops, strip, ends) || (!beyond && !gather(bounds.borders.get(border), end, ends))) {
                    return Optional.empty();
                }
                List<ScalarNet[]> nets = new ArrayList<>();
                Flap root = this;
                while (root.parent != null && !Boxes.holds(root.domain, strip)) {
                    root = root.parent;
                }
                root.cover(strip, size(), axis, nets);
                return Optional.of(new Way(nets, sign, ends));
            }
            strip[border] += sign * Boxes.width(domain, axis);
        }
        return Optional.empty();
    }

    /** Adds the parts that may meet a rectangle of parameters. False if one of them is not on the seam. */
    private boolean gather(List<Seam.Stretch> stretches, double[] rectangle, List<Seam.Stretch> found) {
        for (Seam.Stretch stretch : stretches) {
            if (!mayMeet(stretch.spine, rectangle)) {
                continue;
            }
            if (stretch.spine.size() > Math.max(CRUMB * size(), 0x1p-40)) {
                if (!gather(Arrays.asList(stretch.halves()), rectangle, found)) {
                    return false;
                }
            } else if (stretch.beside < 0) {
                return false;
            } else {
                found.add(stretch);
            }
        }
        return true;
    }

    private boolean mayMeet(Spine spine, double[] rectangle) {
        for (int axis = 0; axis < 2; axis++) {
            int at = axis * Spine.ROW;
            double swing = Polynomials.swing(spine.rows, at, Spine.DEGREE) + bounds.strays.get(axis);
            if (spine.rows[at] + swing < rectangle[2 * axis] || spine.rows[at] - swing > rectangle[2 * axis + 1]) {
                return false;
            }
        }
        return true;
    }

    private void cover(double[] strip, double size, int axis, List<ScalarNet[]> nets) {
        if (domain[0] >= strip[1] || domain[1] <= strip[0] || domain[2] >= strip[3] || domain[3] <= strip[2]) {
            return;
        }
        if (Boxes.holds(strip, domain) || size() <= size) {
            nets.add(slope(axis));
        } else {
            half(0).cover(strip, size, axis, nets);
            half(1).cover(strip, size, axis, nets);
        }
    }

    /** The derivative times the square of the weight. */
    private ScalarNet[] slope(int axis) {
        ScalarNet[] known = slopes[axis];
        if (known == null) {
            known = new ScalarNet[3];
            ScalarNet weight = piece.net().weight();
            for (int k = 0; k < 3; k++) {
                ScalarNet coordinate = piece.net().coordinate(k);
                known[k] = piece.net().isRational()
                        ? coordinate.derivative(axis).times(weight).plus(-1, coordinate.times(weight.derivative(axis)))
                        : coordinate.derivative(axis);
            }
            slopes[axis] = known;
        }
        return known;
    }
}
