package org.fatarc.planar;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;

/** The discs and ellipses of sites, for the eye. */
final class Outlines {
    /** More would hide the diagram. */
    private static final int MAX_SITES = 2000;

    private Outlines() {}

    /** Ellipses if the table has their columns, or else circles if it has radii. */
    static List<NurbsCurve> of(SiteTable table) {
        boolean ellipses = Metric.ELLIPSE.columns().stream().allMatch(table::has);
        if (table.size() > MAX_SITES
                || !(ellipses || Metric.POWER.columns().stream().allMatch(table::has))) {
            return List.of();
        }
        List<NurbsCurve> outlines = new ArrayList<>();
        for (int site = 0; site < table.size(); site++) {
            double a = table.number(ellipses ? "a" : "r", site).doubleValue();
            double b = table.number(ellipses ? "b" : "r", site).doubleValue();
            double angle = ellipses ? Math.toRadians(table.number("angle", site).doubleValue()) : 0;
            double cos = StrictMath.cos(angle);
            double sin = StrictMath.sin(angle);
            Point centre = table.place(site);
            if (a > 0 && b > 0) {
                outlines.add(Primitives.arc(
                        centre, Point.of(a * cos, a * sin, 0), Point.of(-b * sin, b * cos, 0), 0, 2 * Math.PI));
            }
        }
        return outlines;
    }
}
