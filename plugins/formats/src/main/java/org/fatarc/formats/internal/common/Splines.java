package org.fatarc.formats.internal.common;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;

/** The changes of parameters that files ask for. */
public final class Splines {
    /** Files round their numbers: a range that ends this near the knots' end, for their width, means that end. */
    private static final double RANGE_ROUNDING = 1e-6;

    private Splines() {}

    public static Point start(NurbsCurve curve) {
        return curve.pointAt(curve.knots().start());
    }

    public static Point end(NurbsCurve curve) {
        return curve.pointAt(curve.knots().end());
    }

    public static Range domain(Knots knots) {
        return new Range(knots.start(), knots.end());
    }

    /** The same curve with its parameter stretched over a range. */
    public static NurbsCurve onDomain(NurbsCurve curve, Range range) {
        return NurbsCurve.rational(stretch(curve.knots(), range), curve.homogeneous());
    }

    public static NurbsSurface onDomain(NurbsSurface surface, Range u, Range v) {
        return NurbsSurface.rational(stretch(surface.knotsU(), u), stretch(surface.knotsV(), v), surface.homogeneous());
    }

    private static Knots stretch(Knots knots, Range range) {
        double factor = (range.to() - range.from()) / (knots.end() - knots.start());
        double[] values = Arrays.stream(knots.toArray())
                .map(t -> t == knots.end() ? range.to() : range.from() + factor * (t - knots.start()))
                .toArray();
        return Knots.of(knots.degree(), values);
    }

    /** The same surface with u and v exchanged. */
    public static NurbsSurface swap(NurbsSurface surface) {
        int columns = surface.knotsU().count();
        int rows = surface.knotsV().count();
        double[] points = surface.homogeneous();
        double[] swapped = new double[points.length];
        for (int k = 0; k < columns * rows; k++) {
            System.arraycopy(points, 4 * k, swapped, 4 * (k % columns * rows + k / columns), 4);
        }
        return NurbsSurface.rational(surface.knotsV(), surface.knotsU(), swapped);
    }

    /** The same curve on the same domain, run backwards. */
    public static NurbsCurve reverse(NurbsCurve curve) {
        Knots knots = curve.knots();
        double[] values = knots.toArray();
        double[] mirrored = new double[values.length];
        Arrays.setAll(mirrored, i -> -values[values.length - 1 - i]);
        double[] points = curve.homogeneous();
        double[] backwards = new double[points.length];
        Arrays.setAll(backwards, i -> points[points.length - 4 - i / 4 * 4 + i % 4]);
        return NurbsCurve.rational(
                stretch(Knots.of(knots.degree(), mirrored), new Range(knots.start(), knots.end())), backwards);
    }

    /** The same chain of curves, run backwards. */
    public static List<NurbsCurve> reverse(List<NurbsCurve> chain) {
        return IntStream.range(0, chain.size())
                .mapToObj(i -> reverse(chain.get(chain.size() - 1 - i)))
                .toList();
    }

    /** The part of a curve over a range, with its parameters kept. */
    public static NurbsCurve part(NurbsCurve curve, Range range) {
        Rows rows = new Rows(curve.knots(), curve.homogeneous()).part(range);
        return NurbsCurve.rational(rows.knots, rows.points);
    }

    /** The same curve with knots that make it begin and end at control points. */
    public static NurbsCurve clamped(NurbsCurve curve) {
        return clampedAtStart(reverse(clampedAtStart(reverse(curve))));
    }

    private static NurbsCurve clampedAtStart(NurbsCurve curve) {
        Knots knots = curve.knots();
        Rows rows = new Rows(knots, curve.homogeneous());
        while (rows.knotsUpTo(knots.start()) - rows.knotsBelow(knots.start()) <= knots.degree()) {
            rows = rows.insert(knots.start());
        }
        rows = rows.actingBetween(knots.start(), knots.end());
        return NurbsCurve.rational(rows.knots, rows.points);
    }

    public static NurbsSurface part(NurbsSurface surface, Range u, Range v) {
        return swap(partAlongV(swap(partAlongV(surface, v)), u));
    }

    private static NurbsSurface partAlongV(NurbsSurface surface, Range range) {
        Rows rows = new Rows(surface.knotsV(), surface.homogeneous()).part(range);
        return NurbsSurface.rational(surface.knotsU(), rows.knots, rows.points);
    }

    /** A spline in one parameter. Each coefficient is a row of numbers: a control point, or a line of them. */
    private static final class Rows {
        final Knots knots;
        final double[] points;
        private final double[] values;
        private final int degree;
        private final int width;

        Rows(Knots knots, double[] points) {
            this.knots = knots;
            this.points = points;
            values = knots.toArray();
            degree = knots.degree();
            width = points.length / knots.count();
        }

        Rows part(Range range) {
            double slack = RANGE_ROUNDING * (knots.end() - knots.start());
            double from = range.from() <= knots.start() + slack ? knots.start() : range.from();
            double to = range.to() >= knots.end() - slack ? knots.end() : range.to();
            if (range.from() < knots.start() - slack || range.to() > knots.end() + slack || from >= to) {
                throw new InvalidInputException("the range from " + range.from() + " to " + range.to()
                        + " leaves the knots' range from " + knots.start() + " to " + knots.end());
            }
            return withCornerAt(from).withCornerAt(to).actingBetween(from, to);
        }

        /** Repeats an inner knot until the spline passes through a coefficient there. */
        private Rows withCornerAt(double t) {
            boolean done = t == knots.start() || t == knots.end() || knotsUpTo(t) - knotsBelow(t) >= degree;
            return done ? this : insert(t).withCornerAt(t);
        }

        /** Boehm's knot insertion. */
        private Rows insert(double t) {
            int place = knotsUpTo(t);
            double[] refined = new double[points.length + width];
            System.arraycopy(points, 0, refined, 0, width * (place - degree));
            System.arraycopy(points, width * (place - 1), refined, width * place, points.length - width * (place - 1));
            for (int row = place - degree; row < place; row++) {
                double share = (t - values[row]) / (values[row + degree] - values[row]);
                for (int at = width * row; at < width * (row + 1); at++) {
                    refined[at] = points[at - width] + share * (points[at] - points[at - width]);
                }
            }
            double[] more = new double[values.length + 1];
            Arrays.setAll(more, i -> i == place ? t : values[i < place ? i : i - 1]);
            return new Rows(Knots.of(degree, more), refined);
        }

        private Rows actingBetween(double from, double to) {
            int first = knotsUpTo(from) - degree - 1;
            int end = knotsBelow(to);
            double[] kept = Arrays.copyOfRange(values, first, end + degree + 1);
            // The outermost knots have no effect within the domain, so a clamped end may have them too.
            kept[0] = from == knots.start() || kept[1] < from ? kept[0] : from;
            kept[kept.length - 1] = to == knots.end() || kept[kept.length - 2] > to ? kept[kept.length - 1] : to;
            return new Rows(Knots.of(degree, kept), Arrays.copyOfRange(points, width * first, width * end));
        }

        private int knotsUpTo(double t) {
            return knotsBelow(Math.nextUp(t));
        }

        private int knotsBelow(double t) {
            return (int) Arrays.stream(values).filter(knot -> knot < t).count();
        }
    }
}
