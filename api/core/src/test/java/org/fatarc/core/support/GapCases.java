package org.fatarc.core.support;

import static org.fatarc.core.support.Expectation.counts;
import static org.fatarc.core.support.Expectation.curves;
import static org.fatarc.core.support.Expectation.nothing;
import static org.fatarc.core.support.Expectation.regular;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsSurface;

/** Curved sheets that run close together all over: one graph, and the same raised by a small polynomial. */
public final class GapCases {
    /** Twelve times the matrix that takes a quartic's values at the quarters to its Bernstein coefficients. */
    private static final double[][] TO_BERNSTEIN = {
        {12, 0, 0, 0, 0},
        {-13, 48, -36, 16, -3},
        {26.0 / 3, -128.0 / 3, 80, -128.0 / 3, 26.0 / 3},
        {-3, 16, -36, 48, -13},
        {0, 0, 0, 0, 12}
    };

    private final Stage stage;
    private final DoubleBinaryOperator height;

    private GapCases(Stage stage) {
        this.stage = stage;
        double[] c = stage.random.doubles(5, -0.3, 0.3).toArray();
        height = (x, y) -> (0.4 + c[0]) * x * x + c[1] * x * y + c[2] * y * y + c[3] * x * x * y + c[4] * y * y * y;
    }

    /** Rounding over the angle must stay below the tolerance, and the oracle needs an angle above it. */
    public static void shallowCrossings(Stage stage) {
        GapCases sheets = new GapCases(stage);
        for (double angle : new double[] {1e-4, Math.max(2e-5, Math.max(stage.tolerance, 1e-11 / stage.tolerance))}) {
            double length = sheets.length(t -> new Vec(t - 0.5, 0.3 * (t - 0.5) * (t - 0.5) - 0.1, 0));
            sheets.add("parabola at " + angle, (x, y) -> angle * (y + 0.1 - 0.3 * x * x), curves(1, 0, length));
            sheets.add("loop at " + angle, (x, y) -> angle * ring(x, y, 0.3), curves(0, 1, sheets.ringLength(0.3)));
        }
    }

    public static void narrowGaps(Stage stage) {
        GapCases sheets = new GapCases(stage);
        for (double gap : new double[] {1e-5, -1e-10}) {
            sheets.add("a gap of " + gap, (x, y) -> gap * (1 + x * y), nothing());
            sheets.add(
                    "a round valley " + gap + " away",
                    (x, y) -> gap + Math.signum(gap) * ring(x, y, 0.3) * ring(x, y, 0.3),
                    nothing());
        }
    }

    public static void closeBranches(Stage stage) {
        GapCases sheets = new GapCases(stage);
        sheets.add(
                "nested loops",
                (x, y) -> ring(x, y, 0.3) * ring(x, y, 0.301),
                curves(0, 2, sheets.ringLength(0.3) + sheets.ringLength(0.301)));
        sheets.add(
                "three lines",
                (x, y) -> (y - 0.3 * x) * (y - 0.3 * x - 0.02) * (y - 0.3 * x + 0.03),
                regular().and(counts(3, 0)));
        sheets.add(
                "a small loop beside two lines",
                (x, y) -> (x + 0.4 * y - 0.03) * (x + 0.4 * y - 0.04) * ring(x, y, 0.01),
                regular().and(counts(2, 1)));
    }

    public static void nestedBalls(Stage stage) {
        double shift = 1e-5;
        Vec centre = Vec.direction(stage.random).times(shift);
        NurbsSurface turned = Pose.random(stage.random, 0).move(Surfaces.UNIT_SPHERE);
        stage.pair("a ball in a ball", turned, Surfaces.sphere(centre, 1 + 2 * shift), nothing());
        stage.pair("shifted balls", turned, Surfaces.sphere(centre, 1), curves(0, 1, 2 * Math.PI));
    }

    private static double ring(double x, double y, double radius) {
        return x * x + y * y - radius * radius;
    }

    /** The raised sheet is wider, turned, rational and has a knot, so that no parameters agree. */
    private void add(String name, DoubleBinaryOperator rise, Expectation expectation) {
        NurbsSurface lower = graph(height, 1, 0, 1);
        NurbsSurface upper = graph(
                (x, y) -> height.applyAsDouble(x, y) + rise.applyAsDouble(x, y),
                1.5,
                stage.angle(),
                stage.random.nextDouble(0.8, 1.25));
        stage.pair(name, List.of(lower), List.of(Rewrites.withKnot(upper, 0.37, 1)), expectation);
    }

    /** A polynomial of total degree 4 over a turned square. Weights in geometric progression keep the shape. */
    private static NurbsSurface graph(DoubleBinaryOperator z, double side, double turn, double ratio) {
        double[] net = new double[100];
        for (int node = 0; node < 25; node++) {
            double s = side * (node % 5 - 2) / 4;
            double t = side * (node / 5 - 2) / 4;
            double x = s * Math.cos(turn) - t * Math.sin(turn);
            double y = s * Math.sin(turn) + t * Math.cos(turn);
            for (int k = 0; k < 25; k++) {
                net[4 * k + 2] += TO_BERNSTEIN[k % 5][node % 5] * TO_BERNSTEIN[k / 5][node / 5] * z.applyAsDouble(x, y);
            }
            net[4 * node] = x;
            net[4 * node + 1] = y;
        }
        for (int k = 0; k < 25; k++) {
            double weight = Math.pow(ratio, k % 5 - k / 5);
            net[4 * k] *= weight;
            net[4 * k + 1] *= weight;
            net[4 * k + 2] *= weight / 144;
            net[4 * k + 3] = weight;
        }
        return NurbsSurface.rational(Knots.bezier(4), Knots.bezier(4), net);
    }

    private double ringLength(double radius) {
        return length(t -> Vec.onGlobe(2 * Math.PI * t, 0).times(radius));
    }

    /** The length on the lower sheet of what lies over a plane curve on [0, 1]. */
    private double length(DoubleFunction<Vec> curve) {
        int chords = 4096;
        double sum = 0;
        for (int i = 0; i < chords; i++) {
            Vec chord = lifted(curve.apply((i + 1.0) / chords)).minus(lifted(curve.apply((double) i / chords)));
            sum += Math.sqrt(chord.dot(chord));
        }
        return sum;
    }

    private Vec lifted(Vec at) {
        return new Vec(at.x(), at.y(), height.applyAsDouble(at.x(), at.y()));
    }
}
