package org.fatarc.core.internal.solve;

import java.util.Arrays;
import java.util.List;
import org.fatarc.core.Box;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.internal.numeric.Boxes;

/** A square system on its domain. Sizes of boxes are shares of the domain, so that no axis depends on its unit. */
final class Problem {
    final int n;
    final double[] domain;

    /** The size below which no cell is split: 256 steps between the doubles of the coarsest axis. */
    final double resolution;

    private final List<Polynomial> polynomials;
    private final int[] degrees;

    Problem(List<Polynomial> polynomials, Box box) {
        n = box.min().dimension();
        if (polynomials.size() != n || polynomials.stream().anyMatch(p -> p.variables() != n)) {
            throw new InvalidInputException("a box of " + n + " axes needs " + n + " equations in as many variables");
        }
        this.polynomials = List.copyOf(polynomials);
        domain = Boxes.empty(n);
        degrees = new int[n];
        double coarsest = 0;
        for (int axis = 0; axis < n; axis++) {
            Boxes.include(domain, axis, box.min().get(axis), box.max().get(axis));
            double reach = Math.max(-domain[2 * axis], domain[2 * axis + 1]);
            if (!(Boxes.width(domain, axis) >= 1e-100 && reach <= 1e100)) {
                throw new InvalidInputException("each side of the box must be at least 1e-100 long, and within 1e100");
            }
            coarsest = Math.max(coarsest, Math.ulp(reach) / Boxes.width(domain, axis));
            for (Polynomial polynomial : polynomials) {
                degrees[axis] = Math.max(degrees[axis], polynomial.degree(axis));
            }
        }
        Polynomial.coefficientCount(degrees);
        resolution = 256 * coarsest;
    }

    /** One equation on a box, afresh from the exact input. All get the same degrees, which makes their sums cheap. */
    Bernstein expand(int equation, double[] box) {
        return polynomials.get(equation).on(box).elevated(degrees);
    }

    int longestAxis(double[] box) {
        int longest = 0;
        for (int axis = 1; axis < n; axis++) {
            longest = share(box, axis) > share(box, longest) ? axis : longest;
        }
        return longest;
    }

    double size(double[] box) {
        return share(box, longestAxis(box));
    }

    /** Moves each side outwards by a share of the box and a share of the resolution. */
    double[] grown(double[] box, double ofBox, double ofResolution) {
        double[] grown = new double[2 * n];
        Arrays.setAll(grown, i -> {
            double margin = ofBox * Boxes.width(box, i / 2) + ofResolution * resolution * Boxes.width(domain, i / 2);
            return i % 2 == 0 ? box[i] - margin : box[i] + margin;
        });
        return grown;
    }

    private double share(double[] box, int axis) {
        return Boxes.width(box, axis) / Boxes.width(domain, axis);
    }
}
