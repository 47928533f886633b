package org.fatarc.bench;

import java.util.List;
import java.util.function.Function;
import org.fatarc.core.Box;
import org.fatarc.core.Job;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Projections;
import org.fatarc.core.Projections.Feet;
import org.fatarc.core.Result;
import org.openjdk.jmh.annotations.Param;

/** A spiral of many spans, projected onto a wavy sheet just below it. */
public class Projecting extends Workload {
    @Param({"10", "100"})
    public int size;

    @Param({"true", "false"})
    public boolean parallel;

    @Override
    Function<Job, Result> prepare() {
        List<NurbsSurface> sheet = List.of(Sheets.wavy(size, 0.3, 0));
        Box hull = sheet.get(0).hull();
        double[] points = new double[3 * size];
        for (int i = 0; i < size; i++) {
            double radius = 0.1 + 0.3 * i / size;
            double angle = 10.0 * i / size;
            points[3 * i] = between(hull, 0, 0.5 + radius * Math.cos(angle));
            points[3 * i + 1] = between(hull, 1, 0.5 + radius * Math.sin(angle));
            points[3 * i + 2] = between(hull, 2, 1.2);
        }
        List<NurbsCurve> spiral = List.of(NurbsCurve.of(Knots.uniform(3, size), points));
        return job -> parallel
                ? Projections.along(spiral, sheet, Point.of(0.1, 0.2, -1), Feet.NEAREST, job)
                : Projections.alongNormals(spiral, sheet, Feet.NEAREST, job);
    }

    private static double between(Box box, int axis, double share) {
        return box.min().get(axis) + share * (box.max().get(axis) - box.min().get(axis));
    }
}
