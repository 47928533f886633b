package org.fatarc.bench;

import java.util.List;
import java.util.function.Function;
import org.fatarc.core.Intersections;
import org.fatarc.core.Job;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Result;
import org.openjdk.jmh.annotations.Param;

/** Two single patches: the cost of tracing and fitting, with next to no search. */
public class BezierPair extends Workload {
    @Param({"2", "3", "7"})
    public int degree;

    @Override
    Function<Job, Result> prepare() {
        List<NurbsSurface> first = List.of(Sheets.bezier(degree, 1, 0));
        List<NurbsSurface> second = List.of(Sheets.bezier(degree, 2, 0.4));
        return job -> Intersections.of(first, second, job);
    }
}
