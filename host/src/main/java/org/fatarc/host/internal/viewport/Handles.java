package org.fatarc.host.internal.viewport;

import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The move tool's three arrows, which keep their size on the screen. */
record Handles(Camera camera, Vec centre) {
    static final List<Vec> AXES = List.of(Vec.X, Vec.Y, Vec.Z);

    private static final double LENGTH = 90;
    private static final double GAP = 0.14;
    private static final double SHORTEST = 14;
    private static final double REACH = 8;

    /** An arrow on the screen, which points from P1 to P2. */
    record Arrow(Vec axis, Line2D line) {}

    /** Without any that is seen end on. */
    Stream<Arrow> arrows() {
        double length = LENGTH * camera.pixelAt(centre);
        return AXES.stream()
                .filter(axis -> length > 0)
                .map(axis -> {
                    Vec tail = camera.toScreen(centre.plus(GAP * length, axis));
                    Vec tip = camera.toScreen(centre.plus(length, axis));
                    return new Arrow(axis, new Line2D.Double(tail.x(), tail.y(), tip.x(), tip.y()));
                })
                .filter(arrow -> arrow.line.getP1().distance(arrow.line.getP2()) >= SHORTEST);
    }

    Optional<Vec> axisAt(double x, double y) {
        return arrows().filter(arrow -> arrow.line.ptSegDist(x, y) <= REACH)
                .min(Comparator.comparingDouble(arrow -> arrow.line.ptSegDist(x, y)))
                .map(Arrow::axis);
    }
}
