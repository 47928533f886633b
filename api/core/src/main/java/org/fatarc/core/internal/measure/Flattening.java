package org.fatarc.core.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.Point;
import org.fatarc.core.Transform;
import org.fatarc.core.internal.numeric.Vectors;

/** Finds the rotation that lays curves in parallel planes flat. Curves of one level must share their plane. */
public final class Flattening {
    private static final double[] X = {1, 0, 0};
    private static final double[] Y = {0, 1, 0};
    private static final double[] Z = {0, 0, 1};

    /** A normal this near to the z axis takes its x axis from y, as in DXF's arbitrary axis algorithm. */
    private static final double NEAR_Z = 1.0 / 64;

    private Flattening() {}

    public static Optional<Transform> of(List<ArcCurve> curves, double tolerance) {
        if (curves.isEmpty() || curves.get(0).arcs().get(0).start().dimension() > 3) {
            return Optional.empty();
        }
        Map<OptionalDouble, double[]> origins = new LinkedHashMap<>();
        List<double[]> offsets = new ArrayList<>();
        for (ArcCurve curve : curves) {
            double[] origin = origins.computeIfAbsent(
                    curve.level(), level -> inSpace(curve.arcs().get(0).start()));
            for (FatArc arc : curve.arcs()) {
                Stream.of(arc.start(), arc.mid(), arc.end())
                        .forEach(point -> offsets.add(Vectors.minus(inSpace(point), origin)));
            }
        }
        double[] longest = Collections.max(offsets, Comparator.comparingDouble(Vectors::length));
        // Parallel lines lie in many planes, of which the one that holds them all is the natural choice.
        double[] first = inSpace(curves.get(0).arcs().get(0).start());
        List<double[]> steps = origins.values().stream()
                .map(origin -> Vectors.minus(origin, first))
                .toList();
        return Stream.of(Z, Y, X, widest(longest, offsets), widest(longest, steps), widest(longest, List.of(X, Y, Z)))
                .filter(normal -> Vectors.length(normal) > 0)
                .filter(normal ->
                        offsets.stream().allMatch(offset -> Math.abs(Vectors.dot(offset, normal)) <= tolerance))
                .findFirst()
                .map(Flattening::rotation);
    }

    private static double[] widest(double[] first, List<double[]> others) {
        return Vectors.unit(others.stream()
                .map(other -> Vectors.cross(first, other))
                .max(Comparator.comparingDouble(Vectors::length))
                .orElseThrow());
    }

    /** The plane is seen from above; an upright one from the right, or else from the front. */
    private static Transform rotation(double[] normal) {
        double facing = Math.abs(normal[2]) > 1e-6 ? normal[2] : Math.abs(normal[0]) > 1e-6 ? normal[0] : -normal[1];
        double[] z = Vectors.times(Math.signum(facing), normal);
        double[] x = Vectors.unit(Vectors.cross(Math.max(Math.abs(z[0]), Math.abs(z[1])) < NEAR_Z ? Y : Z, z));
        double[] y = Vectors.cross(z, x);
        return z[0] == 0 && z[1] == 0
                ? Transform.identity()
                : Transform.of(x[0], x[1], x[2], 0, y[0], y[1], y[2], 0, z[0], z[1], z[2], 0);
    }

    private static double[] inSpace(Point point) {
        return Arrays.copyOf(point.toArray(), 3);
    }
}
