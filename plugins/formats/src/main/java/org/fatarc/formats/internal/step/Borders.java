package org.fatarc.formats.internal.step;

import java.util.List;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.formats.internal.common.Splines;

/** The sides of a B-spline surface. */
final class Borders {
    private Borders() {}

    /** The four sides, anticlockwise in the parameters. */
    static List<NurbsCurve> of(NurbsSurface surface) {
        NurbsSurface swapped = Splines.swap(surface);
        return List.of(
                side(surface, false),
                side(swapped, true),
                Splines.reverse(side(surface, true)),
                Splines.reverse(side(swapped, false)));
    }

    /** The curve along u at the first or last v. */
    private static NurbsCurve side(NurbsSurface surface, boolean last) {
        double v = last ? surface.knotsV().end() : surface.knotsV().start();
        double[] net = surface.homogeneous();
        int width = 4 * surface.knotsU().count();
        double[] xyzw = new double[width];
        for (int at = 0; at < width; at++) {
            double[] column = new double[3 * surface.knotsV().count()];
            for (int row = 0; row < column.length / 3; row++) {
                column[3 * row] = net[width * row + at];
            }
            xyzw[at] = NurbsCurve.of(surface.knotsV(), column).pointAt(v).x();
        }
        return NurbsCurve.rational(surface.knotsU(), xyzw);
    }
}
