package org.fatarc.host.internal.viewport;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.fatarc.core.Box;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Measures;
import org.fatarc.core.Mesh;
import org.fatarc.core.Tessellation;
import org.jspecify.annotations.Nullable;

/** An implicit surface or planar curve within its box. Of a box in which nothing is found, the edges are drawn. */
final class EquationSketch extends Sketch {
    private static final double DEVIATION = 5e-4;
    private static final int MAX_TRIANGLES = 300_000;

    /** The camera asks for these on the event thread, often again and again. */
    private static final Map<Equation, Box> EXTENTS = Collections.synchronizedMap(new WeakHashMap<>());

    private final Equation equation;
    private final Optional<Tessellation> surface;
    private @Nullable Tessellation finer;

    private EquationSketch(Equation equation, Box extent, double deviation) {
        super(Bounds.of(extent), isPlanar(equation) ? deviation : 0);
        this.equation = equation;
        surface = isPlanar(equation) ? Optional.empty() : Tessellation.of(equation, deviation, MAX_TRIANGLES);
    }

    static EquationSketch of(Equation equation) {
        Box extent = extent(equation);
        return new EquationSketch(equation, extent, Math.max(Double.MIN_NORMAL, DEVIATION * extent.diagonal()));
    }

    /** The box of what is drawn, which may be far smaller than the equation's own. */
    static Box extent(Equation equation) {
        return EXTENTS.computeIfAbsent(equation, Measures::tightBox);
    }

    private static boolean isPlanar(Equation equation) {
        return Tessellation.dimensionOf(equation) == 2;
    }

    @Override
    List<Role> roles(Style style) {
        return surface.isPresent()
                ? switchedOn(style, Role.FACES, Role.BORDERS)
                : isPlanar(equation) ? List.of(Role.KNOT_LINES, Role.CURVE) : List.of(Role.KNOT_LINES);
    }

    @Override
    Geometry draw(Role role, Style style, Focus focus) {
        if (role == Role.FACES) {
            return faces(triangles(style), focus);
        }
        Geometry.Builder lines = new Geometry.Builder(2, focus);
        switch (role) {
            case BORDERS -> {
                Tessellation triangles = triangles(style);
                int[] ends = triangles.outline();
                for (int i = 0; i < ends.length; i += 2) {
                    lines.vertex(Vec.of(triangles.mesh().vertex(ends[i])))
                            .vertex(Vec.of(triangles.mesh().vertex(ends[i + 1])))
                            .close();
                }
            }
            case CURVE -> drawBranches(lines);
            default -> Chords.drawEdges(bounds, lines);
        }
        return lines.build();
    }

    /** The normals are the gradient's at the vertices only, so a shading gets more of those. */
    private Tessellation triangles(Style style) {
        Tessellation usual = surface.orElseThrow();
        if (!style.has(Style.Feature.TRUE_NORMALS)) {
            return usual;
        }
        if (finer == null) {
            finer = Tessellation.of(equation, Math.max(Double.MIN_NORMAL, usual.deviation() / 4), MAX_TRIANGLES)
                    .orElse(usual);
        }
        return finer;
    }

    private static Geometry faces(Tessellation triangles, Focus focus) {
        Mesh mesh = triangles.mesh();
        double[] normals = triangles.normals();
        Geometry.Builder faces = new Geometry.Builder(3, focus, mesh.vertexCount());
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            faces.vertex(Vec.of(mesh.vertex(vertex)))
                    .normal(Vec.at(normals, vertex))
                    .tag(TriangleRefiner.ALL_SIDES);
        }
        return faces.build(mesh.corners());
    }

    /** A close-up shows the part of the curve about the focus, as finely as can be seen there. */
    private void drawBranches(Geometry.Builder lines) {
        Focus focus = lines.focus;
        double reach = 2 * Focus.SLACK * focus.radius();
        List<Domain.Range> near = new ArrayList<>();
        for (int axis = 0; axis < 2; axis++) {
            double low = Math.max(bounds.min().get(axis), focus.centre().get(axis) - reach);
            double high = Math.min(bounds.max().get(axis), focus.centre().get(axis) + reach);
            if (!(low < high)) {
                return;
            }
            near.add(new Domain.Range(BigDecimal.valueOf(low), BigDecimal.valueOf(high)));
        }
        Equation part = equation.within(equation.domain().withRanges(near));
        for (Tessellation.Polyline branch :
                Tessellation.polylines(part, Focus.FINENESS * focus.radius(), MAX_TRIANGLES)) {
            Chords.draw(branch.points().stream().map(Vec::of).toList(), lines);
        }
    }
}
