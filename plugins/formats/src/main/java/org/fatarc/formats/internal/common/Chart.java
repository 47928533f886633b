package org.fatarc.formats.internal.common;

import java.util.List;
import org.fatarc.core.Box;
import org.fatarc.core.Face;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;

/** A surface with the parameters in which its file gives the trimming curves. */
public record Chart(NurbsSurface surface, Warp u, Warp v) {
    /** How well a curve that a warp bends is followed, as a share of its own size in the parameters. */
    private static final double PRECISION = 1e-8;

    public static Chart of(NurbsSurface surface) {
        return new Chart(surface, Warp.NONE, Warp.NONE);
    }

    /** The face within loops that are given in the file's parameters. */
    public Face face(List<List<NurbsCurve>> loops) {
        return Face.of(
                surface,
                loops.stream()
                        .map(loop -> loop.stream().map(this::warped).toList())
                        .toList());
    }

    public Point pointAt(Point stated) {
        Point own = parameters(stated);
        return surface.pointAt(own.x(), own.y());
    }

    /** The surface's own parameters for the file's, or the nearest ones in its domain. */
    public Point parameters(Point stated) {
        return Point.of(within(surface.knotsU(), u.at(stated.x())), within(surface.knotsV(), v.at(stated.y())), 0);
    }

    private static double within(Knots knots, double t) {
        return Math.max(knots.start(), Math.min(knots.end(), t));
    }

    private NurbsCurve warped(NurbsCurve curve) {
        if (u.equals(Warp.NONE) && v.equals(Warp.NONE)) {
            return curve;
        }
        Box box = curve.hull();
        double width = box.max().x() - box.min().x();
        double height = box.max().y() - box.min().y();
        if (Math.min(width / length(surface.knotsU()), height / length(surface.knotsV())) <= 1e-12) {
            // A line along which one parameter is constant stays such a line.
            return Primitives.segment(warped(Splines.start(curve)), warped(Splines.end(curve)));
        }
        NurbsCurve rough = Primitives.segment(warped(box.min()), warped(box.max()));
        return Interpolation.of(
                t -> warped(curve.pointAt(t)),
                curve.knots().breakpoints(),
                PRECISION * rough.hull().diagonal());
    }

    private Point warped(Point parameters) {
        return Point.of(u.at(parameters.x()), v.at(parameters.y()), 0);
    }

    private static double length(Knots knots) {
        return knots.end() - knots.start();
    }
}
