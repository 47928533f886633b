package org.fatarc.formats.internal.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.fatarc.core.Box;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;

/** A loop of a face, in the surface's parameters and in space. A chain that the file leaves out is empty. */
public record Boundary(List<NurbsCurve> inParameters, List<NurbsCurve> inSpace) {
    /** The two forms of a loop disagree if they differ by this share of its size. */
    private static final double DISAGREEMENT = 0.02;

    private static final double PRECISION = 1e-8;
    private static final int SAMPLES = 32;

    public static Boundary flat(List<NurbsCurve> inParameters) {
        return new Boundary(inParameters, List.of());
    }

    /** Whether the curves in the parameters may stand for the loop, on a surface with these points. */
    public boolean isCharted(UnaryOperator<Point> surface, double accuracy) {
        if (inParameters.isEmpty() || inSpace.isEmpty()) {
            return !inParameters.isEmpty();
        }
        // The forms need not have the same pieces, start or speed, so their boxes are compared.
        Box stated = box(samples(inSpace));
        Box mapped = box(samples(inParameters).stream().map(surface).toList());
        double slack = DISAGREEMENT * stated.diagonal() + 2 * accuracy;
        if (stated.min().distanceTo(mapped.min()) > slack || stated.max().distanceTo(mapped.max()) > slack) {
            return false;
        }
        for (int i = 0; i < inParameters.size(); i++) {
            // A straight line closes each gap. Along a pole it has no length in space, but from seam to seam it has.
            NurbsCurve gap = Primitives.segment(
                    /* start= */ Splines.end(inParameters.get(i)),
                    /* end= */ Splines.start(inParameters.get((i + 1) % inParameters.size())));
            if (surface.apply(gap.pointAt(0.5)).distanceTo(surface.apply(gap.pointAt(0))) > slack) {
                return false;
            }
        }
        return true;
    }

    /** The curves in space that those in the parameters stand for, on a surface with these points. */
    public List<NurbsCurve> mapped(UnaryOperator<Point> surface) {
        List<NurbsCurve> mapped = new ArrayList<>();
        for (NurbsCurve curve : inParameters) {
            DoubleFunction<Point> image = t -> surface.apply(curve.pointAt(t));
            double[] breakpoints = curve.knots().breakpoints();
            double size = Interpolation.of(image, breakpoints, Double.POSITIVE_INFINITY)
                    .hull()
                    .diagonal();
            double rounding = 1e-13 * image.apply(breakpoints[0]).distanceTo(Point.of(0, 0, 0));
            // A curve along a pole has no length in space.
            if (size > 1e3 * rounding) {
                mapped.add(Interpolation.of(image, breakpoints, PRECISION * size + rounding));
            }
        }
        return mapped;
    }

    /** The signed area in the parameters, roughly; positive if the loop runs anticlockwise. */
    public double area() {
        List<Point> corners = samples(inParameters);
        Point first = corners.get(0);
        double area = 0;
        for (int i = 2; i < corners.size(); i++) {
            Point a = corners.get(i - 1);
            Point b = corners.get(i);
            area += (a.x() - first.x()) * (b.y() - first.y()) - (a.y() - first.y()) * (b.x() - first.x());
        }
        return area / 2;
    }

    /** Points along a chain, in order. */
    public static List<Point> samples(List<NurbsCurve> chain) {
        List<Point> points = new ArrayList<>();
        for (NurbsCurve curve : chain) {
            double[] cuts = curve.knots().breakpoints();
            int each = Math.max(2, SAMPLES / (cuts.length - 1));
            for (int span = 1; span < cuts.length; span++) {
                for (int i = 0; i < each; i++) {
                    points.add(curve.pointAt(cuts[span - 1] + (cuts[span] - cuts[span - 1]) * i / each));
                }
            }
            points.add(Splines.end(curve));
        }
        return points;
    }

    private static Box box(List<Point> points) {
        return points.stream()
                .map(point -> new Box(point, point))
                .reduce(Box::union)
                .orElseThrow();
    }
}
