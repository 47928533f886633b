package org.fatarc.intersection;

import java.util.List;
import java.util.Optional;
import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.Job;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.Projections;
import org.fatarc.core.Projections.Feet;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.pf4j.Extension;

/** The curves that curves cast on surfaces. */
@Extension
public final class Project implements Operation<Project.Parameters> {
    public record Parameters(
            @Param(help = "The curves to project") Selection<NurbsCurve> curve,

            @Param(help = "The surfaces to project onto; with a direction, meshes will do")
            Selection<Shape> surface,

            @Param(help = "Cast rays this way, instead of along the surface's normals")
            Optional<Point> direction,

            @Param(help = "Give every foot or hit, not only the nearest")
            boolean all) {}

    @Override
    public String name() {
        return "project";
    }

    @Override
    public String help() {
        return "Project curves onto surfaces, along the surfaces' normals or along a direction.";
    }

    @Override
    public Class<Parameters> parameters() {
        return Parameters.class;
    }

    @Override
    public Result run(Parameters parameters, Job job) {
        List<NurbsCurve> curves = parameters.curve().shapes();
        List<Shape> surfaces = parameters.surface().shapes();
        Feet feet = parameters.all() ? Feet.ALL : Feet.NEAREST;
        if (parameters.direction().isEmpty()) {
            return Projections.alongNormals(curves, surfaces, feet, job);
        }
        Result result =
                Projections.along(curves, surfaces, parameters.direction().get(), feet, job);
        boolean nothing = result.isComplete()
                && result.curves().isEmpty()
                && result.points().isEmpty();
        return nothing
                ? result.withNotes(List.of("No ray hits. What lies behind the curve needs the opposite direction."))
                : result;
    }
}
