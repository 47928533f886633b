package org.fatarc.core.internal.measure;

import java.util.Arrays;
import java.util.List;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;

/** Points along a curve, and about how far the chords between them stray from it. */
public record Chords(List<Point> points, double deviation) {
    public static Chords of(NurbsCurve curve, double deviation, int maxSegments) {
        GridPlan plan = new GridPlan(new SurfaceSampler(asSurface(curve)), deviation, maxSegments);
        List<Point> points = Arrays.stream(plan.u.stations(plan.columns))
                .mapToDouble(station -> station.parameter)
                .distinct()
                .mapToObj(curve::pointAt)
                .toList();
        return new Chords(points, plan.deviation);
    }

    /** A curve is a ruled surface of no width. */
    static NurbsSurface asSurface(NurbsCurve curve) {
        double[] row = curve.homogeneous();
        double[] twoRows = Arrays.copyOf(row, 2 * row.length);
        System.arraycopy(row, 0, twoRows, row.length, row.length);
        return NurbsSurface.rational(curve.knots(), Knots.bezier(1), twoRows);
    }
}
