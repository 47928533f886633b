package org.fatarc.core.internal.voronoi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.fatarc.core.Box;
import org.fatarc.core.Domain;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Region;
import org.fatarc.core.Result;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.planar.Sheet;
import org.fatarc.core.internal.trace.Precision;

/** Chooses the method for a set of sites, and puts the result together. */
public final class Diagram {
    /** The frame reaches beyond the box by this share of it, since bisectors are traced a little further. */
    private static final double MARGIN = 1.0 / 16;

    private Diagram() {}

    /** The names run parallel to the seeds. */
    public static Result of(List<Seed> all, List<Optional<String>> names, List<Domain.Range> ranges, Job job) {
        Box box = new Sheet(List.of("x", "y"), ranges).box();
        Precision precision = new Precision(widened(box), () -> box, job);
        Frame frame = precision.frame;
        Walls walls = new Walls(ranges, precision);
        Roster roster = new Roster(all, names, walls.inset / frame.scale());
        List<Seed> seeds = roster.active.stream().map(all::get).toList();
        Supplier<Metric> metric = () -> seeds.get(0) instanceof Seed.Disc || seeds.get(0) instanceof Seed.Ellipse
                ? new OvalMetric(seeds, frame)
                : new PolynomialMetric(seeds, frame);
        Sketch sketch = weightedPoints(seeds)
                .map(points -> ConvexCell.all(points, walls, frame, job))
                .orElseGet(() -> Bisectors.of(metric.get(), walls, precision, job));
        BiFunction<Region, Integer, Region> labelling = (region, index) -> {
            int site = roster.active.get(index);
            return names.get(site).map(region::withName).orElse(region).withSite(site);
        };
        return new Mosaic(sketch, walls, precision)
                .result(at -> metric.get().nearest(at[0], at[1]), labelling, job)
                .withNotes(roster.notes);
    }

    private static Box widened(Box box) {
        double x = MARGIN * (box.max().x() - box.min().x());
        double y = MARGIN * (box.max().y() - box.min().y());
        return new Box(
                Point.of(box.min().x() - x, box.min().y() - y),
                Point.of(box.max().x() + x, box.max().y() + y));
    }

    /** The sites as those of a power diagram, if they are such, or discs of one size. All borders are then straight. */
    private static Optional<List<Seed.Power>> weightedPoints(List<Seed> seeds) {
        List<Seed.Power> points = new ArrayList<>(seeds.size());
        for (Seed seed : seeds) {
            if (seed instanceof Seed.Power point) {
                points.add(point);
            } else if (seed instanceof Seed.Disc disc && disc.r() == ((Seed.Disc) seeds.get(0)).r()) {
                points.add(new Seed.Power(disc.x(), disc.y(), 0));
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(points);
    }
}
