package org.fatarc.planar;

import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.Equation;
import org.fatarc.core.Job;
import org.fatarc.core.Regions;
import org.fatarc.core.Result;
import org.pf4j.Extension;

/** The arrangement of planar curves. */
@Extension
public final class Arrange implements Operation<Arrange.Parameters> {
    public record Parameters(
            @Param(help = "Equations in two variables", many = true)
            Selection<Equation> curves) {}

    @Override
    public String name() {
        return "arrange";
    }

    @Override
    public String help() {
        return "Find the vertices, edges and faces into which planar curves cut a box.";
    }

    @Override
    public Class<Parameters> parameters() {
        return Parameters.class;
    }

    @Override
    public Result run(Parameters parameters, Job job) {
        return Regions.between(parameters.curves().shapes(), job);
    }
}
