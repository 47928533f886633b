package org.fatarc.intersection;

import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.Intersections;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.pf4j.Extension;

/** Where two sets of shapes meet. */
@Extension
public final class Intersect implements Operation<Intersect.Parameters> {
    public record Parameters(
            @Param(help = "The first surfaces, meshes or curves")
            Selection<Shape> a,

            @Param(help = "The second surfaces, meshes or curves")
            Selection<Shape> b) {}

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
        return Intersections.of(parameters.a().shapes(), parameters.b().shapes(), job);
    }
}
