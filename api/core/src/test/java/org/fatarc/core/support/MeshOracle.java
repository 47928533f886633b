package org.fatarc.core.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Mesh;
import org.fatarc.core.Overlap;
import org.fatarc.core.Point;
import org.fatarc.core.Result;

/** Judges a result for meshes with small integer coordinates, from every pair of triangles in turn. */
public final class MeshOracle {
    /** How far beside an edge to look for an overlap: far above the noise, and far below any feature. */
    private static final double PROBE = 1e-8;

    private final List<ConvexCell> cells = new ArrayList<>();

    /** Contacts between the borders of two triangles of one mesh. */
    private final List<ConvexCell> seams = new ArrayList<>();

    private final List<ConvexCell> polygons = new ArrayList<>();
    private final List<ConvexCell> outline = new ArrayList<>();
    private final List<ConvexCell> crossing = new ArrayList<>();

    public MeshOracle(Mesh first, Mesh second) {
        for (List<Vec> a : triangles(first)) {
            for (List<Vec> b : triangles(second)) {
                List<Vec> common = CommonHull.of(a, b);
                if (!common.isEmpty()) {
                    cells.add(ConvexCell.around(common));
                }
            }
        }
        classify();
    }

    public MeshOracle(Mesh mesh) {
        List<ConvexCell> faces = triangles(mesh).stream()
                .map(ConvexCell::around)
                .filter(face -> face.dimension() == 2)
                .toList();
        for (int i = 0; i < faces.size(); i++) {
            for (int j = 0; j < i; j++) {
                addWithinOneMesh(faces.get(i), faces.get(j));
            }
        }
        classify();
    }

    private void addWithinOneMesh(ConvexCell a, ConvexCell b) {
        List<Vec> common = CommonHull.of(a.corners(), b.corners());
        if (common.size() > 2
                || !a.corners().containsAll(common)
                || !b.corners().containsAll(common)) {
            (borders(a, common) && borders(b, common) ? seams : cells).add(ConvexCell.around(common));
        }
    }

    private static boolean borders(ConvexCell face, List<Vec> points) {
        return face.edges().stream().anyMatch(edge -> points.stream().allMatch(edge::holds));
    }

    private static List<List<Vec>> triangles(Mesh mesh) {
        return IntStream.range(0, mesh.triangleCount())
                .mapToObj(triangle -> IntStream.range(0, 3)
                        .mapToObj(corner -> Vec.of(mesh.vertex(mesh.corner(triangle, corner))))
                        .toList())
                .toList();
    }

    private void classify() {
        polygons.addAll(withDimension(cells, 2));
        List<ConvexCell> edges = new ArrayList<>(withDimension(seams, 1));
        cells.forEach(cell -> edges.addAll(cell.edges()));
        List<ConvexCell> pieces = new ArrayList<>();
        for (ConvexCell edge : edges) {
            List<Vec> stops = edges.stream()
                    .flatMap(other -> edge.stopsBy(other).stream())
                    .sorted(Comparator.comparing(
                            stop -> stop.minus(edge.corner(0)).length()))
                    .toList();
            for (int i = 1; i < stops.size(); i++) {
                ConvexCell piece = new ConvexCell(stops.subList(i - 1, i + 1));
                if (!areSame(piece.corner(0), piece.corner(1)) && holders(pieces, piece.centre()) == 0) {
                    pieces.add(piece);
                }
            }
        }
        for (ConvexCell piece : pieces) {
            int pages = pages(piece);
            boolean counts = holders(withDimension(cells, 1), piece.centre()) > 0
                    || holders(withDimension(seams, 1), piece.centre()) > 1;
            if (pages == 1 || (pages == 0 && counts)) {
                (pages == 1 ? outline : crossing).add(piece);
            }
        }
    }

    /** The number of directions in which an overlap goes on from a piece. */
    private int pages(ConvexCell piece) {
        List<Vec> directions = new ArrayList<>();
        for (ConvexCell polygon : polygons) {
            for (int side = -1; side <= 1 && piece.corners().stream().allMatch(polygon::planeHolds); side += 2) {
                Vec direction = polygon.normal()
                        .cross(piece.corner(1).minus(piece.corner(0)))
                        .unit()
                        .times(side);
                if (polygon.holds(piece.centre().plus(direction.times(PROBE)))
                        && directions.stream().noneMatch(known -> areSame(known, direction))) {
                    directions.add(direction);
                }
            }
        }
        return directions.size();
    }

    /** Each polygon less those before it in its plane, cut into convex parts. */
    private double area() {
        double area = 0;
        for (int i = 0; i < polygons.size(); i++) {
            List<List<Vec>> parts = List.of(polygons.get(i).corners());
            for (ConvexCell earlier : polygons.subList(0, i)) {
                if (polygons.get(i).corners().stream().allMatch(earlier::planeHolds)) {
                    parts = parts.stream()
                            .flatMap(part -> outside(part, earlier).stream())
                            .toList();
                }
            }
            area += parts.stream().mapToDouble(MeshOracle::area).sum();
        }
        return area;
    }

    private static double area(List<Vec> part) {
        return IntStream.range(2, part.size())
                .mapToDouble(i -> part.get(i - 1)
                                .minus(part.get(0))
                                .cross(part.get(i).minus(part.get(0)))
                                .length()
                        / 2)
                .sum();
    }

