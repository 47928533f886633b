package org.fatarc.host.internal.viewport;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Tessellation;
import org.fatarc.host.internal.viewport.TriangleRefiner.Corner;
import org.jspecify.annotations.Nullable;

/** A surface: the core's tessellation, whose triangles are split further near the focus. */
final class SurfaceSketch extends Sketch {
    private static final double DEVIATION = 3e-4;
    private static final int MAX_TRIANGLES = 200_000;

    private final NurbsSurface surface;
    private final boolean reversed;
    private final Tessellation tessellation;
    private final double[] normals;
    private final double[] parameters;

    /** The values of v at which u does not matter, as at a pole; and the same for u. */
    private final double[] collapsedV;

    private final double[] collapsedU;

    /** The tessellation may be that of a face on the surface. */
    SurfaceSketch(NurbsSurface surface, boolean reversed, Tessellation tessellation, double deviation) {
        super(Bounds.of(surface.hull()), deviation);
        this.surface = surface;
        this.reversed = reversed;
        this.tessellation = tessellation;
        normals = tessellation.normals();
        parameters = tessellation.parameters();
        collapsedV = Arrays.stream(surface.knotsV().breakpoints())
                .filter(v -> isPoint(u -> at(u, v), surface.knotsU()))
                .toArray();
        collapsedU = Arrays.stream(surface.knotsU().breakpoints())
                .filter(u -> isPoint(v -> at(u, v), surface.knotsV()))
                .toArray();
    }

    static SurfaceSketch of(NurbsSurface surface, double sceneSize) {
        double deviation = deviationFor(surface, sceneSize);
        return new SurfaceSketch(surface, false, Tessellation.of(surface, deviation, MAX_TRIANGLES), deviation);
    }

    /** One small patch among many gets fewer triangles, until the view comes close. */
    static double deviationFor(NurbsSurface surface, double sceneSize) {
        double size = surface.hull().diagonal();
        return Math.max(Double.MIN_NORMAL, DEVIATION * Math.max(size, Math.min(sceneSize, 8 * size)));
    }

    @Override
    List<Role> roles(Style style) {
        return switchedOn(style, Role.FACES, Role.BORDERS, Role.KNOT_LINES, Role.CONTROL_NET, Role.CONTROL_POINTS);
    }

    @Override
    Geometry draw(Role role, Style style, Focus focus) {
        // The overview is the tessellation as it stands.
        double deviation = isOverview(focus) ? Double.MIN_NORMAL : tessellation.deviation();
        SurfaceNormals own =
                style.has(Style.Feature.TRUE_NORMALS) ? new SurfaceNormals(surface, reversed, normals) : null;
        TriangleRefiner refiner = new TriangleRefiner(focus, deviation, (a, b) -> between(a, b, own), own);
        if (role == Role.FACES) {
            return refiner.refine(
                    this::corner, parameters.length / 2, tessellation.mesh().corners());
        }
        if (role == Role.CONTROL_POINTS) {
            return dots(rows().stream().flatMap(List::stream).toList(), focus);
        }
        Geometry.Builder lines = new Geometry.Builder(2, focus);
        switch (role) {
            case BORDERS -> drawBorders(refiner, lines);
            case KNOT_LINES -> drawKnotLines(lines);
            default -> drawNet(lines);
        }
        return lines.build();
    }

    private void drawBorders(TriangleRefiner refiner, Geometry.Builder lines) {
        int[] ends = tessellation.outline();
        for (int i = 0; i < ends.length; i += 2) {
            refiner.drawEdge(corner(ends[i]), corner(ends[i + 1]), lines);
        }
    }

    private void drawKnotLines(Geometry.Builder lines) {
        double[] alongU = Chords.stations(surface.knotsU());
        double[] alongV = Chords.stations(surface.knotsV());
        for (double u : surface.knotsU().breakpoints()) {
            Chords.draw(Chords.of(v -> at(u, v), alongV, lines.focus), lines);
        }
        for (double v : surface.knotsV().breakpoints()) {
            Chords.draw(Chords.of(u -> at(u, v), alongU, lines.focus), lines);
        }
    }

    private void drawNet(Geometry.Builder lines) {
        List<List<Vec>> rows = rows();
        rows.forEach(row -> drawPolygon(row, lines));
        IntStream.range(0, surface.knotsU().count())
                .forEach(i -> drawPolygon(rows.stream().map(row -> row.get(i)).toList(), lines));
    }

    private List<List<Vec>> rows() {
        return IntStream.range(0, surface.knotsV().count())
                .mapToObj(j -> IntStream.range(0, surface.knotsU().count())
                        .mapToObj(i -> Vec.of(surface.controlPoint(i, j)))
                        .toList())
                .toList();
    }

    private Vec at(double u, double v) {
        return Vec.of(surface.pointAt(u, v));
    }

    private boolean isPoint(DoubleFunction<Vec> line, Knots knots) {
        Vec start = line.apply(knots.start());
        double rounding = 1e-13 * (bounds.diagonal() + start.magnitude());
        return Arrays.stream(Chords.stations(knots)).allMatch(t -> line.apply(t).distanceTo(start) <= rounding);
    }

    private Corner corner(int vertex) {
        return new Corner(
                Vec.of(tessellation.mesh().vertex(vertex)),
                Vec.at(normals, vertex),
                parameters[2 * vertex],
                parameters[2 * vertex + 1],
                TriangleRefiner.ALL_SIDES);
    }

    /** An edge that leaves a pole follows the meridian of its other end, whichever triangle it is seen from. */
    private Corner between(Corner a, Corner b, @Nullable SurfaceNormals own) {
        Corner flat = a.halfwayTo(b);
        double u = isAmong(a.v(), collapsedV) ? b.u() : isAmong(b.v(), collapsedV) ? a.u() : flat.u();
        double v = isAmong(a.u(), collapsedU) ? b.v() : isAmong(b.u(), collapsedU) ? a.v() : flat.v();
        Vec curved = at(u, v);
        // Along a jump in the surface, the point at these parameters may be the one across the gap.
        boolean near = curved.distanceTo(flat.at()) <= 2 * a.at().distanceTo(b.at()) + tessellation.deviation();
        Vec normal = own != null && near ? own.at(u, v, flat.normal()) : flat.normal();
        return new Corner(near ? curved : flat.at(), normal, u, v, flat.sides());
    }

    private static boolean isAmong(double value, double[] sorted) {
        return Arrays.binarySearch(sorted, value) >= 0;
    }
}
