package org.fatarc.formats.internal.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;

/** Hermite interpolation that keeps a curve's parameter. The distance is measured at samples, and is no proven bound. */
final class Cubic {
    private static final int MOST_HALVINGS = 24;
    private static final int MOST_POINTS = 100_000;

    private final DoubleFunction<Vector3D> at;
    private final DoubleFunction<Vector3D> derivativeAt;
    private final double tolerance;
    private final List<Double> knots = new ArrayList<>();
    private final List<Vector3D> points = new ArrayList<>();

    private Cubic(DoubleFunction<Vector3D> at, DoubleFunction<Vector3D> derivativeAt, double tolerance) {
        this.at = at;
        this.derivativeAt = derivativeAt;
        this.tolerance = tolerance;
    }

    static NurbsCurve along(
            Knots basis, DoubleFunction<Vector3D> at, DoubleFunction<Vector3D> derivativeAt, double tolerance) {
        Cubic cubic = new Cubic(at, derivativeAt, tolerance);
        cubic.knots.addAll(Collections.nCopies(4, basis.start()));
        cubic.points.add(at.apply(basis.start()));
        Arrays.stream(basis.breakpoints()).skip(1).forEach(to -> cubic.extend(to, 0));
        return NurbsCurve.of(
                Knots.of(
                        3, cubic.knots.stream().mapToDouble(Double::doubleValue).toArray()),
                cubic.points.stream()
                        .flatMapToDouble(point -> Arrays.stream(point.toArray()))
                        .toArray());
    }

    private void extend(double to, int halvings) {
        double from = knots.get(knots.size() - 1);
        double width = to - from;
        Vector3D a = points.get(points.size() - 1);
        Vector3D d = at.apply(to);
        Vector3D b = a.add(width / 3, derivativeAt.apply(from));
        Vector3D c = d.subtract(width / 3, derivativeAt.apply(Math.nextDown(to)));
        boolean near = IntStream.range(1, 6).mapToDouble(i -> i / 6.0).allMatch(s -> {
            double r = 1 - s;
            Vector3D onCubic = new Vector3D(r * r * r, a, 3 * r * r * s, b, 3 * r * s * s, c, s * s * s, d);
            return onCubic.distance(at.apply(from + s * width)) <= tolerance / 2;
        });
        if (!near && halvings < MOST_HALVINGS && width > 4 * Math.ulp(to)) {
            extend(from + width / 2, halvings + 1);
            extend(to, halvings + 1);
            return;
        }
        if (points.size() > MOST_POINTS) {
            throw new InvalidInputException(
                    "an edge near " + Point.of(a.toArray()) + " is too intricate to be written");
        }
        if (points.size() > 1) {
            knots.remove(knots.size() - 1);
            // Where the derivative does not jump, the joint follows from its neighbours and a double knot serves.
            double before = from - knots.get(knots.size() - 4);
            Vector3D implied =
                    new Vector3D(width / (before + width), points.get(points.size() - 2), before / (before + width), b);
            if (implied.distance(a) <= tolerance / 16) {
                knots.remove(knots.size() - 1);
                points.remove(points.size() - 1);
            }
        }
        knots.addAll(Collections.nCopies(4, to));
        points.addAll(List.of(b, c, d));
    }
}
