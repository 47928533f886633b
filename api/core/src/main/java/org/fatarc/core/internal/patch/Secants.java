package org.fatarc.core.internal.patch;

import static org.fatarc.core.internal.numeric.Rounding.ROOT_3;
import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;

/**
 * Two boxes, on a slab's axes, that hold a patch's mean derivatives along u and along v as seen from any of its points.
 * They also serve a little beyond the patch, when widened by {@link #growth}. See "Covered cells" in docs/guarantee.md.
 */
public final class Secants {
    private final int degreeU;
    private final int degreeV;

    /** The u box at index 0 and the v box at index 3. */
    private final double[] middle = new double[6];

    private final double[] radius = new double[6];

    /** The tilts without widening, which every cell asks for. */
    private final double ownTiltX;

    private final double ownTiltY;

    Secants(Net net, Slab slab) {
        degreeU = net.degreeU;
        degreeV = net.degreeV;
        double[] local = slab.localise(net);
        encloseDifferences(local, net, slab, 0);
        encloseDifferences(local, net, slab, 1);
        ownTiltX = tilt(0, UP);
        ownTiltY = tilt(1, UP);
    }

    private void encloseDifferences(double[] local, Net net, Slab slab, int axis) {
        int stride = net.stride(axis);
        double lowX = Double.POSITIVE_INFINITY;
        double lowY = lowX;
        double lowZ = lowX;
        double highX = -lowX;
        double highY = highX;
        double highZ = highX;
        double weightChange = 0;
        for (int row = 0; row <= net.degree(1 - axis); row++) {
            for (int i = 0, at = row * net.stride(1 - axis); i < net.degree(axis); i++, at += stride) {
                double x = local[at + stride] - local[at];
                double y = local[at + stride + 1] - local[at + 1];
                double z = local[at + stride + 2] - local[at + 2];
                lowX = Math.min(lowX, x);
                highX = Math.max(highX, x);
                lowY = Math.min(lowY, y);
                highY = Math.max(highY, y);
                lowZ = Math.min(lowZ, z);
                highZ = Math.max(highZ, z);
                weightChange = Math.max(weightChange, Math.abs(local[at + stride + 3] - local[at + 3]));
            }
        }
        double extent = slab.extent();
        double pad = slab.skew * (4 * ROOT_3 * (net.error + UNIT) * (1 + extent) + 4 * slab.defect() * extent);
        set(3 * axis, lowX, highX, pad + weightChange * slab.half[0]);
        set(3 * axis + 1, lowY, highY, pad + weightChange * slab.half[1]);
        set(3 * axis + 2, lowZ, highZ, pad + weightChange * slab.half[2]);
    }

    private void set(int index, double low, double high, double pad) {
        middle[index] = 0.5 * (low + high);
        radius[index] = (0.5 * (high - low) + pad) * UP;
    }

    /** The factor on the boxes' radii for a domain that reaches that many of its own widths beyond the patch. */
    public double growth(double beyondU, double beyondV) {
        if (beyondU == 0 && beyondV == 0) {
            return UP;
        }
        // A derivative has one degree less along its own axis.
        double lesser = 1 + 2 * Math.min(beyondU, beyondV);
        return Rounding.power(1 + 2 * beyondU, degreeU) * Rounding.power(1 + 2 * beyondV, degreeV) / lesser * UP;
    }

    /**
     * Writes how far the height above any of this patch's secant planes can be from the height above its slab, for a
     * unit along each of another slab's axes.
     */
    public void boundTilt(double growth, double[] transfer, double transferError, double[] doubt) {
        double tiltX = growth == UP ? ownTiltX : tilt(0, growth);
        double tiltY = growth == UP ? ownTiltY : tilt(1, growth);
        double error = transferError * (1 + tiltX + tiltY);
        for (int i = 0; i < 3; i++) {
            doubt[i] = (tiltX * Math.abs(transfer[i]) + tiltY * Math.abs(transfer[3 + i]) + error) * UP;
        }
    }

    /**
     * A bound on how much any plane spanned by a u and a v derivative rises along one of the slab's chords, or infinity
     * if such a plane may stand upright.
     */
    private double tilt(int chord, double growth) {
        int own = 3 * chord;
        int other = 3 - own;
        double ownRun = middle[own + chord] - growth * radius[own + chord];
        double otherRun = middle[other + 1 - chord] - growth * radius[other + 1 - chord];
        double ownDrift = largest(own + 1 - chord, growth);
        double area = ownRun * otherRun / UP - ownDrift * largest(other + chord, growth) * UP;
        if (!(ownRun > 0 && otherRun > 0 && area > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        return (largest(own + 2, growth) * otherRun + ownDrift * largest(other + 2, growth)) / area * UP;
    }

    private double largest(int index, double growth) {
        return Math.abs(middle[index]) + growth * radius[index];
    }

    /**
     * The sign that a linear form has on every derivative along an axis, or 0 if none is proven. Each of the form's
     * coefficients is known only to within the matching {@code doubt}.
     */
    public int sign(int axis, double growth, double[] form, int at, double[] doubt) {
        double centre = Vectors.dot(form, at, middle, 3 * axis);
        double spread = 0;
        for (int i = 0; i < 3; i++) {
            double steepness = Math.abs(form[at + i]);
            spread += steepness * growth * radius[3 * axis + i];
            spread += (doubt[i] + 8 * UNIT * steepness) * largest(3 * axis + i, growth);
        }
        // The chord's own length varies too, but where it is short its share of the doubt is as small.
        double shortened = Math.min(growth * radius[4 * axis], Math.abs(middle[4 * axis]));
        boolean helps = centre * form[at + axis] * middle[4 * axis] > 0 && Math.abs(form[at + axis]) > doubt[axis];
        double relief = helps ? 2 * doubt[axis] * shortened : 0;
        return Math.abs(centre) + relief > spread * UP ? (centre > 0 ? 1 : -1) : 0;
    }
}
