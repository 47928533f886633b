package org.fatarc.formats.internal.exchange;

import static org.fatarc.formats.internal.exchange.Piece.vector;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.Box;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;

/** A line or a circle turned about an axis in its plane. The standard's u is the angle around, and its v runs along. */
record Revolved(Elementary.Form form, Scale around, Scale along) implements Elementary {
    /** As a fraction of the largest coordinate. */
    private static final double ROUNDING = 1e-12;

    static Optional<Revolved> of(NurbsSurface surface) {
        if (!surface.isRational()
                || Math.max(surface.knotsU().degree(), surface.knotsV().degree()) > 3) {
            return Optional.empty();
        }
        Box hull = surface.hull();
        double rounding = ROUNDING
                * Math.max(vector(hull.min()).getNormInf(), vector(hull.max()).getNormInf());
        return of(new IsoLine(surface, false, surface.knotsU().start()), rounding)
                .or(() -> of(new IsoLine(surface, true, surface.knotsV().start()), rounding));
    }

    private static Optional<Revolved> of(IsoLine meridian, double rounding) {
        IsoLine parallel = meridian.across(meridian.middle());
        if (!(Pieces.through(parallel.samples(), rounding).orElse(null) instanceof Piece.Arc circle)) {
            return Optional.empty();
        }
        return Pieces.through(meridian.samples(), rounding)
                .filter(profile -> isTurned(meridian, parallel, circle, rounding))
                .flatMap(profile -> profile instanceof Piece.Arc arc
                        ? round(meridian, parallel, circle, arc, rounding)
                        : straight(meridian, parallel, circle, profile, rounding));
    }

    /** Whether every sample is the meridian's, turned as the parallel is; and the meridian is in a half-plane. */
    private static boolean isTurned(IsoLine meridian, IsoLine parallel, Piece.Arc circle, double rounding) {
        List<Vector3D> spokes = parallel.samples().stream()
                .map(point -> point.subtract(circle.centre()).normalize())
                .toList();
        for (double t : Sampling.parameters(meridian.knots())) {
            Vector3D offset = meridian.at(t).subtract(circle.centre());
            Vector3D centre = circle.centre().add(offset.dotProduct(circle.axis()), circle.axis());
            double radius = Math.max(0, offset.dotProduct(circle.towardsStart()));
            List<Vector3D> ring = meridian.across(t).samples();
            if (IntStream.range(0, ring.size())
                    .anyMatch(i -> ring.get(i).distance(centre.add(radius, spokes.get(i))) > rounding)) {
                return false;
            }
        }
        return true;
    }

    private static Optional<Revolved> straight(
            IsoLine meridian, IsoLine parallel, Piece.Arc circle, Piece line, double rounding) {
        Vector3D x = circle.towardsStart();
        double widening = line.end().subtract(line.start()).dotProduct(x);
        double rise = line.end().subtract(line.start()).dotProduct(circle.axis());
        if (Math.abs(rise) <= 1e-3 * Math.abs(widening)) {
            return Optional.empty();
        }
        boolean cone = Math.abs(widening) > rounding;
        // A cone's axis points the way in which it widens.
        Vector3D axis = cone && widening * rise < 0 ? circle.axis().negate() : circle.axis();
        List<Double> sizes =
                cone ? List.of(circle.radius(), StrictMath.atan(Math.abs(widening / rise))) : List.of(circle.radius());
        Form form = new Form(cone ? "CONICAL_SURFACE" : "CYLINDRICAL_SURFACE", circle.centre(), axis, x, sizes);
        return Optional.of(
                new Revolved(form, around(parallel, circle, axis), Scale.height(meridian, circle.centre(), axis)));
    }

    private static Optional<Revolved> round(
            IsoLine meridian, IsoLine parallel, Piece.Arc circle, Piece.Arc profile, double rounding) {
        Vector3D x = circle.towardsStart();
        Vector3D axis = circle.axis();
        Vector3D offset = profile.centre().subtract(circle.centre());
        Vector3D origin = circle.centre().add(offset.dotProduct(axis), axis);
        double major = offset.dotProduct(x);
        boolean sphere = Math.abs(major) <= rounding;
        if (!sphere && major <= profile.radius() + rounding) {
            return Optional.empty();
        }
        Form form = sphere
                ? new Form("SPHERICAL_SURFACE", origin, axis, x, List.of(profile.radius()))
                : new Form("TOROIDAL_SURFACE", origin, axis, x, List.of(major, profile.radius()));
        Scale along = Scale.angle(meridian, profile.centre(), x, axis, sphere ? 0 : Math.PI);
        return Optional.of(new Revolved(form, around(parallel, circle, axis), along));
    }

    private static Scale around(IsoLine parallel, Piece.Arc circle, Vector3D axis) {
        return Scale.angle(
                parallel, circle.centre(), circle.towardsStart(), axis.crossProduct(circle.towardsStart()), Math.PI);
    }

    @Override
    public boolean isOpposed() {
        return (around.rises() == along.rises()) != around.line().alongU();
    }

    @Override
    public NurbsCurve restate(NurbsCurve flat, double tolerance) {
        // An error in an angle grows with the radius.
        double widest = along.line().samples().stream()
                .mapToDouble(form.origin()::distance)
                .max()
                .orElseThrow();
        double distance = tolerance / Math.max(1, widest);
        DoubleFunction<Vector3D> at = t -> new Vector3D(around.at(flat.pointAt(t)), along.at(flat.pointAt(t)), 0);
        List<Vector3D> samples =
                Arrays.stream(Sampling.parameters(flat.knots())).mapToObj(at).toList();
        if (Pieces.through(samples, distance).orElse(null) instanceof Piece.Line line) {
            return Primitives.segment(
                    Point.of(line.start().toArray()), Point.of(line.end().toArray()));
        }
        DoubleFunction<Vector3D> derivativeAt = t -> new Vector3D(
                around.derivativeAt(flat.pointAt(t), flat.derivativeAt(t)),
                along.derivativeAt(flat.pointAt(t), flat.derivativeAt(t)),
                0);
        return Cubic.along(flat.knots(), at, derivativeAt, distance);
    }
}
