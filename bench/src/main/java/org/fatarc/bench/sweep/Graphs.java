package org.fatarc.bench.sweep;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.fatarc.bench.sweep.Scene.Sheet;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;

/**
 * Scenes of two bicubic patches: the graph of a random cubic, and over a smaller rectangle that graph plus a known
 * difference. Their parameters are turned against each other by a random angle.
 */
final class Graphs {
    /** Six times the Bézier coefficients of a cubic, from its values at 0, 1/3, 2/3 and 1. */
    private static final double[][] FROM_VALUES = {{6, 0, 0, 0}, {-5, 18, -9, 2}, {2, -9, 18, -5}, {0, 0, 0, 6}};

    private static final Rectangle OUTER = new Rectangle(-1.15, 1.15, -1.15, 1.15);

    private final double[] terms;
    private final Rectangle inner;
    private final Sheet ground;

    Graphs(Random random) {
        terms = random.doubles(7, -0.25, 0.25).toArray();
        double[] sides = random.doubles(4, 0, 0.15).toArray();
        inner = new Rectangle(-0.75 - sides[0], 0.75 + sides[1], -0.45 - sides[2], 0.45 + sides[3]);
        ground = graph(OUTER, 2 * PI * random.nextDouble(), this::height);
    }

    /** A bowl that dips into the ground. A negative depth is a gap. */
    Scene bowl(double depth) {
        Path loop = t -> lift(sqrt(depth) * cos(PI * t), sqrt(depth / 2) * sin(PI * t));
        return scene(
                (x, y) -> x * x + 2 * y * y - depth,
                depth,
                depth > 0 ? Truth.crossing(sqrt(depth), List.of(loop)) : Truth.NOTHING,
                Truth.contact(1, List.of(lift(0, 0)), List.of()));
    }

    /** A trough, which at no depth touches along a curve. */
    Scene trough(double depth) {
        return scene(
                (x, y) -> (y - x / 8) * (y - x / 8) - depth,
                depth,
                depth > 0 ? Truth.crossing(sqrt(depth), List.of(line(sqrt(depth)), line(-sqrt(depth)))) : Truth.NOTHING,
                Truth.tangential(1, line(0)));
    }

    Scene saddle(double depth) {
        List<Path> branches = new ArrayList<>();
        List<Path> arms = new ArrayList<>();
        for (int side : new int[] {-1, 1}) {
            branches.add(t -> {
                double y = t < 0 ? -t * inner.bottom() : t * inner.top();
                return lift(side * sqrt(y * y + depth), y);
            });
            for (double end : new double[] {inner.bottom(), inner.top()}) {
                arms.add(t -> lift(side * end * (t + 1) / 2, end * (t + 1) / 2));
            }
        }
        return scene(
                (x, y) -> x * x - y * y - depth,
                depth,
                Truth.crossing(sqrt(depth), branches),
                Truth.contact(1, List.of(lift(0, 0)), arms));
    }

    Scene parallel(double gap) {
        return scene((x, y) -> gap, gap, Truth.NOTHING, overlap());
    }

    /** Patches that touch at a point, where their curvatures differ by this much. */
    Scene osculating(double difference) {
        return scene(
                (x, y) -> difference * (x * x + y * y) / 2,
                difference / 2,
                Truth.contact(difference / 2, List.of(lift(0, 0)), List.of()),
                overlap());
    }

    /** Patches that cross at about this angle all along a curve. */
    Scene shallow(double angle) {
        Path parabola = t -> {
            double x = inner.x((t + 1) / 2);
            return lift(x, x * x / 3);
        };
        return scene(
                (x, y) -> angle * (y - x * x / 3), angle / 2, Truth.crossing(angle / 2, List.of(parabola)), overlap());
    }

    private Scene scene(DoubleBinaryOperator difference, double offset, Truth asGiven, Truth inContact) {
        Sheet upper = graph(inner, 0, (x, y) -> height(x, y) + difference.applyAsDouble(x, y));
        return Scene.of(ground, upper, offset, asGiven, inContact);
    }

    private Truth overlap() {
        return Truth.overlap(inner.area(this::height), line(0).witnesses(), List.of(inner.outline(this::height)));
    }

    private Path line(double offset) {
        return t -> {
            double x = inner.x((t + 1) / 2);
            return lift(x, x / 8 + offset);
        };
    }

    private Point lift(double x, double y) {
        return Point.of(x, y, height(x, y));
    }

    private double height(double x, double y) {
        return x * x * (terms[0] + terms[1] * x + terms[2] * y)
                + y * y * (terms[3] + terms[4] * x + terms[5] * y)
                + terms[6] * x * y;
    }

    private static Sheet graph(Rectangle over, double turn, DoubleBinaryOperator cubic) {
        double[] net = new double[48];
        for (int node = 0; node < 16; node++) {
            double u = over.x(node % 4 / 3.0);
            double v = over.y(Math.floorDiv(node, 4) / 3.0);
            double x = u * cos(turn) - v * sin(turn);
            double y = u * sin(turn) + v * cos(turn);
            net[3 * node] = x;
            net[3 * node + 1] = y;
            for (int control = 0; control < 16; control++) {
                double share = FROM_VALUES[control % 4][node % 4] * FROM_VALUES[control / 4][node / 4] / 36;
                net[3 * control + 2] += share * cubic.applyAsDouble(x, y);
            }
        }
        return new Sheet(
                NurbsSurface.of(Knots.bezier(3), Knots.bezier(3), net),
                p -> Math.abs(p.z() - cubic.applyAsDouble(p.x(), p.y())) / Rectangle.stretch(cubic, p.x(), p.y()));
    }
}
