package org.fatarc.core.internal.trace;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Polynomials;

/**
 * How far a known branch is proven to run in one quarter about a saddle, where one coordinate of the {@link MorseForm}
 * has a given sign and is the larger, without leaving a box.
 */
final class Arm {
    private static final double LEAST_PACE = 0x1p-7;
    private static final int MOST_PACES = 256;
    private static final double ROUNDING = 0x1p-47;

    /** The branch takes every value of the coordinate between these. */
    double inner = Double.POSITIVE_INFINITY;

    double outer;

    private final MorseForm form;
    private final int axis;
    private final int sign;
    private final double[] box;
    private final double[][] part = new double[4][Polynomials.MAX_DEGREE + 1];

    Arm(MorseForm form, int axis, int sign, double[] box) {
        this.form = form;
        this.axis = axis;
        this.sign = sign;
        this.box = box;
    }

    /** Walks both ways from a link's t, but no further in than is needed. */
    void walk(Link start, double from, double needed) {
        for (int side = 0; side < 2; side++) {
            Link link = start;
            double t = from;
            double pace = 2;
            for (int paces = 0; link != null && pace >= LEAST_PACE && paces < MOST_PACES; paces++) {
                double next = link.clamp(t + (2 * side - 1) * pace);
                double before = inner;
                if (!include(link.step, t, next)) {
                    pace = Math.abs(next - t) / 2;
                } else if (inner < before && inner <= needed) {
                    break;
                } else if (next == link.end(side)) {
                    link = link.neighbour(side);
                    t = link == null ? t : link.end(1 - side);
                    pace = 2;
                } else {
                    t = next;
                }
            }
        }
    }

    /** Whether a part of a step stays in the quarter and the box. Its far end then counts as reached. */
    private boolean include(Step step, double from, double to) {
        int degree = step.degree();
        double[] hull = new double[8];
        for (int j = 0; j < 4; j++) {
            step.restrict(j, from, to, part[j], 0);
            double swing = (Polynomials.swing(part[j], 0, degree) + step.radius(j)) * UP + ROUNDING;
            hull[2 * j] = part[j][0] - swing;
            hull[2 * j + 1] = part[j][0] + swing;
        }
        if (!Boxes.holds(box, hull)) {
            return false;
        }
        double lead = 0;
        for (int k = 0; k <= degree; k++) {
            double u = part[0][k] - (k == 0 ? form.centre[0] : 0);
            double v = part[1][k] - (k == 0 ? form.centre[1] : 0);
            double along = sign * form.coordinate(axis, u, v);
            lead += (k == 0 ? along : -Math.abs(along)) - Math.abs(form.coordinate(1 - axis, u, v));
        }
        double doubt = doubt(axis, step, hull);
        if (!(lead > doubt + doubt(1 - axis, step, hull))) {
            return false;
        }
        double end =
                sign * form.coordinate(axis, step.value(0, to) - form.centre[0], step.value(1, to) - form.centre[1]);
        inner = Math.min(inner, end + doubt);
        outer = Math.max(outer, end - doubt);
        return true;
    }

    /** How far a solution's coordinate may be from that computed on the spine. */
    private double doubt(int coordinate, Step step, double[] hull) {
        double[] off = new double[2];
        for (int j = 0; j < 2; j++) {
            double furthest = Math.max(form.centre[j] - hull[2 * j], hull[2 * j + 1] - form.centre[j]);
            off[j] = step.radius(j) + ROUNDING + 0x1p-30 * furthest;
        }
        return form.coordinateSize(coordinate, off[0], off[1]);
    }
}
