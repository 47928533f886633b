package org.fatarc.core.support;

import static org.fatarc.core.FatPoint.Kind.BRANCH;
import static org.fatarc.core.FatPoint.Kind.TOUCH;
import static org.fatarc.core.support.Expectation.length;
import static org.fatarc.core.support.Expectation.pointsAt;
import static org.fatarc.core.support.Expectation.someLoop;
import static org.fatarc.core.support.Surfaces.UNIT_SPHERE;
import static org.fatarc.core.support.Vec.X;
import static org.fatarc.core.support.Vec.Y;
import static org.fatarc.core.support.Vec.Z;
import static org.fatarc.core.support.Vec.ZERO;

import java.util.List;
import org.fatarc.core.NurbsSurface;

/** Tangencies, singular points and overlaps, most with a regular curve beside them. */
public final class ContactCases {
    private static final double TURN = 2 * Math.PI;

    private ContactCases() {}

    public static void tangentPoint(Stage stage) {
        for (Vec at : new Vec[] {Vec.direction(stage.random), X, Z}) {
            NurbsSurface beside = Surfaces.sphere(at.plus(at.perpendicular().times(2)), 0.5);
            Expectation expected = pointsAt(TOUCH, at).and(someLoop(0.5 * TURN));
            stage.cut("ball on a plane at " + at, List.of(UNIT_SPHERE, beside), at, at, expected);
            stage.pair(
                    "ball on a ball at " + at, UNIT_SPHERE, Surfaces.sphere(at.times(1.5), 0.5), pointsAt(TOUCH, at));
        }
    }

    public static void tangentCurve(Stage stage) {
        NurbsSurface tube = Pose.turnAboutZ(stage.angle()).move(Surfaces.cylinder(Z.times(-1), Z.times(4), 1));
        stage.pair(
                "ball in a tube",
                List.of(UNIT_SPHERE, Surfaces.sphere(Z.times(2.5), 1.25)),
                List.of(tube),
                Expectation.curves(0, 3, 3 * TURN));
        List<NurbsSurface> torusAndBall = List.of(Surfaces.torus(1, 0.3), Surfaces.sphere(Z.times(0.3), 0.25));
        stage.cut("torus on a plane", torusAndBall, Z.times(0.3), Z, Expectation.curves(0, 2, 1.25 * TURN));
        Vec side = Vec.onGlobe(stage.angle(), 0);
        stage.cut("tube on a plane", tube, side, side, Expectation.curves(1, 0, 5));
    }

    public static void crossingBranches(Stage stage) {
        NurbsSurface upright = Pose.turnAboutZ(stage.angle()).move(Surfaces.cylinder(Z.times(-2), Z.times(2), 1));
        // Two ellipses with half-axes 1 and the root of 2.
        Expectation ellipses = pointsAt(BRANCH, Y, Y.times(-1)).and(length(2 * 7.640395578, 0.4));
        stage.pair("equal tubes", upright, Surfaces.cylinder(X.times(-2), X.times(2), 1), ellipses);
        // Villarceau's two circles have the major radius.
        Vec touch = new Vec(0.64, 0, 0.48);
        Expectation circles = pointsAt(BRANCH, touch, touch.times(-1)).and(length(2 * TURN, 0.4));
        stage.cut("bitangent plane", Surfaces.torus(1, 0.6), ZERO, new Vec(-0.6, 0, 0.8), circles);
    }
}
