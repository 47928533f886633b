package org.fatarc.core.internal.tangent;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.trace.Step;

/**
 * A polynomial piece of a valley, for t in [-1, 1], along which the sheets are proven to be within the contact
 * distance. Its bounds hold within {@link #JOINT} of the spine, and so across the gap to the next piece.
 */
final class Stretch {
    static final int DEGREE = Polynomials.MAX_DEGREE;
    static final int ROW = DEGREE + 1;
    static final double JOINT = 0x1p-47;

    final int running;

    /** For each unknown that moves the image, a bound on the minor that leaves it out: the slope of the gap across it. */
    final double[] tilt;

    /** How fast each unknown moves its patch, at most. */
    final double[] speed;

    /** For each unknown, how far the common points of the cells covered so far may lie from the spine. */
    final double[] radius;

    private final double[] spine;
    private final double gap;
    private final double misfit;
    private double width;

    /** The spine has a row of powers for each unknown, and then for each coordinate of the image. */
    Stretch(int running, double[] spine, double[] tilt, double[] speed, double gap, double misfit) {
        this.gap = gap;
        this.running = running;
        this.spine = spine;
        this.tilt = tilt;
        this.speed = speed;
        this.misfit = misfit;
        radius = new double[speed.length];
        Arrays.fill(radius, 2 * JOINT + Polynomials.ROUNDING);
    }

    double value(int unknown, double t) {
        return Polynomials.value(spine, unknown * ROW, DEGREE, t);
    }

    double slope(int unknown, double t) {
        return Polynomials.slope(spine, unknown * ROW, DEGREE, t);
    }

    double[] point(double t) {
        double[] point = new double[speed.length];
        Arrays.setAll(point, j -> value(j, t));
        return point;
    }

    double[] tangent(double t) {
        double[] tangent = new double[speed.length];
        Arrays.setAll(tangent, j -> slope(j, t));
        return tangent;
    }

    /** The t at which the running unknown has a point's value. */
    double section(double[] point) {
        return (point[running] - spine[running * ROW]) / spine[running * ROW + 1];
    }

    /** Whether it is proven to end within the joint's width of the next one's start. */
    boolean leadsTo(Stretch next) {
        for (int j = 0; j < speed.length; j++) {
            double swing = Polynomials.swing(spine, j * ROW, DEGREE) + Polynomials.swing(next.spine, j * ROW, DEGREE);
            // At the ends, evaluation only adds.
            if (!(Math.abs(value(j, 1) - next.value(j, -1)) + UNIT * (8 + 8 * swing) <= JOINT)) {
                return false;
            }
        }
        return true;
    }

    /** A box of the unknowns around part of the spine and its joints. */
    double[] box(double from, double to) {
        return box(from, to, speed.length);
    }

    /** The same for so many rows of the spine. */
    double[] box(double from, double to, int rows) {
        double[] box = Boxes.empty(rows);
        double[] part = new double[ROW];
        for (int j = 0; j < rows; j++) {
            Polynomials.restrict(spine, j * ROW, DEGREE, from, to, part, 0);
            double rounding = Polynomials.ROUNDING * Polynomials.majorant(spine, j * ROW, DEGREE, 1);
            double reach = (Polynomials.swing(part, 0, DEGREE) + JOINT + 2 * rounding) * UP;
            Boxes.include(box, j, part[0] - reach, part[0] + reach);
        }
        return box;
    }

    /** Takes on the common points of a box that is proven to be a trough. */
    void cover(Trough trough, int section) {
        for (int j = 0; j < radius.length; j++) {
            radius[j] = Math.max(radius[j], (trough.spread[j] * tilt[section] + 2 * JOINT) * UP);
        }
        width = Math.max(width, trough.width * tilt[section] * UP);
    }

    /** Whether a move within the contact distance closes the gap here and lifts a trough's floor clear beside it. */
    boolean canLift(Trough trough, int section, double contact) {
        return (gap + trough.sag * tilt[section] * tilt[section]) * UP <= contact;
    }

    Step step(Sheets sheets) {
        return Step.tangential(
                sheets.isSwapped() ? running + 2 : running,
                Local.reordered(sheets, spine, ROW),
                Local.reordered(sheets, radius, 1),
                Local.reordered(sheets, speed, 1),
                (misfit + width) * UP,
                sheets.placements());
    }
}
