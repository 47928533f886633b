package org.fatarc.core.internal.cells;

import static org.fatarc.core.internal.cells.MedianCircle.DEGREE;
import static org.fatarc.core.internal.cells.MedianCircle.ROW;
import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.trace.Step;

/**
 * A proven fat arc. From {@link #from} to {@link #to}, each cross-section of the surround holds exactly one solution,
 * and it lies within {@link #width} of the median circle's point there. Lengths are in the frame.
 */
final class Tube {
    final double from;
    final double to;
    final double width;

    private final double[] centre;
    private final double scale;
    private final double[] tangent;
    private final double span;
    private final MedianCircle median;

    Tube(Cube cube, Axes axes, MedianCircle median, double from, double to, double width) {
        centre = cube.centre;
        scale = cube.scale();
        tangent = axes.tangent;
        span = axes.span;
        this.median = median;
        this.from = from;
        this.to = to;
        this.width = width;
    }

    /** The cross-section of a station's point. */
    double position(Station station) {
        double sum = 0;
        for (int axis = 0; axis < centre.length; axis++) {
            sum += tangent[axis] * (station.point[axis] - centre[axis]);
        }
        return sum / (scale * span);
    }

    /** How far that may be from the true point's. */
    double doubt(Station station) {
        return 1.01 * station.radius / (scale * span) + 32 * UNIT;
    }

    /** Proves that a station's true point is on this piece of the curve. */
    boolean holds(Station station) {
        for (int axis = 0; axis < centre.length; axis++) {
            if (!((Math.abs(station.point[axis] - centre[axis]) + station.radius) * UP <= scale)) {
                return false;
            }
        }
        double t = position(station);
        return from <= t - doubt(station) && t + doubt(station) <= to;
    }

    /** A box around the true curve between two stations that it holds. */
    double[] box(Station start, Station end) {
        double[] part = median.part(position(start), position(end));
        double reach = width + 2 * Math.max(doubt(start), doubt(end)) * scale * span + 4 * UNIT;
        double[] box = new double[2 * centre.length];
        for (int axis = 0; axis < centre.length; axis++) {
            double middle = centre[axis] + scale * part[axis * ROW];
            double swing = (scale * Polynomials.swing(part, axis * ROW, DEGREE) + reach) * UP;
            box[2 * axis] = middle - swing;
            box[2 * axis + 1] = middle + swing;
        }
        return box;
    }

    /** The median between two stations, sheared so that it ends in them. The shear is added to the bound. */
    Step step(Station start, Station end, double slack) {
        double[] spine = median.part(position(start), position(end));
        double startShift = 0;
        double endShift = 0;
        double size = 0;
        for (int axis = 0, at = 0; axis < centre.length; axis++, at += ROW) {
            for (int k = 0; k <= DEGREE; k++) {
                spine[at + k] *= scale;
            }
            double first = start.point[axis] - centre[axis] - Polynomials.value(spine, at, DEGREE, -1);
            double last = end.point[axis] - centre[axis] - Polynomials.value(spine, at, DEGREE, 1);
            spine[at] += centre[axis] + 0.5 * (first + last);
            spine[at + 1] += 0.5 * (last - first);
            startShift += first * first;
            endShift += last * last;
            double norm = Polynomials.majorant(spine, at, DEGREE, 1) + scale;
            size += norm * norm;
        }
        double rounding = (Polynomials.ROUNDING + 4 * UNIT) * Math.sqrt(size);
        return Step.of(DEGREE, spine, (width + Math.sqrt(Math.max(startShift, endShift)) + slack + rounding) * UP);
    }
}
