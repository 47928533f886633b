package org.fatarc.core.internal.recognise;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fatarc.core.Job;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.Polynomial;
import org.fatarc.core.Shape;
import org.fatarc.core.Value;
import org.fatarc.core.internal.deviation.Deviation;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Vectors;

/** A simple shape, and the proof that no point of some NURBS curves or surfaces is far from it. */
public final class Recognition {
    /** Rounding level is the larger of these shares of the input's size and of its largest coordinate. */
    private static final double OF_SIZE = 2e-12;

    private static final double OF_COORDINATE = 2e-14;

    private final Primitive shape;
    private final List<Polynomial> equations;
    private final double deviation;
    private final boolean exact;

    private Recognition(Primitive shape, List<Polynomial> equations, double deviation, boolean exact) {
        this.shape = shape;
        this.equations = equations;
        this.deviation = deviation;
        this.exact = exact;
    }

    /**
     * The simplest shape that holds all the inputs to rounding, or else the simplest that holds them within the
     * tolerance. Curves alone are tried as a line and a circle.
     */
    public static Optional<Recognition> of(List<? extends Shape> shapes, double tolerance, Job job) {
        if (shapes.isEmpty()) {
            return Optional.empty();
        }
        Frame frame = Deviation.frame(shapes);
        Proposals proposals = new Proposals(new Samples(Deviation.spans(shapes, frame)));
        boolean curves = shapes.stream().allMatch(NurbsCurve.class::isInstance);
        Optional<Recognition> near = Optional.empty();
        for (Kind kind : Kind.values()) {
            if (kind.isCurve() != curves || job.stopReason().isPresent()) {
                continue;
            }
            double allowed = Math.max(near.isPresent() ? 0 : tolerance, roundingLevel(frame));
            Optional<Recognition> found = proposals
                    .of(kind, allowed * frame.scale())
                    .flatMap(fit -> prove(fit.toModel(frame), shapes, frame, allowed, job));
            if (found.isPresent() && found.get().exact) {
                return Optional.of(found.get().tidied(shapes, frame, job));
            }
            near = near.or(() -> found);
        }
        return near;
    }

    private Recognition tidied(List<? extends Shape> shapes, Frame frame, Job job) {
        double allowed = Math.min(2 * deviation, roundingLevel(frame));
        return prove(shape.tidied(1 / frame.scale()), shapes, frame, allowed, job)
                .orElse(this);
    }

    private static double roundingLevel(Frame frame) {
        return Math.max(OF_SIZE, OF_COORDINATE * frame.largestCoordinate()) / frame.scale();
    }

    private static Optional<Recognition> prove(
            Primitive shape, List<? extends Shape> shapes, Frame frame, double allowed, Job job) {
        if (!shape.isProper()) {
            return Optional.empty();
        }
        List<Polynomial> equations = ExactEquations.of(shape);
        double distance = 0;
        for (Polynomial equation : equations) {
            OptionalDouble bound = Deviation.within(shapes, equation, allowed, job);
            if (bound.isEmpty()) {
                return Optional.empty();
            }
            distance = StrictMath.hypot(distance, bound.getAsDouble());
        }
        double deviation = (distance + misreading(shape, frame, distance)) * UP;
        return deviation <= allowed
                ? Optional.of(new Recognition(shape, equations, deviation, deviation <= roundingLevel(frame)))
                : Optional.empty();
    }

    /** How far the shape moves near the input if its numbers are read as doubles, and a cone's slope as its angle. */
    private static double misreading(Primitive shape, Frame frame, double distance) {
        double[] middle = frame.toModel(new double[3]).toArray();
        double lever = Vectors.distance(middle, shape.point) + 2 / frame.scale() + distance;
        double radii = shape.kind == Kind.CONE ? 0 : Arrays.stream(shape.sizes).sum();
        return UNIT * (2 * (Vectors.length(shape.point) + radii) + (shape.kind == Kind.CONE ? 16 : 2) * lever);
    }

    public Kind kind() {
        return shape.kind;
    }

    /** The centre or apex, or a point of the line, plane or cylinder's axis. */
    public Point point() {
        return Point.of(shape.point);
    }

    /** The axis, normal or direction. A cone's points into the input. */
    public Point direction() {
        return Point.of(shape.direction);
    }

    /** The radius, the major and minor radii, or the half angle in degrees. */
    public List<Double> sizes() {
        return Arrays.stream(shape.sizes).boxed().toList();
    }

    /** A proven bound on the distance of every point of the input from the shape. */
    public double deviation() {
        return deviation;
    }

    /** Whether the deviation is only rounding. */
    public boolean isExact() {
        return exact;
    }

    /** A surface's equation. For a curve, that of a surface through it: in x and y alone if it is level. */
    public Polynomial equation() {
        return equations.get(0);
    }

    public Value toValue() {
        Map<String, Value> members = new LinkedHashMap<>();
        members.put("kind", Value.of(kind().label()));
        members.put(kind().pointName, Value.of(point()));
        if (!kind().directionName.isEmpty()) {
            members.put(kind().directionName, Value.of(direction()));
        }
        for (int i = 0; i < shape.sizes.length; i++) {
            members.put(kind().sizeNames().get(i), Value.of(shape.sizes[i]));
        }
        members.put("deviation", Value.of(deviation));
        members.put("exact", Value.of(exact));
        return Value.object(members);
    }
}
