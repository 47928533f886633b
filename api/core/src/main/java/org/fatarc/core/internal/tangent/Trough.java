package org.fatarc.core.internal.tangent;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Envelope;
import org.fatarc.core.internal.trace.Majorant;

/**
 * Proves that the gap curves one way across the valley throughout a box of the unknowns. Two points of one
 * cross-section with the same gap are then close together. See "Around the valley" in docs/tangency.md. Scratch space.
 */
final class Trough {
    /** The share of the second derivative that its doubt may take. Any more would loosen the bound. */
    private static final double MOST_DOUBT = 0.875;

    /** Over a smaller box, the rounding of the difference quotients outweighs what is gained. */
    private static final double LEAST_REACH = 0x1p-20;

    /** Difference quotients span this share of the box. */
    private static final double SPAN = 1.0 / 16;

    /** For each unknown, after a proof: how far apart the two points are for each unit of the minor at one of them. */
    final double[] spread;

    /** The same in space. */
    double width;

    /** Times the square of that minor, how far the floor of the trough may be below the point. */
    double sag;

    /** After a failure: about how many times too large the box was. */
    double excess;

    private final Sheets sheets;
    private final int n;
    private final double[] reach;
    private final double[] values;
    private final double[] columns;
    private final double[] nudged;

    /** How far the Jacobian's columns, and the second derivatives, stray in the box from those that were computed. */
    private final double[] columnDoubt;

    private final double[] bendDoubt;

    /** The second derivatives at the centre: along the normal, and their majorants. */
    private final double[] bends;

    private final double[] centralBends;

    /** The secant between the two points, for each unit across, and how far each of its components may differ. */
    private final double[] secant;

    private final double[] secantDoubt;
    private double[] normal = {1};
    private double normalDoubt;

    /** A lower bound on the normal's component along its central direction. */
    private double area = 1;

    /** About the second derivative along the secant, in the normal's direction. */
    private double curvature;

    Trough(Sheets sheets) {
        this.sheets = sheets;
        n = sheets.unknowns();
        spread = new double[n];
        reach = new double[n];
        values = new double[n - 1];
        columns = new double[n * (n - 1)];
        nudged = new double[n * (n - 1)];
        columnDoubt = new double[n];
        bendDoubt = new double[n * n];
        bends = new double[n * n];
        centralBends = new double[n * n];
        secant = new double[n];
        secantDoubt = new double[n];
    }

    /** A cross-section is where the running unknown is constant. */
    boolean holds(double[] box, int running) {
        double[] centre = Local.expandNear(sheets, Boxes.centre(box));
        for (int j = 0; j < n; j++) {
            reach[j] = Math.max(LEAST_REACH, Math.max(centre[j] - box[2 * j], box[2 * j + 1] - centre[j]) * UP);
        }
        excess = Double.POSITIVE_INFINITY;
        Envelope envelope = boundChanges();
        sheets.evaluate(new double[n], values, columns);
        int across = n == 3 ? flatterBeside(running) : 1 - running;
        Arrays.fill(secant, 0);
        Arrays.fill(secantDoubt, 0);
        secant[across] = 1;
        if (!(sheets.leastScale() > 0)
                || (n == 3 && !followOnSurfaces(across, 3 - running - across))
                || (n == 4 && !followOnSecondPatch(across))) {
            return false;
        }
        double least = leastCurvature(running, envelope.equations);
        for (int j = 0; j < n; j++) {
            spread[j] = 2 * (Math.abs(secant[j]) + secantDoubt[j]) / least * sheets.minorScale() * UP;
        }
        width = 0;
        for (int j = 0; j < Local.leading(sheets); j++) {
            width += spread[j] * envelope.speed[j] * UP;
        }
        sag = n == 3 ? Double.POSITIVE_INFINITY : UP / (2 * least * area * sheets.leastScale());
        return least > 0;
    }

    /** After a proof: whether the sheets seem to be clear of each other at the centre, and not through each other. */
    boolean seemsClear() {
        sheets.evaluate(new double[n], values, columns);
        return Vectors.dot(normal, values) * curvature > 0;
    }

    /** After a proof: about how far to each side of its floor the gap stays within a distance. */
    double halfWidthAt(double distance) {
        return width * Math.sqrt(distance / sag) / 2;
    }

    private Envelope boundChanges() {
        Majorant central = sheets.majorise(new double[n]).equations;
        double[] slopes = central.slope.clone();
        System.arraycopy(central.bend, 0, centralBends, 0, n * n);
        Envelope envelope = sheets.majorise(reach);
        Majorant whole = envelope.equations;
        for (int i = 0; i < n; i++) {
            double error = Local.columnError(sheets, whole, i);
            columnDoubt[i] = whole.slope[i] * UP - slopes[i] + 2 * error;
        }
        return envelope;
    }

