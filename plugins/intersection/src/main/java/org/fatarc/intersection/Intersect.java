package org.fatarc.intersection;

import java.util.List;
import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Intersections;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Traces;
import org.pf4j.Extension;

/** Where two sets of shapes meet. */
@Extension
public final class Intersect implements Operation<Intersect.Parameters> {
    public record Parameters(
            @Param(help = "The first surfaces, meshes or curves")
            Selection<Shape> a,

            @Param(help = "The second surfaces, meshes or curves")
            Selection<Shape> b,

            @Param(help = "For two equations, cells gives one arc a cell", orElse = "tracer")
            Method method) {
        public Parameters {
            if (method == Method.CELLS && !(isOneSurfaceEquation(a) && isOneSurfaceEquation(b))) {
                throw new InvalidInputException("--method cells needs one equation in x, y and z for each input");
            }
        }

        public Parameters(Selection<Shape> a, Selection<Shape> b) {
            this(a, b, Method.TRACER);
        }

        private static boolean isOneSurfaceEquation(Selection<Shape> input) {
            return input.shapes().size() == 1 && input.shapes().get(0) instanceof Equation only && only.isSurface();
        }
    }

    @Override
    public String name() {
        return "intersect";
    }

    @Override
    public String help() {
        return "Intersect the surfaces, meshes or curves of A with those of B.";
    }

    @Override
    public Class<Parameters> parameters() {
        return Parameters.class;
    }

    @Override
    public Result run(Parameters parameters, Job job) {
        return switch (parameters.method()) {
            case TRACER ->
                Intersections.of(parameters.a().shapes(), parameters.b().shapes(), job);
            case CELLS ->
                Traces.byCells(List.of(inSpace(parameters.a()), inSpace(parameters.b())), Traces.Median.TAYLOR, job);
        };
    }

    /** A surface is in x, y and z, whichever of them occur and in whatever order they were stated. */
    private static Equation inSpace(Selection<Shape> input) {
        Equation surface = (Equation) input.shapes().get(0);
        List<String> space = List.of("x", "y", "z");
        return surface.within(Domain.everywhere()
                .withVariables(space)
                .withRanges(surface.domain().rangesOf(space)));
    }
}
