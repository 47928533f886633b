package org.fatarc.core.support;

import static org.fatarc.core.support.Expectation.curves;
import static org.fatarc.core.support.Expectation.nothing;
import static org.fatarc.core.support.Surfaces.UNIT_SPHERE;
import static org.fatarc.core.support.Vec.X;
import static org.fatarc.core.support.Vec.Y;
import static org.fatarc.core.support.Vec.Z;
import static org.fatarc.core.support.Vec.ZERO;

import java.util.Arrays;
import org.fatarc.core.FatPoint;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Primitives;

/** Curves along and through the seams, rims, poles and apexes of closed surfaces. */
public final class RoundCases {
    private static final double TURN = 2 * Math.PI;
    private static final NurbsSurface TUBE = Surfaces.cylinder(Z.times(-1), Z, 1);
    private static final NurbsSurface CONE = Primitives.cone(Z.times(-1).point(), ZERO.point(), 1, 0);
    private static final NurbsSurface DOME = Rewrites.slice(Rewrites.exchanged(UNIT_SPHERE), 0, Math.PI / 2);

    private RoundCases() {}

    public static void symmetryPlanes(Stage stage) {
        NurbsSurface torus = Surfaces.torus(1, 0.4);
        for (Vec normal : new Vec[] {X, Y, X.plus(Y)}) {
            stage.cut("sphere across " + normal, UNIT_SPHERE, ZERO, normal, curves(0, 1, TURN));
            stage.cut("tube across " + normal, TUBE, ZERO, normal, curves(2, 0, 4));
            stage.cut("torus across " + normal, torus, ZERO, normal, curves(0, 2, 0.8 * TURN));
        }
        stage.cut("sphere's equator", UNIT_SPHERE, ZERO, Z, curves(0, 1, TURN));
        stage.cut("torus's equators", torus, ZERO, Z, curves(0, 2, 2 * TURN));
    }

    public static void alongRims(Stage stage) {
        stage.cut("tube's rim", TUBE, Z, Z, curves(0, 1, TURN));
        stage.cut("dome's rim", DOME, ZERO, Z, curves(0, 1, TURN));
        stage.cut("cone's rim", CONE, Z.times(-1), Z, curves(0, 1, TURN));
        stage.cut("1e-9 above a rim", TUBE, Z.times(1 + 1e-9), Z, nothing());
        NurbsSurface funnel = Pose.turnAboutZ(stage.angle())
                .move(Primitives.cone(Z.point(), Z.times(2).point(), 1, 2));
        stage.pair("rim on a rim", TUBE, funnel, curves(0, 1, TURN));
        NurbsSurface chimney = Pose.turnAboutZ(stage.angle()).move(Surfaces.cylinder(Z.times(0.8), Z.times(2), 0.6));
        stage.pair("rim on a sphere", UNIT_SPHERE, chimney, curves(0, 1, 0.6 * TURN));
    }

    public static void periodicSeam(Stage stage) {
        NurbsSurface tube = Surfaces.periodicTube(stage.random);
        Evaluator evaluator = new Evaluator(tube);
        double girth = 0;
        for (int span = 0; span < tube.knotsU().end(); span++) {
            girth += evaluator.length(span, 0, span + 1, 0);
        }
        stage.cut("across a periodic seam", tube, Z.times(0.3), Z, curves(0, 1, girth));
        stage.cut(
                "along a periodic seam",
                tube,
                ZERO,
                evaluator.at(0, 0).rounded().cross(Z),
                curves(2, 0, 4));
    }

    public static void turnedAboutOwnAxis(Stage stage) {
        for (double angle : new double[] {0, Math.PI / 4, Math.PI / 2, stage.angle(), stage.nearMisses()[2]}) {
            Pose turn = Pose.turnAboutZ(angle);
            NurbsSurface ball = turn.move(Surfaces.sphere(ZERO, 1.25));
            stage.pair("ball in a tube, turned by " + angle, TUBE, ball, curves(0, 2, 2 * TURN));
            NurbsSurface beside = Surfaces.sphere(X.times(1.2), 1);
            stage.pair("two balls, turned by " + angle, turn.move(UNIT_SPHERE), beside, curves(0, 1, 0.8 * TURN));
        }
    }

