package org.fatarc.core.internal.voronoi;

import java.util.List;
import java.util.Optional;
import org.fatarc.core.Polynomial;
import org.fatarc.core.internal.numeric.Frame;

/** Signed distances from discs or ellipses. As ellipses lie apart, the sign changes no cell. */
final class OvalMetric implements Metric {
    private final List<Oval> ovals;

    OvalMetric(List<Seed> seeds, Frame frame) {
        ovals = seeds.stream().map(seed -> Oval.of(seed, frame)).toList();
    }

    @Override
    public int degree() {
        return 2;
    }

    @Override
    public int count() {
        return ovals.size();
    }

    @Override
    public Expansion about(int site, double x, double y) {
        return OvalExpansion.of(ovals.get(site), x, y);
    }

    @Override
    public Optional<Polynomial> exactDifference(int left, int right) {
        return Optional.empty();
    }
}
