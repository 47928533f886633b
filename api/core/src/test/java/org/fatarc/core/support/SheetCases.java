package org.fatarc.core.support;

import static org.fatarc.core.support.Expectation.curves;
import static org.fatarc.core.support.Expectation.nothing;
import static org.fatarc.core.support.Expectation.touch;
import static org.fatarc.core.support.Vec.X;
import static org.fatarc.core.support.Vec.Y;
import static org.fatarc.core.support.Vec.Z;
import static org.fatarc.core.support.Vec.ZERO;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsSurface;

/** Curves along and through the knot lines, creases, borders and corners of open sheets. */
public final class SheetCases {
    private SheetCases() {}

    public static void alongKnotLine(Stage stage) {
        NurbsSurface graph = Surfaces.graph(stage.random);
        stage.cut("u knot line", graph, X.times(0.5), X, line(graph, 0.5, 0, 0.5, 1));
        stage.cut("v knot line", graph, Y.times(0.25), Y, line(graph, 0, 0.25, 1, 0.25));
        NurbsSurface wall = Surfaces.flat(new Vec(0.5, -1, -1), Y.times(3), Z.times(2));
        stage.pair("knot lines of both", graph, Rewrites.withKnot(wall, 0.5, 1), line(graph, 0.5, 0, 0.5, 1));
    }

    public static void besideKnotLine(Stage stage) {
        NurbsSurface graph = Surfaces.graph(stage.random);
        for (double miss : stage.nearMisses()) {
            double x = 0.5 + miss;
            stage.cut(miss + " beside a knot line", graph, X.times(x), X, line(graph, x, 0, x, 1));
        }
    }

    public static void acrossKnotLineAtASliver(Stage stage) {
        NurbsSurface graph = Surfaces.graph(stage.random);
        for (double slope : stage.nearMisses()) {
            Expectation line = line(graph, 0.5 - 0.4 * slope, 0, 0.5 + 0.6 * slope, 1);
            stage.cut("across a knot line at " + slope, graph, new Vec(0.5, 0.4, 0), new Vec(1, -slope, 0), line);
        }
    }

    public static void throughCorners(Stage stage) {
        NurbsSurface graph = Surfaces.graph(stage.random);
        Expectation diagonal = line(graph, 0, 0, 1, 1);
        stage.cut("diagonal", graph, ZERO, X.minus(Y), diagonal);
        stage.cut("diagonal of patches", Rewrites.patches(graph), ZERO, X.minus(Y), diagonal);
    }

    public static void besideCorners(Stage stage) {
        NurbsSurface graph = Surfaces.graph(stage.random);
        for (double miss : stage.nearMisses()) {
            double x = Math.abs(miss);
            stage.cut(x + " beside corners", graph, X.times(x), X.minus(Y), line(graph, x, 0, 1, 1 - x));
        }
    }

    public static void alongCrease(Stage stage) {
        Vec left = new Vec(-1, 0, -stage.random.nextDouble(0.2, 2));
        double rise = stage.random.nextDouble(0.2, 2);
        NurbsSurface step = Surfaces.extrusion(1, Y, left, ZERO, new Vec(1, 0, rise));
        NurbsSurface ridge = Surfaces.extrusion(1, Y, left, ZERO, new Vec(1, 0, -rise));
        stage.cut("through a crease", step, ZERO, Z, curves(1, 0, 1));
        stage.cut("on a ridge", ridge, ZERO, Z, curves(1, 0, 1));
        stage.cut("above a ridge", ridge, Z.times(1e-9), Z, nothing());
        NurbsSurface valley = Surfaces.extrusion(1, Y, new Vec(-1, 0.25, 1), Y.times(0.25), new Vec(1, 0.25, 3));
        stage.pair("crease on crease", ridge, valley, curves(1, 0, 0.75));
    }

    public static void alongOwnBorder(Stage stage) {
        NurbsSurface graph = Surfaces.graph(stage.random);
        stage.cut("T-joint at u = 0", graph, ZERO, X, line(graph, 0, 0, 0, 1));
        stage.cut("T-joint at v = 1", graph, Y, Y, line(graph, 0, 1, 1, 1));
        stage.cut("T-joint sunk by 1e-9", graph, X.times(1e-9), X, line(graph, 0, 0, 0, 1));
        stage.cut("T-joint with a gap of 1e-9", graph, X.times(-1e-9), X, nothing());
    }