    public static void throughPoles(Stage stage) {
        stage.cut("through both poles", UNIT_SPHERE, ZERO, Vec.onGlobe(stage.angle(), 0), curves(0, 1, TURN));
        passPole(stage, 0, stage.angle());
        passPole(stage, 0, 0);
        NurbsSurface other = Pose.turnAboutZ(stage.angle()).move(Surfaces.sphere(X, Math.sqrt(2)));
        stage.pair("a ball through both poles", UNIT_SPHERE, other, curves(0, 1, TURN));
        NurbsSurface lying = new Pose(Y, Z, X, Z.minus(X)).move(UNIT_SPHERE);
        stage.pair("pole on a pole", UNIT_SPHERE, lying, curves(0, 1, TURN * Math.sqrt(0.5)));
    }

    public static void besidePoles(Stage stage) {
        for (double miss : stage.nearMisses()) {
            passPole(stage, miss, stage.angle());
            stage.cut(miss + " beside seam and poles", UNIT_SPHERE, Y.times(miss), Y, circle(miss));
        }
    }

    private static void passPole(Stage stage, double miss, double longitude) {
        Vec normal = Vec.onGlobe(longitude, stage.random.nextDouble(0.1, 1.2));
        stage.cut(miss + " from a pole", UNIT_SPHERE, Z.plus(normal.times(miss)), normal, circle(normal.z() + miss));
    }

    private static Expectation circle(double distanceFromCentre) {
        return curves(0, 1, TURN * Math.sqrt(1 - distanceFromCentre * distanceFromCentre));
    }

    public static void throughApex(Stage stage) {
        stage.cut("apex and seam", CONE, ZERO, Y, curves(1, 0, 2 * Math.sqrt(2)));
        Vec normal = Vec.onGlobe(stage.angle(), stage.random.nextDouble(0.6));
        stage.cut("apex and two rulings", CONE, ZERO, normal, curves(1, 0, 2 * Math.sqrt(2)));
    }

    public static void apexAlone(Stage stage) {
        Expectation contact = Expectation.pointsAt(FatPoint.Kind.TOUCH, ZERO);
        stage.cut("apex on a level plane", CONE, ZERO, Z, contact);
        stage.cut("apex on a tilted plane", CONE, ZERO, Vec.onGlobe(stage.angle(), 1.2), contact);
    }

    public static void grazingKnotLine(Stage stage) {
        for (double miss : withZero(stage.nearMisses())) {
            double radius = stage.random.nextDouble(0.2, 0.6);
            Vec centre = Vec.onGlobe(stage.angle(), radius + miss);
            double height = StrictMath.cos(radius);
            stage.cut("grazing the equator by " + miss, UNIT_SPHERE, centre.times(height), centre, circle(height));
        }
    }

    public static void grazingBorderFromInside(Stage stage) {
        grazeRim(stage, 1);
    }

    public static void grazingBorderFromOutside(Stage stage) {
        grazeRim(stage, -1);
    }

    /** A small circle of the sphere on one side of the dome's rim, which it clears or, for a negative miss, crosses. */
    private static void grazeRim(Stage stage, int side) {
        for (double miss : withZero(stage.nearMisses())) {
            double radius = stage.random.nextDouble(0.2, 0.6);
            double whole = TURN * StrictMath.sin(radius);
            double ratio = Math.min(1, StrictMath.tan(radius + miss) / StrictMath.tan(radius));
            double beyond = whole * StrictMath.acos(ratio) / Math.PI;
            double length = side > 0 ? whole - beyond : beyond;
            // An end may slide along the rim as far as the curve stays within the contact distance of it.
            Expectation expected = Expectation.complete().and(Expectation.length(length, 2e-5));
            // So does one that crosses so flatly that rounding over the angle exceeds the tolerance's share.
            stage.grazing = Math.abs(miss) < 1e-10 || stage.tolerance * Math.sqrt(Math.abs(miss)) < 2e-11;
            if (Math.abs(miss) < 1e-10 || (miss < 0 && beyond < 4 * stage.tolerance)) {
                // Whether a gap of about the contact distance touches is left open.
                int fewest = side < 0 && miss > 5e-13 ? 0 : 1;
                expected = expected.and(Expectation.that("count: one curve or point", result -> {
                    int pieces = result.curves().size() + result.points().size();
                    return fewest <= pieces && pieces <= 1;
                }));
            } else if (miss < 0) {
                expected = expected.and(Expectation.regular()).and(Expectation.counts(1, 0));
            } else {
                expected = side > 0 ? curves(0, 1, whole) : nothing();
            }
            Vec centre = Vec.onGlobe(stage.angle(), side * (radius + miss));
            stage.cut("grazing a rim by " + miss, DOME, centre.times(StrictMath.cos(radius)), centre, expected);
        }
    }

    private static double[] withZero(double[] misses) {
        return Arrays.copyOf(misses, misses.length + 1);
    }
}
