package org.fatarc.intersection;

import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.Intersections;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.Surface;
import org.pf4j.Extension;

/** Where surfaces or meshes, taken as one, meet themselves. */
@Extension
public final class SelfIntersect implements Operation<SelfIntersect.Parameters> {
    public record Parameters(
            @Param(help = "The surfaces or meshes, taken as one")
            Selection<Surface> a) {}

    @Override
    public String name() {
        return "self-intersect";
    }

    @Override
    public String help() {
        return "Find where a surface or a mesh passes through itself, or touches itself.";
    }

    @Override
    public Class<Parameters> parameters() {
        return Parameters.class;
    }

    @Override
    public Result run(Parameters parameters, Job job) {
        return Intersections.self(parameters.a().shapes(), job);
    }
}
