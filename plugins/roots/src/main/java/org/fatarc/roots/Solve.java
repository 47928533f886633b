package org.fatarc.roots;

import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.Equation;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.Roots;
import org.pf4j.Extension;

/** The real roots of n equations in n variables. */
@Extension
public final class Solve implements Operation<Solve.Parameters> {
    public enum Method {
        FAT_SPHERES,
        CONTINUED_FRACTIONS
    }

    public record Parameters(
            @Param(help = "As many equations as variables", many = true)
            Selection<Equation> equations,

            @Param(help = "How the roots are isolated", orElse = "fat-spheres")
            Method method) {}

    @Override
    public String name() {
        return "solve";
    }

    @Override
    public String help() {
        return "Find and certify the real roots of n equations in n variables.";
    }

    @Override
    public Class<Parameters> parameters() {
        return Parameters.class;
    }

    @Override
    public Result run(Parameters parameters, Job job) {
        return switch (parameters.method()) {
            case FAT_SPHERES -> Roots.of(parameters.equations().shapes(), job);
            case CONTINUED_FRACTIONS ->
                Roots.byContinuedFractions(parameters.equations().shapes(), job);
        };
    }
}
