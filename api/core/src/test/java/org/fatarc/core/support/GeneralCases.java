package org.fatarc.core.support;

import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Plane;

/** Surfaces in general position, and changes that must leave their curves as they are. */
public final class GeneralCases {
    private GeneralCases() {}

    public static void anyPair(Stage stage) {
        stage.pair("any pair", Surfaces.any(stage.random), Surfaces.any(stage.random), Expectation.regular());
    }

    /** Sheets that lie side by side meet at shallow angles and in small loops. */
    public static void stackedSheets(Stage stage) {
        NurbsSurface turned = Pose.turnAboutZ(stage.angle()).move(Surfaces.wavy(stage.random));
        stage.pair("wavy sheets", Surfaces.wavy(stage.random), turned, Expectation.regular());
        stage.pair(
                "Bezier patches", Surfaces.bezier(stage.random), Surfaces.bezier(stage.random), Expectation.regular());
    }

    public static void anySections(Stage stage) {
        stage.add("any sections", sections(stage.random, stage.tolerance), Pose.IDENTITY, Expectation.regular());
    }

    public static void swapped(Stage stage) {
        Problem problem = pair(stage.random, stage.tolerance);
        stage.add("swapped", problem.swapped(), Pose.IDENTITY, Expectation.sameAs(problem.solve()));
    }

    public static void movedRigidly(Stage stage) {
        posed(stage, "moved", Pose.random(stage.random, 5), stage.tolerance);
    }

    public static void scaled(Stage stage) {
        for (double factor : new double[] {1e-6, StrictMath.pow(10, stage.random.nextDouble(-5, 5)), 1e6}) {
            posed(stage, "scaled by " + factor, Pose.scale(factor), stage.tolerance);
        }
    }

    public static void farFromOrigin(Stage stage) {
        posed(stage, "1e3 away", Pose.random(stage.random, 1e3), 1e-7);
        posed(stage, "1e6 away", Pose.random(stage.random, 1e6), 1e-5);
    }

    public static void knotsInserted(Stage stage) {
        rewritten(
                stage,
                "knots inserted",
                surface -> List.of(withAnyKnot(stage, Rewrites.exchanged(withAnyKnot(stage, surface)))));
    }

    public static void degreeRaised(Stage stage) {
        rewritten(stage, "raised", surface -> List.of(Rewrites.raised(Rewrites.exchanged(Rewrites.raised(surface)))));
    }

    public static void reversed(Stage stage) {
        rewritten(stage, "reversed", surface -> List.of(Rewrites.reversed(surface)));
    }

    public static void exchanged(Stage stage) {
        rewritten(stage, "exchanged", surface -> List.of(Rewrites.exchanged(surface)));
    }

    public static void cutIntoPatches(Stage stage) {
        rewritten(stage, "patches", Rewrites::patches);
        rewritten(stage, "halves", surface -> Rewrites.cutAt(surface, anyParameter(stage, surface.knotsU())));
    }

    public static Problem pair(RandomGenerator random, double tolerance) {
        return Problem.pair(Surfaces.any(random), Surfaces.any(random), tolerance);
    }

    public static Problem sections(RandomGenerator random, double tolerance) {
        Vec normal = Vec.direction(random).times(random.nextDouble(0.5, 3));
        Plane plane = new Plane(normal.x(), normal.y(), normal.z(), random.nextDouble(-0.1, 0.1));
        List<Plane> planes = List.of(plane.offset(-0.3), plane, plane.offset(0.3));
        return new Problem(List.of(Surfaces.any(random)), List.of(), planes, tolerance);
    }

    private static void posed(Stage stage, String name, Pose pose, double tolerance) {
        for (Problem problem : List.of(pair(stage.random, tolerance), sections(stage.random, tolerance))) {
            stage.add(name, problem, pose, Expectation.sameAs(problem.solve()));
        }
    }

    private static void rewritten(Stage stage, String name, Function<NurbsSurface, List<NurbsSurface>> rewrite) {
        for (Problem problem : List.of(pair(stage.random, stage.tolerance), sections(stage.random, stage.tolerance))) {
            stage.add(name, problem.rewritten(rewrite), Pose.IDENTITY, Expectation.sameAs(problem.solve()));
        }
    }

    private static NurbsSurface withAnyKnot(Stage stage, NurbsSurface surface) {
        Knots u = surface.knotsU();
        return Rewrites.withKnot(surface, anyParameter(stage, u), stage.random.nextInt(1, u.degree() + 2));
    }

    private static double anyParameter(Stage stage, Knots knots) {
        return knots.start() + stage.random.nextDouble(0.05, 0.95) * (knots.end() - knots.start());
    }
}
