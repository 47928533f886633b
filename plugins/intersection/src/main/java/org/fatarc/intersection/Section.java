package org.fatarc.intersection;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.Intersections;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Plane;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.pf4j.Extension;

/** Where a plane, or a stack of parallel planes, cuts shapes. */
@Extension
public final class Section implements Operation<Section.Parameters> {
    public record Parameters(
            @Param(help = "The surfaces, meshes or curves to cut")
            Selection<Shape> a,

            @Param(help = "The plane ax+by+cz=d") Plane plane,

            @Param(help = "The distance from each plane to the next, along (a,b,c)", orElse = "0")
            double step,

            @Param(help = "The number of planes in all", min = 1, max = 10_000, orElse = "1")
            int count) {
        public Parameters {
            if (count > 1 && step == 0) {
                throw new InvalidInputException("a count of " + count + " planes needs a step other than 0");
            }
        }

        List<Plane> planes() {
            List<Plane> planes = new ArrayList<>(List.of(plane));
            for (int k = 1; k < count; k++) {
                // Each is offset from the first, so that rounding does not add up along the stack.
                Plane next = plane.offset(k * step);
                if (next.d() == planes.get(k - 1).d()) {
                    throw new InvalidInputException("the step " + step + " is too small to tell the planes apart");
                }
                planes.add(next);
            }
            return planes;
        }
    }

    @Override
    public String name() {
        return "section";
    }

    @Override
    public String help() {
        return "Cut surfaces, meshes or curves with a plane, or with a stack of parallel planes.";
    }

    @Override
    public Class<Parameters> parameters() {
        return Parameters.class;
    }

    @Override
    public Result run(Parameters parameters, Job job) {
        return Intersections.sections(parameters.a().shapes(), parameters.planes(), job);
    }
}
