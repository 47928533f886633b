package org.fatarc.core.internal.deviation;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fatarc.core.Box;
import org.fatarc.core.Face;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Polynomial;
import org.fatarc.core.Shape;
import org.fatarc.core.internal.algebra.ExactForm;
import org.fatarc.core.internal.numeric.Binomials;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.patch.CurveSpan;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.Span;
import org.fatarc.core.internal.patch.SpanTree;

/** How far NURBS curves and surfaces are from the zero set of a polynomial in x, y and z. Every answer is proven. */
public final class Deviation {
    private static final List<String> AXES = List.of("x", "y", "z");

    private Deviation() {}

    /** The knot spans of the curves and surfaces, and those that the faces use. */
    public static List<Span> spans(List<? extends Shape> shapes, Frame frame) {
        List<Span> spans = new ArrayList<>();
        for (Shape shape : shapes) {
            if (shape instanceof NurbsCurve curve) {
                spans.addAll(CurveSpan.of(curve, 0, 0, frame));
            } else if (shape instanceof NurbsSurface || shape instanceof Face) {
                spans.addAll(new SpanTree(List.of(shape), 0, frame).usedSpans());
            } else {
                throw new InvalidInputException("a deviation is measured on NURBS curves and surfaces only");
            }
        }
        return spans;
    }

    /** The frame of at least one shape. */
    public static Frame frame(List<? extends Shape> shapes) {
        return new Frame(shapes.stream().map(Shape::hull).reduce(Box::union).orElseThrow());
    }

    /**
     * A distance within which every point of the shapes has a zero. It is empty if none up to the limit was proven, as
     * where a sample speaks against it, the polynomial never changes sign or the job stops early.
     */
    public static OptionalDouble within(List<? extends Shape> shapes, Polynomial q, double limit, Job job) {
        if (shapes.isEmpty() || q.isZero()) {
            return OptionalDouble.of(0);
        }
        if (q.degree() == 0) {
            return OptionalDouble.empty();
        }
        Frame frame = frame(shapes);
        Field field = new Field(inFrame(q, frame));
        double allowed = Math.min(Double.MAX_VALUE, limit * frame.scale()) / (UP * UP);
        Refinement refinement = new Refinement(allowed, frame.rounding(), job);
        for (Span span : spans(shapes, frame)) {
            Net net = span.patch().net();
            boolean tooHigh = q.degree() * Math.max(net.degree(0), net.degree(1)) > Binomials.MAX_ROW;
            if (tooHigh || job.stopReason().isPresent() || !refinement.cover(new Cell(net, field))) {
                return OptionalDouble.empty();
            }
        }
        return OptionalDouble.of(refinement.proven() * UP / frame.scale());
    }

    private static ExactForm inFrame(Polynomial q, Frame frame) {
        List<BigDecimal> origin = IntStream.range(0, 3)
                .mapToObj(axis -> new BigDecimal(frame.origin(axis)))
                .toList();
        return ExactForm.of(3, List.of(q.numerators(AXES)))
                .get(0)
                .mapped(origin, Collections.nCopies(3, new BigDecimal(1 / frame.scale())));
    }
}
