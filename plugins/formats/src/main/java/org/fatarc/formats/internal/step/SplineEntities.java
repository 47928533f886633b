package org.fatarc.formats.internal.step;

import java.util.Arrays;
import java.util.List;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.jspecify.annotations.Nullable;

/** B-spline curves and surfaces: with knots, uniform, quasi-uniform or Bézier, and rational or not. */
final class SplineEntities {
    /** A degree or multiplicity beyond this is damage, and not merely more than the core takes. */
    private static final int ABSURD = 1000;

    private SplineEntities() {}

    static NurbsCurve curve(Entity curve) {
        List<?> points = curve.list(2);
        Knots knots = knots(curve, 1, points.size(), 6, 7);
        double[] xyzw = new double[4 * points.size()];
        fill(curve, points, curve.is("RATIONAL_B_SPLINE_CURVE") ? curve.value(curve.size() - 1) : null, xyzw, 0, 1);
        return NurbsCurve.rational(knots, xyzw);
    }

    static NurbsSurface surface(Entity surface) {
        List<?> rows = surface.list(3);
        int width = rows.isEmpty() ? 0 : surface.listIn(rows.get(0)).size();
        List<?> weights = surface.is("RATIONAL_B_SPLINE_SURFACE") ? surface.list(surface.size() - 1) : null;
        if (rows.stream().anyMatch(row -> surface.listIn(row).size() != width)
                || (weights != null && weights.size() != rows.size())) {
            throw surface.error("has rows of control points or weights that differ in number");
        }
        Knots u = knots(surface, 1, rows.size(), 8, 10);
        Knots v = knots(surface, 2, width, 9, 11);
        double[] xyzw = new double[4 * rows.size() * width];
        for (int i = 0; i < rows.size(); i++) {
            fill(surface, surface.listIn(rows.get(i)), weights == null ? null : weights.get(i), xyzw, i, rows.size());
        }
        return NurbsSurface.rational(u, v, xyzw);
    }

    private static void fill(
            Entity spline, List<?> points, @Nullable Object weightList, double[] xyzw, int first, int stride) {
        double[] weights = weightList == null ? null : spline.numbersIn(weightList);
        if (weights != null && weights.length != points.size()) {
            throw spline.error("has " + weights.length + " weights for " + points.size() + " control points");
        }
        for (int i = 0; i < points.size(); i++) {
            Point point = Placements.point(spline.entity(points.get(i)));
            double weight = weights == null ? 1 : weights[i];
            int at = 4 * (first + stride * i);
            for (int axis = 0; axis < 3; axis++) {
                xyzw[at + axis] = weight * point.get(axis);
            }
            xyzw[at + 3] = weight;
        }
    }

    private static Knots knots(Entity spline, int degreeAt, int count, int multiplicitiesAt, int valuesAt) {
        int degree = spline.countIn(spline.value(degreeAt), "a degree", ABSURD);
        if (count <= degree) {
            throw spline.error("has " + count + " control points, too few for degree " + degree);
        }
        double[] knots = new double[count + degree + 1];
        if (spline.type.endsWith("WITH_KNOTS")) {
            expand(spline, spline.list(multiplicitiesAt), spline.numbersIn(spline.value(valuesAt)), knots);
        } else if (spline.type.startsWith("UNIFORM")) {
            Arrays.setAll(knots, i -> i - degree);
        } else if (spline.type.startsWith("BEZIER")) {
            if ((count - 1) % degree != 0) {
                throw spline.error("has " + count + " control points, which make no whole pieces of degree " + degree);
            }
            int pieces = (count - 1) / degree;
            Arrays.setAll(knots, i -> Math.min(pieces, Math.max(0, i - 1) / degree));
        } else {
            Arrays.setAll(knots, i -> Math.max(0, Math.min(count, i) - degree));
        }
        return Knots.of(degree, knots);
    }

    private static void expand(Entity spline, List<?> multiplicities, double[] values, double[] knots) {
        if (multiplicities.size() != values.length) {
            throw spline.error("has " + multiplicities.size() + " multiplicities for " + values.length + " knots");
        }
        long filled = 0;
        for (int i = 0; i < values.length; i++) {
            long end = filled + spline.countIn(multiplicities.get(i), "a multiplicity", ABSURD);
            if (end <= knots.length) {
                Arrays.fill(knots, (int) filled, (int) end, values[i]);
            }
            filled = end;
        }
        if (filled != knots.length) {
            throw new InvalidInputException(
                    "#" + spline.id + " has " + filled + " knots, where its control points need " + knots.length);
        }
    }
}
