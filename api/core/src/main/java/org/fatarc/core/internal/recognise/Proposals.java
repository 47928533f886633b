package org.fatarc.core.internal.recognise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.fatarc.core.internal.numeric.Vectors;

/** The primitive of each kind that fits samples best, in their frame. Nothing here is proven. */
final class Proposals {
    private final Samples samples;
    private final List<double[]> points;
    private final double[] mean;

    Proposals(Samples samples) {
        this.samples = samples;
        points = samples.points;
        mean = Fits.mean(points);
    }

    /** The best fit, if no sample is further from it than the tolerance. */
    Optional<Primitive> of(Kind kind, double tolerance) {
        Stream<Primitive> fits = switch (kind) {
            case LINE -> Stream.of(new Primitive(kind, mean, Fits.principalAxes(points)[2]));
            case PLANE -> Stream.of(new Primitive(kind, mean, Fits.principalAxes(points)[0]));
            case CIRCLE -> Stream.of(round(kind, Fits.principalAxes(points)[0]));
            case SPHERE -> Stream.of(sphere());
            case CYLINDER -> Stream.of(cylinder());
            case CONE ->
                Stream.of(axesOfRevolution()[0], Fits.principalAxes(samples.normals)[0])
                        .flatMap(axis -> revolved(kind, axis).stream());
            case TORUS -> Stream.of(axesOfRevolution()).flatMap(axis -> revolved(kind, axis).stream());
        };
        return fits.filter(fit -> misfit(fit) <= tolerance).min(Comparator.comparingDouble(this::misfit));
    }

    private double misfit(Primitive primitive) {
        return points.stream().mapToDouble(primitive::distance).reduce(0, Math::max);
    }

    private Primitive sphere() {
        double[] sphere = Fits.sphere(points);
        return new Primitive(Kind.SPHERE, Vectors.at(sphere, 0), new double[] {0, 0, 1}, sphere[3]);
    }

    /** The circle that the points show when seen along a direction. */
    private Primitive round(Kind kind, double[] axis) {
        double[][] across = Fits.across(axis);
        double[] circle = Fits.sphere(points.stream()
                .map(point -> Vectors.minus(point, mean))
                .map(offset -> new double[] {Vectors.dot(offset, across[0]), Vectors.dot(offset, across[1])})
                .toList());
        double[] centre = Vectors.plus(Vectors.plus(mean, circle[0], across[0]), circle[1], across[1]);
        return new Primitive(kind, centre, axis, circle[2]);
    }

    /** All normals of a cylinder are at right angles to its axis. */
    private Primitive cylinder() {
        Primitive guess = round(Kind.CYLINDER, Fits.directions(samples.normals)[0]);
        return Revolution.fit(Kind.CYLINDER, points, guess.point, guess.direction)
                .orElse(guess);
    }

    /** All normals of a surface of revolution meet its axis: a linear equation in the axis's Plücker coordinates. */
    private double[][] axesOfRevolution() {
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            double[] normal = samples.normals.get(i);
            double[] moment = Vectors.cross(Vectors.minus(points.get(i), mean), normal);
            rows.add(new double[] {moment[0], moment[1], moment[2], normal[0], normal[1], normal[2]});
        }
        double[][] lines = Fits.directions(rows);
        return new double[][] {Vectors.unit(Vectors.at(lines[0], 0)), Vectors.unit(Vectors.at(lines[1], 0))};
    }

    /** Starts from the line of that direction which comes nearest to meeting every normal. */
    private Optional<Primitive> revolved(Kind kind, double[] axis) {
        double[][] across = Fits.across(axis);
        double[][] rows = new double[points.size()][];
        double[] moments = new double[points.size()];
        for (int i = 0; i < rows.length; i++) {
            double[] sideways = Vectors.cross(axis, samples.normals.get(i));
            rows[i] = new double[] {Vectors.dot(sideways, across[0]), Vectors.dot(sideways, across[1])};
            moments[i] = Vectors.dot(sideways, Vectors.minus(points.get(i), mean));
        }
        RealVector shift = new SingularValueDecomposition(new Array2DRowRealMatrix(rows, false))
                .getSolver()
                .solve(new ArrayRealVector(moments, false));
        double[] onAxis = Vectors.plus(Vectors.plus(mean, shift.getEntry(0), across[0]), shift.getEntry(1), across[1]);
        return Revolution.fit(kind, points, onAxis, axis);
    }
}
