package org.fatarc.intersection;

import java.util.List;
import java.util.Optional;
import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.Distances;
import org.fatarc.core.FatPoint;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.pf4j.Extension;

/** The closest pair of points on two sets of shapes, or the closest point to a given one. */
@Extension
public final class Distance implements Operation<Distance.Parameters> {
    public record Parameters(
            @Param(help = "The first surfaces, meshes, curves or points")
            Selection<Shape> a,

            @Param(help = "The second ones, unless a point is given")
            Optional<Selection<Shape>> b,

            @Param(help = "A point to measure from, in place of B")
            Optional<Point> point) {
        public Parameters {
            if (b.isPresent() == point.isPresent()) {
                throw new InvalidInputException(
                        "give a second input or --point x,y,z" + (b.isPresent() ? ", not both" : ""));
            }
        }
    }

    @Override
    public String name() {
        return "distance";
    }

    @Override
    public String help() {
        return "Find the least distance from A to B or to a point, and the closest pair.";
    }

    @Override
    public Class<Parameters> parameters() {
        return Parameters.class;
    }

    @Override
    public Result run(Parameters parameters, Job job) {
        List<Shape> first = parameters.a().shapes();
        Result result = parameters.b().isPresent()
                ? Distances.between(first, parameters.b().orElseThrow().shapes(), job)
                : Distances.toPoint(first, parameters.point().orElseThrow(), job);
        List<Point> ends = result.points().stream().map(FatPoint::at).distinct().toList();
        // The segment shows in the viewer which points belong together.
        return ends.size() == 2 ? result.withShapes(List.of(Primitives.segment(ends.get(0), ends.get(1)))) : result;
    }
}
