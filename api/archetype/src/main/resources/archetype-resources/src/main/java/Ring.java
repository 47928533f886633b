package ${package};

import java.util.List;
import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.Intersections;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.fatarc.core.Surface;
import org.pf4j.Extension;

@Extension
public final class Ring implements Operation<Ring.Parameters> {
    /** The command line, the form and the Python function all derive from this record. */
    public record Parameters(
            @Param(help = "The surfaces to draw on") Selection<Surface> surfaces,
            @Param(help = "The point to measure from", orElse = "0,0,0") Point centre,
            @Param(help = "The distance from it") double radius) {
        public Parameters {
            if (radius <= 0) {
                throw new InvalidInputException("the radius must be above zero, not " + radius);
            }
        }
    }

    @Override
    public String name() {
        return "ring";
    }

    @Override
    public String help() {
        return "Find where surfaces are at a given distance from a point.";
    }

    @Override
    public Class<Parameters> parameters() {
        return Parameters.class;
    }

    @Override
    public Result run(Parameters in, Job job) {
        // The job carries the tolerance, the time limit and the user's Cancel to the kernel.
        return Intersections.of(in.surfaces().shapes(), List.of(Primitives.sphere(in.centre(), in.radius())), job);
    }
}
