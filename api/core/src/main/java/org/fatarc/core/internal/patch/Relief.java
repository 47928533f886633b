package org.fatarc.core.internal.patch;

import org.jspecify.annotations.Nullable;

/**
 * A part of a patch seen as heights along one coordinate. Unlike a {@link Piece} it is halved where the heights bulge,
 * so a level ridge along a parameter line, such as the top of a torus, is only ever cut across.
 */
public final class Relief {
    private final Net net;
    private final int coordinate;
    private final int sign;
    private final double[] heights;
    private final double ceiling;
    private Relief @Nullable [] halves;

    /** Height is a coordinate of the frame times a sign. */
    public Relief(Net net, int coordinate, int sign) {
        this.net = net;
        this.coordinate = coordinate;
        this.sign = sign;
        heights = new double[net.coefficients.length / 4];
        double top = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < heights.length; k++) {
            heights[k] = sign * net.coefficients[4 * k + coordinate] / net.coefficients[4 * k + 3];
            top = heights[k] > top ? heights[k] : top;
        }
        ceiling = top;
    }

    /** The height of the highest control point, below which the part stays but for rounding. */
    public double ceiling() {
        return ceiling;
    }

    /** The height of the highest corner, which the part reaches. */
    public double highestCorner() {
        int last = heights.length - 1;
        return Math.max(
                Math.max(heights[0], heights[net.degreeU]), Math.max(heights[last - net.degreeU], heights[last]));
    }

    /** The half with the higher (0) or the lower (1) ceiling. */
    public Relief half(int which) {
        if (halves == null) {
            Net[] nets = net.halves(bulge(0) >= bulge(1) ? 0 : 1);
            Relief first = new Relief(nets[0], coordinate, sign);
            Relief second = new Relief(nets[1], coordinate, sign);
            halves = first.ceiling >= second.ceiling ? new Relief[] {first, second} : new Relief[] {second, first};
        }
        Relief[] both = halves;
        // The second half is asked for last. Letting go of both keeps a search's memory to the cells that wait.
        halves = which == 0 ? both : null;
        return both[which];
    }

    /** How far any control point rises above both ends of its line along an axis. */
    private double bulge(int axis) {
        int stride = net.stride(axis) / 4;
        double bulge = 0;
        for (int line = 0; line <= net.degree(1 - axis); line++) {
            int first = line * net.stride(1 - axis) / 4;
            int last = first + net.degree(axis) * stride;
            double ends = Math.max(heights[first], heights[last]);
            for (int k = first + stride; k < last; k += stride) {
                bulge = Math.max(bulge, heights[k] - ends);
            }
        }
        return bulge;
    }
}
