package org.fatarc.core.internal.tangent;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import org.fatarc.core.internal.trace.Majorant;

/** What every user of an expansion of the sheets needs. */
final class Local {
    private Local() {}

    /** Expands about the nearest point of the unit box that the system accepts, and returns it. */
    static double[] expandNear(Sheets sheets, double[] point) {
        double[] centre = new double[point.length];
        for (int j = 0; j < centre.length; j++) {
            centre[j] = (Math.max(0, Math.min(1, point[j])) + 1) - 1;
        }
        sheets.expandAt(centre);
        return centre;
    }

    /** How many unknowns, from the first, move the image. One of them runs along a valley. */
    static int leading(Sheets sheets) {
        return sheets.unknowns() == 3 ? 3 : 2;
    }

    /** Exchanges the two patches' rows, of so many numbers each, if the sheets have them the other way round. */
    static double[] reordered(Sheets sheets, double[] rows, int length) {
        if (!sheets.isSwapped()) {
            return rows;
        }
        double[] swapped = rows.clone();
        System.arraycopy(rows, 0, swapped, 2 * length, 2 * length);
        System.arraycopy(rows, 2 * length, swapped, 0, 2 * length);
        return swapped;
    }

    /** The error of an evaluation, as a share of its majorant. */
    static double rounding(Sheets sheets) {
        return (4 * sheets.degree() + 8) * UNIT;
    }

    /** How far a computed column of the Jacobian may be from the exact one. */
    static double columnError(Sheets sheets, Majorant equations, int column) {
        return equations.slopeNoise + rounding(sheets) * equations.slope[column];
    }
}
