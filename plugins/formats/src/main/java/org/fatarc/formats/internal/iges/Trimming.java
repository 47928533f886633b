package org.fatarc.formats.internal.iges;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fatarc.core.Box;
import org.fatarc.core.Face;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.formats.internal.common.Chart;
import org.fatarc.formats.internal.common.Splines;

/** Makes a face of a surface and its loops, from the curves in the parameters or from those in space. */
final class Trimming {
    /** The two forms of a loop disagree if they differ by this share of its size. */
    private static final double DISAGREEMENT = 0.02;

    private static final int SAMPLES = 32;

    private final Sheet sheet;
    private final List<Loop> loops;
    private final double accuracy;

    Trimming(Sheet sheet, List<Loop> loops, double accuracy) {
        this.sheet = sheet;
        this.loops = loops;
        this.accuracy = accuracy;
    }

    /**
     * The face within the loops.
     *
     * @param directed whether the face is on the left of each loop; if not, it is inside the first and outside the rest
     * @param enclosed whether the loops are known to enclose the face in the parameters
     */
    Face face(boolean directed, boolean enclosed) {
        Optional<Chart> chart = sheet.chart();
        if (chart.isPresent()
                && !loops.isEmpty()
                && loops.stream().allMatch(loop -> !loop.inParameters().isEmpty() && agrees(loop))
                && (enclosed
                        || loops.stream()
                                        .mapToDouble(loop -> area(loop.inParameters()))
                                        .sum()
                                > 0)
                && loops.stream().allMatch(loop -> loop.inSpace().isEmpty() || closes(loop, chart.get()))) {
            return chart.get()
                    .face(loops.stream().map(Loop::inParameters).toList())
                    .transformed(sheet.placement());
        }
        List<List<NurbsCurve>> chains = new ArrayList<>();
        for (Loop loop : loops) {
            boolean flat = loop.inSpace().isEmpty();
            List<NurbsCurve> chain = flat ? sheet.toSpace(loop.inParameters()) : loop.inSpace();
            // Both forms of a loop run the same way, and the parameters show which way that is.
            boolean turn =
                    !directed && !loop.inParameters().isEmpty() && (area(loop.inParameters()) > 0) != chains.isEmpty();
            chains.add(turn ? Curves.reversed(chain) : chain);
        }
        Face face = sheet.face(chains, accuracy);
        if (!directed && chart.isPresent() && !loops.isEmpty() && corners(face) == 4) {
            // On a surface without a border the direction has chosen the side, but an outer loop never holds the seams.
            Face other = sheet.face(chains.stream().map(Curves::reversed).toList(), accuracy);
            return corners(other) == 0 ? other : face;
        }
        return face;
    }

    /** How many corners of its surface's domain a face holds. */
    private static long corners(Face face) {
        Knots u = face.surface().knotsU();
        Knots v = face.surface().knotsV();
        return IntStream.range(0, 4)
                .filter(k -> face.contains(nearEnd(u, k % 2 == 0), nearEnd(v, k < 2)))
                .count();
    }

    private static double nearEnd(Knots knots, boolean first) {
        return knots.start() + (first ? 1e-3 : 1 - 1e-3) * (knots.end() - knots.start());
    }

    /** A loop round a closed surface ends on the other side of the seam, and encloses nothing in the parameters. */
    private static boolean closes(Loop loop, Chart chart) {
        List<NurbsCurve> chain = loop.inParameters();
        Box box = box(samples(chain));
        for (int i = 0; i < chain.size(); i++) {
            Point end = Splines.end(chain.get(i));
            Point next = Splines.start(chain.get((i + 1) % chain.size()));
            Point between = Point.of((end.x() + next.x()) / 2, (end.y() + next.y()) / 2, 0);
            // A gap along a pole has no length in space, and a straight line closes it rightly.
            if (end.distanceTo(next) > DISAGREEMENT * box.diagonal()
                    && chart.pointAt(between).distanceTo(chart.pointAt(end))
                            > DISAGREEMENT * box(samples(loop.inSpace())).diagonal()) {
                return false;
            }
        }
        return true;
    }

    /** Compares the boxes of the loop's two forms, which need not have the same pieces, start or speed. */
    private boolean agrees(Loop loop) {
        if (loop.inSpace().isEmpty()) {
            return true;
        }
        Box stated = box(samples(loop.inSpace()));
        Box mapped =
                box(samples(loop.inParameters()).stream().map(sheet::pointAt).toList());
        double difference =
                Math.max(stated.min().distanceTo(mapped.min()), stated.max().distanceTo(mapped.max()));
        return difference <= DISAGREEMENT * stated.diagonal() + 2 * accuracy;
    }

    /** Twice the signed area in the parameters. */
    private static double area(List<NurbsCurve> chain) {
        List<Point> corners = samples(chain);
        Point first = corners.get(0);
        double area = 0;
        for (int i = 2; i < corners.size(); i++) {
            Point a = corners.get(i - 1);
            Point b = corners.get(i);
            area += (a.x() - first.x()) * (b.y() - first.y()) - (a.y() - first.y()) * (b.x() - first.x());
        }
        return area;
    }

    private static List<Point> samples(List<NurbsCurve> chain) {
        List<Point> points = new ArrayList<>();
        for (NurbsCurve curve : chain) {
            double[] cuts = curve.knots().breakpoints();
            int each = Math.max(2, SAMPLES / (cuts.length - 1));
            for (int span = 1; span < cuts.length; span++) {
                for (int i = 0; i < each; i++) {
                    points.add(curve.pointAt(cuts[span - 1] + (cuts[span] - cuts[span - 1]) * i / each));
                }
            }
            points.add(Splines.end(curve));
        }
        return points;
    }

    private static Box box(List<Point> points) {
        return points.stream()
                .map(point -> new Box(point, point))
                .reduce(Box::union)
                .orElseThrow();
    }
}
