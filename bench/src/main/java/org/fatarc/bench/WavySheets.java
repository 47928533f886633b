package org.fatarc.bench;

import java.util.List;
import java.util.function.Function;
import org.fatarc.core.Intersections;
import org.fatarc.core.Job;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Result;
import org.openjdk.jmh.annotations.Param;

/** Two large splines that meet all over: both the patches and the answer grow with the square of the size. */
public class WavySheets extends Workload {
    @Param({"10", "30", "100"})
    public int size;

    @Override
    Function<Job, Result> prepare() {
        List<NurbsSurface> first = List.of(Sheets.wavy(size, 0.3, 0));
        List<NurbsSurface> second = List.of(Sheets.wavy(size, 1.1, 0.4));
        return job -> Intersections.of(first, second, job);
    }
}
