package org.fatarc.core.support;

import static org.fatarc.core.support.Expectation.complete;
import static org.fatarc.core.support.Expectation.counts;
import static org.fatarc.core.support.Expectation.curves;
import static org.fatarc.core.support.Expectation.nothing;
import static org.fatarc.core.support.Expectation.someLoop;
import static org.fatarc.core.support.Expectation.that;
import static org.fatarc.core.support.Surfaces.UNIT_SPHERE;
import static org.fatarc.core.support.Vec.X;
import static org.fatarc.core.support.Vec.Y;
import static org.fatarc.core.support.Vec.Z;
import static org.fatarc.core.support.Vec.ZERO;

import java.util.List;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Knots;
import org.fatarc.core.Measures;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Overlap;

/** Surfaces that share an area. */
public final class OverlapCases {
    private static final double TURN = 2 * Math.PI;
    private static final NurbsSurface SQUARE = Surfaces.flat(ZERO, X, Y);

    private OverlapCases() {}

    public static void copies(Stage stage) {
        NurbsSurface wavy = Surfaces.wavy(stage.random);
        Expectation whole = complete().and(counts(0, 1)).and(overlaps(1, Measures.area(wavy), 1));
        stage.pair("copy", wavy, wavy, whole);
        stage.pair("rewritten", wavy, Rewrites.exchanged(Rewrites.reversed(Rewrites.raised(wavy))), whole);
        stage.pair("ball", UNIT_SPHERE, UNIT_SPHERE, nothing().and(overlaps(1, 2 * TURN, 0)));
        NurbsSurface torus = Surfaces.torus(1, 0.25);
        stage.pair("torus", torus, Rewrites.exchanged(torus), nothing().and(overlaps(1, TURN * TURN / 4, 0)));
    }

    public static void parts(Stage stage) {
        NurbsSurface graph = Surfaces.graph(stage.random);
        stage.pair(
                "two slices",
                Rewrites.slice(graph, 0, 0.6),
                Rewrites.slice(graph, 0.4, 1),
                complete().and(counts(0, 1)).and(overlaps(1, Measures.area(Rewrites.slice(graph, 0.4, 0.6)), 1)));
        NurbsSurface strip = Rewrites.slice(graph, 0.2, 0.7);
        stage.pair(
                "crossed strips",
                strip,
                Rewrites.slice(Rewrites.exchanged(graph), 0.3, 0.9),
                complete()
                        .and(counts(0, 1))
                        .and(overlaps(1, Measures.area(Rewrites.slice(Rewrites.exchanged(strip), 0.3, 0.9)), 1)));
        stage.pair(
                "two squares on a third",
                List.of(SQUARE, Surfaces.flat(X.times(2), X, Y)),
                List.of(Surfaces.flat(new Vec(0.5, 0.5, 0), X.times(2), Y)),
                curves(0, 2, 4).and(overlaps(2, 0.5, 2)));
    }

    public static void otherParameters(Stage stage) {
        NurbsSurface tube = Pose.turnAboutZ(stage.angle()).move(Surfaces.cylinder(Z, Z.times(3), 1));
        stage.pair(
                "tubes",
                Surfaces.cylinder(ZERO, Z.times(2), 1),
                tube,
                curves(0, 2, 2 * TURN).and(overlaps(1, TURN, 2)));
        NurbsSurface trapezium =
                NurbsSurface.of(Knots.bezier(1), Knots.bezier(1), 0.5, 0, 0, 2, 0, 0, 0.5, 0.5, 0, 1.5, 1.5, 0);
        stage.pair(
                "trapezium", SQUARE, trapezium, curves(0, 1, 2 + Math.sqrt(0.5)).and(overlaps(1, 0.375, 1)));
    }

    public static void turnedBall(Stage stage) {
        NurbsSurface turned = Pose.turnAboutZ(stage.angle()).move(UNIT_SPHERE);
        stage.pair("turned ball", UNIT_SPHERE, turned, nothing().and(overlaps(1, 2 * TURN, 0)));
    }

    public static void inAPlane(Stage stage) {
        List<NurbsSurface> flatAndBall = List.of(SQUARE, Surfaces.sphere(X.times(-2), 0.5));
        stage.cut(
                "beside a ball",
                flatAndBall,
                ZERO,
                Z,
                curves(0, 2, 4 + TURN / 2).and(someLoop(TURN / 2)).and(overlaps(1, 1, 1)));
        NurbsSurface wall = Surfaces.extrusion(1, Y, ZERO, X, X.plus(Z));
        stage.cut("floor and wall", wall, ZERO, Z, curves(0, 1, 4).and(overlaps(1, 1, 1)));
    }

    /** Two parts of one looped sheet share the loop's tip, and their other ends cross. */
    public static void crossingOnTheSamePair(Stage stage) {
        NurbsSurface loop =
                Surfaces.extrusion(3, Z, new Vec(-1, 0, 0), new Vec(3, 2, 0), new Vec(-3, 2, 0), new Vec(1, 0, 0));
        stage.pair(
                "loop",
                Rewrites.slice(loop, 0, 0.6),
                Rewrites.slice(loop, 0.4, 1),
                complete().and(counts(1, 1)).and(overlaps(1, Measures.area(Rewrites.slice(loop, 0.4, 0.6)), 1)));
    }

    /** The second square shares only a border, which must come as a curve or in a box. */
    public static void abutting(Stage stage) {
        stage.pair(
                "abutting",
                List.of(SQUARE, Surfaces.flat(X.times(3), X, Y)),
                List.of(Surfaces.flat(X.times(0.5), X.times(2.5), Y)),
                (result, pose) -> {
                    Place place = Place.of(pose.move(new Vec(3, 0.4, 0)).point());
                    return that(
                                    "the shared border",
                                    r -> ArcShape.allOf(r).stream().anyMatch(arc -> arc.holds(place, 1e-12))
                                            || r.unresolved().stream()
                                                    .anyMatch(left -> place.distanceTo(left.box()) <= 1e-12))
                            .faults(result, pose);
                });
    }

    public static void nearMiss(Stage stage) {
        NurbsSurface graph = Surfaces.graph(stage.random);
        stage.pair(
                "lifted",
                graph,
                Pose.shift(Z.times(1e-4)).move(graph),
                nothing().and(overlaps(0, 0, 0)));
    }

    private static Expectation overlaps(int count, double area, int outlines) {
        return (result, pose) -> {
            double found = result.overlaps().stream().mapToDouble(Overlap::area).sum() / pose.factor() / pose.factor();
            return that(
                            count + " overlaps of area " + area + " (not " + found + ") with " + outlines + " outlines",
                            r -> r.overlaps().size() == count
                                    && Math.abs(found - area) <= 1e-6 * area
                                    && r.curves().stream()
                                                    .filter(curve -> curve.kind() == ArcCurve.Kind.OVERLAP)
                                                    .count()
                                            == outlines)
                    .faults(result, pose);
        };
    }
}
