package org.fatarc.intersection;

import java.util.List;
import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.Equation;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.Traces;
import org.pf4j.Extension;

/** The curve on which n - 1 equations in n variables hold. */
@Extension
public final class Trace implements Operation<Trace.Parameters> {
    public record Parameters(
            @Param(help = "One equation fewer than there are variables", many = true)
            Selection<Equation> equations,

            @Param(help = "Follow each branch, or subdivide to one arc a cell", orElse = "tracer")
            Method method,

            @Param(help = "The circle through each cell of a planar curve", orElse = "taylor")
            Traces.Median median) {
        public Parameters {
            if (method != Method.CELLS && median != Traces.Median.TAYLOR) {
                throw new InvalidInputException("--median is for --method cells");
            }
        }
    }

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
        List<Equation> equations = parameters.equations().shapes();
        return switch (parameters.method()) {
            case TRACER -> Traces.of(equations, job);
            case CELLS -> Traces.byCells(equations, parameters.median(), job);
        };
    }
}
