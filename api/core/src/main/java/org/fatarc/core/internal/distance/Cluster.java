package org.fatarc.core.internal.distance;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Span;
import org.jspecify.annotations.Nullable;

/** Several members of an input: a node in a tree of boxes that is built only where the search goes. */
final class Cluster extends Part {
    /** Up to this many patches get a box that is turned to fit them, which is tight to second order. */
    private static final int MOST_TURNED = 256;

    private final Members members;
    private final int from;
    private final int to;
    private final double[] box = Boxes.empty(3);
    private double @Nullable [] corners;
    private Part @Nullable [] children;

    /** The members' boxes, six numbers each, and an order in which each cluster is one run. */
    private static final class Members {
        final IntFunction<Part> part;
        final double[] boxes;
        final int[] order;
        final boolean arePatches;

        Members(int count, IntFunction<double[]> box, IntFunction<Part> part, boolean arePatches) {
            this.part = part;
            this.arePatches = arePatches;
            boxes = new double[Math.multiplyExact(6, count)];
            order = new int[count];
            for (int i = 0; i < count; i++) {
                order[i] = i;
                System.arraycopy(box.apply(i), 0, boxes, 6 * i, 6);
            }
        }

        Part run(int from, int to) {
            return to - from == 1 ? part.apply(order[from]) : new Cluster(this, from, to);
        }

        double middle(int place, int axis) {
            return Boxes.middle(boxes, 3 * order[place] + axis);
        }
    }

    private Cluster(Members members, int from, int to) {
        this.members = members;
        this.from = from;
        this.to = to;
        for (int place = from; place < to; place++) {
            for (int axis = 0, at = 6 * members.order[place]; axis < 3; axis++, at += 2) {
                Boxes.include(box, axis, members.boxes[at], members.boxes[at + 1]);
            }
        }
    }

    static Part ofSpans(int count, IntFunction<? extends Span> span) {
        return new Members(count, i -> span.apply(i).hull(), i -> PatchPart.of(span.apply(i)), true).run(0, count);
    }

    static Part ofBoxes(int count, IntFunction<double[]> box, IntFunction<Part> part) {
        return new Members(count, box, part, true).run(0, count);
    }

    static Part ofParts(List<Part> parts) {
        return new Members(parts.size(), i -> parts.get(i).box(), parts::get, false).run(0, parts.size());
    }

    @Override
    double[] box() {
        return box;
    }

    @Override
    double[] points() {
        if (corners == null) {
            corners = members.arePatches && to - from <= MOST_TURNED ? turnedCorners() : cornersOf(box);
        }
        return corners;
    }

    private double[] turnedCorners() {
        List<Part> parts = IntStream.range(from, to)
                .mapToObj(place -> members.part.apply(members.order[place]))
                .toList();
        double[] start = Vectors.at(parts.get(0).points(), 0);
        double[] along = longest(parts, point -> Vectors.minus(point, start));
        double[] normal = longest(parts, point -> Vectors.cross(along, Vectors.minus(point, start)));
        Axes axes = Vectors.length(normal) > 0 ? Axes.of(start, normal, along) : Axes.around(start, along);
        double[] extents = Boxes.empty(3);
        for (int axis = 0; axis < 3; axis++) {
            double[] backward = Vectors.times(-1, axes.rows[axis]);
            for (Part part : parts) {
                Boxes.include(extents, axis, part.least(axes.rows[axis]), -part.least(backward));
            }
        }
        double[] turned = cornersOf(extents);
        for (int at = 0; at < turned.length; at += 4) {
            double[] corner = new double[3];
            for (int axis = 0; axis < 3; axis++) {
                Vectors.add(corner, turned[at + axis], axes.rows[axis]);
            }
            System.arraycopy(corner, 0, turned, at, 3);
        }
        return turned;
    }

    private static double[] longest(List<Part> parts, UnaryOperator<double[]> vectorOfPoint) {
        double[] longest = new double[3];
        for (Part part : parts) {
            double[] points = part.points();
            for (int at = 0; at < points.length; at += 4) {
                double[] vector = vectorOfPoint.apply(Vectors.at(points, at));
                longest = Vectors.dot(vector, vector) > Vectors.dot(longest, longest) ? vector : longest;
            }
        }
        return longest;
    }

    /** The allowance is for the turned corners, whose axes are orthonormal only to rounding. */
    @Override
    double least(double[] direction) {
        return leastOver(points(), direction, 256 * Rounding.UNIT);
    }

    @Override
    double roughness() {
        return Boxes.diagonal(box) / 4;
    }

    @Override
    Part[] halves() {
        if (children == null) {
            children = split();
        }
        return children;
    }

    /** Parts the members across the middle of their centres' widest range. */
    @Override
    Part[] split() {
        double[] centres = Boxes.empty(3);
        for (int place = from; place < to; place++) {
            for (int axis = 0; axis < 3; axis++) {
                Boxes.include(centres, axis, members.middle(place, axis), members.middle(place, axis));
            }
        }
        int wider = Boxes.width(centres, 0) >= Boxes.width(centres, 1) ? 0 : 1;
        int axis = Boxes.width(centres, wider) >= Boxes.width(centres, 2) ? wider : 2;
        int cut = from;
        for (int place = from; place < to; place++) {
            if (members.middle(place, axis) < Boxes.middle(centres, axis)) {
                int member = members.order[place];
                members.order[place] = members.order[cut];
                members.order[cut++] = member;
            }
        }
        cut = cut == from || cut == to ? (from + to) >>> 1 : cut;
        return new Part[] {members.run(from, cut), members.run(cut, to)};
    }
}
