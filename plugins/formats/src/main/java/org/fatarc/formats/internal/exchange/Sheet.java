package org.fatarc.formats.internal.exchange;

import static org.fatarc.formats.internal.exchange.Piece.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.Face;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Transform;
import org.fatarc.formats.internal.common.Range;
import org.fatarc.formats.internal.common.Splines;

/**
 * A connected face. Its first loop is the outer one. Each is closed in the parameters, where it has the face on its
 * left.
 */
record Sheet(Label label, NurbsSurface surface, boolean reversed, List<List<Border>> loops) {
    /** A loop that turns by more at a knot has a vertex there. */
    private static final double CORNER = 0.1;

    /** Ends this near, for the surface's size, are one vertex, unless a pole parts them in the parameters. */
    private static final double NO_GAP = 1e-5;

    /** One sheet for each island of the face. */
    static List<Sheet> of(Label label, Face face) {
        NurbsSurface surface = face.surface();
        if (Breaks.unbroken(surface.knotsU()).size() > 1
                || Breaks.unbroken(surface.knotsV()).size() > 1) {
            throw new InvalidInputException("the face '" + label.name()
                    + "' cannot be written: its surface repeats an inner knot more often than its degree");
        }
        List<List<NurbsCurve>> loops =
                face.loops().stream().map(loop -> closed(surface, loop)).toList();
        List<List<Integer>> around = around(surface, loops);
        List<Sheet> sheets = new ArrayList<>();
        for (int outer = 0; outer < loops.size(); outer++) {
            int depth = around.get(outer).size();
            if (depth % 2 == 0) {
                List<List<Border>> borders = new ArrayList<>();
                borders.add(directed(surface, loops.get(outer), true));
                for (int hole = 0; hole < loops.size(); hole++) {
                    if (around.get(hole).size() == depth + 1 && around.get(hole).contains(outer)) {
                        borders.add(directed(surface, loops.get(hole), false));
                    }
                }
                sheets.add(new Sheet(label, surface, face.isReversed(), borders));
            }
        }
        if (sheets.isEmpty()) {
            throw new InvalidInputException("the face '" + label.name() + "' cannot be written: it has no outer loop");
        }
        return sheets;
    }

    /** The same face with Su x Sv for its normal. */
    Sheet unreversed() {
        if (!reversed) {
            return this;
        }
        NurbsSurface swapped = Splines.swap(surface);
        Transform swap = Transform.of(0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0);
        List<List<Border>> mirrored = loops.stream()
                .map(loop -> backwards(loop.stream()
                                .map(border -> border.flat.transformed(swap))
                                .toList())
                        .stream()
                        .map(flat -> new Border(swapped, flat))
                        .toList())
                .toList();
        return new Sheet(label, swapped, false, mirrored);
    }

    /** For each loop, those that it lies within. */
    private static List<List<Integer>> around(NurbsSurface surface, List<List<NurbsCurve>> loops) {
        if (loops.size() == 1) {
            return List.of(List.of());
        }
        List<Face> insides =
                loops.stream().map(loop -> Face.of(surface, List.of(loop))).toList();
        double[] areas =
                loops.stream().mapToDouble(loop -> Math.abs(area(loop))).toArray();
        List<List<Integer>> around = new ArrayList<>();
        for (int i = 0; i < loops.size(); i++) {
            int inner = i;
            List<Point> all = polygon(loops.get(inner));
            // Loops may touch, so a few points vote.
            List<Point> voters = IntStream.range(0, 7)
                    .mapToObj(k -> all.get((2 * k + 1) * all.size() / 15))
                    .toList();
            around.add(IntStream.range(0, loops.size())
                    .filter(outer -> areas[outer] > areas[inner]
                            && voters.stream()
                                            .filter(uv -> insides.get(outer).contains(uv.x(), uv.y()))
                                            .count()
                                    > 3)
                    .boxed()
                    .toList());
        }
        return around;
    }

    private static List<NurbsCurve> closed(NurbsSurface surface, List<NurbsCurve> loop) {
        List<NurbsCurve> parts = loop.stream()
                .flatMap(curve -> Breaks.parts(curve).stream())
                .flatMap(curve -> betweenCorners(curve).stream())
                .toList();
        List<NurbsCurve> closed = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            NurbsCurve next = parts.get((i + 1) % parts.size());
            Point from = parts.get(i).pointAt(parts.get(i).knots().end());
            Point to = next.pointAt(next.knots().start());
            closed.add(parts.get(i));
            if (isGap(surface, from, to)) {
                closed.add(Primitives.segment(from, to));
            }
        }
        return closed;
    }

    /** An edge across a mere misfit of two ends might double back, and make the loop cross itself. */
    private static boolean isGap(NurbsSurface surface, Point from, Point to) {
        Knots u = surface.knotsU();
        Knots v = surface.knotsV();
        double share = Math.max(
                Math.abs(to.x() - from.x()) / (u.end() - u.start()),
                Math.abs(to.y() - from.y()) / (v.end() - v.start()));
        return share > 100 * NO_GAP
                || (share > 0
                        && !new Border(surface, Primitives.segment(from, to))
                                .isWithin(NO_GAP * surface.hull().diagonal()));
    }

    private static List<NurbsCurve> betweenCorners(NurbsCurve curve) {
        double[] breaks = curve.knots().breakpoints();
        List<NurbsCurve> parts = new ArrayList<>();
        double from = breaks[0];
        for (int i = 1; i < breaks.length - 1; i++) {
            Vector3D in = vector(curve.derivativeAt(Math.nextDown(breaks[i])));
            Vector3D out = vector(curve.derivativeAt(breaks[i]));
            if (StrictMath.atan2(in.crossProduct(out).getNorm(), in.dotProduct(out)) > CORNER
                    && canCut(curve.knots(), breaks[i])) {
                parts.add(Splines.part(curve, new Range(from, breaks[i])));
                from = breaks[i];
            }
        }
        parts.add(Splines.part(curve, new Range(from, curve.knots().end())));
        return parts;
    }

    /** {@link Splines#part} takes a parameter very near an end for that end. */
    static boolean canCut(Knots knots, double t) {
        return Math.min(t - knots.start(), knots.end() - t) > 2e-6 * (knots.end() - knots.start());
    }

    private static List<Border> directed(NurbsSurface surface, List<NurbsCurve> loop, boolean anticlockwise) {
        return ((area(loop) > 0) == anticlockwise ? loop : backwards(loop))
                .stream().map(flat -> new Border(surface, flat)).toList();
    }

    private static List<NurbsCurve> backwards(List<NurbsCurve> loop) {
        return IntStream.range(0, loop.size())
                .mapToObj(i -> Splines.reverse(loop.get(loop.size() - 1 - i)))
                .toList();
    }

    private static List<Point> polygon(List<NurbsCurve> loop) {
        return loop.stream()
                .flatMap(curve ->
                        Arrays.stream(Sampling.parameters(curve.knots())).mapToObj(curve::pointAt))
                .toList();
    }

    private static double area(List<NurbsCurve> loop) {
        List<Point> corners = polygon(loop);
        double area = 0;
        for (int i = 0; i < corners.size(); i++) {
            Point a = corners.get(i);
            Point b = corners.get((i + 1) % corners.size());
            area += (a.x() + b.x() - 2 * corners.get(0).x()) * (b.y() - a.y()) / 2;
        }
        return area;
    }
}
