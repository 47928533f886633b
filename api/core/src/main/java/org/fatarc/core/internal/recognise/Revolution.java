package org.fatarc.core.internal.recognise;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.fatarc.core.internal.numeric.Vectors;

/**
 * Least squares on true distances for a cylinder, cone or torus. Two unknowns shift the axis and two tilt it. The rest
 * give the profile: a radius; a half angle and an offset; or the centre and radius of a circle.
 */
final class Revolution {
    private static final int EVALUATIONS = 40;

    private final Kind kind;
    private final List<double[]> points;
    private final double[] onAxis;
    private final double[] axis;
    private final double[][] across;
    private double[] best = new double[4];
    private double leastCost = Double.POSITIVE_INFINITY;

    private Revolution(Kind kind, List<double[]> points, double[] onAxis, double[] axis) {
        this.kind = kind;
        this.points = points;
        this.onAxis = onAxis;
        this.axis = axis;
        across = Fits.across(axis);
    }

    /** The best fit near a guess at the axis. */
    static Optional<Primitive> fit(Kind kind, List<double[]> points, double[] onAxis, double[] axis) {
        boolean usable = Double.isFinite(Vectors.length(onAxis)) && Vectors.length(axis) > 0;
        return usable ? new Revolution(kind, points, onAxis, axis).solve() : Optional.empty();
    }

    private Optional<Primitive> solve() {
        try {
            new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(1e-4)
                    .withParameterRelativeTolerance(1e-15)
                    .optimize(new LeastSquaresBuilder()
                            .start(start())
                            .model(this::evaluate)
                            .target(new double[points.size()])
                            .maxEvaluations(EVALUATIONS)
                            .maxIterations(EVALUATIONS)
                            .build());
        } catch (MathIllegalStateException stalled) {
            // The best step so far is as good a proposal as a converged one.
            return bestSoFar();
        }
        return bestSoFar();
    }

    private double[] start() {
        List<double[]> profile = points.stream()
                .map(point -> Primitive.meridian(point, onAxis, axis))
                .toList();
        double[] mean = Fits.mean(profile);
        if (kind == Kind.CYLINDER) {
            return new double[] {0, 0, 0, 0, mean[0]};
        }
        if (kind == Kind.CONE) {
            double[] normal = Fits.principalAxes(profile)[0];
            return new double[] {0, 0, 0, 0, StrictMath.atan2(-normal[1], normal[0]), Vectors.dot(normal, mean)};
        }
        double[] circle = Fits.sphere(profile);
        return new double[] {0, 0, 0, 0, circle[0], circle[1], circle[2]};
    }

    private Pair<RealVector, RealMatrix> evaluate(RealVector unknowns) {
        double[] x = unknowns.toArray();
        double[] centre = moved(onAxis, x, 0);
        double[] tilted = moved(axis, x, 2);
        double[] direction = Vectors.unit(tilted);
        double[] turn = {StrictMath.cos(x[4]), StrictMath.sin(x[4])};
        double[] distances = new double[points.size()];
        double[][] jacobian = new double[points.size()][x.length];
        for (int i = 0; i < distances.length; i++) {
            double[] offset = Vectors.minus(points.get(i), centre);
            double height = Vectors.dot(offset, direction);
            double[] outward = Vectors.plus(offset, -height, direction);
            double radius = Vectors.normalise(outward, 0);
            double[] row = jacobian[i];
            double[] jet = profile(x, turn, radius, height, row);
            distances[i] = jet[0];
            for (int k = 0; k < 2; k++) {
                double out = Vectors.dot(outward, across[k]);
                row[k] = -jet[1] * out - jet[2] * Vectors.dot(direction, across[k]);
                row[2 + k] = (jet[2] * radius - jet[1] * height) * out / Vectors.length(tilted);
            }
        }
        double cost = Vectors.dot(distances, distances);
        if (cost < leastCost) {
            leastCost = cost;
            best = x;
        }
        return new Pair<>(new ArrayRealVector(distances, false), new Array2DRowRealMatrix(jacobian, false));
    }

    /** The signed distance from the profile and its slopes in radius and height. Writes its slopes in the unknowns. */
    private double[] profile(double[] x, double[] turn, double radius, double height, double[] row) {
        row[x.length - 1] = -1;
        if (kind == Kind.CYLINDER) {
            return new double[] {radius - x[4], 1, 0};
        }
        if (kind == Kind.CONE) {
            row[4] = -radius * turn[1] - height * turn[0];
            return new double[] {radius * turn[0] - height * turn[1] - x[5], turn[0], -turn[1]};
        }
        double[] spoke = {radius - x[4], height - x[5], 0};
        double length = Vectors.normalise(spoke, 0);
        row[4] = -spoke[0];
        row[5] = -spoke[1];
        return new double[] {length - x[6], spoke[0], spoke[1]};
    }

    private double[] moved(double[] vector, double[] x, int at) {
        return Vectors.plus(Vectors.plus(vector, x[at], across[0]), x[at + 1], across[1]);
    }

    private Optional<Primitive> bestSoFar() {
        if (!Double.isFinite(leastCost) || !Arrays.stream(best).allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        double[] centre = moved(onAxis, best, 0);
        double[] direction = Vectors.unit(moved(axis, best, 2));
        if (kind == Kind.CYLINDER) {
            return Optional.of(new Primitive(kind, centre, direction, best[4]));
        }
        if (kind == Kind.TORUS) {
            double[] middle = Vectors.plus(centre, best[5], direction);
            return Optional.of(new Primitive(kind, middle, direction, Math.abs(best[4]), best[6]));
        }
        double[] apex = Vectors.plus(centre, -best[5] / StrictMath.sin(best[4]), direction);
        double opening = Math.copySign(1, Vectors.dot(Vectors.minus(Fits.mean(points), apex), direction));
        double degrees = Math.toDegrees(StrictMath.atan(Math.abs(StrictMath.tan(best[4]))));
        return Optional.of(new Primitive(kind, apex, Vectors.times(opening, direction), degrees));
    }
}
