package org.fatarc.examples.reflection;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.Contours;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Polynomial;
import org.fatarc.core.Result;
import org.fatarc.core.Surface;
import org.pf4j.Extension;

/**
 * The images of endless straight lamps in a polished surface, by which designers judge its fairness. The mirrored ray
 * counts as a whole line, and nothing casts a shadow. A curve's level is its lamp's number.
 */
@Extension
public final class ReflectionLines implements Operation<ReflectionLines.Parameters> {
    private static final List<String> AXES = List.of("x", "y", "z");

    public record Parameters(
            @Param(help = "The polished surfaces") Selection<Surface> surfaces,
            @Param(help = "Where the viewer is") Point eye,
            @Param(help = "A point of each lamp") List<Point> lamps,

            @Param(help = "The direction of the lamps", orElse = "1,0,0")
            Point along) {
        public Parameters {
            if (lamps.isEmpty()) {
                throw new InvalidInputException("give at least one lamp, as in --lamps 0,0,10");
            }
            if (eye.dimension() != 3 || along.dimension() != 3 || lamps.stream().anyMatch(p -> p.dimension() != 3)) {
                throw new InvalidInputException("the eye, the lamps and their direction need three coordinates each");
            }
            if (along.distanceTo(Point.of(0, 0, 0)) == 0) {
                throw new InvalidInputException("the direction of the lamps cannot be zero");
            }
        }
    }

    @Override
    public String name() {
        return "reflection-lines";
    }

    @Override
    public String help() {
        return "Find where surfaces mirror straight lamps.";
    }

    @Override
    public Class<Parameters> parameters() {
        return Parameters.class;
    }

    @Override
    public Result run(Parameters in, Job job) {
        return Result.union(IntStream.range(0, in.lamps().size())
                .mapToObj(lamp -> {
                    Polynomial condition = seesLamp(in.eye(), in.lamps().get(lamp), in.along());
                    Result image = Contours.where(in.surfaces().shapes(), condition, job);
                    return image.withCurves(image.curves().stream()
                            .map(curve -> curve.withLevel(lamp + 1))
                            .toList());
                })
                .toList());
    }

    /** Zero where the mirrored ray lies in the plane through the lamp and the point (x, y, z). No step is rounded. */
    private static Polynomial seesLamp(Point eye, Point lamp, Point along) {
        List<Polynomial> normal =
                AXES.stream().map(axis -> Polynomial.variable("n" + axis)).toList();
        List<Polynomial> toEye = towards(eye);
        List<Polynomial> acrossPlane = cross(exact(along), towards(lamp));
        // The mirrored ray is 2 (n . e) n - e.
        Polynomial mirrored = dot(normal, toEye).times(dot(normal, acrossPlane));
        return mirrored.plus(mirrored).minus(dot(toEye, acrossPlane));
    }

    private static List<Polynomial> towards(Point target) {
        List<Polynomial> end = exact(target);
        return vector(i -> end.get(i).minus(Polynomial.variable(AXES.get(i))));
    }

    private static List<Polynomial> exact(Point point) {
        return vector(i -> Polynomial.constant(BigDecimal.valueOf(point.get(i))));
    }

    private static List<Polynomial> cross(List<Polynomial> a, List<Polynomial> b) {
        return vector(i -> a.get((i + 1) % 3)
                .times(b.get((i + 2) % 3))
                .minus(a.get((i + 2) % 3).times(b.get((i + 1) % 3))));
    }

    private static Polynomial dot(List<Polynomial> a, List<Polynomial> b) {
        return a.get(0)
                .times(b.get(0))
                .plus(a.get(1).times(b.get(1)))
                .plus(a.get(2).times(b.get(2)));
    }

    private static List<Polynomial> vector(IntFunction<Polynomial> component) {
        return IntStream.range(0, 3).mapToObj(component).toList();
    }
}