    private static List<List<Vec>> outside(List<Vec> part, ConvexCell polygon) {
        List<List<Vec>> parts = new ArrayList<>();
        List<Vec> rest = part;
        for (ConvexCell edge : polygon.edges()) {
            Vec inward = polygon.normal().cross(edge.corner(1).minus(edge.corner(0)));
            parts.add(clip(rest, edge.corner(0), inward.times(-1)));
            rest = clip(rest, edge.corner(0), inward);
        }
        return parts.stream().filter(piece -> area(piece) > 1e-14).toList();
    }

    private static List<Vec> clip(List<Vec> part, Vec origin, Vec normal) {
        List<Vec> kept = new ArrayList<>();
        for (int i = 0; i < part.size(); i++) {
            Vec p = part.get(i);
            Vec q = part.get((i + 1) % part.size());
            double atP = normal.dot(p.minus(origin));
            double atQ = normal.dot(q.minus(origin));
            if (atP >= 0) {
                kept.add(p);
            }
            if (atP * atQ < 0) {
                kept.add(p.plus(q.minus(p).times(atP / (atP - atQ))));
            }
        }
        return kept;
    }

    /** The tolerance must be so fine that no corner is smoothed. */
    public void check(Result result) {
        assertThat(result.unresolved()).isEmpty();
        checkCurves(result, ArcCurve.Kind.OVERLAP, outline);
        checkCurves(result, ArcCurve.Kind.TRANSVERSAL, crossing);
        assertThat(result.overlaps().stream().mapToDouble(Overlap::area).sum())
                .as("area")
                .isCloseTo(area(), within(1e-9));
        for (ConvexCell polygon : polygons) {
            assertThat(result.overlaps())
                    .anyMatch(overlap -> polygon.corners().stream()
                            .allMatch(at -> overlap.box().contains(at.point())));
        }
        List<ConvexCell> drawn = new ArrayList<>(outline);
        drawn.addAll(crossing);
        List<Vec> ends =
                drawn.stream().flatMap(piece -> piece.corners().stream()).toList();
        checkPoints(
                result,
                FatPoint.Kind.BRANCH,
                ends.stream().filter(end -> holders(drawn, end) > 2).toList());
        List<Vec> touches = new ArrayList<>();
        withDimension(cells, 0).forEach(cell -> touches.add(cell.centre()));
        withDimension(seams, 0).stream()
                .map(ConvexCell::centre)
                .filter(at -> holders(withDimension(seams, 1), at) == 0)
                .forEach(touches::add);
        touches.removeIf(at -> holders(drawn, at) + holders(polygons, at) > 0);
        checkPoints(result, FatPoint.Kind.TOUCH, touches);
        for (ArcCurve curve : result.curves()) {
            for (Point end : List.of(
                    curve.arcs().get(0).start(),
                    curve.arcs().get(curve.arcs().size() - 1).end())) {
                assertThat(curve.isClosed() || holders(drawn, Vec.of(end)) != 2 || holders(outline, Vec.of(end)) == 1)
                        .as("maximal at %s", end)
                        .isTrue();
            }
        }
    }

    private static void checkCurves(Result result, ArcCurve.Kind kind, List<ConvexCell> pieces) {
        List<ArcCurve> curves =
                result.curves().stream().filter(curve -> curve.kind() == kind).toList();
        List<ArcShape> arcs = curves.stream()
                .flatMap(curve -> curve.arcs().stream())
                .map(ArcShape::new)
                .toList();
        double length = pieces.stream()
                .mapToDouble(piece -> piece.corner(1).minus(piece.corner(0)).length())
                .sum();
        assertThat(curves.stream().mapToDouble(ArcCurve::length).sum())
                .as("%s length", kind)
                .isCloseTo(length, within(1e-8));
        for (ConvexCell piece : pieces) {
            for (Vec at : List.of(piece.corner(0), piece.centre(), piece.corner(1))) {
                assertThat(arcs.stream().anyMatch(arc -> arc.holds(Place.of(at.point()), 1e-12)))
                        .as("%s at %s", kind, at)
                        .isTrue();
            }
        }
    }

    private static void checkPoints(Result result, FatPoint.Kind kind, List<Vec> expected) {
        List<Vec> found = result.points().stream()
                .filter(point -> point.kind() == kind)
                .map(point -> Vec.of(point.at()))
                .toList();
        assertThat(found).as("%s points", kind).allMatch(at -> expected.stream().anyMatch(known -> areSame(at, known)));
        assertThat(expected)
                .as("true %s points", kind)
                .allMatch(
                        known -> found.stream().filter(at -> areSame(at, known)).count() == 1);
    }

    private static List<ConvexCell> withDimension(List<ConvexCell> cells, int dimension) {
        return cells.stream().filter(cell -> cell.dimension() == dimension).toList();
    }

    private static long holders(List<ConvexCell> cells, Vec point) {
        return cells.stream().filter(cell -> cell.holds(point)).count();
    }

    private static boolean areSame(Vec a, Vec b) {
        return a.minus(b).length() < 10 * ConvexCell.NOISE;
    }
}
