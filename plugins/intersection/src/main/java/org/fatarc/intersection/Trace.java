package org.fatarc.intersection;

import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.Equation;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.Traces;
import org.pf4j.Extension;

/** The curve on which n - 1 equations in n variables hold. */
@Extension
public final class Trace implements Operation<Trace.Parameters> {
    public record Parameters(
            @Param(help = "One equation fewer than there are variables", many = true)
            Selection<Equation> equations) {}

    @Override
    public String name() {
        return "trace";
    }

    @Override
    public String help() {
        return "Trace the curve of n-1 equations in n variables, within a box.";
    }

    @Override
    public Class<Parameters> parameters() {
        return Parameters.class;
    }

    @Override
    public Result run(Parameters parameters, Job job) {
        return Traces.of(parameters.equations().shapes(), job);
    }
}
