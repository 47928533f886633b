package org.fatarc.core.internal.self;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;

/** Space vectors, each known to within an error, and the proof that they all point to one side of a plane. */
final class Cone {
    private static final int MOST_ROUNDS = 24;

    private final List<double[]> rays = new ArrayList<>();

    /** The error of each ray, as a share of its length. */
    private final List<Double> doubts = new ArrayList<>();

    /** The error is a distance in space. */
    void add(double[] vector, double error) {
        double length = Vectors.length(vector);
        rays.add(Vectors.times(1 / length, vector));
        doubts.add((error / length + 16 * UNIT) * Rounding.UP);
    }

    /** True only if one linear form is positive on all the exact vectors. Its direction is that of the least cap. */
    boolean isPointed() {
        if (rays.isEmpty()) {
            return true;
        }
        Cap cap = new Cap(rays.get(0), List.of(rays.get(0)));
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int worst = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < rays.size(); i++) {
                double height = Vectors.dot(cap.axis, rays.get(i)) - doubts.get(i);
                if (Double.isNaN(height)) {
                    return false;
                }
                if (height < least) {
                    least = height;
                    worst = i;
                }
            }
            if (least > 0) {
                return true;
            }
            cap = cap.grownTo(rays.get(worst));
            if (!(cap.height(cap.rim) > 0)) {
                return false;
            }
        }
        return false;
    }

    /** A cap of the unit sphere, and the rays on its rim that fix it. */
    private static final class Cap {
        final double[] axis;
        final List<double[]> rim;

        Cap(double[] axis, List<double[]> rim) {
            this.axis = axis;
            this.rim = rim;
        }

        double height(List<double[]> rays) {
            double least = 1;
            for (double[] ray : rays) {
                least = Math.min(least, Vectors.dot(axis, ray));
            }
            return least;
        }

        Cap grownTo(double[] ray) {
            List<double[]> all = new ArrayList<>(rim);
            all.add(ray);
            Cap best = new Cap(ray, all);
            for (int i = 0; i < rim.size(); i++) {
                double[] first = rim.get(i);
                best = best.orBetter(Vectors.plus(ray, 1, first), List.of(ray, first), all);
                for (double[] second : rim.subList(0, i)) {
                    double[] normal = Vectors.cross(Vectors.minus(first, ray), Vectors.minus(second, ray));
                    double[] outward = Vectors.times(Math.signum(Vectors.dot(normal, ray)), normal);
                    best = best.orBetter(outward, List.of(ray, first, second), all);
                }
            }
            return best.height(all) > 0 ? best : new Cap(ray, all);
        }

        private Cap orBetter(double[] direction, List<double[]> onRim, List<double[]> all) {
            Cap other = new Cap(Vectors.times(1 / Vectors.length(direction), direction), onRim);
            return other.height(all) > height(all) ? other : this;
        }
    }
}
