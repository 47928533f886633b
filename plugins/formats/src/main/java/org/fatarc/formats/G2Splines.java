package org.fatarc.formats;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.formats.internal.common.Limits;

/** Reads G2's spline curves, surfaces and volumes. */
final class G2Splines {
    private G2Splines() {}

    static NurbsCurve curve(Tokens tokens) {
        int dimension = tokens.integer("the dimension", 2, 3);
        boolean rational = tokens.flag("the rational flag");
        Knots knots = knots(tokens);
        return NurbsCurve.rational(knots, controlPoints(tokens, List.of(knots), dimension, rational));
    }

    static NurbsSurface surface(Tokens tokens) {
        int dimension = tokens.integer("the dimension", 2, 3);
        boolean rational = tokens.flag("the rational flag");
        Knots u = knots(tokens);
        Knots v = knots(tokens);
        return NurbsSurface.rational(u, v, controlPoints(tokens, List.of(u, v), dimension, rational));
    }

    /** The six faces of a volume, at the start and end of u, v and w. They face outwards if u, v, w are right-handed. */
    static List<NurbsSurface> volumeFaces(Tokens tokens) {
        int dimension = tokens.integer("the dimension", 3, 3);
        boolean rational = tokens.flag("the rational flag");
        List<Knots> bases = List.of(clampedKnots(tokens), clampedKnots(tokens), clampedKnots(tokens));
        double[] points = controlPoints(tokens, bases, dimension, rational);
        int[] strides = {
            1, bases.get(0).count(), bases.get(0).count() * bases.get(1).count()
        };
        List<NurbsSurface> faces = new ArrayList<>();
        for (int face = 0; face < 6; face++) {
            int across = face / 2;
            boolean atEnd = face % 2 == 1;
            int u = (across + (atEnd ? 1 : 2)) % 3;
            int v = 3 - across - u;
            int first = atEnd ? strides[across] * (bases.get(across).count() - 1) : 0;
            int columns = bases.get(u).count();
            double[] net = new double[4 * columns * bases.get(v).count()];
            for (int k = 0; k < net.length / 4; k++) {
                System.arraycopy(
                        points, 4 * (first + k % columns * strides[u] + k / columns * strides[v]), net, 4 * k, 4);
            }
            faces.add(NurbsSurface.rational(bases.get(u), bases.get(v), net));
        }
        return faces;
    }

    private static Knots clampedKnots(Tokens tokens) {
        Knots knots = knots(tokens);
        double[] values = knots.toArray();
        if (values[0] != knots.start() || values[values.length - 1] != knots.end()) {
            throw tokens.error("spline volumes with unclamped knots are not supported");
        }
        return knots;
    }

    private static Knots knots(Tokens tokens) {
        int count = tokens.integer("the number of control points", 2, Limits.MAX_POINTS);
        int order = tokens.integer("the order (degree + 1)", 2, Knots.MAX_DEGREE + 1);
        if (count < order) {
            throw tokens.error("order " + order + " needs at least " + order + " control points, not " + count);
        }
        int countLine = tokens.line();
        String expected = "one of the " + (count + order) + " knots that line " + countLine + " calls for";
        double[] values = tokens.arrayFor((long) count + order);
        for (int i = 0; i < count + order; i++) {
            values[i] = tokens.number(expected);
            if (i > 0 && values[i] < values[i - 1]) {
                throw tokens.error("the knots are out of order: " + values[i] + " follows " + values[i - 1] + " (knot "
                        + (i + 1) + " of the " + (count + order) + " expected after line " + countLine + ")");
            }
        }
        return tokens.build(tokens.line(), () -> Knots.of(order - 1, values));
    }

    /** Homogeneous points; those of a plane get z = 0. */
    private static double[] controlPoints(Tokens tokens, List<Knots> bases, int dimension, boolean rational) {
        if (bases.stream().mapToDouble(Knots::count).reduce(1, (a, b) -> a * b) > Limits.MAX_POINTS) {
            String counts =
                    bases.stream().map(knots -> Integer.toString(knots.count())).collect(joining(" by "));
            throw tokens.error(counts + " control points exceed the limit of " + Limits.MAX_POINTS);
        }
        int count = bases.stream().mapToInt(Knots::count).reduce(1, (a, b) -> a * b);
        String coordinate = "a coordinate of one of the " + count + " control points";
        double[] points = tokens.arrayFor(4L * count);
        for (int at = 0; at < 4 * count; at += 4) {
            for (int axis = 0; axis < dimension; axis++) {
                points[at + axis] = tokens.number(coordinate);
            }
            double weight = rational ? tokens.number("a weight") : 1;
            points[at + 3] = weight;
            if (weight == 0 || (weight < 0) != (points[3] < 0)) {
                throw tokens.error("control point " + (at / 4 + 1) + " has the weight " + weight
                        + "; weights must be all positive or all negative");
            }
        }
        return points;
    }
}
