package org.fatarc.core.internal.voronoi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Region;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.join.Network;
import org.fatarc.core.internal.join.Splices;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Grace;
import org.fatarc.core.internal.numeric.Tasks;
import org.fatarc.core.internal.planar.PlanarMap;
import org.fatarc.core.internal.trace.Leftovers;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trace.Step;

/** Merges a sketch's knots into vertices, fits arcs between them, and closes the cells along the box. */
final class Mosaic {
    private final Walls walls;
    private final Precision precision;
    private final Leftovers leftovers;
    private final Map<Knot, Vertex> vertices = new LinkedHashMap<>();
    private final List<Border> borders = new ArrayList<>();
    private final List<PlanarMap.Edge> edges = new ArrayList<>();

    Mosaic(Sketch sketch, Walls walls, Precision precision) {
        this.walls = walls;
        this.precision = precision;
        leftovers = new Leftovers(precision);
        sketch.leftovers.forEach(leftover -> leftovers.add(leftover.box(), leftover.reason()));
        Knot.cluster(sketch.knots, walls.inset);
        Map<Knot, List<Knot>> clusters = new LinkedHashMap<>();
        sketch.knots.forEach(knot -> clusters.computeIfAbsent(knot.leader(), top -> new ArrayList<>(3))
                .add(knot));
        List<Border> lasting = new ArrayList<>();
        for (Border border : sketch.borders) {
            Knot top = border.from().leader();
            if (!top.equals(border.to().leader()) || !swallows(Objects.requireNonNull(clusters.get(top)), border)) {
                lasting.add(border);
            }
        }
        clusters.forEach((top, knots) -> vertices.put(top, new Vertex(knots, vertices.size(), walls, precision)));
        addWithoutSlivers(lasting);
        for (Border border : borders) {
            vertex(border.from()).leaving.add(border);
            vertex(border.to()).leaving.add(border.reversed());
        }
        vertices.values().stream()
                .filter(vertex -> !vertex.isDecided)
                .forEach(vertex -> leftovers.add(vertex.box, Reason.UNDECIDABLE));
    }

    private Vertex vertex(Knot knot) {
        return Objects.requireNonNull(vertices.get(knot.leader()));
    }

    /** Whether a border hardly leaves the cluster that holds both its ends. It then becomes one more knot. */
    private boolean swallows(List<Knot> cluster, Border border) {
        if (border.spine().isEmpty()) {
            return true;
        }
        double[] hull = Boxes.empty(2);
        double[] own = Boxes.empty(2);
        cluster.forEach(knot -> Boxes.include(hull, knot.box));
        border.spine().forEach(segment -> segment.enclose(own));
        boolean small = Boxes.diagonal(own) <= 2 * Boxes.diagonal(hull) + walls.inset;
        if (small) {
            // A border within a contact's knots is part of that contact.
            Knot knot = new Knot(own);
            knot.isContact = cluster.stream().anyMatch(other -> other.isContact && Boxes.holds(other.box, own));
            cluster.add(knot);
        }
        return small;
    }

    /** Straight borders between the same two vertices are one, and the cells between them are none. */
    private void addWithoutSlivers(List<Border> lasting) {
        Map<Long, List<Border>> straight = new LinkedHashMap<>();
        for (Border border : lasting) {
            long from = vertex(border.from()).number;
            long to = vertex(border.to()).number;
            if (border.spine().isEmpty()) {
                straight.computeIfAbsent(
                                Math.min(from, to) * vertices.size() + Math.max(from, to), key -> new ArrayList<>(1))
                        .add(from < to ? border : border.reversed());
            } else {
                borders.add(border);
            }
        }
        for (List<Border> bundle : straight.values()) {
            Border first = bundle.get(0);
            if (bundle.size() == 1) {
                borders.add(first);
            } else if (!Border.outermost(bundle).isEmpty()) {
                List<Integer> sites = Border.outermost(bundle);
                borders.add(new Border(sites.get(0), sites.get(1), first.from(), first.to(), List.of()));
            }
        }
    }

    /**
     * @param nearest the site of a point of the frame, asked for only if no border reaches the box's edge
     * @param labelling adds to a region what its site says
     */
    Result result(ToIntFunction<double[]> nearest, BiFunction<Region, Integer, Region> labelling, Job job) {
        List<ArcCurve> curves = fit(job);
        List<FatPoint> points = vertices.values().stream()
                .filter(vertex -> vertex.isDecided && !vertex.leaving.isEmpty())
                .filter(vertex -> !vertex.isPassage() && !vertex.isOnWall)
                .map(vertex -> FatPoint.of(FatPoint.Kind.VERTEX, vertex.point, vertex.radius / precision.frame.scale()))
                .toList();
        List<Unresolved> unresolved = new ArrayList<>();
        leftovers
                .tidied()
                .clusters()
                .forEach(
                        cluster -> unresolved.add(Unresolved.of(precision.frame.enclose(cluster.box), cluster.reason)));
        if (!unresolved.isEmpty()) {
            return Result.of(precision.modelTolerance, curves, points, unresolved);
        }
        List<ArcCurve> maximal = joined(curves);
        addWalls(nearest);
        PlanarMap map = new PlanarMap(edges);
        return Result.of(precision.modelTolerance, maximal, points, map.unresolved())
                .withRegions(map.unresolved().isEmpty() ? map.regions(labelling) : List.of());
    }

