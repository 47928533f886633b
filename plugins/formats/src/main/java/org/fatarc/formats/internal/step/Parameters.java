package org.fatarc.formats.internal.step;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Transform;
import org.fatarc.formats.internal.cad.Axes;
import org.fatarc.formats.internal.cad.Carrier;
import org.fatarc.formats.internal.cad.Track;
import org.fatarc.formats.internal.common.Chart;
import org.fatarc.formats.internal.common.Interpolation;
import org.fatarc.formats.internal.common.Range;
import org.fatarc.formats.internal.common.Splines;

/** A carrier with its parameters as ISO 10303-42 counts them, angles being in the file's unit. */
record Parameters(Carrier carrier, double radians) {
    private static final double TURN = 2 * Math.PI;

    /** A curve in the parameters is followed in space this well, for its size, if the file states no accuracy. */
    private static final double PRECISION = 1e-9;

    /** The part of the carrier between parameters. On a closed direction, the sense tells which way round. */
    NurbsSurface rectangle(Span u, Span v) {
        if (carrier instanceof Carrier.Spline spline) {
            return Splines.part(spline.surface(), u.onSpline(), v.onSpline());
        }
        if (carrier instanceof Carrier.Plane plane) {
            Track edge = new Track.Line(plane.axes().origin(), plane.axes().x());
            return extruded(u.of(edge, radians), plane.axes().y(), v);
        }
        if (carrier instanceof Carrier.Extrusion extrusion) {
            return extruded(u.of(extrusion.profile(), radians), extrusion.direction(), v);
        }
        Carrier.Revolution turned = revolution();
        double from = radians * (u.forward() ? u.from() : u.to());
        double angle = Math.abs(Curves.sweep(radians * u.from(), radians * u.to(), u.forward()));
        // A sphere's meridian is no closed circle, so its ends alone tell the way.
        Span along = carrier instanceof Carrier.Sphere ? new Span(v.from(), v.to(), v.from() < v.to()) : v;
        double start = Math.IEEEremainder(from, TURN);
        return Primitives.revolve(
                along.of(turned.profile(), radians), turned.origin(), turned.axis(), start, start + angle);
    }

    /** The range of one parameter, as a trimmed surface states it. */
    record Span(double from, double to, boolean forward) {
        /** The part of a track, run the track's own way. */
        NurbsCurve of(Track track, double radians) {
            double unit = track instanceof Track.Ellipse ? radians : 1;
            boolean rising = track instanceof Track.Line ? from < to : forward;
            return Curves.between(track, unit * (rising ? from : to), unit * (rising ? to : from), true);
        }

        Range onSpline() {
            if (forward != from < to) {
                throw new InvalidInputException("its range crosses the seam of a B-spline surface");
            }
            return new Range(Math.min(from, to), Math.max(from, to));
        }
    }

    private static NurbsSurface extruded(NurbsCurve profile, Point direction, Span span) {
        double[] xyzw = DoubleStream.of(span.from(), span.to())
                .sorted()
                .flatMap(v -> Arrays.stream(profile.transformed(Transform.translation(Placements.times(v, direction)))
                        .homogeneous()))
                .toArray();
        return NurbsSurface.rational(profile.knots(), Knots.bezier(1), xyzw);
    }

    /** The image in space of a curve in the parameters: exact on a plane, and otherwise interpolated. */
    NurbsCurve image(NurbsCurve curve, double accuracy) {
        if (carrier instanceof Carrier.Plane plane) {
            return curve.transformed(plane.axes().toTransform());
        }
        DoubleFunction<Point> inSpace = t -> pointAt(curve.pointAt(t));
        double[] breakpoints = curve.knots().breakpoints();
        double inner = breakpoints[0] + 0.37 * (curve.knots().end() - breakpoints[0]);
        double size = inSpace.apply(breakpoints[0]).distanceTo(inSpace.apply(inner));
        return Interpolation.of(inSpace, breakpoints, Math.max(accuracy / 10, PRECISION * size));
    }

    private Point pointAt(Point uv) {
        if (carrier instanceof Carrier.Spline spline) {
            return Chart.of(spline.surface()).pointAt(uv);
        }
        if (carrier instanceof Carrier.Extrusion extrusion) {
            return Transform.translation(Placements.times(uv.y(), extrusion.direction()))
                    .apply(pointAt(extrusion.profile(), uv.x()));
        }
        Carrier.Revolution turned = revolution();
        return Transform.translation(Placements.times(-1, turned.origin()))
                .then(Transform.rotation(turned.axis(), radians * uv.x()))
                .then(Transform.translation(turned.origin()))
                .apply(pointAt(turned.profile(), uv.y()));
    }

    private Point pointAt(Track track, double t) {
        if (track instanceof Track.Spline spline) {
            return Curves.pointAt(spline.curve(), t);
        }
        double at = track instanceof Track.Ellipse ? radians * t : t;
        return Splines.start(track.between(at, at));
    }

    /** The carrier as a profile in its plane y = 0, turned about its axis. The parameters stay the same. */
    private Carrier.Revolution revolution() {
        if (carrier instanceof Carrier.Cylinder cylinder) {
            return ruled(cylinder.axes(), cylinder.radius(), 0);
        }
        if (carrier instanceof Carrier.Cone cone) {
            return ruled(cone.axes(), cone.radius(), StrictMath.tan(cone.semiAngle()));
        }
        if (carrier instanceof Carrier.Sphere sphere) {
            return round(sphere.axes(), 0, sphere.radius());
        }
        if (carrier instanceof Carrier.Torus torus) {
            return round(torus.axes(), torus.major(), torus.minor());
        }
        if (carrier instanceof Carrier.Revolution revolution) {
            return revolution;
        }
        throw new InvalidInputException("curves in the parameters of an OFFSET_SURFACE are not supported");
    }

    private static Carrier.Revolution ruled(Axes axes, double radius, double slope) {
        Point along = new Axes(Axes.STANDARD.origin(), axes.z(), axes.x()).at(slope, 0, 1);
        return new Carrier.Revolution(new Track.Line(axes.at(radius, 0, 0), along), axes.origin(), axes.z());
    }

    private static Carrier.Revolution round(Axes axes, double major, double minor) {
        Axes meridian = new Axes(axes.at(major, 0, 0), Placements.times(-1, axes.y()), axes.x());
        return new Carrier.Revolution(new Track.Ellipse(meridian, minor, minor), axes.origin(), axes.z());
    }
}
