package org.fatarc.formats.internal.exchange;

import static org.fatarc.formats.internal.exchange.Piece.vector;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.NurbsCurve;

/** Tells lines and circles from other curves. */
final class Pieces {
    /** The centre of a flatter arc is too far away to give its points to full precision. */
    private static final double LEAST_TURN = 1e-3;

    private static final double ROUNDING = 1e-14;

    private Pieces() {}

    static List<Piece> of(ArcCurve curve, double tolerance) {
        return curve.stretches(tolerance).stream()
                .map(stretch -> ofStretch(stretch, tolerance))
                .toList();
    }

    private static Piece ofStretch(ArcCurve stretch, double tolerance) {
        List<FatArc> arcs = stretch.arcs();
        FatArc first = arcs.get(0);
        Vector3D start = vector(first.start());
        if (arcs.size() == 1 && first.turn() == 0) {
            return new Piece.Line(start, vector(first.end()));
        }
        boolean whole = arcs.size() == 2 && stretch.isClosed();
        if (whole || (arcs.size() == 1 && first.turn() >= LEAST_TURN)) {
            Vector3D mid = vector(first.mid());
            Vector3D end = vector(first.end());
            return new Piece.Arc(
                    centre(start, mid, end),
                    axis(start, mid, end),
                    start,
                    whole ? start : end,
                    whole ? 2 * Math.PI : first.turn());
        }
        return new Piece.Spline(stretch.spline(tolerance));
    }

    /** The curve itself, or the line or the circle that it is but for rounding. */
    static Piece of(NurbsCurve curve) {
        List<Vector3D> samples = Arrays.stream(Sampling.parameters(curve.knots()))
                .mapToObj(t -> vector(curve.pointAt(t)))
                .toList();
        double size = samples.stream().mapToDouble(Vector3D::getNormInf).max().orElseThrow();
        return through(samples, ROUNDING * size).orElseGet(() -> new Piece.Spline(curve));
    }

    /** The line or the arc that passes the samples, in their order, within a distance. */
    static Optional<Piece> through(List<Vector3D> samples, double distance) {
        return line(samples, distance).or(() -> arc(samples, distance));
    }

    private static Optional<Piece> line(List<Vector3D> samples, double distance) {
        Vector3D start = samples.get(0);
        Vector3D end = samples.get(samples.size() - 1);
        if (start.distance(end) <= distance) {
            return Optional.empty();
        }
        Vector3D along = end.subtract(start).normalize();
        double reached = 0;
        for (Vector3D sample : samples) {
            Vector3D offset = sample.subtract(start);
            if (offset.crossProduct(along).getNorm() > distance || offset.dotProduct(along) < reached - distance) {
                return Optional.empty();
            }
            reached = Math.max(reached, offset.dotProduct(along));
        }
        return Optional.of(new Piece.Line(start, end));
    }

    private static Optional<Piece> arc(List<Vector3D> samples, double distance) {
        int last = samples.size() - 1;
        Vector3D start = samples.get(0);
        Vector3D end = samples.get(last);
        // Ends that nearly meet do not fix a circle.
        boolean round = start.distance(end) < start.distance(samples.get(last / 2));
        Vector3D second = samples.get(round ? last / 3 : last / 2);
        Vector3D third = round ? samples.get(2 * last / 3) : end;
        if (second.subtract(start).crossProduct(third.subtract(start)).getNormSq() == 0) {
            return Optional.empty();
        }
        Vector3D centre = centre(start, second, third);
        Vector3D axis = axis(start, second, third);
        double radius = start.distance(centre);
        double turn = 0;
        Vector3D before = start.subtract(centre);
        for (Vector3D sample : samples) {
            Vector3D spoke = sample.subtract(centre);
            double step = StrictMath.atan2(before.crossProduct(spoke).dotProduct(axis), before.dotProduct(spoke));
            double miss = StrictMath.hypot(spoke.getNorm() - radius, spoke.dotProduct(axis));
            if (!(miss <= distance && step * radius >= -distance && step < 1)) {
                return Optional.empty();
            }
            turn += step;
            before = spoke;
        }
        if (Math.abs(turn - 2 * Math.PI) * radius <= distance) {
            return Optional.of(new Piece.Arc(centre, axis, start, start, 2 * Math.PI));
        }
        return turn >= LEAST_TURN && turn < 2 * Math.PI
                ? Optional.of(new Piece.Arc(centre, axis, start, end, turn))
                : Optional.empty();
    }

    private static Vector3D axis(Vector3D a, Vector3D b, Vector3D c) {
        return b.subtract(a).crossProduct(c.subtract(b)).normalize();
    }

    private static Vector3D centre(Vector3D a, Vector3D b, Vector3D c) {
        Vector3D p = a.subtract(b);
        Vector3D q = c.subtract(b);
        Vector3D normal = p.crossProduct(q);
        return b.add(0.5 / normal.getNormSq(), new Vector3D(p.getNormSq(), q, -q.getNormSq(), p).crossProduct(normal));
    }
}