    private List<ArcCurve> fit(Job job) {
        Grace grace = new Grace(job);
        List<Optional<ArcCurve>> fitted =
                Tasks.map(borders.size(), job.threads(), () -> index -> fit(borders.get(index), grace));
        for (int i = 0; i < fitted.size(); i++) {
            Border border = borders.get(i);
            if (fitted.get(i).isPresent()) {
                edges.add(new PlanarMap.Edge(fitted.get(i).get(), border.left(), border.right()));
            } else {
                double[] box = vertex(border.from()).box.clone();
                Boxes.include(box, vertex(border.to()).box);
                border.spine().forEach(segment -> segment.enclose(box));
                leftovers.add(box, job.stopReason().orElse(Reason.UNDECIDABLE));
            }
        }
        return edges.stream().map(PlanarMap.Edge::curve).toList();
    }

    private Optional<ArcCurve> fit(Border border, Grace grace) {
        Vertex from = vertex(border.from());
        Vertex to = vertex(border.to());
        if (border.spine().isEmpty()) {
            return from.isDecided && to.isDecided
                    ? Optional.of(straight(from.point, to.point, Math.max(from.radius, to.radius)))
                    : Optional.empty();
        }
        List<Segment> spine = new ArrayList<>(border.spine());
        int last = spine.size() - 1;
        spine.set(0, startingAt(spine.get(0), from));
        spine.set(last, startingAt(spine.get(last).reversed(), to).reversed());
        return Optional.ofNullable(
                Network.Piece.between(spine, from.at, to.at).fitted(precision, grace, new Leftovers(precision)));
    }

    /** Draws a segment back along its step, through the knot, to the foot of the vertex. */
    private static Segment startingAt(Segment segment, Vertex vertex) {
        Step step = segment.step();
        double along = 0;
        double square = 0;
        for (int axis = 0; axis < 2; axis++) {
            double slope = step.slope(step.unknowns() + axis, segment.from());
            along += slope * (vertex.at[axis] - step.value(step.unknowns() + axis, segment.from()));
            square += slope * slope;
        }
        double t = Math.max(-1, Math.min(1, segment.from() + along / square));
        boolean longer = (t - segment.from()) * (segment.to() - segment.from()) < 0;
        return new Segment(step, longer ? t : segment.from(), segment.to(), segment.slack()).withSlack(vertex.radius);
    }

    private ArcCurve straight(Point from, Point to, double radius) {
        Point mid = Point.of(0.5 * (from.x() + to.x()), 0.5 * (from.y() + to.y()));
        double bound = (radius + 2 * precision.frame.rounding()) / precision.frame.scale();
        return ArcCurve.of(ArcCurve.Kind.TRANSVERSAL, List.of(FatArc.of(from, mid, to, bound, List.of())));
    }

    private List<ArcCurve> joined(List<ArcCurve> curves) {
        Splices splices = new Splices(curves);
        Map<Vertex, Integer> waiting = new HashMap<>();
        for (int end = 0; end < 2 * borders.size(); end++) {
            Vertex vertex = vertex(
                    end % 2 == 0
                            ? borders.get(end / 2).from()
                            : borders.get(end / 2).to());
            Integer other = vertex.isPassage() ? waiting.put(vertex, end) : null;
            if (other != null) {
                splices.join(other, end);
            }
        }
        return waiting.isEmpty() ? curves : splices.curves();
    }

    /** Going round anticlockwise, a border that leaves inward has the site before it on its left. */
    private void addWalls(ToIntFunction<double[]> nearest) {
        TreeMap<double[], List<Border>> stops = new TreeMap<>(walls.anticlockwise());
        walls.corners().forEach(corner -> stops.put(corner, new ArrayList<>()));
        vertices.values().stream()
                .filter(vertex -> !vertex.leaving.isEmpty() && vertex.isOnWall)
                .forEach(vertex -> stops.computeIfAbsent(vertex.at, at -> new ArrayList<>())
                        .addAll(vertex.leaving));
        // No round share of the side, so that no two sites are tied there.
        double[] probe = {walls.box[0] + 0.3819660113 * Boxes.width(walls.box, 0), walls.cut(2)};
        int site = stops.values().stream()
                .map(Border::outermost)
                .filter(change -> !change.isEmpty())
                .map(change -> change.get(0))
                .findFirst()
                .orElseGet(() -> nearest.applyAsInt(probe));
        for (Map.Entry<double[], List<Border>> stop : stops.entrySet()) {
            List<Integer> change = Border.outermost(stop.getValue());
            site = change.isEmpty() ? site : change.get(1);
            double[] next = Objects.requireNonNullElse(stops.higherKey(stop.getKey()), stops.firstKey());
            ArcCurve side = straight(precision.frame.toModel(stop.getKey()), precision.frame.toModel(next), 0);
            edges.add(new PlanarMap.Edge(side, site, PlanarMap.NOTHING));
        }
    }
}
