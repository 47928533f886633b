package org.fatarc.roots;

import java.util.List;
import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.Equation;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Singularities;
import org.pf4j.Extension;

/** The structure of a multiple root, or of a curve's singular point. */
@Extension
public final class Singularity implements Operation<Singularity.Parameters> {
    public record Parameters(
            @Param(help = "As many equations as variables or more, or one fewer for a curve", many = true)
            Selection<Equation> equations,

            @Param(help = "A point near the root, one number for each variable", label = "x,y,...")
            List<Double> near) {}

    @Override
    public String name() {
        return "singularity";
    }

    @Override
    public String help() {
        return "Find a root's multiplicity, or the half-branches at a curve's singular point.";
    }

    @Override
    public Class<Parameters> parameters() {
        return Parameters.class;
    }

    @Override
    public Result run(Parameters parameters, Job job) {
        if (parameters.near().isEmpty()) {
            throw new InvalidInputException("singularity needs a point near the root: give --near x,y,...");
        }
        double[] near = parameters.near().stream().mapToDouble(x -> x).toArray();
        return Singularities.near(parameters.equations().shapes(), Point.of(near), job);
    }
}
