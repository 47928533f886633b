package org.fatarc.bench;

import java.util.List;
import java.util.function.Function;
import org.fatarc.core.Intersections;
import org.fatarc.core.Job;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.openjdk.jmh.annotations.Param;

/** Rational surfaces with seams and poles, as in machine parts. */
public class PrimitivePairs extends Workload {
    @Param({"sphere-cylinder", "cylinder-cone", "sphere-torus", "cone-torus"})
    public String pair = "";

    @Override
    Function<Job, Result> prepare() {
        int dash = pair.indexOf('-');
        List<NurbsSurface> first = List.of(named(pair.substring(0, Math.max(0, dash))));
        List<NurbsSurface> second = List.of(named(pair.substring(dash + 1)));
        return job -> Intersections.of(first, second, job);
    }

    private NurbsSurface named(String name) {
        return switch (name) {
            case "sphere" -> Primitives.sphere(Point.of(0.1, 0.05, 0), 0.4);
            case "cylinder" -> Primitives.cylinder(Point.of(-0.6, 0.1, -0.1), Point.of(0.6, 0, 0.2), 0.2);
            case "cone" -> Primitives.cone(Point.of(0.1, 0, -0.5), Point.of(0.2, 0.1, 0.6), 0.45, 0);
            case "torus" -> Primitives.torus(Point.of(0, 0, 0), Point.of(0.2, 0.1, 1), 0.4, 0.15);
            default ->
                throw new IllegalArgumentException(
                        "a pair is two of sphere, cylinder, cone and torus, joined by a dash, not " + pair);
        };
    }
}
