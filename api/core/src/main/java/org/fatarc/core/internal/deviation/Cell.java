package org.fatarc.core.internal.deviation;

import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.ScalarNet;
import org.jspecify.annotations.Nullable;

/** A part of a Bézier patch, with the polynomial and its gradient on it and the best bound known for it. */
final class Cell {
    /** Composing anew costs about as much as this many halvings. */
    private static final int COMPOSITION_WORK = 8;

    private static final double SMALLEST = 0x1p-44;

    private final Net net;
    private final double[] box;
    private Chart chart;
    private ScalarNet[] nets;
    private double bound;
    private boolean measured;
    private boolean linear;
    private Cell @Nullable [] halves;

    Cell(Net net, Field field) {
        this.net = net;
        box = net.box();
        chart = new Chart(field, box);
        nets = chart.compose(net);
        bound = Double.POSITIVE_INFINITY;
    }

    private Cell(Net net, ScalarNet[] nets, Cell parent) {
        this.net = net;
        this.nets = nets;
        box = net.box();
        chart = parent.chart;
        bound = parent.bound;
    }

    double bound() {
        return bound;
    }

    boolean isMeasured() {
        return measured;
    }

    /** How far rounding may have moved the cell's points. */
    double blur() {
        return net.pointError();
    }

    boolean isTiny() {
        return Boxes.diagonal(box) < Math.max(SMALLEST, 16 * blur());
    }

    /** Lowers the bound, trying no harder than the goal asks, and returns the work done. */
    int measure(double goal) {
        measured = true;
        prove(goal);
        // On a smaller box less cancels, so a new expansion sheds the rounding of the old.
        if (bound > goal && isNoisy() && Boxes.diagonal(box) < 0.25 * chart.width()) {
            chart = new Chart(chart.field, box);
            nets = chart.compose(net);
            prove(goal);
            return COMPOSITION_WORK;
        }
        return 1;
    }

    private void prove(double goal) {
        Reach reach = new Reach(chart, box, nets, net.weight());
        reach.bySlope();
        linear = reach.isLinear();
        if (!linear && reach.bound() > goal) {
            reach.byBend(goal);
            reach.byWitness(worstCorner(), goal);
        }
        bound = Math.min(bound, reach.bound());
    }

    private boolean isNoisy() {
        return nets[0].error() > 0.05 * nets[0].magnitude();
    }

    /** About how far one point of the cell is from a zero; 0 if rounding hides that, infinite if none is in sight. */
    double sample() {
        double[] corner = worstCorner();
        double significance = chart.significance(corner);
        return Math.abs(significance) > 8 ? new Probe(chart, corner, significance > 0 ? -1 : 1).distance() : 0;
    }

    private double[] worstCorner() {
        int worst = 0;
        double longest = -1;
        for (int corner = 0; corner < 4; corner++) {
            int at = cornerIndex(corner, nets[0].degree(0), nets[0].degree(1));
            double slope = Vectors.length(nets[1].coefficient(at), nets[2].coefficient(at), nets[3].coefficient(at));
            double step = Math.abs(nets[0].coefficient(at)) / slope;
            if (step > longest) {
                longest = step;
                worst = corner;
            }
        }
        return Vectors.at(net.points(), 4 * cornerIndex(worst, net.degree(0), net.degree(1)));
    }

    private static int cornerIndex(int corner, int degreeU, int degreeV) {
        return (corner & 1) * degreeU + (corner >> 1) * degreeV * (degreeU + 1);
    }

    Cell half(int which) {
        if (halves == null) {
            int axis = splitAxis();
            ScalarNet[][] parts = new ScalarNet[2][4];
            for (int i = 0; i < 4; i++) {
                ScalarNet[] pair = nets[i].halves(axis);
                parts[0][i] = pair[0];
                parts[1][i] = pair[1];
            }
            Net[] pair = net.halves(axis);
            halves = new Cell[] {new Cell(pair[0], parts[0], this), new Cell(pair[1], parts[1], this)};
        }
        Cell half = halves[which];
        // A parent that kept its halves would keep the whole tree alive.
        halves = which == 1 ? null : halves;
        return half;
    }

    private int splitAxis() {
        if (net.degree(1) == 0) {
            return 0;
        }
        if (linear && !isNoisy()) {
            return roughness(0) >= roughness(1) ? 0 : 1;
        }
        return length(0) >= length(1) ? 0 : 1;
    }

    /** What keeps the quotient of value and slope from its true range. */
    private double roughness(int axis) {
        return nets[0].roughness(axis)
                + bound * (nets[1].roughness(axis) + nets[2].roughness(axis) + nets[3].roughness(axis));
    }

    /** The longest leg of the control net along an axis, times their number. Chords would miss a closed patch. */
    private double length(int axis) {
        double[] points = net.points();
        int row = net.degree(0) + 1;
        int stride = axis == 0 ? 1 : row;
        double longest = 0;
        for (int i = 0; 4 * (i + stride) < points.length; i++) {
            if (axis == 1 || i % row < row - 1) {
                longest = Math.max(
                        longest, Vectors.distance(Vectors.at(points, 4 * i), Vectors.at(points, 4 * (i + stride))));
            }
        }
        return longest * net.degree(axis);
    }

    /** The number of coefficients in one net, to which the work and the memory of a cell are proportional. */
    int size() {
        return nets[0].size();
    }
}
