package org.fatarc.bench;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fatarc.core.Domain;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.Site;
import org.fatarc.core.Voronoi;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;

/** The Euclidean Voronoi diagram of random points, in a heap of 1 GB. */
@Fork(
        value = 2,
        jvmArgsPrepend = {"-Xmx1g", "-XX:+UseParallelGC"})
public class StraightCells extends Workload {
    @Param({"1000", "10000", "100000"})
    public int sites;

    @Override
    Function<Job, Result> prepare() {
        Random random = new Random(1);
        List<Site> all = Stream.generate(() -> Site.euclidean(random.nextDouble(-2, 2), random.nextDouble(-2, 2)))
                .limit(sites)
                .toList();
        List<Domain.Range> box = Domain.parseRanges("-2:2,-2:2");
        return job -> Voronoi.of(all, box, job);
    }

    @Override
    boolean isAnswer(Result result) {
        return result.regions().size() == sites;
    }
}
