package org.fatarc.core.internal.trace;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.tangent.Sheets;
import org.jspecify.annotations.Nullable;

/**
 * Coordinates (a, b) about a point of contact of two patches, in which the gap starts as ab or as (a² + b²) / 2, and
 * bounds on how far it departs from that within a box. See "Plain points" in docs/guarantee.md.
 */
final class MorseForm {
    private static final int N = 4;

    /** Covers the rounding of a short sum of products, as a share of the sum of their sizes. */
    private static final double ROUNDING = 32 * UNIT;

    /** Asymptotes nearer to each other than this would make the coordinates inexact. */
    private static final double LEAST_OPENING = 0x1p-16;

    final double[] centre;

    /** The moves of the unknowns for a unit of a and of b. The first patch's parts define the coordinates. */
    final double[][] axes = new double[2][N];

    private final Sheets sheets;
    private final int swap;
    private final double[] values = new double[3];
    private final double[][] columns = new double[N][];

    /** Two rows that read off the second patch's parameters, and then the normal. */
    private final double[][] rows = new double[3][];

    private final double[][] inverse = new double[2][2];
    private boolean saddle;

    /** For the last {@link #enclose}, by row: the second derivatives at the centre, and how far they stray. */
    private final double[][] bends = new double[3][N * N];

    private final double[][] bendDoubts = new double[3][N * N];
    private final double[] reach = new double[N];
    private double valueError;
    private double columnError;
    private double imageReach;

    private MorseForm(Sheets sheets, double[] centre) {
        this.sheets = sheets;
        this.centre = centre;
        swap = sheets.isSwapped() ? 2 : 0;
    }

    /** Null if the gap seems degenerate there. The sheets stay expanded at the centre while the form is enclosed. */
    static @Nullable MorseForm at(Sheets sheets, double[] centre) {
        MorseForm form = new MorseForm(sheets, centre);
        form.chooseRows();
        return form.enclose(new double[N]) && form.chooseAxes() ? form : null;
    }

    private double[] reordered(double[] unknowns) {
        return new double[] {unknowns[swap], unknowns[1 ^ swap], unknowns[2 ^ swap], unknowns[3 ^ swap]};
    }

    private void chooseRows() {
        sheets.expandAt(reordered(centre));
        double[] jacobian = new double[3 * N];
        sheets.evaluate(new double[N], values, jacobian);
        for (int j = 0; j < N; j++) {
            columns[j] = Vectors.at(jacobian, 3 * (j ^ swap));
        }
        double[] normal = Vectors.cross(columns[2], columns[3]);
        double square = Vectors.dot(normal, normal);
        rows[0] = Vectors.times(1 / square, Vectors.cross(columns[3], normal));
        rows[1] = Vectors.times(1 / square, Vectors.cross(normal, columns[2]));
        rows[2] = Vectors.unit(normal);
    }

    private boolean chooseAxes() {
        double[] alongU = lifted(1, 0);
        double[] alongV = lifted(0, 1);
        double uu = bend(alongU, alongU);
        double uv = bend(alongU, alongV);
        double vv = bend(alongV, alongV);
        saddle = uu * vv < uv * uv;
        if (!saddle && uu < 0) {
            rows[2] = Vectors.times(-1, rows[2]);
        }
        double angle = 0.5 * StrictMath.atan2(2 * uv, uu - vv);
        double[] first = normalised(lifted(StrictMath.cos(angle), StrictMath.sin(angle)));
        double[] second = normalised(lifted(-StrictMath.sin(angle), StrictMath.cos(angle)));
        for (int j = 0; j < N; j++) {
            axes[0][j] = saddle ? (first[j] + second[j]) * Math.sqrt(0.5) : first[j];
            axes[1][j] = saddle ? (first[j] - second[j]) * Math.sqrt(0.5) : second[j];
        }
        double area = axes[0][0] * axes[1][1] - axes[0][1] * axes[1][0];
        for (int k = 0; k < 2; k++) {
            inverse[k][k] = axes[1 - k][1 - k] / area;
            inverse[k][1 - k] = -axes[1 - k][k] / area;
        }
        return Math.abs(area) > LEAST_OPENING * (Vectors.dot(axes[0], axes[0]) + Vectors.dot(axes[1], axes[1]));
    }

    /** A move on the first patch, and the same move on the second. */
    private double[] lifted(double u, double v) {
        double[] move = Vectors.plus(Vectors.times(u, columns[0]), v, columns[1]);
        return new double[] {u, v, -Vectors.dot(rows[0], move), -Vectors.dot(rows[1], move)};
    }

    private double[] normalised(double[] move) {
        double[] unit = new double[N];
        Vectors.add(unit, 1 / Math.sqrt(Math.abs(bend(move, move))), move);
        return unit;
    }

    private double bend(double[] first, double[] second) {
        double sum = 0;
        for (int pair = 0; pair < N * N; pair++) {
            sum += bends[2][pair] * first[pair / N] * second[pair % N];
        }
        return sum;
    }

    boolean isSaddle() {
        return saddle;
    }

    /** Makes the bounds below hold for all offsets up to the given sizes. False if there are none. */
    boolean enclose(double[] sizes) {
        System.arraycopy(sizes, 0, reach, 0, N);
        Envelope envelope = sheets.majorise(new double[N]);
        valueError = envelope.equations.noise + ROUNDING * Vectors.length(values);
        columnError = envelope.equations.slopeNoise;
        imageReach = sheets.majorise(reordered(sizes)).point.value * UP + ROUNDING;
        double[] central = new double[N * N];
        double[] doubt = new double[N * N];
        for (int k = 0; k < 3; k++) {
            if (!(sheets.leastScale() > 0 && sheets.bendsAlong(rows[k], central, doubt))) {
                return false;
            }
            for (int pair = 0; pair < N * N; pair++) {
                bends[k][pair] = central[pair ^ (N + 1) * swap];
                bendDoubts[k][pair] = doubt[pair ^ (N + 1) * swap];
            }
        }
        return true;
    }

