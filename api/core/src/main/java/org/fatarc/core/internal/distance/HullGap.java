package org.fatarc.core.internal.distance;

import java.util.Arrays;
import org.fatarc.core.internal.numeric.Vectors;

/**
 * The shortest vector between two convex hulls, by the method of Gilbert, Johnson and Keerthi. It only proposes: a
 * direction to part them along, and where to look for close points.
 */
final class HullGap {
    private static final int MOST_STEPS = 24;

    /** From the second hull to the first. */
    final double[] vector = new double[3];

    private final double[] first;
    private final double[] second;
    private final double[][] simplex = new double[4][];
    private final int[][] sources = new int[2][4];
    private final double[] shares = new double[4];
    private int size;
    private double squared = Double.POSITIVE_INFINITY;

    /** The points are four numbers apart. */
    HullGap(double[] first, double[] second) {
        this.first = first;
        this.second = second;
        Arrays.setAll(vector, axis -> first[axis] - second[axis]);
        for (int step = 0; step < MOST_STEPS && size < 4; step++) {
            sources[0][size] = lowest(first, 1);
            sources[1][size] = lowest(second, -1);
            simplex[size] =
                    Vectors.minus(Vectors.at(first, 4 * sources[0][size]), Vectors.at(second, 4 * sources[1][size]));
            if (Vectors.dot(simplex[size], vector) >= squared * (1 - 0x1p-48) || !advance()) {
                break;
            }
        }
    }

    /** The convex combination of the first (0) or second (1) hull's points at which the vector ends. */
    double[] weights(int hull) {
        double[] weights = new double[(hull == 0 ? first : second).length / 4];
        for (int i = 0; i < size; i++) {
            weights[sources[hull][i]] += shares[i];
        }
        return weights;
    }

    private int lowest(double[] points, int sign) {
        int lowest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < points.length; at += 4) {
            double height = sign * Vectors.dot(points, at, vector, 0);
            if (height < least) {
                least = height;
                lowest = at / 4;
            }
        }
        return lowest;
    }

    /** Keeps the face at the new vertex that is nearest to the origin. False if that is no nearer than before. */
    private boolean advance() {
        double[] best = null;
        for (int face = 0; face < (1 << size); face++) {
            double[] trial = footOn(face);
            if (trial[0] >= 0 && trial[1] >= 0 && trial[2] >= 0 && trial[3] >= 0) {
                double[] foot = new double[3];
                for (int i = 0; i <= size; i++) {
                    Vectors.add(foot, trial[i], simplex[i]);
                }
                if (Vectors.dot(foot, foot) < squared) {
                    squared = Vectors.dot(foot, foot);
                    System.arraycopy(foot, 0, vector, 0, 3);
                    best = trial;
                }
            }
        }
        if (best == null) {
            return false;
        }
        int kept = 0;
        for (int i = 0; i <= size; i++) {
            if (best[i] > 0) {
                simplex[kept] = simplex[i];
                sources[0][kept] = sources[0][i];
                sources[1][kept] = sources[1][i];
                shares[kept++] = best[i];
            }
        }
        size = kept;
        return true;
    }

    /** The barycentric coordinates of the origin's foot on the span of the new vertex and a set of old ones. */
    private double[] footOn(int face) {
        double[] apex = simplex[size];
        double[][] edges = new double[3][];
        int count = 0;
        for (int rest = face; rest != 0; rest &= rest - 1) {
            edges[count++] = Vectors.minus(simplex[Integer.numberOfTrailingZeros(rest)], apex);
        }
        if (count == 2) {
            edges[2] = Vectors.cross(edges[0], edges[1]);
        }
        double[] foot = new double[4];
        foot[size] = 1;
        for (int rest = face, i = 0; rest != 0; rest &= rest - 1, i++) {
            double[] dual = count == 1 ? edges[0] : Vectors.cross(edges[(i + 1) % 3], edges[(i + 2) % 3]);
            double share = -Vectors.dot(apex, dual) / Vectors.dot(edges[i], dual);
            foot[Integer.numberOfTrailingZeros(rest)] = share;
            foot[size] -= share;
        }
        return foot;
    }
}
