package org.fatarc.core.internal.join;

import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.trace.Segment;

/**
 * A stretch of a curve on which the parameters are continuous, so that arcs may end anywhere.
 *
 * @param corners the positions of creases, rising
 */
record Run(Path path, List<Double> corners, List<Twin> twins) {
    /** A second copy of the path between two positions. */
    record Twin(Path path, double from, double to) {}

    /** A bound for the part of a path between two positions. */
    interface Measure {
        double of(Path path, double from, double to);
    }

    /** The largest measure of the twins' parts beside a range of positions. Ranges that meet leave nothing out. */
    double worstTwin(double start, double end, Measure measure) {
        double worst = 0;
        for (Twin twin : twins) {
            if (twin.from < end && twin.to > start) {
                double from = start <= twin.from ? 0 : twin.path.nearest(path.pointAt(start));
                double to = end >= twin.to ? twin.path.length() : twin.path.nearest(path.pointAt(end));
                worst = Math.max(worst, measure.of(twin.path, Math.min(from, to), Math.max(from, to)));
            }
        }
        return worst;
    }

    /** A box around every true point from a position on. */
    double[] boxFrom(double position) {
        double[] box = path.part(position, path.length()).box();
        for (Twin twin : twins) {
            if (twin.to > position) {
                Boxes.include(box, twin.path.box());
            }
        }
        double slack =
                path.segments().stream().mapToDouble(Segment::slack).max().orElse(0);
        for (int i = 0; i < box.length; i += 2) {
            Boxes.include(box, i / 2, Math.nextDown(box[i] - slack), Math.nextUp(box[i + 1] + slack));
        }
        return box;
    }
}