    /** A box of the frame that holds the solutions within the enclosure. */
    double[] image() {
        return Boxes.around(sheets.origin(), imageReach);
    }

    /** A bound on the size of the gap at the centre. */
    double depth() {
        return valueAlong(2);
    }

    private double valueAlong(int row) {
        return (Math.abs(Vectors.dot(rows[row], values)) + Vectors.length(rows[row]) * valueError) * UP;
    }

    private double errorAlong(int row, int column) {
        return Vectors.length(rows[row]) * (columnError + ROUNDING * Vectors.length(columns[column]));
    }

    /** Bounds on the moves along the axes, for a and b up to the given sizes. */
    double[] span(double a, double b) {
        double[] span = new double[N];
        for (int j = 0; j < N; j++) {
            span[j] = (a * Math.abs(axes[0][j]) + b * Math.abs(axes[1][j])) * UP;
        }
        return span;
    }

    /** The same for a² + b² up to 1. */
    double[] roundSpan() {
        double[] span = new double[N];
        for (int j = 0; j < N; j++) {
            span[j] = Vectors.length(axes[0][j], axes[1][j], 0) * UP;
        }
        return span;
    }

    /**
     * For a solution whose coordinates have a size s of at least {@code least}, and move it by s times the span at most:
     * how far its unknowns are from the plane of the axes, as multiples of s.
     */
    double[] slip(double[] span, double least) {
        return slip(span, 0.5, 1 / least);
    }

    /** The same for the secant between two solutions. */
    double[] secantSlip(double[] span) {
        return slip(span, 1, 0);
    }

    /** The mean Jacobian takes the move to the value at the centre, or to zero; two of its rows give the slip. */
    private double[] slip(double[] span, double meanShare, double valueShare) {
        double[] drive = new double[2];
        double[][] feedback = new double[2][2];
        for (int k = 0; k < 2; k++) {
            double alongA = 0;
            double alongB = 0;
            for (int j = 0; j < N; j++) {
                double change = errorAlong(k, j);
                for (int i = 0; i < N; i++) {
                    change += meanShare * (Math.abs(bends[k][N * i + j]) + bendDoubts[k][N * i + j]) * reach[i];
                }
                double slope = Vectors.dot(rows[k], columns[j]);
                alongA += slope * axes[0][j];
                alongB += slope * axes[1][j];
                drive[k] +=
                        change * span[j] + ROUNDING * Math.abs(slope) * (Math.abs(axes[0][j]) + Math.abs(axes[1][j]));
                if (j >= 2) {
                    feedback[k][j - 2] = (change + Math.abs(slope - (j - 2 == k ? 1 : 0))) * UP;
                }
            }
            drive[k] += Math.abs(alongA) + Math.abs(alongB) + valueShare * valueAlong(k);
        }
        double room = (1 - feedback[0][0]) * (1 - feedback[1][1]) - feedback[0][1] * feedback[1][0];
        double[] slip = new double[N];
        for (int k = 0; k < 2; k++) {
            double sum = (1 - feedback[1 - k][1 - k]) * drive[k] + feedback[k][1 - k] * drive[1 - k];
            slip[2 + k] = feedback[0][0] < 1 && room > 0x1p-8 ? sum / room * UP : Double.POSITIVE_INFINITY;
        }
        return slip;
    }

    /** A bound on the gap's derivative at the centre, along a move with this span and slip. */
    double tilt(double[] span, double[] slip) {
        double sum = 0;
        for (int j = 0; j < N; j++) {
            sum += (Math.abs(Vectors.dot(rows[2], columns[j])) + errorAlong(2, j)) * (span[j] + slip[j]);
        }
        return sum * UP;
    }

    /** How far a mean second derivative of the gap, along two moves with coordinates up to 1, is from the form's. */
    double departure(double[] span, double[] slip, double[] otherSpan, double[] otherSlip) {
        double sum = 0;
        for (int k = 0; k < 4; k++) {
            boolean mixed = k / 2 != k % 2;
            sum += Math.abs(bend(axes[k / 2], axes[k % 2]) - (mixed == saddle ? 1 : 0));
        }
        double[] whole = span(1, 1);
        for (int pair = 0; pair < N * N; pair++) {
            int i = pair / N;
            int j = pair % N;
            double other = otherSpan[j] + otherSlip[j];
            sum += bendDoubts[2][pair] * (span[i] + slip[i]) * other;
            sum += Math.abs(bends[2][pair])
                    * (slip[i] * other + span[i] * otherSlip[j] + ROUNDING * whole[i] * whole[j]);
        }
        return sum * UP;
    }

    /** For a solution of size s, at least {@code least}, with this span: a bound on the form's size over s². */
    double leeway(double[] span, double least) {
        double[] slip = slip(span, least);
        return (departure(span, slip, span, slip) / 2 + (tilt(span, slip) + depth() / least) / least) * UP;
    }

    /** The coordinate, 0 for a or 1 for b, of a move on the first patch. */
    double coordinate(int axis, double u, double v) {
        return inverse[axis][0] * u + inverse[axis][1] * v;
    }

    /** A bound on a coordinate's size for a move up to these sizes. The inverse is exact to 2^-34 of that. */
    double coordinateSize(int axis, double u, double v) {
        return (Math.abs(inverse[axis][0]) * u + Math.abs(inverse[axis][1]) * v) * UP;
    }
}
