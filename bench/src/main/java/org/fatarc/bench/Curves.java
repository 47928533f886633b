package org.fatarc.bench;

import java.util.List;
import java.util.function.Function;
import org.fatarc.core.Equation;
import org.fatarc.core.Intersections;
import org.fatarc.core.Job;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.openjdk.jmh.annotations.Param;

/** A long cubic spiral that ripples through a torus in three forms, or lies in a flat face. */
public class Curves extends Workload {
    @Param("10000")
    public int points;

    @Param({"mesh", "torus", "equation", "face"})
    public String against = "";

    @Override
    Function<Job, Result> prepare() {
        double ripple = against.equals("face") ? 0 : 0.2;
        double[] xyz = new double[3 * points];
        for (int i = 0; i < points; i++) {
            double radius = 0.1 + 0.5 * i / points;
            xyz[3 * i] = radius * StrictMath.cos(0.01 * i);
            xyz[3 * i + 1] = radius * StrictMath.sin(0.01 * i);
            xyz[3 * i + 2] = ripple * StrictMath.sin(0.3 * i);
        }
        NurbsCurve spiral = NurbsCurve.of(Knots.uniform(3, points), xyz);
        Shape other = switch (against) {
            case "mesh" -> Rings.rippled(100_000, 0, 0, 0);
            case "torus" -> Primitives.torus(Point.of(0, 0, 0), Point.of(0, 0, 1), 0.35, 0.15);
            case "equation" -> Equation.parse("(x^2 + y^2 + z^2 + 0.1)^2 = 0.49 (x^2 + y^2)");
            case "face" -> Primitives.parallelogram(Point.of(-1, -1, 0), Point.of(2, 0, 0), Point.of(0, 2, 0));
            default -> throw new IllegalArgumentException("no such shape: " + against);
        };
        return job -> Intersections.of(List.of(spiral), List.of(other), job);
    }
}
