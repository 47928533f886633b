package org.fatarc.core.support;

import static org.fatarc.core.support.Expectation.complete;
import static org.fatarc.core.support.Expectation.counts;
import static org.fatarc.core.support.Expectation.curves;
import static org.fatarc.core.support.Expectation.nothing;
import static org.fatarc.core.support.Expectation.that;
import static org.fatarc.core.support.Surfaces.UNIT_SPHERE;
import static org.fatarc.core.support.Vec.X;
import static org.fatarc.core.support.Vec.Z;
import static org.fatarc.core.support.Vec.ZERO;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Primitives;

/** Surfaces that touch along a curve known in closed form. */
public final class TangentCases {
    private static final double TURN = 2 * Math.PI;

    /** The Bernstein coefficients of a quartic from its values at the quarters. */
    private static final double[][] FROM_VALUES = {
        {1, 0, 0, 0, 0},
        {-13 / 12.0, 4, -3, 4 / 3.0, -0.25},
        {13 / 18.0, -32 / 9.0, 20 / 3.0, -32 / 9.0, 13 / 18.0},
        {-0.25, 4 / 3.0, -3, 4, -13 / 12.0},
        {0, 0, 0, 0, 1}
    };

    private TangentCases() {}

    public static void acrossPatches(Stage stage) {
        NurbsSurface ball = Pose.random(stage.random, 0).move(UNIT_SPHERE);
        stage.pair("turned ball in a tube", ball, tube(stage, 1), ring(1, 0));
        Vec side = Vec.onGlobe(stage.angle(), 0);
        stage.cut("tube on a plane", tube(stage, 1), side, side, touching(false, t -> side.plus(Z.times(3 * t - 1))));
        double slope = stage.random.nextDouble(0.3, 0.6);
        NurbsSurface cone = Primitives.cone(
                Z.times(-1).point(),
                Z.times(1 / Math.sin(slope)).point(),
                (1 + 1 / Math.sin(slope)) * Math.tan(slope),
                0);
        stage.pair("ball in a cone", ball, cone, ring(Math.cos(slope), Math.sin(slope)));
    }

    public static void alongKnotLines(Stage stage) {
        stage.pair("ball in a tube", UNIT_SPHERE, tube(stage, 1), ring(1, 0));
        stage.cut("torus on a plane", Surfaces.torus(1, 0.3), Z.times(0.3), Z, ring(1, 0.3));
        stage.pair("torus round a tube", Surfaces.torus(1, 0.3), tube(stage, 0.7), ring(0.7, 0));
        stage.pair(
                "ball in a torus",
                Surfaces.torus(2, 1),
                Pose.shift(X.times(2)).move(Pose.random(stage.random, 0).move(UNIT_SPHERE)),
                touching(true, t -> new Vec(2 + Math.cos(TURN * t), 0, Math.sin(TURN * t))));
    }

    public static void alongBorders(Stage stage) {
        NurbsSurface fillet = Primitives.revolve(
                Primitives.arc(
                        new Vec(1, 0, 0.25).point(),
                        X.times(-0.25).point(),
                        Z.times(-0.25).point(),
                        0,
                        TURN / 4),
                ZERO.point(),
                Z.point(),
                0,
                TURN);
        stage.cut("fillet on its plate", fillet, ZERO, Z, ring(1, 0));
        stage.pair("fillet on its boss", fillet, tube(stage, 0.75), ring(0.75, 0.25));
        NurbsSurface boss = Surfaces.cylinder(Z.times(0.25), Z, 0.75);
        stage.pair("fillet at the end of its boss", fillet, boss, ring(0.75, 0.25));
    }

