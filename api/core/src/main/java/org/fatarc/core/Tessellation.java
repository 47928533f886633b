package org.fatarc.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.internal.algebra.PolynomialSystem;
import org.fatarc.core.internal.measure.Chords;
import org.fatarc.core.internal.measure.Grid;
import org.fatarc.core.internal.measure.ImplicitChords;
import org.fatarc.core.internal.measure.ImplicitMesher;

/**
 * A surface as triangles, for the eye and for mesh files. The deviation is estimated from samples: it is not a bound.
 *
 * <p>There are no cracks within a surface. Along creases and seams and at poles, several vertices have exactly the same
 * coordinates, each with the normal and parameters of its own side. Triangles run anticlockwise about Su x Sv,
 * or about an equation's gradient.
 */
public final class Tessellation {
    /** Keeps every array within Java's limit, creases included. */
    private static final int MAX_CELLS = 50_000_000;

    private final Mesh mesh;
    private final double[] normals;
    private final double[] parameters;
    private final int[] outline;
    private final double deviation;

    private Tessellation(Grid grid) {
        mesh = new Mesh(grid.xyz, grid.corners);
        normals = grid.normals;
        parameters = grid.parameters;
        outline = grid.outline;
        deviation = grid.deviation;
    }

    /** Triangles that follow the curvature to about the deviation, or as well as {@code maxTriangles} of them can. */
    public static Tessellation of(NurbsSurface surface, double deviation, int maxTriangles) {
        check(deviation, maxTriangles, 2);
        return new Tessellation(Grid.of(surface, deviation, Math.min(MAX_CELLS, maxTriangles / 2)));
    }

    /**
     * The same for the part within a face's loops, about its own normal. Each loop keeps a few chords whatever the cap.
     * Neighbouring faces need not share their vertices, and a face without area has no triangles.
     */
    public static Tessellation of(Face face, double deviation, int maxTriangles) {
        check(deviation, maxTriangles, 2);
        return new Tessellation(Grid.of(face, deviation, Math.min(MAX_CELLS / 8, maxTriangles)));
    }

    /**
     * Triangles on an implicit surface, cut at its box. Only where the polynomial changes sign is anything found: not
     * a squared factor, a lone curve or point, or a part thinner than a few deviations. Empty if nothing is.
     */
    public static Optional<Tessellation> of(Equation surface, double deviation, int maxTriangles) {
        check(deviation, maxTriangles, 2);
        Grid grid = ImplicitMesher.mesh(
                PolynomialSystem.inSpace(List.of(surface)), deviation, Math.min(MAX_CELLS, maxTriangles));
        return grid.corners.length == 0 ? Optional.empty() : Optional.of(new Tessellation(grid));
    }

    /** The same for an equation in two variables: a chain of planar points for each branch in its box. */
    public static List<Polyline> polylines(Equation curve, double deviation, int maxSegments) {
        check(deviation, maxSegments, 1);
        PolynomialSystem system = PolynomialSystem.of(List.of(curve));
        system.requireCount(1);
        ImplicitChords chords = ImplicitChords.of(system, deviation, Math.min(MAX_CELLS, maxSegments));
        return chords.chains().stream()
                .map(chain -> new Polyline(chain, chords.deviation()))
                .toList();
    }

    /** Where an equation is drawn: 2 if its domain is stated to have two variables, 3 for a surface, else 0. */
    public static int dimensionOf(Equation equation) {
        Domain domain = equation.domain();
        boolean planar = domain.variables().isEmpty()
                ? domain.ranges().size() == 2
                        && equation.polynomial().variables().size() == 2
                : domain.variables().size() == 2;
        return planar ? 2 : equation.isSurface() ? 3 : 0;
    }

    /** Chords that follow a curve to about the deviation, or as well as {@code maxSegments} of them can. */
    public static Polyline polyline(NurbsCurve curve, double deviation, int maxSegments) {
        check(deviation, maxSegments, 1);
        Chords chords = Chords.of(curve, deviation, Math.min(MAX_CELLS, maxSegments));
        return new Polyline(chords.points(), chords.deviation());
    }

    /** Chords within the deviation of the arcs, if {@code maxSegments} allows. Every arc gets at least one. */
    public static Polyline polyline(ArcCurve curve, double deviation, int maxSegments) {
        check(deviation, maxSegments, 1);
        // With n equal chords, an arc's sagitta is at most length * turn / (8 n^2).
        double[] demands = curve.arcs().stream()
                .mapToDouble(arc -> Math.sqrt(arc.length() * arc.turn() / 8))
                .toArray();
        double affordable = Arrays.stream(demands).sum() / Math.max(1, maxSegments - demands.length);
        double kept = Math.max(deviation, affordable * affordable);
        List<Point> points = new ArrayList<>(List.of(curve.arcs().get(0).start()));
        for (int k = 0; k < demands.length; k++) {
            int chords = Math.max(1, (int) Math.ceil(demands[k] / Math.sqrt(kept)));
            for (int i = 1; i <= chords; i++) {
                points.add(curve.arcs().get(k).pointAt(i / (double) chords));
            }
        }
        return new Polyline(points, kept);
    }

    private static void check(double deviation, int cap, int leastCap) {
        if (!(deviation > 0) || cap < leastCap) {
            throw new InvalidInputException(
                    "a tessellation needs a deviation above zero and a cap of at least " + leastCap);
        }
    }

    public Mesh mesh() {
        return mesh;
    }

    /** A copy of x, y, z of the unit normal at each vertex; at a pole, its limit along the vertex's parameter line. */
    public double[] normals() {
        return normals.clone();
    }

    /** A copy of u, v at each vertex; empty for an equation. */
    public double[] parameters() {
        return parameters.clone();
    }

    /** A copy of the two vertex numbers of each edge on a border, a loop or a crease. Smooth seams and poles have none. */
    public int[] outline() {
        return outline.clone();
    }

    /** The deviation asked for, or the larger one to which the cap led. */
    public double deviation() {
        return deviation;
    }

    /** A curve as a chain of chords. */
    public static final class Polyline {
        private final List<Point> points;
        private final double deviation;

        private Polyline(List<Point> points, double deviation) {
            this.points = List.copyOf(points);
            this.deviation = deviation;
        }

        /** At least two points of the curve, from its start to its end. */
        public List<Point> points() {
            return points;
        }

        /** The deviation asked for, or the larger one to which the cap led. */
        public double deviation() {
            return deviation;
        }
    }
}
