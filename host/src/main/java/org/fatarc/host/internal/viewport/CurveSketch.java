package org.fatarc.host.internal.viewport;

import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.NurbsCurve;

/** A spline curve and its control polygon. */
final class CurveSketch extends Sketch {
    private final NurbsCurve curve;

    CurveSketch(NurbsCurve curve) {
        super(Bounds.of(curve.hull()), Focus.FINENESS * curve.hull().diagonal());
        this.curve = curve;
    }

    @Override
    List<Role> roles(Style style) {
        return switchedOn(style, Role.CURVE, Role.CONTROL_NET, Role.CONTROL_POINTS);
    }

    @Override
    Geometry draw(Role role, Style style, Focus focus) {
        if (role == Role.CONTROL_POINTS) {
            return dots(controlPoints(), focus);
        }
        Geometry.Builder lines = new Geometry.Builder(2, focus);
        if (role == Role.CONTROL_NET) {
            drawPolygon(controlPoints(), lines);
        } else {
            Chords.draw(Chords.of(t -> Vec.of(curve.pointAt(t)), Chords.stations(curve.knots()), focus), lines);
        }
        return lines.build();
    }

    private List<Vec> controlPoints() {
        return IntStream.range(0, curve.knots().count())
                .mapToObj(i -> Vec.of(curve.controlPoint(i)))
                .toList();
    }
}
