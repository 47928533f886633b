package org.fatarc.core.internal.curve;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.List;
import java.util.Optional;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Net;

/** A triangle whose corners are nearly in line. Halving its parameters would not part its points, so it is kept whole. */
final class SliverObstacle implements Obstacle {
    private static final double FLATTEST = 0x1p-10;

    private final Net triangle;
    private final double[][] corners;

    SliverObstacle(Net triangle) {
        this.triangle = triangle;
        corners = TriangleGauge.corners(triangle);
    }

    private double[] edge(int i) {
        return Vectors.minus(corners[(i + 1) % 3], corners[i]);
    }

    /** A needle does not count, as its parameters run along it and across it. */
    boolean isSliver(double reach) {
        double[] lengths = {Vectors.length(edge(0)), Vectors.length(edge(1)), Vectors.length(edge(2))};
        double shortest = Math.min(lengths[0], Math.min(lengths[1], lengths[2]));
        double twiceArea = Vectors.length(Vectors.cross(edge(0), edge(1)));
        return twiceArea <= Vectors.magnitude(lengths) * Math.max(reach, FLATTEST * shortest);
    }

    @Override
    public boolean misses(Part part, double margin) {
        double[] start = Vectors.at(part.points, 0);
        double[] chord = Vectors.minus(Vectors.at(part.points, part.points.length - 4), start);
        double[] normal = Vectors.cross(edge(0), edge(1));
        boolean apart = separates(normal, part, margin);
        for (int i = 0; i < 3 && !apart; i++) {
            double[] edge = edge(i);
            double[] offset = Vectors.minus(start, corners[i]);
            apart = separates(edge, part, margin)
                    || separates(offset, part, margin)
                    || separates(Vectors.cross(edge, normal), part, margin)
                    || separates(Vectors.cross(edge, chord), part, margin)
                    || separates(Vectors.cross(edge, Vectors.cross(edge, offset)), part, margin);
        }
        return apart;
    }

    /** Whether the corners and the control points are more than the margin apart along any given direction. */
    private boolean separates(double[] direction, Part part, double margin) {
        double[] unit = Vectors.unit(direction);
        double[] mine = Boxes.empty(1);
        double[] theirs = Boxes.empty(1);
        for (double[] corner : corners) {
            Boxes.include(mine, 0, Vectors.dot(unit, corner), Vectors.dot(unit, corner));
        }
        for (int at = 0; at < part.points.length; at += 4) {
            double height = Vectors.dot(unit, 0, part.points, at);
            Boxes.include(theirs, 0, height, height);
        }
        return !Boxes.meet(mine, theirs, (margin + part.pointError + triangle.pointError() + 16 * UNIT) * UP);
    }

    @Override
    public Optional<List<Event>> crossings(Part part) {
        return Optional.empty();
    }

    @Override
    public Gap gap(Part part) {
        return Gap.of(TriangleGauge.gap(triangle, part));
    }
}
