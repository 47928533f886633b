package org.fatarc.pictures;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.core.Box;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Measures;
import org.fatarc.core.Point;
import org.fatarc.core.Shape;
import org.fatarc.core.Tessellation;

/** The shapes of a scene as they are drawn: every equation with a box, and in the plane or in space as its result is. */
final class Subjects {
    /** A box for an equation that has none reaches this share of the others' size beyond them. */
    private static final double MARGIN = 0.1;

    private static final List<String> SPACE = List.of("x", "y", "z");

    /** Stands for an input's number in a shape that the result made. */
    static final int MADE = -1;

    /** A shape, the number of its input, and the colour that its file gives it. */
    record Subject(int input, Shape shape, OptionalInt colour) {}

    final List<Subject> all = new ArrayList<>();
    final List<String> names = new ArrayList<>();

    /** Whether all lies in the plane or on a line, and is seen from above. */
    final boolean planar;

    private final List<String> variables;

    /** @param marks points of the result, in space */
    Subjects(Scene scene, List<Point> marks) {
        List<Shape> shapes = scene.inputs().stream()
                .<Shape>flatMap(input -> input.shapes().stream())
                .toList();
        List<Equation> equations = shapes.stream()
                .filter(Equation.class::isInstance)
                .map(Equation.class::cast)
                .toList();
        variables = Equation.variablesOf(equations.stream()
                .filter(equation -> equation.domain()
                        .variables()
                        .equals(equations.get(0).domain().variables()))
                .toList());
        int dimension = scene.result()
                .flatMap(result -> Figures.landmarks(result).stream().findFirst())
                .map(Point::dimension)
                .orElse(
                        scene.result().isPresent()
                                        && scene.inputs().size() == 1
                                        && shapes.size() >= variables.size() - 1
                                ? variables.size()
                                : 3);
        boolean curves = !shapes.isEmpty()
                && shapes.stream()
                        .allMatch(
                                shape -> shape instanceof Equation equation && Tessellation.dimensionOf(equation) == 2);
        List<Shape> made = scene.madeShapes().shapes();
        boolean madeInPlane = !made.isEmpty()
                && made.stream()
                        .allMatch(
                                shape -> shape instanceof Equation equation && Tessellation.dimensionOf(equation) == 2)
                && shapes.stream()
                        .map(Shape::hull)
                        .map(Figures::inSpace)
                        .allMatch(hull -> hull.min().z() == 0 && hull.max().z() == 0);
        planar = curves || madeInPlane || (equations.size() == shapes.size() && (dimension == 1 || dimension == 2));
        boolean needsBox = !equations.isEmpty() || !made.isEmpty();
        Optional<Box> others = needsBox ? Figures.union(bounds(shapes), marks) : Optional.empty();
        // The result of a system has its variables for axes, which need not be those of a surface.
        boolean otherAxes = scene.result().isPresent()
                && scene.inputs().size() == 1
                && variables.size() > 2
                && !variables.equals(SPACE);
        for (Selection<?> input : scene.inputs()) {
            // The equations of one system are told apart by their colours.
            boolean system = scene.inputs().size() == 1 && equations.size() == shapes.size();
            if (!system) {
                names.add(input.name());
            }
            for (ModelObject<?> object : input.objects()) {
                if (system) {
                    names.add(object.name());
                }
                Optional<? extends Shape> drawn = object.shape() instanceof Equation equation
                        ? drawn(equation, otherAxes, others)
                        : Optional.of(object.shape());
                drawn.ifPresent(shape -> all.add(new Subject(names.size() - 1, shape, object.colour())));
            }
        }
        for (Shape shape : made) {
            Optional<? extends Shape> drawn =
                    shape instanceof Equation equation ? drawn(equation, false, others) : Optional.of(shape);
            drawn.ifPresent(shown -> all.add(new Subject(MADE, shown, OptionalInt.empty())));
        }
    }

    private static List<Box> bounds(List<Shape> shapes) {
        return shapes.stream()
                .filter(shape -> !(shape instanceof Equation equation) || equation.isBounded())
                .map(shape -> Figures.inSpace(shape instanceof Equation ? shape.hull() : Measures.tightBox(shape)))
                .toList();
    }

    private Optional<Equation> drawn(Equation equation, boolean otherAxes, Optional<Box> others) {
        Domain domain = equation.domain();
        if (planar && variables.size() == 2 && domain.variables().isEmpty()) {
            domain = domain.withVariables(variables);
        } else if (Tessellation.dimensionOf(equation) == 0
                || (planar && Tessellation.dimensionOf(equation) == 3)
                || otherAxes) {
            return Optional.empty();
        }
        if (!equation.isBounded()) {
            if (others.isEmpty()) {
                return Optional.empty();
            }
            domain = domain.withRanges(around(others.get(), domain.variables().size() == 2 ? 2 : 3));
        }
        return Optional.of(equation.within(domain));
    }

    private static List<Domain.Range> around(Box box, int axes) {
        double margin = box.diagonal() > 0
                ? MARGIN * box.diagonal()
                : Math.max(1, MARGIN * box.min().distanceTo(Point.of(0, 0, 0)));
        return IntStream.range(0, axes)
                .mapToObj(axis -> new Domain.Range(
                        BigDecimal.valueOf(box.min().get(axis) - margin),
                        BigDecimal.valueOf(box.max().get(axis) + margin)))
                .toList();
    }
}
