package org.fatarc.core.internal.patch;

import java.util.Arrays;
import org.fatarc.core.internal.numeric.Equations;
import org.fatarc.core.internal.numeric.Newton;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle of each of two pieces whose parameter lines run alike, proposed so that the two lie over each other.
 * Either may be just an edge or a corner. All that a proof may use is that both are within their pieces, and that at
 * each end of each axis, one of the two reaches the border of its piece.
 */
final class Facing implements Equations {
    /** Ends are multiples of the inverse of this, so that their middles are exact. */
    private static final double GRID = 0x1p48;

    private static final double SETTLED = 0x1p-12;

    /** The sine between the normals at facing corners, above which the sheets are no wall. */
    private static final double STEEPEST = 1.0 / 32;

    /** Whether the first piece's u runs along the second's v. */
    final boolean exchanged;
    /** For each of the first piece's axes, 1 or -1 as the second runs with it or against it. */
    final double[] senses;
    /** By piece and by the first piece's axis: the coordinate is the middle plus up to the half either way. */
    final double[][] middles = new double[2][2], halves = new double[2][2];

    private final CentredForm first;
    private final CentredForm second;
    private final Axes axes;
    /** The point and its two derivatives, on each piece. */
    private final double[] near = new double[12], far = new double[12];

    private final double[] normal = new double[3];
    /** -1 while the lower corner is sought, and 1 for the upper. */
    private int end;

    private Facing(CentredForm first, CentredForm second, Sight sight) {
        this.first = first;
        this.second = second;
        axes = sight.viewer.axes;
        exchanged = Math.abs(sight.uv * sight.vu) > Math.abs(sight.uu * sight.vv);
        senses = new double[] {
            Math.copySign(1, exchanged ? sight.uv : sight.uu), Math.copySign(1, exchanged ? sight.vu : sight.vv)
        };
    }

    /**
     * Null unless at two opposite corners the sheets seem parallel, and more than a margin apart on the same side.
     *
     * @param sight the second piece's slab as the first's sees it
     */
    static @Nullable Facing of(CentredForm first, CentredForm second, Sight sight, double margin) {
        Facing facing = new Facing(first, second, sight);
        Newton newton = new Newton(facing);
        double lower = facing.placeCorner(newton, -1, sight);
        return Math.abs(lower) > margin && Math.signum(lower) * facing.placeCorner(newton, 1, sight) > margin
                ? facing
                : null;
    }

    /**
     * Gives about the signed width of the wall at the corner, or 0 if there is none. An unknown is how far the first
     * piece juts out beyond the second, or if negative, the second beyond the first.
     */
    private double placeCorner(Newton newton, int which, Sight sight) {
        end = which;
        double[] juts = {guess(0, sight), guess(1, sight), 0};
        if (!newton.correct(juts, 2, SETTLED)) {
            return 0;
        }
        for (int axis = 0; axis < 2; axis++) {
            double jut = Math.rint(juts[axis] * GRID) / GRID;
            for (int piece = 0; piece < 2; piece++) {
                double corner = coordinate(piece == 0 ? jut : -jut) * (piece == 0 ? 1 : senses[axis]);
                middles[piece][axis] += 0.5 * corner;
                halves[piece][axis] += 0.5 * end * corner;
            }
        }
        Vectors.cross(near, 4, 8, 1, normal, 0);
        Vectors.normalise(normal, 0);
        for (int at = 4; at <= 8; at += 4) {
            double rise = Vectors.dot(far, at, normal[0], normal[1], normal[2]);
            if (rise * rise > STEEPEST * STEEPEST * Vectors.dot(far, at, far[at], far[at + 1], far[at + 2])) {
                return 0;
            }
        }
        return Vectors.dot(normal, 0, near[0] - far[0], near[1] - far[1], near[2] - far[2]);
    }

    private double guess(int axis, Sight sight) {
        double own = sight.viewer.half(axis);
        double other = sight.seen.half(exchanged ? 1 - axis : axis);
        double length = own - other - end * (axis == 0 ? sight.u : sight.v);
        return length / (length > 0 ? own : other);
    }

    private double coordinate(double jut) {
        return end * (jut > 0 ? 1 - Math.min(2, jut) : 1);
    }

    @Override
    public int unknowns() {
        return 3;
    }

    /** The corners' difference along the first slab. Past a piece's far border, it is continued along the tangent. */
    @Override
    public void evaluate(double[] juts, double[] values, double[] jacobian) {
        jet(first, coordinate(juts[0]), coordinate(juts[1]), near);
        double s = senses[0] * coordinate(-juts[0]);
        double t = senses[1] * coordinate(-juts[1]);
        jet(second, exchanged ? t : s, exchanged ? s : t, far);
        values[0] = axes.u(near[0] - far[0], near[1] - far[1], near[2] - far[2]);
        values[1] = axes.v(near[0] - far[0], near[1] - far[1], near[2] - far[2]);
        for (int axis = 0; axis < 2; axis++) {
            boolean own = juts[axis] > 0;
            double[] jet = own ? near : far;
            int at = 4 + 4 * (exchanged && !own ? 1 - axis : axis);
            double factor = own ? -end : -end * senses[axis];
            jacobian[2 * axis] = factor * axes.u(jet[at], jet[at + 1], jet[at + 2]);
            jacobian[2 * axis + 1] = factor * axes.v(jet[at], jet[at + 1], jet[at + 2]);
            double past = own ? Math.max(0, juts[axis] - 2) : Math.min(0, juts[axis] + 2);
            values[0] += past * jacobian[2 * axis];
            values[1] += past * jacobian[2 * axis + 1];
        }
        Arrays.fill(jacobian, 4, 6, 0);
    }

    private static void jet(CentredForm form, double u, double v, double[] out) {
        double[] c = form.terms;
        int width = form.width;
        for (int k = 0; k < width; k++) {
            double value = 0, byU = 0, byV = 0;
            for (int j = form.degreeV, at = c.length - width + k; j >= 0; j--) {
                double row = 0, slope = 0;
                for (int i = form.degreeU; i >= 0; i--, at -= width) {
                    slope = slope * u + row;
                    row = row * u + c[at];
                }
                byU = byU * v + slope;
                byV = byV * v + value;
                value = value * v + row;
            }
            out[k] = value;
            out[4 + k] = byU;
            out[8 + k] = byV;
        }
        for (int k = 0; k < 3 && form.isRational(); k++) {
            out[k] /= out[3];
            out[4 + k] = (out[4 + k] - out[k] * out[7]) / out[3];
            out[8 + k] = (out[8 + k] - out[k] * out[11]) / out[3];
        }
    }
}
