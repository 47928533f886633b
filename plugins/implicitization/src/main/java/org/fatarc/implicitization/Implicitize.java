package org.fatarc.implicitization;

import java.util.List;
import java.util.OptionalInt;
import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.Implicitization;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.pf4j.Extension;

/** A polynomial equation for NURBS curves or surfaces. */
@Extension
public final class Implicitize implements Operation<Implicitize.Parameters> {
    public record Parameters(
            @Param(help = "The NURBS curves or surfaces; several give one equation")
            Selection<Shape> a,

            @Param(
                    help = "The total degree; if left out, the lowest that meets the tolerance",
                    min = 1,
                    max = Implicitization.MAX_DEGREE)
            OptionalInt degree,

            @Param(help = "A point that the zero set must hold")
            List<Point> through,

            @Param(help = "Make the zero set hold the ends of curves and the borders of surfaces")
            boolean boundary,

            @Param(help = "Cut the input into as many pieces as the tolerance takes, each with its equation")
            boolean piecewise) {}

    @Override
    public String name() {
        return "implicitize";
    }

    @Override
    public String help() {
        return "Find a polynomial equation for NURBS curves or surfaces, with a proven bound on its distance.";
    }

    @Override
    public Class<Parameters> parameters() {
        return Parameters.class;
    }

    @Override
    public boolean makesShapes() {
        return true;
    }

    @Override
    public Result run(Parameters parameters, Job job) {
        Implicitization fit = Implicitization.of(parameters.a().shapes()).through(parameters.through());
        if (parameters.degree().isPresent()) {
            fit = fit.withDegree(parameters.degree().getAsInt());
        }
        if (parameters.boundary()) {
            fit = fit.throughBoundary();
        }
        return (parameters.piecewise() ? fit.piecewise() : fit).run(job);
    }
}
