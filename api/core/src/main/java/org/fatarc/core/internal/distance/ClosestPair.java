package org.fatarc.core.internal.distance;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.core.Box;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Face;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Measures;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.internal.algebra.PolynomialSystem;
import org.fatarc.core.internal.intersect.Operands;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.patch.CurveSpan;
import org.fatarc.core.internal.patch.Facet;
import org.fatarc.core.internal.patch.Span;
import org.fatarc.core.internal.patch.SpanTree;
import org.fatarc.core.internal.patch.Vertex;
import org.fatarc.core.internal.trace.Precision;

/** Checks the inputs, builds a tree over each, and runs the search. */
public final class ClosestPair {
    private static final long MOST_CELLS = 1L << 22;
    private static final long MORE_CELLS_PER_SPAN = 256;
    private static final int MOST_BOXES = 6;
    private static final List<String> SPACE = List.of("x", "y", "z");

    private final Precision precision;
    private long spans;

    private ClosestPair(Precision precision) {
        this.precision = precision;
    }

    public static Result of(List<? extends Shape> first, List<? extends Shape> second, Job job) {
        if (first.isEmpty() || second.isEmpty()) {
            throw new InvalidInputException("a distance needs at least one shape on each side");
        }
        List<Shape> all = Stream.<Shape>concat(first.stream(), second.stream()).toList();
        all.forEach(ClosestPair::check);
        if (all.stream().anyMatch(ClosestPair::isEndless)) {
            return inGrowingBoxes(first, second, job);
        }
        Precision precision = new Precision(union(all, Shape::hull), () -> union(all, Measures::tightBox), job);
        return new ClosestPair(precision).search(first, second, job).toResult(precision);
    }

    private static boolean isEndless(Shape shape) {
        return shape instanceof Equation equation && !equation.isBounded();
    }

    /** What an equation has outside a box that reaches some way beyond the other input is at least that far from it. */
    private static Result inGrowingBoxes(List<? extends Shape> first, List<? extends Shape> second, Job job) {
        List<Shape> finite = List.copyOf(first.stream().anyMatch(ClosestPair::isEndless) ? second : first);
        Box hull = union(finite, Shape::hull);
        Box tight = union(finite, Measures::tightBox);
        double reach = hull.diagonal() > 0 ? hull.diagonal() : 1;
        for (int round = 0; round < MOST_BOXES; round++, reach *= 8) {
            Domain domain = around(hull, reach);
            List<Shape> a = within(first, domain);
            List<Shape> b = within(second, domain);
            Box whole = union(Stream.concat(a.stream(), b.stream()).toList(), Shape::hull);
            Precision precision = new Precision(whole, () -> tight.diagonal() > 0 ? tight : whole, job);
            Outcome inside = new ClosestPair(precision).search(a, b, job);
            double outside = reach * precision.frame.scale();
            if (inside.lower() <= outside) {
                return inside.toResult(precision);
            }
            if (!inside.unresolved().isEmpty() && job.stopReason().isPresent()) {
                return new Outcome(inside.pair(), outside, inside.unresolved()).toResult(precision);
            }
        }
        throw new InvalidInputException(
                "the equation has no solution within " + (float) (reach / 8) + " of the other input: give --box LO:HI");
    }

    private static Domain around(Box hull, double reach) {
        BigDecimal margin = new BigDecimal(reach);
        return Domain.everywhere()
                .withVariables(SPACE)
                .withRanges(IntStream.range(0, 3)
                        .mapToObj(axis -> new Domain.Range(
                                new BigDecimal(hull.min().get(axis)).subtract(margin),
                                new BigDecimal(hull.max().get(axis)).add(margin)))
                        .toList());
    }

    private static List<Shape> within(List<? extends Shape> shapes, Domain domain) {
        return shapes.stream()
                .map(shape -> shape instanceof Equation equation && isEndless(shape) ? equation.within(domain) : shape)
                .toList();
    }

    private static void check(Shape shape) {
        if (shape instanceof Equation equation) {
            PolynomialSystem.inSpace(List.of(equation));
            if (equation.polynomial().isZero()) {
                throw new InvalidInputException(
                        "the equation " + equation.text() + " holds everywhere: it is no surface");
            }
        } else if (!(Operands.isParametric(shape) || shape instanceof NurbsCurve || shape instanceof Mesh)) {
            throw new InvalidInputException(
                    "distances are between points, curves, surfaces and meshes, not from a " + shape);
        }
    }

    private static Box union(List<Shape> shapes, Function<Shape, Box> box) {
        return shapes.stream()
                .map(shape -> shape instanceof Equation equation ? ImplicitCarrier.boxOf(equation) : box.apply(shape))
                .reduce(Box::union)
                .orElseThrow();
    }

    private Outcome search(List<? extends Shape> first, List<? extends Shape> second, Job job) {
        Part a = Cluster.ofParts(first.stream().map(this::tree).toList());
        Part b = Cluster.ofParts(second.stream().map(this::tree).toList());
        // The rest of the tolerance is left for the rounding of the report.
        return new PairSearch(0.75 * precision.tolerance, MOST_CELLS + MORE_CELLS_PER_SPAN * spans)
                .run(a, b, precision.frame, job);
    }

    private Part tree(Shape shape) {
        Frame frame = precision.frame;
        if (shape instanceof Equation equation) {
            return new ImplicitPart(new ImplicitCarrier(equation, precision));
        }
        if (shape instanceof Mesh cloud && cloud.triangleCount() == 0) {
            spans += cloud.vertexCount();
            return Cluster.ofSpans(cloud.vertexCount(), i -> new Vertex(cloud.vertex(i), frame));
        }
        if (shape instanceof Face) {
            List<Span> used = new SpanTree(List.of(shape), 0, frame).usedSpans();
            if (used.isEmpty()) {
                throw new InvalidInputException("a face's loops enclose nothing of its surface");
            }
            spans += used.size();
            Part[] parts = new Part[used.size()];
            return Cluster.ofBoxes(used.size(), i -> used.get(i).hull(), i -> {
                parts[i] = parts[i] == null ? new FacePart(used.get(i), precision.tolerance) : parts[i];
                return parts[i];
            });
        }
        List<? extends Span> all = shape instanceof Mesh mesh
                ? Facet.of(List.of(mesh), frame)
                : shape instanceof NurbsCurve curve
                        ? CurveSpan.of(curve, 0, 0, frame)
                        : new SpanTree(List.of(shape), 0, frame).spans();
        spans += all.size();
        return Cluster.ofSpans(all.size(), all::get);
    }
}