    /** Of the two other axes of space, the one that lies more nearly in the surfaces. */
    private int flatterBeside(int running) {
        int a = (running + 1) % 3;
        int b = (running + 2) % 3;
        return Math.abs(columns[2 * a]) / sheets.pace(a) <= Math.abs(columns[2 * b]) / sheets.pace(b) ? a : b;
    }

    /** With equal values at both points, the steep axis must make up for the move across. */
    private boolean followOnSurfaces(int across, int steep) {
        double[] move = Arrays.copyOfRange(columns, 2 * across, 2 * across + 2);
        double[] rise = Arrays.copyOfRange(columns, 2 * steep, 2 * steep + 2);
        normal = new double[] {-rise[1], rise[0]};
        normalDoubt = columnDoubt[steep];
        double rate = -Vectors.dot(move, rise) / Vectors.dot(rise, rise);
        double miss = Math.abs(move[0] + rate * rise[0]) + Math.abs(move[1] + rate * rise[1]);
        miss += columnDoubt[across] + 8 * UNIT * Vectors.length(move);
        miss += Math.abs(rate) * (normalDoubt + 8 * UNIT * Vectors.length(rise));
        double steepness = Vectors.length(rise) / UP - normalDoubt;
        secant[steep] = rate;
        secantDoubt[steep] = miss / steepness * UP;
        return steepness > 0;
    }

    /** With equal gaps at both points, the second patch's parameters must keep pace with the move across the first. */
    private boolean followOnSecondPatch(int across) {
        double[] move = Vectors.at(columns, 3 * across);
        double[] alongS = Vectors.at(columns, 6);
        double[] alongT = Vectors.at(columns, 9);
        double lengthS = Vectors.length(alongS) * UP;
        double lengthT = Vectors.length(alongT) * UP;
        normal = Vectors.cross(alongS, alongT);
        normalDoubt = columnDoubt[2] * (lengthT + columnDoubt[3]) + columnDoubt[3] * lengthS;
        normalDoubt = (normalDoubt + 8 * UNIT * lengthS * lengthT) * UP;
        area = Vectors.length(normal) / UP - normalDoubt;
        secant[2] = -Vectors.dot(Vectors.cross(move, alongT), normal) / Vectors.dot(normal, normal);
        secant[3] = -Vectors.dot(Vectors.cross(alongS, move), normal) / Vectors.dot(normal, normal);
        double miss = Vectors.length(Vectors.plus(Vectors.plus(move, secant[2], alongS), secant[3], alongT));
        for (int j = 0; j < n; j++) {
            miss += Math.abs(secant[j]) * (columnDoubt[j] + 8 * UNIT * Vectors.length(Vectors.at(columns, 3 * j)));
        }
        secantDoubt[2] = miss * (lengthT + columnDoubt[3]) / area * UP;
        secantDoubt[3] = miss * (lengthS + columnDoubt[2]) / area * UP;
        return area > 0;
    }

    /** A lower bound on the size of the second derivative along the secant, in the normal's direction; or 0. */
    private double leastCurvature(int running, Majorant whole) {
        if (!sheets.bendsAlong(normal, bends, bendDoubt)) {
            estimateBends(running, whole);
        }
        curvature = 0;
        double doubt = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                if (i == running || j == running) {
                    continue;
                }
                int pair = i * n + j;
                double share = secant[i] * secant[j];
                double most = (Math.abs(secant[i]) + secantDoubt[i]) * (Math.abs(secant[j]) + secantDoubt[j]) * UP;
                curvature += share * bends[pair];
                doubt += Math.abs(bends[pair]) * (most - Math.abs(share));
                doubt += (bendDoubt[pair] + normalDoubt * whole.bend[pair]) * most;
            }
        }
        doubt *= UP;
        excess = doubt / (MOST_DOUBT * Math.abs(curvature));
        return doubt <= MOST_DOUBT * Math.abs(curvature) ? (Math.abs(curvature) - doubt) / UP : 0;
    }

    /** A difference quotient is a mean over its span, where the majorant, being convex, has grown by that share at most. */
    private void estimateBends(int running, Majorant whole) {
        double size = Vectors.length(normal) * UP;
        for (int j = 0; j < n; j++) {
            if (j == running) {
                continue;
            }
            double[] at = new double[n];
            at[j] = SPAN * reach[j];
            sheets.evaluate(at, values, nudged);
            for (int i = 0; i < n; i++) {
                int pair = i * n + j;
                bends[pair] = 0;
                for (int k = 0; k < n - 1; k++) {
                    bends[pair] += normal[k] * (nudged[i * (n - 1) + k] - columns[i * (n - 1) + k]) / at[j];
                }
                double growth = (1 + SPAN) * (whole.bend[pair] * UP - centralBends[pair]);
                bendDoubt[pair] = size * (growth + 4 * Local.columnError(sheets, whole, i) / at[j]);
            }
        }
    }
}
