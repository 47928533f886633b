package org.fatarc.core.internal.intersect;

import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.Quotient;
import org.fatarc.core.internal.tangent.Sheets;
import org.fatarc.core.internal.trace.Envelope;
import org.fatarc.core.internal.trace.Majorant;
import org.fatarc.core.internal.trace.Placement;
import org.jspecify.annotations.Nullable;

/**
 * The gap A(u,v) - B(s,t) between two patches that may touch. It is measured along the normal of the second, which
 * should vary little, so a thin patch or one with a pole goes first.
 */
final class PairSheets implements Sheets {
    private final PairSystem pair;
    private final Quotient first = new Quotient();
    private final Quotient second = new Quotient();
    private final Majorant one = new Majorant(2);
    private final Envelope envelope = new Envelope(4, first.point, one);
    private final double[] origin = new double[3];
    private final Net[] nets = new Net[2];
    private @Nullable Boolean swapped;

    PairSheets(PairSystem pair) {
        this.pair = pair;
        one.setConstant(1);
    }

    void load(Patch a, Patch b) {
        nets[0] = a.net();
        nets[1] = b.net();
        swapped = null;
    }

    @Override
    public boolean isSwapped() {
        if (swapped == null) {
            swapped = aspect(nets[1]) < aspect(nets[0]) / 4;
        }
        return swapped;
    }

    /** The shortest side over the longest, from corner to corner. */
    private static double aspect(Net net) {
        double[] points = net.points();
        int alongU = 4 * net.degree(0);
        int last = 4 * (net.degree(0) + 1) * (net.degree(1) + 1) - 4;
        int[] corners = {0, alongU, last, last - alongU, 0};
        double shortest = Double.POSITIVE_INFINITY;
        double longest = 0;
        for (int side = 0; side < 4; side++) {
            double length = 0;
            for (int axis = 0; axis < 3; axis++) {
                length += Math.abs(points[corners[side] + axis] - points[corners[side + 1] + axis]);
            }
            shortest = Math.min(shortest, length);
            longest = Math.max(longest, length);
        }
        return shortest / longest;
    }

    @Override
    public int unknowns() {
        return 4;
    }

    @Override
    public int dimension() {
        return 3;
    }

    /** The quotients count their own rounding as noise. */
    @Override
    public int degree() {
        return 0;
    }

    @Override
    public List<Placement> placements() {
        return pair.placements();
    }

    @Override
    public void expandAt(double[] centre) {
        first.expandAt(nets[isSwapped() ? 1 : 0], centre[0], centre[1]);
        second.expandAt(nets[isSwapped() ? 0 : 1], centre[2], centre[3]);
        first.centre(origin);
        first.measureFrom(origin);
        second.measureFrom(origin);
    }

    @Override
    public double[] origin() {
        return origin;
    }

    @Override
    public double pace(int unknown) {
        return unknown < 2 ? first.pace(unknown) : second.pace(unknown - 2);
    }

    @Override
    public void locate(double[] at) {
        first.evaluate(at[0], at[1]);
    }

    @Override
    public double[] image() {
        return first.jet;
    }

    @Override
    public void evaluate(double[] at, double[] values, double[] jacobian) {
        first.evaluate(at[0], at[1]);
        second.evaluate(at[2], at[3]);
        for (int axis = 0; axis < 3; axis++) {
            values[axis] = first.jet[axis] - second.jet[axis];
            jacobian[axis] = first.jet[4 + axis];
            jacobian[3 + axis] = first.jet[8 + axis];
            jacobian[6 + axis] = -second.jet[4 + axis];
            jacobian[9 + axis] = -second.jet[8 + axis];
        }
    }

    @Override
    public double leastScale() {
        return envelope.leastWeight;
    }

    @Override
    public Envelope majorise(double[] reach) {
        Majorant gap = envelope.equations;
        gap.setConstant(0);
        if (first.majorise(reach[0], reach[1]) && second.majorise(reach[2], reach[3])) {
            gap.setProducts(first.point, one, one, second.point);
            envelope.leastWeight = 1;
        } else {
            gap.addNoise(Double.POSITIVE_INFINITY, 1);
            first.point.addNoise(Double.POSITIVE_INFINITY, 1);
            envelope.leastWeight = 0;
        }
        System.arraycopy(gap.slope, 0, envelope.speed, 0, 4);
        return envelope;
    }

    @Override
    public boolean bendsAlong(double[] direction, double[] central, double[] doubt) {
        Arrays.fill(central, 0);
        Arrays.fill(doubt, 0);
        double[] own = new double[4];
        double[] ownDoubt = new double[4];
        for (int patch = 0; patch < 2; patch++) {
            (patch == 0 ? first : second).bendsAlong(direction, own, ownDoubt);
            for (int i = 0; i < 4; i++) {
                int at = 4 * (2 * patch + i / 2) + 2 * patch + i % 2;
                central[at] = patch == 0 ? own[i] : -own[i];
                doubt[at] = ownDoubt[i];
            }
        }
        return true;
    }
}
