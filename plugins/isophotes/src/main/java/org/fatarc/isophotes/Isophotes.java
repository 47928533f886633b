package org.fatarc.isophotes;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.Contours;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.pf4j.Extension;

/** The curves along which surfaces face a light at one angle. */
@Extension
public final class Isophotes implements Operation<Isophotes.Parameters> {
    public record Parameters(
            @Param(help = "The surfaces or meshes") Selection<Shape> a,

            @Param(help = "The direction towards the light, or in which a mould is pulled")
            Point light,

            @Param(
                    help = "The levels: cosines of the angle between normal and light",
                    label = "c[,c...]",
                    min = -1,
                    max = 1)
            List<Double> cos,

            @Param(help = "Instead, this many cosines, evenly spaced between -1 and 1", min = 1, max = 1000)
            OptionalInt count,

            @Param(
                    help = "Instead, draft angles, by which a wall leans from the direction of pull",
                    label = "DEGREES",
                    min = -90,
                    max = 90)
            List<Double> draft,

            @Param(help = "Add the opposite of each level") boolean bothSides) {
        public Parameters {
            Checks.direction("light", light);
            Checks.exactlyOne(
                    "isophotes",
                    List.of(
                            Map.entry("--cos", !cos.isEmpty()),
                            Map.entry("--count", count.isPresent()),
                            Map.entry("--draft", !draft.isEmpty())));
        }

        /** Each level once, in the order given. */
        List<Double> cosines() {
            DoubleStream given = Stream.of(
                            cos.stream().mapToDouble(Double::doubleValue),
                            count.stream().boxed().flatMapToDouble(Parameters::evenlySpaced),
                            draft.stream().mapToDouble(degrees -> Math.sin(Math.toRadians(degrees))))
                    .flatMapToDouble(levels -> levels);
            // Adding zero turns -0 into 0.
            return given.flatMap(level -> bothSides ? DoubleStream.of(level, -level) : DoubleStream.of(level))
                    .map(level -> level + 0.0)
                    .distinct()
                    .boxed()
                    .toList();
        }

        /** The ends are left out: there an isophote is only a point. */
        private static DoubleStream evenlySpaced(int count) {
            return IntStream.rangeClosed(1, count).mapToDouble(k -> (2 * k - count - 1) / (count + 1.0));
        }
    }

    @Override
    public String name() {
        return "isophotes";
    }

    @Override
    public String help() {
        return "Find the lines of equal brightness under a light, or a mould's draft-angle lines.";
    }

    @Override
    public Class<Parameters> parameters() {
        return Parameters.class;
    }

    @Override
    public Result run(Parameters parameters, Job job) {
        Result result = Contours.isophotes(parameters.a().shapes(), parameters.light(), parameters.cosines(), job);
        return parameters.draft().isEmpty()
                ? result
                : result.withNotes(Stream.concat(
                                result.notes().stream(), Stream.of("A line's level is the sine of its draft angle."))
                        .toList());
    }
}
