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

    /** A far centre or apex is rounded coarsely, which may raise that level by this factor at most. */
    private static final double FAR_CENTRE = 128;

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
            double wanted = near.isPresent() ? 0 : tolerance;
            Optional<Recognition> found = proposals
                    .of(kind, Math.max(wanted, FAR_CENTRE * roundingLevel(frame)) * frame.scale())
                    .flatMap(fit -> prove(fit.toModel(frame), shapes, frame, wanted, job));
            if (found.isPresent() && found.get().exact) {
                return Optional.of(found.get().tidied(shapes, frame, job));
            }
            near = near.or(() -> found);
        }
        return near;
    }

    private Recognition tidied(List<? extends Shape> shapes, Frame frame, Job job) {
        return prove(shape.tidied(1 / frame.scale()), shapes, frame, 0, job)
                .filter(tidy -> tidy.deviation <= 2 * deviation)
                .orElse(this);
    }

    private static double roundingLevel(Frame frame) {
        return Math.max(OF_SIZE, OF_COORDINATE * frame.largestCoordinate()) / frame.scale();
    }

    private static Optional<Recognition> prove(
            Primitive shape, List<? extends Shape> shapes, Frame frame, double tolerance, Job job) {
        if (!shape.isProper()) {
            return Optional.empty();
        }
        double level = roundingLevel(frame);
        double exactBelow = Math.min(level + 4 * misreading(shape, frame, 0), FAR_CENTRE * level);
        double allowed = Math.max(tolerance, exactBelow);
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
                ? Optional.of(new Recognition(shape, equations, deviation, deviation <= exactBelow))
                : Optional.empty();
    }

    /** How far the shape moves near the input if its numbers are read as doubles, and a cone's slope as its angle. */
    private static double misreading(Primitive shape, Frame frame, double distance) {
        double[] middle = frame.toModel(new double[3]).toArray();
        double lever = Vectors.distance(middle, shape.point) + 2 / frame.scale() + distance;
        double radii = shape.kind == Kind.CONE ? 0 : Arrays.stream(shape.sizes).sum();
        double turn = 2 + (shape.kind == Kind.CONE ? 12 * Math.toRadians(shape.sizes[0]) : 0);
        return UNIT * (2 * (Vectors.length(shape.point) + radii) + turn * lever);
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
