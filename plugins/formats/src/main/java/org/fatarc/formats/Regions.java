package org.fatarc.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fatarc.core.Face;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Transform;
import org.fatarc.formats.internal.common.Boundary;
import org.fatarc.formats.internal.common.Splines;

/** A face as G2 wants it: its normal Su x Sv, and each piece with a closed anticlockwise loop and clockwise holes. */
final class Regions {
    private static final Transform SWAP = Transform.of(0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0);
    private static final int VOTES = 7;

    private Regions() {}

    /** The connected pieces, each with its outer loop first. */
    static List<Face> of(Face face) {
        NurbsSurface surface = face.isReversed() ? Splines.swap(face.surface()) : face.surface();
        List<Boundary> loops = face.loops().stream()
                .map(loop -> Boundary.flat(closed(loop, face.isReversed() ? SWAP : Transform.identity())))
                .toList();
        double[] areas = loops.stream().mapToDouble(Boundary::area).toArray();
        int[] largestFirst = IntStream.range(0, areas.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(areas[i])))
                .mapToInt(i -> i)
                .toArray();
        List<Face> fills = new ArrayList<>();
        List<List<List<NurbsCurve>>> pieces = new ArrayList<>();
        // For each loop so far, the piece that it is the outline of; a hole has none.
        Map<Integer, List<List<NurbsCurve>>> outlined = new HashMap<>();
        for (int i : largestFirst) {
            List<NurbsCurve> loop = loops.get(i).inParameters();
            List<Point> points = Boundary.samples(loop);
            int around = fills.size() - 1;
            while (around >= 0 && !holds(fills.get(around), points)) {
                around--;
            }
            List<List<NurbsCurve>> piece = outlined.get(around);
            if (piece == null) {
                piece = new ArrayList<>();
                pieces.add(piece);
                outlined.put(fills.size(), piece);
            }
            piece.add((areas[i] > 0) == piece.isEmpty() ? loop : Splines.reverse(loop));
            fills.add(Face.of(surface, List.of(loop)));
        }
        return pieces.stream()
                .map(piece -> Face.of(surface, piece).withAccuracy(face.accuracy()))
                .toList();
    }

    /** Loops do not cross, but they may touch, so several points vote. */
    private static boolean holds(Face fill, List<Point> points) {
        return IntStream.range(0, VOTES)
                        .mapToObj(i -> points.get((int) ((i + 0.5) / VOTES * points.size())))
                        .filter(point -> fill.contains(point.x(), point.y()))
                        .count()
                > VOTES / 2;
    }

    private static List<NurbsCurve> closed(List<NurbsCurve> loop, Transform map) {
        List<NurbsCurve> chain = new ArrayList<>();
        for (int i = 0; i < loop.size(); i++) {
            NurbsCurve curve = loop.get(i);
            Point end = Splines.end(curve);
            Point next = Splines.start(loop.get((i + 1) % loop.size()));
            chain.add(curve.transformed(map));
            if (end.distanceTo(next) > 1e-12 * curve.hull().diagonal()) {
                chain.add(Primitives.segment(end, next).transformed(map));
            }
        }
        return chain;
    }
}
