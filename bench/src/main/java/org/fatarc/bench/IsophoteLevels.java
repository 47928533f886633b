package org.fatarc.bench;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fatarc.core.Contours;
import org.fatarc.core.Job;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.openjdk.jmh.annotations.Param;

/** Evenly spaced isophotes under a slanting light. */
public class IsophoteLevels extends Workload {
    @Param("examples/wave.g2")
    public String file = "";

    @Param("20")
    public int levels;

    @Override
    Function<Job, Result> prepare() {
        List<NurbsSurface> surfaces = SurfaceFiles.read(file);
        List<Double> cosines = IntStream.rangeClosed(1, levels)
                .mapToObj(k -> (2 * k - levels - 1) / (levels + 1.0))
                .toList();
        return job -> Contours.isophotes(surfaces, Point.of(1, 2, 3), cosines, job);
    }
}
