package org.fatarc.core.internal.bound;

import java.util.Arrays;
import org.fatarc.core.Box;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.BSplines;
import org.fatarc.core.internal.numeric.Vectors;

/**
 * A surface over the unit square, centred and scaled to size 1. It repeats where it is closed, and goes on along its
 * tangents past any other border.
 */
final class Chart {
    enum Border {
        OPEN,
        /** The opposite border is the same curve. */
        SEAM,
        /** The border is one point. */
        POLE
    }

    private static final int PROBES = 7;

    /** A gap or a border counts as nothing only if it is this small beside the surface's extent across it. */
    private static final double SLIGHT = 1e-3;

    /** The model length of one unit. */
    final double unit;

    private final Knots[] bases;
    private final double[][] knots = new double[2][];
    private final double[][] breaks = new double[2][];
    private final double[] net;
    private final double[] centre;
    private final Border[][] borders = {{Border.OPEN, Border.OPEN}, {Border.OPEN, Border.OPEN}};
    private final double[][] borderLengths = new double[2][2];
    private final double[] extents = new double[2];

    Chart(NurbsSurface surface, double accuracy) {
        Box hull = surface.hull();
        unit = hull.diagonal();
        if (!(unit > 0)) {
            throw new InvalidInputException("the surface is a single point");
        }
        centre = Vectors.times(
                0.5, Vectors.plus(hull.min().toArray(), 1, hull.max().toArray()));
        net = surface.homogeneous();
        for (int at = 0; at < net.length; at += 4) {
            for (int axis = 0; axis < 3; axis++) {
                net[at + axis] = (net[at + axis] - net[at + 3] * centre[axis]) / unit;
            }
        }
        bases = new Knots[] {surface.knotsU(), surface.knotsV()};
        for (int axis = 0; axis < 2; axis++) {
            knots[axis] = shares(axis, bases[axis].toArray());
            breaks[axis] = shares(axis, bases[axis].breakpoints());
        }
        classifyBorders(accuracy / unit);
    }

    private double[] shares(int axis, double[] parameters) {
        Arrays.setAll(parameters, i -> share(axis, parameters[i]));
        return parameters;
    }

    private void classifyBorders(double accuracy) {
        Spot[][] grid = new Spot[PROBES][PROBES];
        for (int i = 0; i < PROBES * PROBES; i++) {
            grid[i / PROBES][i % PROBES] = at(probe(i / PROBES), probe(i % PROBES));
        }
        double[] gaps = new double[2];
        for (int axis = 0; axis < 2; axis++) {
            for (int line = 0; line < PROBES; line++) {
                Spot[] spots = new Spot[PROBES];
                double length = 0;
                for (int i = 0; i < PROBES; i++) {
                    spots[i] = axis == 0 ? grid[i][line] : grid[line][i];
                    length += i == 0 ? 0 : spots[i].distanceTo(spots[i - 1]);
                }
                extents[axis] = Math.max(extents[axis], length);
                gaps[axis] = Math.max(gaps[axis], spots[0].distanceTo(spots[PROBES - 1]));
                if (line == 0 || line == PROBES - 1) {
                    borderLengths[1 - axis][line == 0 ? 0 : 1] = length;
                }
            }
        }
        for (int axis = 0; axis < 2; axis++) {
            boolean closed = gaps[axis] <= Math.min(SLIGHT * extents[axis], Math.max(10 * accuracy, 1e-4));
            double nothing = Math.min(SLIGHT * extents[1 - axis], Math.max(10 * accuracy, 1e-6));
            boolean pinched = Math.min(borderLengths[axis][0], borderLengths[axis][1]) <= nothing;
            for (int end = 0; end < 2; end++) {
                boolean pole = borderLengths[axis][end] <= nothing;
                borders[axis][end] = pole ? Border.POLE : closed && !pinched ? Border.SEAM : Border.OPEN;
            }
        }
    }

