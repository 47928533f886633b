package org.fatarc.core.support;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsSurface;

/** The same point set written another way, exact but for one rounding. All act on u; exchange first for v. */
public final class Rewrites {
    private Rewrites() {}

    public static NurbsSurface exchanged(NurbsSurface surface) {
        int columns = surface.knotsU().count();
        return reordered(surface, surface.knotsV(), surface.knotsU(), (i, j) -> i * columns + j);
    }

    public static NurbsSurface reversed(NurbsSurface surface) {
        Knots u = surface.knotsU();
        double[] knots = Arrays.stream(u.toArray()).map(t -> 0.0 - t).sorted().toArray();
        return reordered(surface, Knots.of(u.degree(), knots), surface.knotsV(), (i, j) -> (j + 1) * u.count() - 1 - i);
    }

    private static NurbsSurface reordered(NurbsSurface surface, Knots u, Knots v, IntBinaryOperator source) {
        double[] old = surface.homogeneous();
        double[] net = new double[old.length];
        for (int k = 0; k < net.length / 4; k++) {
            System.arraycopy(old, 4 * source.applyAsInt(k % u.count(), k / u.count()), net, 4 * k, 4);
        }
        return NurbsSurface.rational(u, v, net);
    }

    public static NurbsSurface withKnot(NurbsSurface surface, double knot, int times) {
        Knots u = surface.knotsU();
        DoubleStream inner = DoubleStream.concat(inside(u, u.start(), u.end()), copies(knot, times));
        return overBasis(surface, clamped(u.degree(), u.start(), u.end(), inner));
    }

    public static NurbsSurface raised(NurbsSurface surface) {
        Knots u = surface.knotsU();
        DoubleStream inner = DoubleStream.concat(
                inside(u, u.start(), u.end()), inside(u, u.start(), u.end()).distinct());
        return overBasis(surface, clamped(u.degree() + 1, u.start(), u.end(), inner));
    }

    public static NurbsSurface slice(NurbsSurface surface, double from, double to) {
        Knots u = surface.knotsU();
        return overBasis(surface, clamped(u.degree(), from, to, inside(u, from, to)));
    }

    public static List<NurbsSurface> cutAt(NurbsSurface surface, double at) {
        Knots u = surface.knotsU();
        return List.of(slice(surface, u.start(), at), slice(surface, at, u.end()));
    }

    /** Every span as a surface of its own. */
    public static List<NurbsSurface> patches(NurbsSurface surface) {
        return strips(surface).stream()
                .flatMap(strip -> strips(exchanged(strip)).stream())
                .map(Rewrites::exchanged)
                .toList();
    }

    private static List<NurbsSurface> strips(NurbsSurface surface) {
        double[] breaks = surface.knotsU().breakpoints();
        return IntStream.range(1, breaks.length)
                .mapToObj(i -> slice(surface, breaks[i - 1], breaks[i]))
                .toList();
    }

    private static DoubleStream inside(Knots knots, double from, double to) {
        return Arrays.stream(knots.toArray()).filter(t -> from < t && t < to);
    }

    private static DoubleStream copies(double value, int count) {
        return DoubleStream.generate(() -> value).limit(count);
    }

    private static Knots clamped(int degree, double from, double to, DoubleStream inner) {
        DoubleStream ends = DoubleStream.concat(copies(from, degree + 1), copies(to, degree + 1));
        return Knots.of(degree, DoubleStream.concat(ends, inner).sorted().toArray());
    }

    /** A control point is the blossom at its knots; one degree up, the mean over leaving out each knot in turn. */
    private static NurbsSurface overBasis(NurbsSurface surface, Knots basis) {
        Knots u = surface.knotsU();
        double[] old = surface.homogeneous();
        double[] from = u.toArray();
        double[] to = basis.toArray();
        int terms = basis.degree() == u.degree() ? 1 : basis.degree();
        double[] net = new double[4 * basis.count() * surface.knotsV().count()];
        for (int k = 0; k < net.length; k++) {
            int i = k / 4 % basis.count();
            int span = Evaluator.spanOf(from, u.degree(), DoubleDouble.of((to[i] + to[i + basis.degree() + 1]) / 2));
            int offset = 4 * (k / 4 / basis.count() * u.count() + span - u.degree()) + k % 4;
            DoubleDouble sum = DoubleDouble.ZERO;
            for (int term = 0; term < terms; term++) {
                int omitted = terms == 1 ? u.degree() : term;
                double[] arguments = new double[u.degree()];
                Arrays.setAll(arguments, a -> to[i + 1 + (a < omitted ? a : a + 1)]);
                DoubleDouble[] points = new DoubleDouble[u.degree() + 1];
                Arrays.setAll(points, p -> DoubleDouble.of(old[offset + 4 * p]));
                sum = sum.plus(blossom(points, from, span, arguments));
            }
            net[k] = sum.over(DoubleDouble.of(terms)).high();
        }
        return NurbsSurface.rational(basis, surface.knotsV(), net);
    }

    private static DoubleDouble blossom(DoubleDouble[] points, double[] knots, int span, double[] arguments) {
        int degree = arguments.length;
        for (int level = 1; level <= degree; level++) {
            for (int i = degree; i >= level; i--) {
                double low = knots[span - degree + i];
                DoubleDouble width =
                        DoubleDouble.of(knots[span + 1 + i - level]).plus(-low);
                DoubleDouble share =
                        DoubleDouble.of(arguments[level - 1]).plus(-low).over(width);
                points[i] = points[i - 1].plus(points[i].minus(points[i - 1]).times(share));
            }
        }
        return points[degree];
    }
}
