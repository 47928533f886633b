package org.fatarc.core.internal.implicit;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.fatarc.core.Domain;
import org.fatarc.core.internal.algebra.ExactForm;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Rounding;

/** Lays the unit box of the unknowns on an exact box of the model, which lies in the frame's cube. Axes beyond the frame's are auxiliary: they have no image. */
final class Chart {
    /** How far a coordinate of {@link #place} may be from the exact one, in and around the unit box. */
    static final double ERROR = 10 * Rounding.UNIT;

    final int dimension;

    /** The box's sides in the frame. An auxiliary one counts as long as the first. */
    final double[] widths;

    private final double[] corner;
    private final List<BigDecimal> lows;
    private final List<BigDecimal> sides;

    Chart(List<Domain.Range> ranges, Frame frame) {
        lows = ranges.stream().map(Domain.Range::low).toList();
        sides = ranges.stream().map(range -> range.high().subtract(range.low())).toList();
        corner = new double[ranges.size()];
        widths = new double[ranges.size()];
        dimension = frame.dimension();
        for (int axis = 0; axis < dimension; axis++) {
            corner[axis] = frame.place(axis, lows.get(axis));
            widths[axis] = sides.get(axis).doubleValue() * frame.scale();
        }
        Arrays.fill(widths, dimension, widths.length, widths[0]);
    }

    ExactForm inUnknowns(ExactForm equation) {
        return equation.mapped(lows, sides);
    }

    /** A box of the frame around a box of the model that lies in this one. */
    double[] enclose(List<Domain.Range> part, Frame frame) {
        double[] box = new double[2 * dimension];
        for (int axis = 0; axis < dimension; axis++) {
            box[2 * axis] = frame.place(axis, part.get(axis).low()) - ERROR;
            box[2 * axis + 1] = frame.place(axis, part.get(axis).high()) + ERROR;
        }
        return box;
    }

    double place(int axis, double unknown) {
        return corner[axis] + widths[axis] * unknown;
    }
}
