package org.fatarc.core.internal.mesh;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Overlap;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;
import org.fatarc.core.internal.join.PolylineFitter;
import org.fatarc.core.internal.trace.Precision;

/** The union of contacts, with each place once: overlaps, the curves that are not inside them, and lone points. */
final class ContactSet {
    private final Watch watch;
    private final Overlaps overlaps;
    private final Map<Edge, Integer> pieces;
    private final Network network = new Network();

    private ContactSet(Contacts contacts, Watch watch) {
        this.watch = watch;
        overlaps = new Overlaps(contacts.polygons);
        overlaps.addBorders(contacts.edges, watch);
        pieces = Arrangement.pieces(contacts.edges, contacts::intern, watch);
        pieces.forEach((piece, weight) -> {
            watch.whileJoining();
            int pages = overlaps.visit(piece);
            if (pages == 1) {
                network.add(piece, ArcCurve.Kind.OVERLAP);
            } else if (pages == 0 && weight >= Contacts.MEETING) {
                network.add(piece, ArcCurve.Kind.TRANSVERSAL);
            }
        });
    }

    /** Uses up the contacts. If there is no time to join them, they become one more unresolved box. */
    static Result resultOf(Contacts contacts, List<Unresolved> unsearched, Precision precision, Watch watch) {
        try {
            return new ContactSet(contacts, watch).result(contacts.points, unsearched, precision);
        } catch (Watch.Stopped stopped) {
            List<Unresolved> unresolved = new ArrayList<>(unsearched);
            unresolved.add(Unresolved.of(contacts.hull(), stopped.reason));
            return Result.of(precision.modelTolerance, List.of(), List.of(), unresolved);
        }
    }

    private Result result(Map<ExactPoint, Integer> touches, List<Unresolved> unsearched, Precision precision) {
        PolylineFitter fitter = new PolylineFitter(precision);
        Map<Point, FatPoint.Kind> points = new LinkedHashMap<>();
        network.junctions().forEach(junction -> points.put(junction.rounded(), FatPoint.Kind.BRANCH));
        List<ArcCurve> curves = new ArrayList<>();
        for (Network.Chain chain : network.chains(watch)) {
            watch.whileJoining();
            List<Point> corners =
                    chain.corners().stream().map(ExactPoint::rounded).toList();
            List<FatArc> arcs = fitter.fit(corners);
            if (arcs.isEmpty()) {
                points.putIfAbsent(corners.get(0), FatPoint.Kind.TOUCH);
            } else {
                curves.add(ArcCurve.of(chain.kind(), arcs));
            }
        }
        for (ExactPoint touch : lonePoints(touches)) {
            // A curve may run through it among the triangles that were not searched.
            if (unsearched.stream().noneMatch(part -> part.box().contains(touch.rounded()))) {
                points.putIfAbsent(touch.rounded(), FatPoint.Kind.TOUCH);
            }
        }
        List<FatPoint> fatPoints = new ArrayList<>();
        points.forEach((at, kind) -> fatPoints.add(FatPoint.of(kind, at, fitter.leastBound())));
        List<Overlap> areas = overlaps.list(watch);
        return Result.of(precision.modelTolerance, curves, fatPoints, areas, unsearched);
    }

    /** The points that are in no overlap and on no piece. A seam hides only the points where borders touch. */
    private List<ExactPoint> lonePoints(Map<ExactPoint, Integer> touches) {
        Map<ExactPoint, Integer> left = new LinkedHashMap<>(touches);
        pieces.forEach((piece, weight) ->
                piece.ends().forEach(end -> left.computeIfPresent(end, (point, own) -> own <= weight ? null : own)));
        if (left.isEmpty()) {
            return List.of();
        }
        List<Map.Entry<Edge, Integer>> all = List.copyOf(pieces.entrySet());
        BoxTree tree = PointBoxes.tree(all, piece -> piece.getKey().ends());
        List<ExactPoint> lone = new ArrayList<>();
        left.forEach((point, own) -> {
            watch.whileJoining();
            List<Map.Entry<Edge, Integer>> near = new ArrayList<>();
            tree.search(PointBoxes.of(List.of(point)), number -> near.add(all.get(number)));
            if (near.stream()
                            .noneMatch(piece ->
                                    own <= piece.getValue() && piece.getKey().holds(point))
                    && !overlaps.holds(point)) {
                lone.add(point);
            }
        });
        lone.sort(null);
        return lone;
    }
}
