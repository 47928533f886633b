package org.fatarc.core.internal.overlap;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.function.Predicate;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.numeric.Vectors;

/**
 * A stretch of a loop or a border on a sheet. The true points are within the bound of the spine's.
 *
 * @param row the spine's row for the sheet's u
 */
record Course(Sheet sheet, Spine spine, int row, double bound) {
    /** Shares of the way at which a side is looked at. A point of tangency can spoil only one. */
    private static final double[] PROBES = {-0.61, 0.07, 0.53};

    /** The longest probe, in parameters. It takes effect beside a pole. */
    private static final double FURTHEST = 0x1p-10;

    Course part(double from, double to) {
        return from == -1 && to == 1
                ? this
                : new Course(sheet, spine.part(from, to), row, bound + 4 * Polynomials.ROUNDING);
    }

    List<Course> parts(NavigableSet<Double> stations) {
        List<Course> parts = new ArrayList<>();
        double from = -1;
        for (double to : stations) {
            if (to > from && to < 1) {
                parts.add(part(from, to));
                from = to;
            }
        }
        parts.add(part(from, 1));
        return parts;
    }

    double[] normal(double t) {
        return sheet.normalAt(spine.parameters(row, t));
    }

    /** The unit vector to its left, in the sheet's tangent plane. */
    double[] inward(double t) {
        return Vectors.unit(Vectors.cross(normal(t), spine.velocity(t)));
    }

    /** Whether the parameters at a distance to its left mostly pass a test; to its right, if that is negative. */
    boolean has(double distance, Predicate<double[]> test) {
        boolean first = test.test(beside(PROBES[0], distance));
        return test.test(beside(PROBES[1], distance)) == first ? first : test.test(beside(PROBES[2], distance));
    }

    private double[] beside(double t, double distance) {
        double[] at = spine.parameters(row, t);
        double[] jet = sheet.feet.jet(at[0], at[1]);
        double[] tangent = Vectors.unit(spine.velocity(t));
        double[] move = {-Vectors.dot(jet, 6, tangent, 0), Vectors.dot(jet, 3, tangent, 0)};
        double factor = Math.min(
                Math.abs(distance) / Vectors.length(Vectors.cross(Vectors.at(jet, 3), Vectors.at(jet, 6))),
                FURTHEST / Vectors.length(move));
        Vectors.add(at, Math.copySign(factor, distance), move);
        return at;
    }
}
