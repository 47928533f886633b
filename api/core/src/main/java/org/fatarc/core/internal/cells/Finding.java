package org.fatarc.core.internal.cells;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import org.jspecify.annotations.Nullable;

/** What the construction made of one cell. */
sealed interface Finding {
    enum Without implements Finding {
        /** The cell holds no solution. */
        EMPTY,
        /** The curve may be singular, or have several pieces. */
        IRREGULAR,
        /** The curve is regular, and smaller cells will get their arcs. */
        WIDE
    }

    /** A tube that holds all of the cell's solutions between two cross-sections, and the means to find points on it. */
    record Arc(Cube cube, Sections sections, MedianCircle median, Tube tube, double from, double to)
            implements Finding {
        /** A point of the curve near cross-section t, if one can be proven. */
        @Nullable
        Station station(double t) {
            double[] point = sections.solve(median, t);
            double radius = (sections.distanceToCurve(point) * cube.scale() + 3 * point.length * UNIT) * UP;
            for (int axis = 0; axis < point.length; axis++) {
                point[axis] = cube.centre[axis] + cube.scale() * point[axis];
            }
            Station station = new Station(point, radius);
            return tube.holds(station) ? station : null;
        }

        /** The share of the width that is rounding. */
        double noise() {
            return (sections.noise() + 16 * median.skew) * cube.scale();
        }
    }
}
