package org.fatarc.core.internal.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.numeric.Vectors;

/**
 * Geometric Hermite fitting, after Dokken: a cubic takes the course's points and tangents at its ends, and its two
 * tangent lengths are spent on the distance across the curve. The error then falls with the fifth power of the length in
 * space, and the sixth in a plane.
 */
final class Hermite {
    private static final double[] SAMPLES = {0.15, 0.29, 0.43, 0.57, 0.71, 0.85};
    private static final int ROUNDS = 6;

    private Hermite() {}

    /** Cubics within a distance of the true curve, for a course that is cut at its corners. None if that fails. */
    static List<Cubic> along(Course course, Link.Turn cutAt, double within) {
        List<Course> parts = course.cutAt(cutAt);
        List<Cubic> cubics = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Course part = parts.get(i);
            Course next = parts.get((i + 1) % parts.size());
            double[] arriving = next.turn() == Link.Turn.CORNER ? part.tangentAt(part.length()) : next.tangentAt(0);
            List<Cubic> found = Strides.cover(part, part.tangentAt(0), arriving, 5, (first, last) -> {
                Cubic cubic = fit(part, first, last);
                return new Strides.Trial<>(cubic, cubic.bound(part.run, first.position(), last.position()) / within);
            });
            if (found.isEmpty()) {
                return List.of();
            }
            cubics.addAll(found);
        }
        return cubics;
    }

    /** Least squares on a few points, starting from the lengths that suit a circle. It only proposes. */
    private static Cubic fit(Course course, Strides.Tip first, Strides.Tip last) {
        double[] start = first.station().at();
        double[] end = last.station().at();
        List<double[]> samples = Arrays.stream(SAMPLES)
                .mapToObj(share -> course.path.pointAt(first.position() + share * (last.position() - first.position())))
                .toList();
        double halfCosine = Vectors.length(Vectors.sum(first.tangent(), 1, last.tangent())) / 2;
        double usual = Vectors.distance(start, end) / (1.5 * (1 + halfCosine));
        double[] lengths = {usual, usual};
        Cubic best = cubic(first, last, lengths);
        double least = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            Cubic cubic = cubic(first, last, lengths);
            double[][] gram = gram(cubic, samples, first.tangent(), last.tangent());
            if (gram[2][2] < least) {
                least = gram[2][2];
                best = cubic;
            }
            // Lengthening one tangent and shortening the other hardly changes the shape, so that move is damped.
            double damping = 16 * gram[2][2] / (usual * usual) + 0x1p-80;
            double a = gram[0][0] + damping;
            double d = gram[1][1] + damping;
            double determinant = a * d - gram[0][1] * gram[0][1];
            if (!(determinant > 0) || least < 0x1p-12 * course.precision.tolerance * course.precision.tolerance) {
                break;
            }
            lengths[0] += (d * gram[0][2] - gram[0][1] * gram[1][2]) / determinant;
            lengths[1] += (a * gram[1][2] - gram[0][1] * gram[0][2]) / determinant;
            Arrays.setAll(lengths, i -> Math.max(0.4 * usual, Math.min(1.8 * usual, lengths[i])));
        }
        return best;
    }

    private static Cubic cubic(Strides.Tip first, Strides.Tip last, double[] lengths) {
        double[] start = first.station().at();
        double[] end = last.station().at();
        return new Cubic(
                start,
                Vectors.sum(start, lengths[0], first.tangent()),
                Vectors.sum(end, -lengths[1], last.tangent()),
                end);
    }

    /** The products, across the cubic, of its motions with the two lengths and of the samples' offsets. */
    private static double[][] gram(Cubic cubic, List<double[]> samples, double[] leaving, double[] arriving) {
        double[][] gram = new double[3][3];
        for (double[] sample : samples) {
            double s = cubic.foot(sample);
            double[] tangent = cubic.tangentAt(s);
            double hump = 3 * (1 - s * s) / 8;
            double[] weights = {hump * (1 - s), -hump * (1 + s), 1};
            double[][] columns = {leaving, arriving, Vectors.sum(sample, -1, cubic.pointAt(s))};
            Arrays.setAll(columns, i -> Vectors.sum(columns[i], -Vectors.dot(columns[i], tangent), tangent));
            for (int i = 0; i < 3; i++) {
                for (int j = i; j < 3; j++) {
                    gram[i][j] += weights[i] * weights[j] * Vectors.dot(columns[i], columns[j]);
                }
            }
        }
        return gram;
    }
}
