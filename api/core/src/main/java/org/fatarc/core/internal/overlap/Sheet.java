package org.fatarc.core.internal.overlap;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.Point;
import org.fatarc.core.internal.curve.Feet;
import org.fatarc.core.internal.mesh.BoxTree;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.ScalarNet;
import org.fatarc.core.internal.trace.Placement;
import org.fatarc.core.internal.trim.Trim;

/** One Bézier patch of an input. Border 2a is where axis a is 0, and 2a + 1 where it is 1. For one thread. */
final class Sheet {
    /** How far beyond the unit square the bounds on speeds hold. */
    static final double FRINGE = 0x1p-16;

    private static final int BORDER_SAMPLES = 8;

    final int input;
    final Patch patch;
    final Net net;
    final double[] box;
    final Feet feet;
    final Tile whole;

    /** A border that is a point, or -1. */
    final int pole;

    private final double[] paces = new double[2];

    Sheet(int input, Patch patch) {
        this.input = input;
        this.patch = patch;
        net = patch.net();
        box = net.box();
        feet = new Feet(net);
        double speck = 0x1p-30 * Boxes.diagonal(box);
        pole = IntStream.range(0, 4)
                .filter(border -> Boxes.diagonal(boxOf(border)) <= speck)
                .findFirst()
                .orElse(-1);
        whole = new Tile(patch.whole(), pole < 0 ? -1 : 1 - pole / 2);
    }

    static BoxTree tree(List<Sheet> sheets) {
        return new BoxTree(sheets.stream()
                .flatMapToDouble(sheet -> Arrays.stream(sheet.box))
                .toArray());
    }

    static double[] widened(double[] box, double margin) {
        double[] wider = new double[box.length];
        Arrays.setAll(wider, i -> box[i] + (i % 2 == 0 ? -margin : margin));
        return wider;
    }

    double[] pointAt(double[] parameters) {
        return Vectors.at(feet.jet(parameters[0], parameters[1]), 0);
    }

    /** Su x Sv. */
    double[] normalAt(double[] parameters) {
        double[] jet = feet.jet(parameters[0], parameters[1]);
        return Vectors.cross(Vectors.at(jet, 3), Vectors.at(jet, 6));
    }

    Placement placement() {
        return patch.placements().get(0);
    }

    static boolean isInSquare(double[] at) {
        return at[0] >= 0 && at[0] <= 1 && at[1] >= 0 && at[1] <= 1;
    }

    /** Whether parameters are on the sheet and on its face. */
    boolean holds(double[] at) {
        if (!isInSquare(at)) {
            return false;
        }
        Trim trim = placement().trim();
        Point own = placement().parameters(at, 0);
        return trim == null || trim.contains(own.x(), own.y());
    }

    /** Whether it is a parallelogram, to rounding. */
    boolean isFlat() {
        double[] c = net.points();
        return !net.isRational()
                && net.degree(0) == 1
                && net.degree(1) == 1
                && IntStream.range(0, 3).allMatch(k -> Math.abs(c[k] - c[4 + k] - c[8 + k] + c[12 + k]) <= 0x1p-44);
    }

    /** With u running fastest. */
    List<double[]> corners() {
        return IntStream.range(0, 4)
                .mapToObj(i -> pointAt(onBorder(2 + i / 2, i % 2, 0)))
                .toList();
    }

    /** The parameters at a share of the way along a border, and some way in from it. */
    static double[] onBorder(int border, double along, double inset) {
        double across = border % 2 == 0 ? inset : 1 - inset;
        return border < 2 ? new double[] {across, along} : new double[] {along, across};
    }

    /** The homogeneous control points of a border. */
    double[][] controlPoints(int border) {
        double[] all = net.coefficients();
        int across = border % 2 * net.degree(border / 2);
        int row = net.degree(0) + 1;
        double[][] points = new double[net.degree(1 - border / 2) + 1][];
        for (int i = 0; i < points.length; i++) {
            int at = 4 * (border < 2 ? across + row * i : i + row * across);
            points[i] = Arrays.copyOfRange(all, at, at + 4);
        }
        return points;
    }

    double[] boxOf(int border) {
        double[] hull = Boxes.empty(3);
        for (double[] point : controlPoints(border)) {
            Boxes.include(hull, Boxes.around(Vectors.times(1 / point[3], Vectors.at(point, 0)), 0));
        }
        return hull;
    }

    /** Proposes the parameters nearest to a point, and the distance, starting from a border. */
    double[] footFrom(int border, double[] point) {
        double[] start = IntStream.range(0, BORDER_SAMPLES)
                .mapToObj(i -> onBorder(border, (i + 0.5) / BORDER_SAMPLES, 0))
                .min(Comparator.comparingDouble(at -> Vectors.distance(pointAt(at), point)))
                .orElseThrow();
        return feet.of(point, start);
    }

    /** The same from every border. */
    double[] foot(double[] point) {
        return IntStream.range(0, 4)
                .mapToObj(border -> footFrom(border, point))
                .min(Comparator.comparingDouble(foot -> foot[2]))
                .orElseThrow();
    }

    /** A bound on the speed along an axis, on the unit square and its fringe. */
    double pace(int axis) {
        if (paces[axis] == 0) {
            // The derivative of N / W is (N' - c W' - (N / W - c) W') / W, for any point c.
            ScalarNet turn = net.weight().derivative(axis);
            double[] parts = new double[3];
            Arrays.setAll(parts, k -> largest(net.coordinate(k).derivative(axis).plus(-Boxes.middle(box, k), turn)));
            double least = net.weight().middle() - net.weight().spread(FRINGE, FRINGE);
            paces[axis] = (Vectors.length(parts) + Boxes.diagonal(box) * largest(turn)) / Math.max(0, least) * UP;
        }
        return paces[axis];
    }

    private static double largest(ScalarNet net) {
        return Math.abs(net.middle()) + net.spread(FRINGE, FRINGE);
    }
}
