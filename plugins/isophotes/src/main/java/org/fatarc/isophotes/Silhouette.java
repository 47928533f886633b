package org.fatarc.isophotes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.Contours;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.pf4j.Extension;

/** The curves along which the lines of sight graze surfaces. */
@Extension
public final class Silhouette implements Operation<Silhouette.Parameters> {
    private static final String AXIS = "px,py,pz,dx,dy,dz";

    public record Parameters(
            @Param(help = "The surfaces or meshes") Selection<Shape> a,

            @Param(help = "Parallel: the direction of view") Optional<Point> view,

            @Param(help = "Perspective: the place of the eye")
            Optional<Point> eye,

            @Param(
                    help = "Circular: a point and the direction of the axis that the lines of sight circle",
                    label = AXIS)
            List<Double> axis) {
        public Parameters {
            Checks.exactlyOne(
                    "silhouette",
                    List.of(
                            Map.entry("--view", view.isPresent()),
                            Map.entry("--eye", eye.isPresent()),
                            Map.entry("--axis", !axis.isEmpty())));
            view.ifPresent(direction -> Checks.direction("view", direction));
            eye.ifPresent(place -> Checks.inSpace("eye", place));
            if (!axis.isEmpty()) {
                if (axis.size() != 6) {
                    throw new InvalidInputException("axis: expected the six numbers " + AXIS + ", not " + axis.size());
                }
                Checks.direction("axis", pointAt(axis, 3));
            }
        }
    }

    private static Point pointAt(List<Double> numbers, int first) {
        return Point.of(numbers.get(first), numbers.get(first + 1), numbers.get(first + 2));
    }

    @Override
    public String name() {
        return "silhouette";
    }

    @Override
    public String help() {
        return "Find the parallel, perspective or circular silhouette of surfaces, hidden parts included.";
    }

    @Override
    public Class<Parameters> parameters() {
        return Parameters.class;
    }

    @Override
    public Result run(Parameters parameters, Job job) {
        List<Shape> shapes = parameters.a().shapes();
        if (parameters.view().isPresent()) {
            return Contours.silhouetteAlong(shapes, parameters.view().get(), job);
        }
        if (parameters.eye().isPresent()) {
            return Contours.silhouetteFrom(shapes, parameters.eye().get(), job);
        }
        return Contours.silhouetteAbout(shapes, pointAt(parameters.axis(), 0), pointAt(parameters.axis(), 3), job);
    }
}