    public static void freeForm(Stage stage) {
        double twist = stage.random.nextDouble(-0.5, 0.5);
        double bend = stage.random.nextDouble(0.2, 0.5);
        DoubleBinaryOperator base = (x, y) -> twist * x * y + 0.3 * x * x * y - 0.2 * y * y;
        NurbsSurface wide = quartic(-0.3, 1.2, base);
        NurbsSurface open = quartic(0, 1, (x, y) -> base.applyAsDouble(x, y) + Math.pow(y - 0.3 - bend * x * x, 2));
        stage.pair("parabola", wide, open, touching(false, x -> on(base, x, 0.3 + bend * x * x)));
        DoubleBinaryOperator crater = (x, y) -> Math.pow(Math.pow(x - 0.5, 2) + Math.pow(y - 0.45, 2) - 0.09, 2);
        NurbsSurface closed = quartic(0, 1, (x, y) -> base.applyAsDouble(x, y) - 2 * crater.applyAsDouble(x, y));
        stage.pair(
                "loop in one patch",
                wide,
                closed,
                touching(true, t -> on(base, 0.5 + 0.3 * Math.cos(TURN * t), 0.45 + 0.3 * Math.sin(TURN * t))));
        NurbsSurface twice = quartic(0, 1, (x, y) -> Math.pow((y - 0.2 - 0.1 * x) * (y - 0.7), 2));
        stage.cut(
                "two lines in one patch",
                twice,
                ZERO,
                Z,
                curves(2, 0, 1 + Math.sqrt(1.01)).and(allTangential()));
    }

    /** A gap or a depth beyond the contact distance is no contact. */
    public static void nearMisses(Stage stage) {
        NurbsSurface trough = quartic(0, 1, (x, y) -> Math.pow(y - 0.3 - 0.4 * x, 2));
        stage.cut("just clear", trough, Z.times(-1e-7), Z, nothing());
        Expectation crossing = that(
                "kind: transversal",
                result -> result.curves().stream().allMatch(curve -> curve.kind() == ArcCurve.Kind.TRANSVERSAL));
        stage.cut(
                "just through",
                trough,
                Z.times(1e-5),
                Z,
                complete().and(counts(2, 0)).and(crossing));
    }

    private static NurbsSurface tube(Stage stage, double radius) {
        return Pose.turnAboutZ(stage.angle()).move(Surfaces.cylinder(Z.times(-1), Z.times(2), radius));
    }

    private static Vec on(DoubleBinaryOperator height, double x, double y) {
        return new Vec(x, y, height.applyAsDouble(x, y));
    }

    /** The graph of a polynomial of degree 4 in each variable, over a square. */
    private static NurbsSurface quartic(double from, double to, DoubleBinaryOperator height) {
        double quarter = (to - from) / 4;
        return Surfaces.net(Knots.bezier(4), Knots.bezier(4), () -> 1, (i, j) -> {
            double z = 0;
            for (int k = 0; k <= 4; k++) {
                for (int m = 0; m <= 4; m++) {
                    double value = height.applyAsDouble(from + k * quarter, from + m * quarter);
                    z += FROM_VALUES[i][k] * FROM_VALUES[j][m] * value;
                }
            }
            return new Vec(from + i * quarter, from + j * quarter, z);
        });
    }

    private static Expectation ring(double radius, double height) {
        return touching(true, t -> Vec.onGlobe(TURN * t, 0).times(radius).plus(Z.times(height)));
    }

    private static Expectation allTangential() {
        return that(
                "kind: tangential",
                result -> result.curves().stream().allMatch(curve -> curve.kind() == ArcCurve.Kind.TANGENTIAL));
    }

    /** One tangential curve, as long as the true one, whose bounds hold it for t from 0 to 1. */
    static Expectation touching(boolean closed, DoubleFunction<Vec> truth) {
        double length = IntStream.range(0, 4000)
                .mapToDouble(i -> truth.apply(i / 4000.0)
                        .minus(truth.apply((i + 1) / 4000.0))
                        .length())
                .sum();
        Expectation held = (result, pose) -> {
            List<ArcShape> shapes = ArcShape.allOf(result);
            return IntStream.rangeClosed(0, 97)
                    .mapToObj(i -> Place.of(pose.move(truth.apply(i / 97.0)).point()))
                    .filter(place -> shapes.stream().noneMatch(shape -> shape.holds(place, 1e-13)))
                    .limit(1)
                    .map(place -> "missed: " + place)
                    .toList();
        };
        return curves(closed ? 0 : 1, closed ? 1 : 0, length)
                .and(allTangential())
                .and(held);
    }
}