    public static void borderOnBorder(Stage stage) {
        NurbsSurface graph = Surfaces.graph(stage.random);
        NurbsSurface skirt = Surfaces.net(
                graph.knotsU(),
                Knots.bezier(1),
                () -> 1,
                (i, j) -> Vec.of(graph.controlPoint(i, 0)).minus(Z.times(j)));
        stage.pair("L-joint", graph, skirt, line(graph, 0, 0, 1, 0));
        NurbsSurface part = Rewrites.reversed(Rewrites.raised(Rewrites.slice(skirt, 0.1, 0.7)));
        stage.pair("L-joint on part of a border", graph, part, line(graph, 0.1, 0, 0.7, 0));
    }

    public static void sharedBorder(Stage stage) {
        NurbsSurface graph = Surfaces.graph(stage.random);
        double at = stage.random.nextDouble(0.1, 0.9);
        stage.cut("along a shared border", Rewrites.cutAt(graph, at), X.times(at), X, line(graph, at, 0, at, 1));
        stage.cut("along patch borders", Rewrites.patches(graph), Y.times(0.5), Y, line(graph, 0, 0.5, 1, 0.5));
    }

    public static void nonConformingBorder(Stage stage) {
        NurbsSurface graph = Surfaces.graph(stage.random);
        double at = stage.random.nextDouble(0.1, 0.9);
        double split = stage.random.nextDouble(0.1, 0.9);
        List<NurbsSurface> halves = Rewrites.cutAt(graph, at);
        List<NurbsSurface> parts = new ArrayList<>(Rewrites.cutAt(Rewrites.exchanged(halves.get(0)), split));
        parts.add(Rewrites.reversed(Rewrites.raised(Rewrites.withKnot(Rewrites.exchanged(halves.get(1)), 0.37, 1))));
        stage.cut("along an uneven border", parts, X.times(at), X, line(graph, at, 0, at, 1));
        stage.cut("through a T-vertex", parts, Y.times(split), Y, line(graph, 0, split, 1, split));
        stage.cut("across an uneven border", parts, ZERO, X.minus(Y), line(graph, 0, 0, 1, 1));
    }

    public static void acrossRepeatedRows(Stage stage) {
        for (NurbsSurface sheet : stalling(stage)) {
            double y = stage.random.nextDouble(0.1, 0.9);
            stage.cut("across repeated rows", sheet, Y.times(y), Y, line(sheet, 0, y, 1, y));
        }
    }

    public static void alongRepeatedRows(Stage stage) {
        for (NurbsSurface sheet : stalling(stage)) {
            stage.cut("along repeated rows", sheet, ZERO, X, curves(1, 0, 1));
        }
    }

    /** Cubic sheets whose derivative across the line x = 0 vanishes: at a border, and at an inner knot. */
    private static List<NurbsSurface> stalling(Stage stage) {
        Vec near = new Vec(0.5, 0, stage.random.nextDouble(-0.5, 0.5));
        Vec far = new Vec(1, 0, stage.random.nextDouble(-0.5, 0.5));
        return List.of(
                Surfaces.extrusion(3, Y, ZERO, ZERO, near, far),
                Surfaces.extrusion(3, Y, X.times(-1), ZERO, ZERO, ZERO, far));
    }

    public static void onePoint(Stage stage) {
        NurbsSurface graph = Surfaces.graph(stage.random);
        Vec corner = Vec.of(graph.controlPoint(0, 0));
        stage.cut("corner on a plane", graph, ZERO, X.plus(Y), touch(corner));
        NurbsSurface opposite = Surfaces.flat(corner, new Vec(-1, -0.2, 0.5), new Vec(-0.3, -1, -2));
        stage.pair("corner on a corner", graph, opposite, touch(corner));
        NurbsSurface below = Surfaces.flat(X.times(-0.4), X, new Vec(0, 0.3, -1));
        NurbsSurface above = Surfaces.flat(Y.times(-0.7), Y, new Vec(0.2, 0, 1));
        stage.pair("border across a border", below, above, touch(ZERO));
    }

    private static Expectation line(NurbsSurface surface, double fromU, double fromV, double toU, double toV) {
        return curves(1, 0, new Evaluator(surface).length(fromU, fromV, toU, toV));
    }
}
