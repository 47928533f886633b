package org.fatarc.core.internal.tangent;

import java.util.Arrays;
import org.fatarc.core.internal.numeric.Equations;
import org.fatarc.core.internal.numeric.Vectors;

/**
 * The valley of the gap: the second sheet's point is the foot of the first's, and the gap is level across. These
 * equations are regular where the sheets' own are not. They only propose, so difference quotients serve as derivatives.
 */
final class ValleyEquations implements Equations {
    private static final double NUDGE = 0x1p-24;

    private final Sheets sheets;
    private final int n;
    private final double[] gap;
    private final double[] columns;
    private final double[] nudged;

    /** The unknown that is constant in a cross-section. */
    int running;

    /** An unknown that is held at {@link #level} in place of the gap being level, or -1. */
    int pinned = -1;

    double level;

    ValleyEquations(Sheets sheets) {
        this.sheets = sheets;
        n = sheets.unknowns();
        gap = new double[n - 1];
        columns = new double[n * (n - 1)];
        nudged = new double[n - 1];
    }

    @Override
    public int unknowns() {
        return n;
    }

    @Override
    public void evaluate(double[] at, double[] values, double[] jacobian) {
        evaluate(at, values);
        for (int j = 0; j < n; j++) {
            double[] beside = Arrays.copyOf(at, n);
            beside[j] += NUDGE;
            evaluate(beside, nudged);
            for (int i = 0; i < n - 1; i++) {
                jacobian[j * (n - 1) + i] = (nudged[i] - values[i]) / NUDGE;
            }
        }
    }

    private void evaluate(double[] at, double[] values) {
        sheets.evaluate(at, gap, columns);
        if (n == 3) {
            int a = (running + 1) % 3;
            int b = (running + 2) % 3;
            values[0] = gap[0];
            values[1] = (columns[2 * a] * columns[2 * b + 1] - columns[2 * a + 1] * columns[2 * b])
                    / (sheets.pace(a) * sheets.pace(b));
            return;
        }
        int across = 1 - running;
        if (n == 2) {
            values[0] = pinned >= 0 ? at[pinned] - level : columns[across] / (sheets.pace(0) + sheets.pace(1));
            return;
        }
        double[] alongS = Vectors.at(columns, 6);
        double[] alongT = Vectors.at(columns, 9);
        double[] normal = Vectors.unit(Vectors.cross(alongS, alongT));
        values[0] =
                pinned >= 0 ? at[pinned] - level : Vectors.dot(normal, Vectors.unit(Vectors.at(columns, 3 * across)));
        values[1] = Vectors.dot(gap, alongS) / Vectors.dot(alongS, alongS);
        values[2] = Vectors.dot(gap, alongT) / Vectors.dot(alongT, alongT);
    }
}
