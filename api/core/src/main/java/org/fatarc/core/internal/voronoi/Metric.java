package org.fatarc.core.internal.voronoi;

import java.util.Optional;
import org.fatarc.core.Polynomial;

/** The sites' distances in the frame, up to a common positive factor. Immutable. */
interface Metric {
    int count();

    /** The highest degree, or 2 if the distances are no polynomials. */
    int degree();

    Expansion about(int site, double x, double y);

    /** The distance of the right site less that of the left one, in the model's x and y, if it is a polynomial. */
    Optional<Polynomial> exactDifference(int left, int right);

    /** The same as an expansion. It is positive where the left site is the nearer. */
    default Expansion difference(int left, int right, double x, double y) {
        return about(right, x, y).minus(1, about(left, x, y));
    }

    /** The site that seems nearest to a point. */
    default int nearest(double x, double y) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int site = 0; site < count(); site++) {
            double value = about(site, x, y).value();
            best = value < least ? site : best;
            least = Math.min(least, value);
        }
        return best;
    }
}
