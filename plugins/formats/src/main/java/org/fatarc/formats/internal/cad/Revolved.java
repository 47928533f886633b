package org.fatarc.formats.internal.cad;

import static org.fatarc.formats.internal.cad.Triples.across;
import static org.fatarc.formats.internal.cad.Triples.point;
import static org.fatarc.formats.internal.cad.Triples.vector;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.formats.internal.common.Range;
import org.fatarc.formats.internal.common.Splines;

/** Surfaces of revolution that hold a face, with the seam clear of it where that can be. */
final class Revolved {
    /** A face round a cone may hold the tip, unless that is this many times its size away. */
    private static final double FURTHEST_TIP = 1e4;

    /** Of the size: a profile this near a plane through the axis lies in it. */
    private static final double IN_PLANE = 1e-9;

    private Revolved() {}

    static NurbsSurface cone(Axes axes, double radius, double semiAngle, Outline outline) {
        Point along = Point.of(StrictMath.sin(semiAngle), StrictMath.cos(semiAngle));
        return ruled(axes, Point.of(radius, 0), along, outline);
    }

    /** For a line in the plane of x and z, by a point and a unit direction. Only one side of the axis is turned. */
    private static NurbsSurface ruled(Axes axes, Point base, Point along, Outline outline) {
        List<Point> points = Meridians.of(axes, outline);
        double[] misses = new double[2];
        for (Point point : points) {
            for (int i = 0; i < 2; i++) {
                double x = (i == 0 ? point.x() : -point.x()) - base.x();
                misses[i] += Math.abs(x * along.y() - (point.y() - base.y()) * along.x());
            }
        }
        boolean either = Math.abs(along.y()) < IN_PLANE;
        double side = (either ? base.x() < 0 : misses[1] < misses[0]) ? -1 : 1;
        Range range = Outline.widened(Outline.range(
                points, point -> (side * point.x() - base.x()) * along.x() + (point.y() - base.y()) * along.y()));
        double from = range.from();
        double to = range.to();
        Optional<Range> sector = outline.sector(angle(axes, side, points));
        double tip = -base.x() / along.x();
        double size = to - from + Outline.range(points, Point::x).to();
        boolean mayHoldTip = sector.isEmpty() && Math.abs(tip - from) < FURTHEST_TIP * size;
        if (side * along.x() > 0 && (mayHoldTip || from < tip)) {
            from = tip;
        } else if (side * along.x() < 0 && (mayHoldTip || to > tip)) {
            to = tip;
        }
        Range angles = sector.map(Outline::widened).orElse(new Range(0, Outline.TURN));
        if (!(from < to && angles.from() < angles.to())) {
            throw Outline.nothing();
        }
        NurbsCurve ruling = Primitives.segment(
                Point.of(from == tip ? 0 : base.x() + from * along.x(), 0, base.y() + from * along.y()),
                Point.of(to == tip ? 0 : base.x() + to * along.x(), 0, base.y() + to * along.y()));
        return turned(ruling, axes, angles);
    }

    /** The angle from the side of the x axis that the profile is on. */
    private static ToDoubleFunction<Point> angle(Axes axes, double side, List<Point> meridians) {
        double onAxis = 1e-6 * meridians.stream().mapToDouble(Point::x).max().orElse(0);
        return point -> {
            Point local = axes.local(point);
            return Meridians.radius(local) <= onAxis
                    ? Double.NaN
                    : StrictMath.atan2(side * local.y(), side * local.x());
        };
    }

    /** For a profile in the axes' coordinates, in which a pole is exact. */
    private static NurbsSurface turned(NurbsCurve profile, Axes axes, Range angles) {
        return Primitives.revolve(profile, Axes.STANDARD.origin(), Axes.STANDARD.z(), angles.from(), angles.to())
                .transformed(axes.toTransform());
    }

    /** The face may be on either side of its edges, so all of the turn is needed at first. */
    private static NurbsSurface fullTurn(NurbsCurve profile, Axes axes, Outline outline) {
        double side = profile.hull().min().x() + profile.hull().max().x() < 0 ? -1 : 1;
        return turned(profile, axes, outline.turn(angle(axes, side, Meridians.of(axes, outline))));
    }

    static NurbsSurface sphere(Carrier.Sphere sphere, Outline outline) {
        return fullTurn(Meridians.bow(0, sphere.radius()), sphere.axes(), outline);
    }

    static NurbsSurface torus(Carrier.Torus torus, Outline outline) {
        Axes axes = torus.axes();
        double major = Math.abs(torus.major());
        double minor = torus.minor();
        if (major > minor) {
            Range tube = outline.turn(point -> {
                Point local = axes.local(point);
                return StrictMath.atan2(local.z(), Meridians.radius(local) - major);
            });
            return fullTurn(Meridians.arc(major, minor, tube), axes, outline);
        }
        // The outer part is an apple and the inner a lemon. They share only their tips.
        double preference = 0;
        for (Point point : Meridians.of(axes, outline)) {
            double offApple = Math.abs(point.distanceTo(Point.of(major, 0)) - minor);
            double offLemon = Math.abs(point.distanceTo(Point.of(-major, 0)) - minor);
            preference += Math.abs(offLemon - offApple) > 1e-4 * minor ? offLemon - offApple : 0;
        }
        boolean apple = major == minor || (preference == 0 ? torus.outer() && torus.major() >= 0 : preference > 0);
        NurbsCurve bow = Meridians.bow(apple ? major : -major, minor);
        // A lemon that is reached through the plain formula, past the axis, has its normal inwards.
        boolean inwards = !apple && torus.outer() && torus.major() > 0;
        return fullTurn(inwards ? Splines.reverse(bow) : bow, axes, outline);
    }

    static NurbsSurface of(Carrier.Revolution revolution, Outline outline) {
        Vector3D up = Triples.unit(revolution.axis());
        Vector3D origin = vector(revolution.origin());
        NurbsCurve profile = Profiles.within(revolution.profile(), revolution.origin(), outline);
        Vector3D outwards = IntStream.range(0, profile.knots().count())
                .mapToObj(i -> across(vector(profile.controlPoint(i)).subtract(origin), up))
                .max(Comparator.comparingDouble(Vector3D::getNorm))
                .orElseThrow();
        if (!(outwards.getNorm() > 1e-12 * profile.hull().diagonal())) {
            throw new InvalidInputException("the profile of a surface of revolution lies on its axis");
        }
        Axes axes = new Axes(revolution.origin(), revolution.axis(), point(outwards));
        NurbsCurve local = axes.local(profile);
        double depth = Math.max(-local.hull().min().y(), local.hull().max().y());
        if (revolution.profile() instanceof Track.Line line
                && depth <= IN_PLANE * local.hull().diagonal()) {
            Point base = axes.local(line.point());
            Vector3D along = Triples.unit(line.vector());
            Point direction = Point.of(along.dotProduct(vector(axes.x())), along.dotProduct(up));
            return ruled(axes, Point.of(base.x(), base.z()), direction, outline);
        }
        boolean meridian = depth <= 1e-6 * local.hull().diagonal();
        return fullTurn(meridian ? Meridians.oneSide(local, Meridians.of(axes, outline)) : local, axes, outline);
    }
}
