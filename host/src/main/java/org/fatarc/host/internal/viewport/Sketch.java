package org.fatarc.host.internal.viewport;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fatarc.core.Equation;
import org.fatarc.core.Face;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.PlanarSet;
import org.fatarc.core.Shape;

/** Turns one shape, result or list of cells into geometry, and keeps it: an overview, and the latest close-up. */
abstract class Sketch {
    /** The share of its size to which floats hold a straight-edged thing, with room to spare for shading. */
    static final double FLOAT_ERROR = 4e-6;

    final Bounds bounds;

    private final double error;
    private final Focus whole;
    private final Map<Role, Drawn> overview = new HashMap<>();
    private final Map<Role, Drawn> closeUp = new HashMap<>();

    private record Drawn(Focus focus, Object variant, Geometry geometry) {}

    /** The error is how far the overview may be from the truth. */
    Sketch(Bounds bounds, double error) {
        this.bounds = bounds;
        this.error = error;
        double radius = Math.max(bounds.diagonal(), error / Focus.FINENESS);
        whole = new Focus(bounds.centre(), radius > 0 ? radius : 1);
    }

    /** A shape of an unknown kind is shown as its hull. */
    static Sketch of(Shape shape, double sceneSize) {
        if (shape instanceof NurbsSurface surface) {
            return SurfaceSketch.of(surface, sceneSize);
        }
        if (shape instanceof Face face) {
            return FaceSketch.of(face, sceneSize);
        }
        if (shape instanceof Equation equation) {
            return EquationSketch.of(equation);
        }
        if (shape instanceof PlanarSet) {
            return new BoxSketch(List.of(shape.hull()), Role.KNOT_LINES);
        }
        if (shape instanceof FigureShape figure) {
            return new FigureSketch(figure);
        }
        if (shape instanceof NurbsCurve curve) {
            return new CurveSketch(curve);
        }
        return shape instanceof Mesh mesh ? new MeshSketch(mesh) : new BoxSketch(List.of(shape.hull()), Role.CURVE);
    }

    abstract List<Role> roles(Style style);

    abstract Geometry draw(Role role, Style style, Focus focus);

    /** Whatever of a style the geometry depends on. */
    Object variant(Role role, Style style) {
        return (role == Role.FACES || role == Role.BORDERS) && style.has(Style.Feature.TRUE_NORMALS);
    }

    /** Whether what was drawn for one focus will do for another. */
    boolean serves(Focus drawn, Focus wanted) {
        return drawn.serves(wanted);
    }

    final boolean isOverview(Focus focus) {
        return focus.equals(whole);
    }

    final Geometry geometry(Role role, Style style, Focus wanted) {
        boolean close = Focus.SLACK * wanted.deviationIn(bounds) < error;
        if (!close) {
            closeUp.clear();
        }
        Map<Role, Drawn> kept = close ? closeUp : overview;
        Focus focus = close ? wanted : whole;
        Object variant = variant(role, style);
        Drawn drawn = kept.get(role);
        if (drawn == null || !drawn.variant.equals(variant) || !serves(drawn.focus, focus)) {
            drawn = new Drawn(focus, variant, draw(role, style, focus));
            kept.put(role, drawn);
        }
        return drawn.geometry;
    }

    /** The roles that the style switches on, of those given. */
    static List<Role> switchedOn(Style style, Role... roles) {
        return List.of(roles).stream()
                .filter(role -> switch (role) {
                    case FACES -> style.has(Style.Feature.FACES) || style.has(Style.Feature.WIREFRAME);
                    case BORDERS -> style.has(Style.Feature.BORDERS);
                    case KNOT_LINES -> style.has(Style.Feature.KNOT_LINES);
                    case CONTROL_NET, CONTROL_POINTS -> style.has(Style.Feature.CONTROL_NET);
                    case TUBES -> style.has(Style.Feature.TUBES);
                    default -> true;
                })
                .toList();
    }

    static Geometry dots(Iterable<Vec> points, Focus focus) {
        Geometry.Builder dots = new Geometry.Builder(1, focus);
        points.forEach(point -> dots.vertex(point).close());
        return dots.build();
    }

    static void drawPolygon(List<Vec> corners, Geometry.Builder lines) {
        for (int i = 1; i < corners.size(); i++) {
            Chords.draw(Chords.of(corners.get(i - 1), corners.get(i), lines.focus), lines);
        }
    }
}
