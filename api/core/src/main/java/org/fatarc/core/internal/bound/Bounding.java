package org.fatarc.core.internal.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.Box;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.internal.trim.Trim;

/** Finds the loops of a face that is given by its edges in space. */
public final class Bounding {
    /** The share of the domain that a loop as large as the surface must enclose. */
    private static final double HAIRLINE = 1e-4;

    private final Chart chart;
    private final Slack slack;
    private final Locator locator;
    private final Rim rim;
    private final Optional<Parallelogram> flat;

    private Bounding(NurbsSurface surface, double size, double accuracy) {
        chart = new Chart(surface, accuracy);
        slack = Slack.of(size / chart.unit, accuracy / chart.unit, chart.noise());
        locator = new Locator(chart);
        rim = new Rim(chart);
        flat = Parallelogram.of(surface, chart, slack);
    }

    public static List<List<NurbsCurve>> loops(
            NurbsSurface surface, List<? extends List<NurbsCurve>> edges, double accuracy) {
        double size = edges.stream()
                .flatMap(List::stream)
                .map(NurbsCurve::hull)
                .reduce(Box::union)
                .map(Box::diagonal)
                .orElse(0.0);
        return new Bounding(surface, size, accuracy).loops(edges);
    }

    private List<List<NurbsCurve>> loops(List<? extends List<NurbsCurve>> edges) {
        Twins twins = new Twins(edges, slack.snap() * chart.unit, chart.isClosed(0) || chart.isClosed(1), this::noise);
        List<List<NurbsCurve>> rows = twins.loops.stream().map(this::images).toList();
        List<NurbsCurve> curves = rows.stream().flatMap(List::stream).toList();
        Ends ends = new Ends(rows, chart, rim, slack);
        Region region = new Region(curves, ends, rim, false);
        Region rest = new Region(curves, ends, rim, true);
        List<List<NurbsCurve>> loops = region.loops();
        if (!rim.hasOpenSide() && twins.inside.isEmpty() && isHairline(twins.loops, loops)) {
            throw new InvalidInputException("the edges may bound a sliver, or be a seam of the whole surface");
        }
        boolean wrong = rim.hasOpenSide() ? rest.openLength() < region.openLength() : !isFace(loops, twins.inside);
        loops = wrong ? rest.loops() : loops;
        if (loops.isEmpty()) {
            throw new InvalidInputException("the edges enclose nothing");
        }
        return loops;
    }

    /** An edge is as rough as it is off its surface. */
    private double noise(Point point) {
        double[] local = chart.local(point);
        return locator.anywhere(local, slack.snap()).distanceTo(local) * chart.unit;
    }

    /** Whether one loop of long edges encloses next to nothing, so that noise would decide which way it runs. */
    private boolean isHairline(List<List<NurbsCurve>> edges, List<List<NurbsCurve>> loops) {
        double domain =
                (chart.parameter(0, 1) - chart.parameter(0, 0)) * (chart.parameter(1, 1) - chart.parameter(1, 0));
        return edges.size() == 1
                && !loops.isEmpty()
                && edges.get(0).stream().allMatch(edge -> edge.hull().diagonal() > slack.size() * chart.unit / 8)
                && Math.abs(loops.stream().mapToDouble(Region::signedArea).sum())
                        < HAIRLINE * slack.size() * slack.size() * domain;
    }

    private List<NurbsCurve> images(List<NurbsCurve> edges) {
        if (flat.isPresent()) {
            return edges.stream().map(flat.get()::image).toList();
        }
        List<NurbsCurve> curves = new ArrayList<>();
        for (NurbsCurve edge : edges) {
            for (Leg leg : Leg.of(edge, chart, locator, slack)) {
                curves.addAll(Seams.rolledUp(Fitter.pieces(leg, chart, slack), chart, slack));
            }
        }
        return curves;
    }

    /** On a surface without a border both parts could be the face. A seam edge is surer than the edges' direction. */
    private boolean isFace(List<List<NurbsCurve>> loops, List<Point> inside) {
        if (loops.isEmpty()) {
            return false;
        }
        if (inside.isEmpty()) {
            return loops.stream().mapToDouble(Region::signedArea).sum() > 0;
        }
        Spot witness = locator.anywhere(chart.local(inside.get(0)), slack.snap());
        return new Trim(loops, false, 0).contains(offRim(witness, 0), offRim(witness, 1));
    }

    private double offRim(Spot spot, int axis) {
        double share = spot.get(axis) - (chart.isClosed(axis) ? Math.floor(spot.get(axis)) : 0);
        return chart.parameter(axis, Math.max(1e-9, Math.min(1 - 1e-9, share)));
    }
}
