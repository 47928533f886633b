package org.fatarc.core.internal.patch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fatarc.core.Face;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Shape;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.trim.Trim;
import org.jspecify.annotations.Nullable;

/** A tree of boxes over all knot spans of one input, which holds at least one surface or face. Other shapes are
 * left out. A face has all the spans of its surface, each with the loops in its placement. */
public final class SpanTree {
    private final Node root;
    private final List<Span> spans = new ArrayList<>();

    public SpanTree(List<? extends Shape> shapes, int input, Frame frame) {
        this(shapes, IntStream.range(0, shapes.size()).boxed().toList(), input, frame);
    }

    /** Over the objects with some numbers only. */
    public SpanTree(List<? extends Shape> shapes, List<Integer> numbers, int input, Frame frame) {
        List<Node> objects = new ArrayList<>();
        for (int object : numbers) {
            Shape shape = shapes.get(object);
            Trim trim = shape instanceof Face face ? Trim.of(face) : null;
            if ((shape instanceof Face face ? face.surface() : shape) instanceof NurbsSurface surface) {
                Spline spline = new Spline(surface, trim, input, object, frame);
                objects.add(overGrid(spline, 0, spline.spanCount(0), 0, spline.spanCount(1)));
            }
        }
        root = overObjects(objects);
    }

    /** Every span, in an order that keeps neighbours together. */
    public List<Span> spans() {
        return spans;
    }

    /** The same without those that are proven to lie outside their face. */
    public List<Span> usedSpans() {
        return spans.stream().filter(span -> span.side() != Trim.Side.OUTSIDE).toList();
    }

    public double[] hull() {
        return root.box;
    }

    /** Whether any span's hull comes within a distance of a box. */
    public boolean meets(double[] box, double distance) {
        return root.meets(box, distance);
    }

    /** Visits the spans whose hulls come within a distance of a box. */
    public void forEachNear(double[] box, double distance, Consumer<Span> visitor) {
        root.visit(box, distance, visitor);
    }

    private Node overGrid(Spline spline, int fromU, int toU, int fromV, int toV) {
        if (toU - fromU == 1 && toV - fromV == 1) {
            Span span = new KnotSpan(spline, fromU, fromV);
            spans.add(span);
            return new Node(span.hull(), span, null, null);
        }
        if (toU - fromU >= toV - fromV) {
            int cut = (fromU + toU) >>> 1;
            return join(overGrid(spline, fromU, cut, fromV, toV), overGrid(spline, cut, toU, fromV, toV));
        }
        int cut = (fromV + toV) >>> 1;
        return join(overGrid(spline, fromU, toU, fromV, cut), overGrid(spline, fromU, toU, cut, toV));
    }

    private static Node overObjects(List<Node> objects) {
        if (objects.size() == 1) {
            return objects.get(0);
        }
        double[] all = Boxes.empty(3);
        objects.forEach(object -> Boxes.include(all, object.box));
        int wider = Boxes.width(all, 0) >= Boxes.width(all, 1) ? 0 : 1;
        int widest = Boxes.width(all, wider) >= Boxes.width(all, 2) ? wider : 2;
        objects.sort(Comparator.comparingDouble(object -> Boxes.middle(object.box, widest)));
        int cut = objects.size() / 2;
        return join(overObjects(objects.subList(0, cut)), overObjects(objects.subList(cut, objects.size())));
    }

    private static Node join(Node first, Node second) {
        double[] box = first.box.clone();
        Boxes.include(box, second.box);
        return new Node(box, null, first, second);
    }

    /** A leaf has a span; any other node has two children. */
    private static final class Node {
        final double[] box;
        final @Nullable Span span;
        final @Nullable Node first;
        final @Nullable Node second;

        Node(double[] box, @Nullable Span span, @Nullable Node first, @Nullable Node second) {
            this.box = box;
            this.span = span;
            this.first = first;
            this.second = second;
        }

        boolean meets(double[] other, double distance) {
            return Boxes.meet(box, other, distance)
                    && (first == null
                            || second == null
                            || first.meets(other, distance)
                            || second.meets(other, distance));
        }

        void visit(double[] other, double distance, Consumer<Span> visitor) {
            if (!Boxes.meet(box, other, distance)) {
                return;
            }
            if (span != null) {
                visitor.accept(span);
            } else if (first != null && second != null) {
                first.visit(other, distance, visitor);
                second.visit(other, distance, visitor);
            }
        }
    }
}
