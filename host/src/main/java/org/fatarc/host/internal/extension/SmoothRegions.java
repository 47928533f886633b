package org.fatarc.host.internal.extension;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.Point;
import org.fatarc.core.Region;
import org.fatarc.core.Result;
import org.fatarc.host.internal.extension.Borders.Run;

/** Smooths the curves of a result and the outlines of its regions together, so that they still share their arcs. */
final class SmoothRegions {
    private final double tolerance;

    /** For each curve, the joints at which an outline comes or goes, which must stay; and their places once smoothed. */
    private final List<NavigableMap<Integer, Integer>> pins = new ArrayList<>();

    private final List<ArcCurve> curves = new ArrayList<>();

    private SmoothRegions(double tolerance) {
        this.tolerance = tolerance;
    }

    static Result of(Result result) {
        SmoothRegions smooth = new SmoothRegions(result.tolerance());
        Borders borders = new Borders(result.curves());
        List<List<List<Run>>> outlines = result.regions().stream()
                .map(region -> region.outlines().stream().map(borders::take).toList())
                .toList();
        result.curves()
                .forEach(curve ->
                        smooth.pins.add(new TreeMap<>(Map.of(0, 0, curve.arcs().size(), 0))));
        BitSet atVertex = new BitSet();
        for (List<Run> outline : outlines.stream().flatMap(List::stream).toList()) {
            for (Run run : outline) {
                if (run.curve() != Borders.NONE) {
                    smooth.pins.get(run.curve()).putAll(Map.of(run.from(), 0, run.to(), 0));
                    if (outline.size() > 1) {
                        atVertex.set(run.curve());
                    }
                }
            }
        }
        for (int i = 0; i < result.curves().size(); i++) {
            smooth.add(result.curves().get(i), smooth.pins.get(i), atVertex.get(i));
        }
        return result.withCurves(smooth.curves)
                .withRegions(IntStream.range(0, outlines.size())
                        .mapToObj(i -> smooth.region(result.regions().get(i), outlines.get(i)))
                        .toList());
    }

    private void add(ArcCurve curve, NavigableMap<Integer, Integer> joints, boolean keepsStart) {
        List<FatArc> arcs = new ArrayList<>();
        int from = 0;
        for (Map.Entry<Integer, Integer> joint : joints.tailMap(1).entrySet()) {
            int to = joint.getKey();
            ArcCurve piece = joints.size() == 2
                    ? curve
                    : ArcCurve.of(curve.kind(), curve.arcs().subList(from, to));
            arcs.addAll(
                    keepsStart ? fromItsStart(piece) : piece.smoothed(tolerance).arcs());
            joint.setValue(arcs.size());
            from = to;
        }
        ArcCurve smooth = ArcCurve.of(curve.kind(), arcs);
        curves.add(curve.level().isPresent() ? smooth.withLevel(curve.level().getAsDouble()) : smooth);
    }

    /** A loop may come back with another start. Then it is smoothed as two halves. */
    private List<FatArc> fromItsStart(ArcCurve piece) {
        List<FatArc> old = piece.arcs();
        List<FatArc> arcs = piece.smoothed(tolerance).arcs();
        if (arcs.get(0).start().equals(old.get(0).start())) {
            return arcs;
        }
        int half = old.size() / 2;
        return half == 0
                ? old
                : Stream.of(old.subList(0, half), old.subList(half, old.size()))
                        .flatMap(some -> fromItsStart(ArcCurve.of(piece.kind(), some)).stream())
                        .toList();
    }

    private Region region(Region old, List<List<Run>> runs) {
        List<ArcCurve> outlines = runs.stream()
                .map(outline -> ArcCurve.of(
                        old.outlines().get(0).kind(),
                        outline.stream().flatMap(run -> arcs(run).stream()).toList()))
                .toList();
        Region region = Region.of(
                Math.max(0, outlines.stream().mapToDouble(SmoothRegions::area).sum()), outlines);
        region = old.site().isPresent() ? region.withSite(old.site().getAsInt()) : region;
        return old.name().map(region::withName).orElse(region);
    }

    private List<FatArc> arcs(Run run) {
        if (run.curve() == Borders.NONE) {
            return run.arcs();
        }
        NavigableMap<Integer, Integer> joints = pins.get(run.curve());
        return Borders.between(
                curves.get(run.curve()).arcs(),
                Objects.requireNonNull(joints.get(run.from())),
                Objects.requireNonNull(joints.get(run.to())));
    }

    /** What an outline has on its left: the polygon of its chords, and the circular segment on each. */
    private static double area(ArcCurve outline) {
        Point origin = outline.arcs().get(0).start();
        double area = 0;
        for (FatArc arc : outline.arcs()) {
            double turn = arc.turn();
            double bulge = turn < 1e-2
                    ? turn / 12 * (1 - turn * turn / 20)
                    : (turn - StrictMath.sin(turn)) / (2 * turn * turn);
            area += triangle(origin, arc.start(), arc.end())
                    + Math.copySign(bulge * arc.length() * arc.length(), triangle(arc.start(), arc.mid(), arc.end()));
        }
        return area;
    }

    private static double triangle(Point a, Point b, Point c) {
        return ((b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x())) / 2;
    }
}
