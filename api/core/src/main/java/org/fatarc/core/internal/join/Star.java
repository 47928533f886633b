package org.fatarc.core.internal.join;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Residue.Witness;

/**
 * A centre with a straight arm to the end of each curve that stalled near it. Its bound holds both ways: all that may
 * remain of the true set is that near the star, and each point of the star is that near a point of contact.
 */
final class Star {
    /** Covers the rounding of the distances here, and of a witness's point. */
    private static final double ROUNDING = 0x1p-44;

    /** The share of the tolerance that a star may take. The arcs need the rest. */
    static final double SHARE = 0.95;

    final double[] centre;
    final double bound;

    /** Where a curve stalled, and the unit vector along which it runs away from there. */
    static final class Tip {
        final double[] point;
        final double[] departure;

        /** How far the point may be from the true curve. */
        final double bound;

        Tip(double[] point, double[] departure, double bound) {
            this.point = point;
            this.departure = departure;
            this.bound = bound;
        }
    }

    private Star(double[] centre, List<Tip> tips, List<double[]> remains, List<Witness> witnesses, double tolerance) {
        this.centre = centre;
        double worst = Double.POSITIVE_INFINITY;
        for (Witness witness : witnesses) {
            worst = Math.min(worst, Vectors.distance(witness.point, centre));
        }
        for (double[] box : remains) {
            double[] middle = Boxes.centre(box);
            double least = Vectors.distance(middle, centre);
            for (Tip tip : tips) {
                least = Math.min(least, distanceFromArm(middle, tip));
            }
            worst = Math.max(worst, least + Boxes.diagonal(box) / 2);
        }
        for (Tip tip : tips) {
            worst = Math.max(worst, widestGapOnArm(tip, witnesses, tolerance / 3));
        }
        bound = (worst + ROUNDING) * UP;
    }

    /** The star about the likeliest centre, unless another is clearly better. There is at least one witness. */
    static Star of(List<Tip> tips, List<double[]> remains, List<Witness> witnesses, double tolerance) {
        List<double[]> centres = new ArrayList<>();
        double[] middle = middleOf(remains, witnesses);
        centres.add(tips.isEmpty() ? middle : crossing(tips, middle));
        if (!tips.isEmpty()) {
            centres.add(furthestBehind(tips, witnesses));
            centres.add(middle);
        }
        Star best = new Star(centres.get(0), tips, remains, witnesses, tolerance);
        for (int i = 1; i < centres.size() && !(best.bound <= tolerance / 2); i++) {
            Star other = new Star(centres.get(i), tips, remains, witnesses, tolerance);
            best = other.bound < 0.8 * best.bound ? other : best;
        }
        return best;
    }

    private static double[] middleOf(List<double[]> remains, List<Witness> witnesses) {
        if (remains.isEmpty()) {
            return witnesses.stream()
                    .min(Comparator.comparingDouble(witness -> witness.gap))
                    .orElseThrow()
                    .point;
        }
        double[] hull = remains.get(0).clone();
        remains.forEach(box -> Boxes.include(hull, box));
        return Boxes.centre(hull);
    }

    /** The point nearest to the tips' tangents. Where they are parallel, as at a tacnode, it stays by a given one. */
    private static double[] crossing(List<Tip> tips, double[] near) {
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(near.length);
        RealMatrix sum = identity.scalarMultiply(1e-4);
        RealVector start = new ArrayRealVector(near);
        RealVector pull = new ArrayRealVector(near.length);
        for (Tip tip : tips) {
            RealVector along = new ArrayRealVector(tip.departure);
            RealMatrix across = identity.subtract(along.outerProduct(along));
            sum = sum.add(across);
            pull = pull.add(across.operate(new ArrayRealVector(tip.point).subtract(start)));
        }
        return start.add(new QRDecomposition(sum).getSolver().solve(pull)).toArray();
    }

    /** At a cusp the curves leave to one side, and the star must reach to the other. */
    private static double[] furthestBehind(List<Tip> tips, List<Witness> witnesses) {
        double[] ahead = new double[tips.get(0).point.length];
        tips.forEach(tip -> Vectors.add(ahead, 1, tip.departure));
        return witnesses.stream()
                .min(Comparator.comparingDouble(witness -> Vectors.dot(witness.point, ahead)))
                .orElseThrow()
                .point;
    }

    private double distanceFromArm(double[] point, Tip tip) {
        double share = shareOfArm(point, tip);
        double sum = 0;
        for (int axis = 0; axis < point.length; axis++) {
            double miss = point[axis] - centre[axis] - share * (tip.point[axis] - centre[axis]);
            sum += miss * miss;
        }
        return Math.sqrt(sum);
    }

    private double shareOfArm(double[] point, Tip tip) {
        double along = 0;
        double square = 0x1p-900;
        for (int axis = 0; axis < point.length; axis++) {
            along += (point[axis] - centre[axis]) * (tip.point[axis] - centre[axis]);
            square += (tip.point[axis] - centre[axis]) * (tip.point[axis] - centre[axis]);
        }
        return Math.max(0, Math.min(1, along / square));
    }

    /** How far a point of an arm may be from the witnesses that lie beside it, and from the true point at its tip. */
    private double widestGapOnArm(Tip tip, List<Witness> witnesses, double beside) {
        double[] shares = new double[witnesses.size() + 1];
        shares[0] = 1;
        int count = 1;
        double aside = tip.bound;
        for (Witness witness : witnesses) {
            double distance = distanceFromArm(witness.point, tip);
            if (distance <= beside) {
                aside = Math.max(aside, distance);
                shares[count++] = shareOfArm(witness.point, tip);
            }
        }
        Arrays.sort(shares, 0, count);
        double widest = shares[0];
        for (int i = 1; i < count; i++) {
            widest = Math.max(widest, (shares[i] - shares[i - 1]) / 2);
        }
        return aside + widest * Vectors.distance(centre, tip.point);
    }
}
