package org.fatarc.planar;

import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.PlanarSet;
import org.fatarc.core.Regions;
import org.fatarc.core.Result;
import org.pf4j.Extension;

/** The pieces of a semi-algebraic set. */
@Extension
public final class FindRegions implements Operation<FindRegions.Parameters> {
    public record Parameters(
            @Param(help = "Inequalities in two variables, joined by and, or and not")
            Selection<PlanarSet> formula) {
        public Parameters {
            if (formula.shapes().size() != 1) {
                throw new InvalidInputException("give one formula: join its parts by and or or");
            }
        }
    }

    @Override
    public String name() {
        return "region";
    }

    @Override
    public String help() {
        return "Find the connected pieces of a planar set, with their areas and holes.";
    }

    @Override
    public Class<Parameters> parameters() {
        return Parameters.class;
    }

    @Override
    public Result run(Parameters parameters, Job job) {
        return Regions.of(parameters.formula().shapes().get(0), job);
    }
}
