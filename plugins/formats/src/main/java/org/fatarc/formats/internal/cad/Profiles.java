package org.fatarc.formats.internal.cad;

import java.util.List;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.formats.internal.common.Range;

/** Finite parts of the tracks that are turned about an axis. */
final class Profiles {
    private Profiles() {}

    /** All of a bounded track. Of another, all that is no further from a point of the axis than the edges are. */
    static NurbsCurve within(Track track, Point centre, Outline outline) {
        if (track instanceof Track.Spline spline) {
            return spline.curve();
        } else if (track instanceof Track.Ellipse) {
            return track.between(0, Outline.TURN);
        }
        double reach = (1 + Outline.MARGIN)
                * Outline.range(outline.samples(), centre::distanceTo).to();
        if (track instanceof Track.Line line) {
            double middle = line.parameterOf(centre);
            double half = reach / Triples.vector(line.vector()).getNorm();
            return line.between(middle - half, middle + half);
        }
        // Along a parabola or a hyperbola, both coordinates grow with the parameter.
        Axes axes = plane(track);
        reach += centre.distanceTo(axes.origin());
        Range range = Outline.range(List.of(axes.at(0, -reach, 0), axes.at(0, reach, 0)), track::parameterOf);
        return track.between(range.from(), range.to());
    }

    /** The axes of a conic. */
    static Axes plane(Track conic) {
        if (conic instanceof Track.Ellipse ellipse) {
            return ellipse.axes();
        }
        return conic instanceof Track.Parabola parabola ? parabola.axes() : ((Track.Hyperbola) conic).axes();
    }
}
