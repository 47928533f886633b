package org.fatarc.core.internal.curve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.core.Equation;
import org.fatarc.core.Mesh;
import org.fatarc.core.Shape;
import org.fatarc.core.internal.algebra.ExactForm;
import org.fatarc.core.internal.algebra.PolynomialSystem;
import org.fatarc.core.internal.algebra.SquareFree;
import org.fatarc.core.internal.intersect.Operands;
import org.fatarc.core.internal.mesh.BoxTree;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.patch.Facet;
import org.fatarc.core.internal.patch.Span;
import org.fatarc.core.internal.patch.SpanTree;

/** The shapes that curves are followed through, prepared once for all threads. */
final class Target {
    private record Group(List<? extends Span> spans, BoxTree tree) {}

    private final List<Group> groups = new ArrayList<>();
    private final List<Function<Isolator, Obstacle>> implicits = new ArrayList<>();

    /** Curves count only if asked for, so that two curves are not met from both sides. */
    Target(List<? extends Shape> shapes, int input, boolean withCurves, Frame frame) {
        if (Operands.hasSurfaces(shapes)) {
            add(new SpanTree(shapes, input, frame).spans());
        }
        add(Facet.of(
                shapes.stream()
                        .filter(Mesh.class::isInstance)
                        .map(Mesh.class::cast)
                        .toList(),
                frame));
        if (withCurves) {
            add(CurveIntersections.spans(shapes, input, frame).stream()
                    .flatMap(List::stream)
                    .toList());
        }
        for (Shape shape : shapes) {
            if (shape instanceof Equation equation) {
                add(PolynomialSystem.inSpace(List.of(SquareFree.of(equation))), frame);
            }
        }
    }

    private void add(List<? extends Span> spans) {
        if (!spans.isEmpty()) {
            groups.add(new Group(spans, Crowd.treeOver(spans)));
        }
    }

    private void add(PolynomialSystem system, Frame frame) {
        List<BigDecimal> origin = IntStream.range(0, 3)
                .mapToObj(axis -> new BigDecimal(frame.origin(axis)))
                .toList();
        ExactForm form = ExactForm.of(3, system.polynomials())
                .get(0)
                .mapped(origin, Collections.nCopies(3, new BigDecimal(1 / frame.scale())));
        double[] box = Boxes.around(new double[3], 4);
        system.ranges()
                .ifPresent(ranges -> Arrays.setAll(box, i -> {
                    BigDecimal side = i % 2 == 0
                            ? ranges.get(i / 2).low()
                            : ranges.get(i / 2).high();
                    return Math.max(
                            -4, Math.min(4, side.subtract(origin.get(i / 2)).doubleValue() * frame.scale()));
                }));
        implicits.add(isolator -> new ImplicitObstacle(form, box, isolator));
    }

    /** For one thread: the obstacles that may meet a box. */
    Function<double[], List<Obstacle>> obstacles(Isolator isolator) {
        List<Crowd> crowds = groups.stream()
                .map(group -> new Crowd(group.spans, group.tree, isolator))
                .toList();
        List<Obstacle> others =
                implicits.stream().map(maker -> maker.apply(isolator)).toList();
        return box -> Stream.concat(
                        crowds.stream().filter(crowd -> !crowd.near(box, 1).isEmpty()), others.stream())
                .toList();
    }
}
