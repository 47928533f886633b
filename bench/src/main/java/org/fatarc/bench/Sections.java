package org.fatarc.bench;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fatarc.core.Intersections;
import org.fatarc.core.Job;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Plane;
import org.fatarc.core.Result;
import org.openjdk.jmh.annotations.Param;

/** The contour lines of a wavy sheet. */
public class Sections extends Workload {
    @Param({"10", "100"})
    public int size;

    @Param({"1", "10"})
    public int planes;

    @Override
    Function<Job, Result> prepare() {
        List<NurbsSurface> sheet = List.of(Sheets.wavy(size, 0.3, 0));
        List<Plane> levels = IntStream.range(0, planes)
                .mapToObj(i -> new Plane(0, 0, 1, Sheets.waveHeight(size) * ((i + 0.7) / planes - 0.5)))
                .toList();
        return job -> Intersections.sections(sheet, levels, job);
    }
}
