package org.fatarc.planar;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.Domain;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Voronoi;
import org.pf4j.Extension;

/** The Voronoi diagram of a table of sites. */
@Extension
public final class FindVoronoi implements Operation<FindVoronoi.Parameters> {
    public record Parameters(
            @Param(help = "A CSV file with a header, and a site in each row")
            Selection<SiteTable> sites,

            @Param(
                    help = "A range for x and one for y, or one for both. Default: around the sites",
                    label = "LO:HI,...")
            Optional<String> box,

            @Param(help = "The distance from a site", orElse = "euclidean")
            Metric metric,

            @Param(help = "The even exponent of the metric lp", label = "P", min = 2, max = 64)
            OptionalInt p,

            @Param(help = "Put the site of this number, counted from 1, in another place", label = "SITE,X,Y")
            List<Point> move) {
        public Parameters {
            if (sites.shapes().size() != 1) {
                throw new InvalidInputException("give one table of sites");
            }
            if (metric == Metric.LP && p.orElse(1) % 2 != 0) {
                throw new InvalidInputException("--metric lp needs an even --p, such as --p 4");
            }
            if (metric != Metric.LP && p.isPresent()) {
                throw new InvalidInputException("--p is for --metric lp");
            }
            if (metric == Metric.POLYNOMIAL && !move.isEmpty()) {
                throw new InvalidInputException("--move needs sites with x and y, not formulas");
            }
            metric.require(sites.shapes().get(0));
            move = List.copyOf(move);
        }

        /** The table with the moves made. */
        SiteTable table() {
            return sites.shapes().get(0).moved(move);
        }
    }

    @Override
    public String name() {
        return "voronoi";
    }

    @Override
    public String help() {
        return "Divide a box among sites, giving each point to the nearest.";
    }

    @Override
    public Class<Parameters> parameters() {
        return Parameters.class;
    }

    @Override
    public Result run(Parameters parameters, Job job) {
        SiteTable table = parameters.table();
        List<String> notes = new ArrayList<>();
        List<Domain.Range> box = parameters.box().map(FindVoronoi::ranges).orElseGet(() -> around(parameters));
        if (parameters.box().isEmpty()) {
            notes.add("The box is " + box.get(0) + "," + box.get(1) + ". Give --box for another.");
        }
        List<String> unused = table.numbers().keySet().stream()
                .filter(column -> !parameters.metric().columns().contains(column))
                .sorted()
                .toList();
        if (parameters.metric() == Metric.EUCLIDEAN && !unused.isEmpty()) {
            notes.add(
                    "The metric euclidean does not use " + String.join(", ", unused) + ". Give --metric for another.");
        }
        Result result =
                Voronoi.of(parameters.metric().sites(table, parameters.p().orElse(2)), box, job);
        notes.addAll(result.notes());
        return result.withNotes(notes).withShapes(parameters.move().isEmpty() ? List.of() : List.of(table));
    }

    private static List<Domain.Range> ranges(String text) {
        List<Domain.Range> ranges;
        try {
            ranges = Domain.parseRanges(text);
        } catch (InvalidInputException e) {
            throw new InvalidInputException("--box: " + e.getMessage(), e);
        }
        if (ranges.isEmpty() || ranges.size() > 2) {
            throw new InvalidInputException("--box takes one range or two, not " + ranges.size());
        }
        return List.of(ranges.get(0), ranges.get(ranges.size() - 1));
    }

    /** Round numbers, about a tenth beyond the sites. Moves do not count, so the box holds still in a drag. */
    private static List<Domain.Range> around(Parameters parameters) {
        if (parameters.metric() == Metric.POLYNOMIAL) {
            throw new InvalidInputException("--metric polynomial needs a --box");
        }
        SiteTable table = parameters.sites().shapes().get(0);
        List<String> radii = parameters.metric().columns().stream()
                .filter(List.of("r", "a", "b")::contains)
                .toList();
        List<List<BigDecimal>> ends =
                Stream.of("x", "y").map(axis -> ends(table, axis, radii)).toList();
        BigDecimal size = ends.stream()
                .map(range -> range.get(1).subtract(range.get(0)))
                .reduce(BigDecimal.ZERO, BigDecimal::max);
        BigDecimal margin =
                size.signum() == 0 ? BigDecimal.ONE : size.movePointLeft(1).round(new MathContext(1));
        return ends.stream()
                .map(range -> new Domain.Range(
                        range.get(0).subtract(margin).setScale(margin.scale(), RoundingMode.FLOOR),
                        range.get(1).add(margin).setScale(margin.scale(), RoundingMode.CEILING)))
                .toList();
    }

    private static List<BigDecimal> ends(SiteTable table, String axis, List<String> radii) {
        BigDecimal low = table.number(axis, 0);
        BigDecimal high = low;
        for (int site = 0; site < table.size(); site++) {
            BigDecimal reach = BigDecimal.ZERO;
            for (String radius : radii) {
                reach = reach.max(table.number(radius, site));
            }
            low = low.min(table.number(axis, site).subtract(reach));
            high = high.max(table.number(axis, site).add(reach));
        }
        return List.of(low, high);
    }
}