    /** Uneven, so that no number of whole turns looks like standing still. */
    private static double probe(int i) {
        double even = i / (PROBES - 1.0);
        return even + 0.1371 * even * (1 - even);
    }

    /** The border on which the parameter of this axis is 0 or 1. */
    Border border(int axis, int end) {
        return borders[axis][end];
    }

    boolean isClosed(int axis) {
        return borders[axis][0] == Border.SEAM;
    }

    /** Roughly. */
    double borderLength(int axis, int end) {
        return borderLengths[axis][end];
    }

    /** Roughly the longest line along which only this parameter changes. */
    double extent(int axis) {
        return extents[axis];
    }

    /** The distinct knots, from 0 to 1. Not to be changed. */
    double[] breaks(int axis) {
        return breaks[axis];
    }

    int degree(int axis) {
        return bases[axis].degree();
    }

    double share(int axis, double parameter) {
        return (parameter - bases[axis].start()) / (bases[axis].end() - bases[axis].start());
    }

    /** The surface's own parameter; exact on the borders. */
    double parameter(int axis, double share) {
        Knots basis = bases[axis];
        return share == 1 ? basis.end() : basis.start() + share * (basis.end() - basis.start());
    }

    double[] local(Point point) {
        return new double[] {
            (point.x() - centre[0]) / unit, (point.y() - centre[1]) / unit, (point.z() - centre[2]) / unit
        };
    }

    /** A length that the rounding of the model's coordinates may account for. */
    double noise() {
        return 64 * Math.ulp(Vectors.magnitude(centre) + unit) / unit;
    }

    /** The nearest parameter that is on the surface. */
    double confined(int axis, double share) {
        return isClosed(axis) ? share : Math.max(0, Math.min(1, share));
    }

    Spot at(double u, double v) {
        double[] jet = new double[9];
        evaluate(u, v, jet);
        return new Spot(u, v, jet);
    }

    /** Writes the point and its two derivatives. */
    void evaluate(double u, double v, double[] jet) {
        double onU = confined(0, u);
        double onV = confined(1, v);
        double inU = onU < 0 || onU > 1 ? onU - Math.floor(onU) : onU;
        double inV = onV < 0 || onV > 1 ? onV - Math.floor(onV) : onV;
        int spanU = span(0, inU);
        int spanV = span(1, inV);
        double[][] alongU = BSplines.basis(knots[0], degree(0), spanU, inU);
        double[][] alongV = BSplines.basis(knots[1], degree(1), spanV, inV);
        int first = 4 * ((spanV - degree(1)) * bases[0].count() + spanU - degree(0));
        double weight = 0;
        double weightU = 0;
        double weightV = 0;
        for (int axis = 3; axis >= 0; axis--) {
            double sum = 0;
            double sumU = 0;
            double sumV = 0;
            for (int j = 0; j < alongV[0].length; j++) {
                int at = first + 4 * j * bases[0].count() + axis;
                double row = 0;
                double rowU = 0;
                for (int i = 0; i < alongU[0].length; i++) {
                    row += alongU[0][i] * net[at + 4 * i];
                    rowU += alongU[1][i] * net[at + 4 * i];
                }
                sum += alongV[0][j] * row;
                sumU += alongV[0][j] * rowU;
                sumV += alongV[1][j] * row;
            }
            if (axis == 3) {
                weight = sum;
                weightU = sumU;
                weightV = sumV;
            } else {
                double x = sum / weight;
                jet[3 + axis] = (sumU - x * weightU) / weight;
                jet[6 + axis] = (sumV - x * weightV) / weight;
                jet[axis] = x + (u - onU) * jet[3 + axis] + (v - onV) * jet[6 + axis];
            }
        }
    }

    private int span(int axis, double share) {
        double[] values = knots[axis];
        int low = degree(axis);
        int high = bases[axis].count();
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (values[middle] <= share && values[middle] < 1) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
