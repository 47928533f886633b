package org.fatarc.core.internal.overlap;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.fatarc.core.internal.numeric.Bisection;
import org.fatarc.core.internal.patch.ScalarNet;

/** A chart along a line of its tile on which one parameter is fixed. It proposes: no error is bounded. */
final class Cut {
    /** Parameters this near to a border are on it. */
    static final double NOISE = 0x1p-36;

    private static final int SAMPLES_PER_DEGREE = 4;

    private final double[][] coordinates = new double[2][];

    Cut(Chart chart, int fixedAxis, double fixed) {
        for (int k = 0; k < 2; k++) {
            ScalarNet net = chart.coordinate(k);
            int row = net.degree(0) + 1;
            double[] across = new double[net.degree(fixedAxis) + 1];
            coordinates[k] = new double[net.degree(1 - fixedAxis) + 1];
            for (int i = 0; i < coordinates[k].length; i++) {
                for (int j = 0; j < across.length; j++) {
                    across[j] = net.coefficient(fixedAxis == 0 ? j + row * i : i + row * j);
                }
                coordinates[k][i] = value(across, fixed);
            }
        }
    }

    private static double value(double[] bernstein, double at) {
        double[] blend = bernstein.clone();
        for (int last = blend.length - 1; last > 0; last--) {
            for (int i = 0; i < last; i++) {
                blend[i] += at * (blend[i + 1] - blend[i]);
            }
        }
        return blend[0];
    }

    double[] image(double at) {
        return new double[] {value(coordinates[0], at), value(coordinates[1], at)};
    }

    /** How far inside the target's unit square the image is; negative outside. */
    double depth(double at) {
        return 0.5 - Math.max(Math.abs(value(coordinates[0], at) - 0.5), Math.abs(value(coordinates[1], at) - 0.5));
    }

    /** The two ends, and where the image crosses the line of one of the target's borders. */
    SortedSet<Double> stations() {
        SortedSet<Double> found = new TreeSet<>(List.of(0.0, 1.0));
        for (double[] coordinate : coordinates) {
            double low = Arrays.stream(coordinate).min().orElseThrow();
            double high = Arrays.stream(coordinate).max().orElseThrow();
            for (int level = 0; level < 2; level++) {
                if (low < level - NOISE && high > level + NOISE) {
                    addCrossings(coordinate, level, found);
                }
            }
        }
        return found;
    }

    private static void addCrossings(double[] coordinate, double level, Set<Double> found) {
        double samples = SAMPLES_PER_DEGREE * (coordinate.length - 1.0);
        boolean above = coordinate[0] > level;
        for (int i = 1; i <= samples; i++) {
            if ((value(coordinate, i / samples) > level) != above) {
                boolean before = above;
                found.add(Bisection.firstPassing(
                        at -> (value(coordinate, at) > level) != before, (i - 1) / samples, i / samples, 0x1p-52));
                above = !above;
            }
        }
    }
}
