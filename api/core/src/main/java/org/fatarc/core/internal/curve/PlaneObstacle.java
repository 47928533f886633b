package org.fatarc.core.internal.curve;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.List;
import java.util.Optional;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.intersect.Level;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;

/** A whole plane. */
final class PlaneObstacle implements Obstacle {
    private final Level level;
    private final Isolator isolator;

    PlaneObstacle(Level level, Isolator isolator) {
        this.level = level;
        this.isolator = isolator;
    }

    /** The least and greatest value of the plane's equation on the part. */
    private double[] heights(Part part) {
        double[] range = Boxes.empty(1);
        double error = level.margin(part.pointError) + 24 * UNIT;
        for (int at = 0; at < part.points.length; at += 4) {
            double height = Vectors.dot(level.normal, 0, part.points, at) - level.offset;
            Boxes.include(range, 0, height - error, height + error);
        }
        return range;
    }

    @Override
    public boolean misses(Part part, double margin) {
        double[] range = heights(part);
        return Math.max(range[0], -range[1]) > margin * level.normalLength;
    }

    @Override
    public Optional<List<Event>> crossings(Part part) {
        Taylor[] point = part.curve().from(new double[3]);
        Taylor weight = part.curve().weight();
        Taylor offset = Series.product(weight, Series.of(new double[] {level.offset}, level.offsetError));
        double[] factors = {level.normal[0], level.normal[1], level.normal[2], -1};
        Taylor height = Series.sum(factors, point[0], point[1], point[2], offset);
        double unit = level.normalLength * weight.coefficient(0);
        return isolator.roots(List.of(height), unit, new double[] {part.from, part.to}, level)
                .map(roots -> roots.isEmpty() ? List.of() : Event.root(part, roots.get(0), 0, isolator.reach));
    }

    @Override
    public Gap gap(Part part) {
        double[] range = heights(part);
        return Gap.of(Math.max(-range[0], range[1]) / Vectors.length(level.normal) * UP);
    }
}
