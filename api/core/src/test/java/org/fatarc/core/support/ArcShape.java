package org.fatarc.core.support;

import java.util.List;
import org.fatarc.core.FatArc;
import org.fatarc.core.Result;

/** The circle through an arc's three points, in a frame at the middle of its chord that suits flat arcs too. */
final class ArcShape {
    final FatArc arc;
    private final Place origin;
    private final Vec along;
    private final Vec across;
    private final double halfChord;
    private final double halfTurn;

    ArcShape(FatArc arc) {
        this.arc = arc;
        Place start = Place.of(arc.start());
        Vec chord = Place.of(arc.end()).minus(start);
        halfChord = chord.length() / 2;
        origin = start.plus(chord.times(0.5));
        along = halfChord == 0 ? Vec.X : chord.unit();
        Vec mid = Place.of(arc.mid()).minus(origin);
        double x = mid.dot(along);
        Vec rise = mid.minus(along.times(x));
        rise = rise.minus(along.times(rise.dot(along)));
        double y = rise.length();
        across = y < 1e-20 * halfChord || y == 0 ? along.perpendicular() : rise.unit();
        halfTurn = Math.atan2(y, halfChord + x) + Math.atan2(y, halfChord - x);
    }

    static List<ArcShape> allOf(Result result) {
        return result.curves().stream()
                .flatMap(curve -> curve.arcs().stream())
                .map(ArcShape::new)
                .toList();
    }

    /** The point from -1 at the start to 1 at the end. */
    Place at(double t) {
        if (halfTurn < 1e-30) {
            return origin.plus(along.times(t * halfChord));
        }
        double radius = halfChord / Math.sin(halfTurn);
        double height = 2 * radius * Math.sin(halfTurn * (1 + t) / 2) * Math.sin(halfTurn * (1 - t) / 2);
        return origin.plus(along.times(radius * Math.sin(t * halfTurn)).plus(across.times(height)));
    }

    double distanceTo(Place place) {
        Vec offset = place.minus(origin);
        if (halfChord == 0) {
            return offset.length();
        }
        double x = offset.dot(along);
        double y = offset.dot(across);
        double sine = Math.sin(halfTurn);
        double cosine = Math.cos(halfTurn);
        if ((Math.abs(x) - halfChord) * cosine - y * sine > 0) {
            return Math.min(place.distanceTo(arc.start()), place.distanceTo(arc.end()));
        }
        // The power of the point, scaled by the curvature so that it stays finite for a segment.
        double curvature = sine / halfChord;
        double power = curvature * (x * x + y * y - halfChord * halfChord) + 2 * y * cosine;
        double radial = power / (1 + Math.sqrt(Math.max(0, 1 + curvature * power)));
        double out = offset.dot(along.cross(across));
        return Math.sqrt(radial * radial + out * out);
    }

    /** Whether the place is within the arc's bound and a margin. */
    boolean holds(Place place, double margin) {
        double reach = arc.bound() + margin;
        boolean far = halfTurn < 1.5 && place.minus(origin).length() > 1.01 * halfChord + reach;
        return !far && distanceTo(place) <= reach;
    }
}
