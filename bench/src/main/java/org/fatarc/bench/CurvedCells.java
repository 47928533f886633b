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
import org.openjdk.jmh.annotations.Param;

/** The Voronoi diagram of random anisotropic sites in [-2, 2]². Mantzaflaris's tolerance is {@code -p tolerance=1e-3}. */
public class CurvedCells extends Workload {
    @Param("800")
    public int sites;

    @Override
    Function<Job, Result> prepare() {
        Random random = new Random(1);
        List<Site> all = Stream.generate(() -> site(random)).limit(sites).toList();
        List<Domain.Range> box = Domain.parseRanges("-2:2,-2:2");
        return job -> Voronoi.of(all, box, job);
    }

    private Site site(Random random) {
        double m11 = random.nextDouble(0.5, 2);
        double m22 = random.nextDouble(0.5, 2);
        double m12 = random.nextDouble(-0.6, 0.6) * Math.sqrt(m11 * m22);
        return Site.anisotropic(
                random.nextDouble(-2, 2), random.nextDouble(-2, 2), m11, m12, m22, random.nextDouble(1.5 / sites));
    }
}
