package org.fatarc.core.support;

import static org.fatarc.core.support.Expectation.curves;
import static org.fatarc.core.support.Expectation.nothing;
import static org.fatarc.core.support.Surfaces.UNIT_SPHERE;
import static org.fatarc.core.support.Vec.X;
import static org.fatarc.core.support.Vec.Y;
import static org.fatarc.core.support.Vec.Z;
import static org.fatarc.core.support.Vec.ZERO;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsSurface;

/** Ordinary shapes with extreme numbers: tolerances, weights, knots, sizes and angles. */
public final class ExtremeCases {
    private ExtremeCases() {}

    public static void coarseTolerance(Stage stage) {
        for (double tolerance : new double[] {1e-2, 0.3}) {
            Problem problem = GeneralCases.pair(stage.random, tolerance);
            stage.add("tolerance " + tolerance, problem, Pose.IDENTITY, Expectation.complete());
        }
    }

    public static void fineTolerance(Stage stage) {
        stage.add("tolerance 1e-10", GeneralCases.pair(stage.random, 1e-10), Pose.IDENTITY, Expectation.complete());
    }

    /** Weights that grow by one factor from column to column change only the speed of a Bezier patch. */
    public static void steepWeights(Stage stage) {
        NurbsSurface patch = Surfaces.bezier(stage.random);
        NurbsSurface other = Surfaces.any(stage.random);
        double[] net = patch.homogeneous();
        double factor = StrictMath.pow(1e4, 1.0 / patch.knotsU().degree());
        Arrays.setAll(
                net, k -> net[k] * StrictMath.pow(factor, k / 4 % patch.knotsU().count()));
        NurbsSurface steep = NurbsSurface.rational(patch.knotsU(), patch.knotsV(), net);
        stage.pair("weights from 1 to 1e4", steep, other, sameAs(stage, patch, other));
    }

    public static void narrowSpans(Stage stage) {
        NurbsSurface graph = Surfaces.graph(stage.random);
        NurbsSurface other = Surfaces.any(stage.random);
        for (double width : stage.nearMisses()) {
            NurbsSurface refined = Rewrites.withKnot(graph, 0.5 + width, 1);
            stage.pair("a span of " + width, refined, other, sameAs(stage, graph, other));
        }
    }

    public static void alongNarrowSpans(Stage stage) {
        NurbsSurface graph = Surfaces.graph(stage.random);
        Expectation line = curves(1, 0, new Evaluator(graph).length(0.5, 0, 0.5, 1));
        for (double width : stage.nearMisses()) {
            stage.cut("along a span of " + width, Rewrites.withKnot(graph, 0.5 + width, 1), X.times(0.5), X, line);
        }
    }

    public static void oddKnotRanges(Stage stage) {
        NurbsSurface graph = Surfaces.graph(stage.random);
        NurbsSurface other = Surfaces.any(stage.random);
        NurbsSurface relabelled = NurbsSurface.rational(
                mapped(graph.knotsU(), 1e-9, 0), mapped(graph.knotsV(), 1e3, 1e6), graph.homogeneous());
        stage.pair("knots of other sizes", relabelled, other, sameAs(stage, graph, other));
    }

    private static Knots mapped(Knots knots, double factor, double offset) {
        return Knots.of(
                knots.degree(),
                Arrays.stream(knots.toArray()).map(t -> offset + factor * t).toArray());
    }

    /** Loops and gaps may be far below the tolerance, while far above the contact distance. */
    public static void smallLoops(Stage stage) {
        for (double depth : new double[] {1e-3, 1e-6, 1e-9}) {
            for (Vec at : new Vec[] {Vec.direction(stage.random), X, Z}) {
                Expectation loop = curves(0, 1, 2 * Math.PI * Math.sqrt(depth * (2 - depth)));
                stage.cut("a cap " + depth + " deep at " + at, UNIT_SPHERE, at.times(1 - depth), at, loop);
                stage.cut("a gap of " + depth + " at " + at, UNIT_SPHERE, at.times(1 + depth), at, nothing());
            }
        }
    }

    public static void shallowAngles(Stage stage) {
        for (double angle : new double[] {1e-2, 1e-4}) {
            NurbsSurface shifted = Surfaces.sphere(Vec.direction(stage.random).times(angle), 1);
            double length = 2 * Math.PI * Math.sqrt(1 - angle * angle / 4);
            stage.pair("balls " + angle + " apart", UNIT_SPHERE, shifted, curves(0, 1, length));
            stage.cut(
                    "flats at " + angle,
                    Surfaces.flat(ZERO, X, Y),
                    X.times(0.4),
                    new Vec(angle, 0, 1),
                    curves(1, 0, 1));
        }
    }

    public static void unequalSizes(Stage stage) {
        double radius = 1e-3;
        Vec at = Vec.direction(stage.random);
        stage.pair("a bead", UNIT_SPHERE, Surfaces.sphere(at, radius), curves(0, 1, 2 * Math.PI * radius));
        NurbsSurface needle = Surfaces.cylinder(at.times(-2), at.times(2), radius);
        stage.pair("a needle", UNIT_SPHERE, needle, curves(0, 2, 4 * Math.PI * radius));
    }

    /** Borders, seams and poles where the rounding of the coordinates is much larger or smaller than usual. */
    public static void bordersAtOtherScales(Stage stage) {
        List<Consumer<Stage>> families = List.of(
                RoundCases::alongRims, RoundCases::throughPoles, SheetCases::sharedBorder, SheetCases::borderOnBorder);
        for (Consumer<Stage> family : families) {
            for (Scenario near : Stage.scenarios(family, 15 * stage.random.nextInt(1000))) {
                if (!near.name().startsWith("1e-9")) {
                    for (Pose pose : List.of(Pose.scale(1e-6), Pose.scale(1e6), Pose.random(stage.random, 1e4))) {
                        stage.add(near.name() + ", moved", near.problem(), pose, near.expectation());
                    }
                }
            }
        }
    }

    private static Expectation sameAs(Stage stage, NurbsSurface first, NurbsSurface second) {
        return Expectation.sameAs(Problem.pair(first, second, stage.tolerance).solve());
    }
}
