package org.fatarc.core.internal.overlap;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.ScalarNet;

/** Charts between patches whose control nets agree, but for their degrees and the order and sense of their parameters. */
final class Copies {
    private static final int SYMMETRIES = 8;

    private Copies() {}

    static Optional<Chart> chart(Region region, Sheet target, double contact) {
        if (Vectors.distance(region.sheet.box, target.box) > Boxes.diagonal(target.box)) {
            return Optional.empty();
        }
        List<double[]> corners = region.sheet.corners();
        List<double[]> others = target.corners();
        for (int symmetry = 0; symmetry < SYMMETRIES; symmetry++) {
            double[][] images = new double[2][4];
            boolean meet = true;
            for (int corner = 0; corner < 4; corner++) {
                int image = index(symmetry, corner % 2, corner / 2, 1, 1);
                images[0][corner] = image & 1;
                images[1][corner] = image >> 1;
                meet &= Vectors.distance(corners.get(corner), others.get(image)) <= contact;
            }
            double gap = meet ? gap(region.sheet.net, target, symmetry) : Double.POSITIVE_INFINITY;
            if (gap <= contact) {
                return Optional.of(
                        new Chart(region, ScalarNet.of(1, 1, images[0], 0), ScalarNet.of(1, 1, images[1], 0), gap));
            }
        }
        return Optional.empty();
    }

    /** The place in a net of degrees p and q of a coefficient of its mirror image. Bit 4 exchanges the axes. */
    private static int index(int symmetry, int i, int j, int p, int q) {
        int u = symmetry < 4 ? i : j;
        int v = symmetry < 4 ? j : i;
        return ((symmetry & 1) == 0 ? u : p - u) + (p + 1) * ((symmetry & 2) == 0 ? v : q - v);
    }

    private static ScalarNet mirrored(ScalarNet net, int symmetry) {
        int p = net.degree(symmetry < 4 ? 0 : 1);
        int q = net.degree(symmetry < 4 ? 1 : 0);
        double[] moved = new double[net.size()];
        Arrays.setAll(
                moved,
                at -> net.coefficient(index(symmetry, at % (p + 1), at / (p + 1), net.degree(0), net.degree(1))));
        return ScalarNet.of(p, q, moved, net.error());
    }

    /** With A = N / W and B = M / V, W (A - B) is (N - r M) - B (W - r V) for any r. */
    private static double gap(Net net, Sheet target, int symmetry) {
        ScalarNet weight = mirrored(target.net.weight(), symmetry);
        double ratio = net.weight().coefficient(0) / weight.coefficient(0);
        double weights = net.weight().plus(-ratio, weight).magnitude();
        double[] misfit = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            double furthest = Math.max(-target.box[2 * axis], target.box[2 * axis + 1]);
            misfit[axis] = net.coordinate(axis)
                            .plus(-ratio, mirrored(target.net.coordinate(axis), symmetry))
                            .magnitude()
                    + furthest * weights;
        }
        return Vectors.length(misfit) / Math.max(0, net.weight().lower()) * UP;
    }
}
