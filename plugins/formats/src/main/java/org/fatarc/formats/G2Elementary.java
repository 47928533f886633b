package org.fatarc.formats;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;

/** Reads one of G2's elementary surfaces as a NURBS surface with the same parameter ranges and orientation. */
final class G2Elementary {
    /** Files round their angles: one this close to a whole number of quarter turns means that number. */
    private static final double ANGLE_ROUNDING = 1e-5;

    private static final int SWAPPED = 1;
    private static final int OWN_DOMAIN = 10;

    private record Frame(Vector3D origin, Vector3D x, Vector3D z) {
        Point at(double outwards, double up) {
            return point(origin.add(outwards, x).add(up, z));
        }

        NurbsCurve circle(double offset, double radius, Range angles) {
            Point across = point(x.scalarMultiply(radius));
            return Primitives.arc(at(offset, 0), across, point(z.scalarMultiply(radius)), angles.from(), angles.to());
        }

        NurbsSurface revolve(NurbsCurve profile, Range angles) {
            return Primitives.revolve(profile, point(origin), point(z), angles.from(), angles.to());
        }
    }

    private final Tokens tokens;

    G2Elementary(Tokens tokens) {
        this.tokens = tokens;
        tokens.integer("the dimension", 3, 3);
    }

    NurbsSurface plane() {
        Frame frame = frame(vector());
        requireBounded("plane");
        Range u = Range.read(tokens);
        Range v = Range.read(tokens);
        Vector3D y = frame.z.crossProduct(frame.x);
        NurbsSurface face = Primitives.parallelogram(
                point(frame.origin.add(u.from(), frame.x).add(v.from(), y)),
                point(frame.x.scalarMultiply(u.to() - u.from())),
                point(y.scalarMultiply(v.to() - v.from())));
        return finish(Splines.onDomain(face, u, v));
    }

    NurbsSurface cylinder() {
        double radius = radius();
        return ruled("cylinder", frame(vector()), radius, 0);
    }

    NurbsSurface cone() {
        double radius = tokens.number("a radius");
        Frame frame = frame(vector());
        double angle = tokens.number("the cone's angle");
        if (!(Math.abs(angle) < Math.PI / 2) || radius < 0 || (radius == 0 && angle == 0)) {
            throw tokens.error("no cone has the radius " + radius + " and the angle " + angle + " (in radians)");
        }
        return ruled("cone", frame, radius, StrictMath.tan(angle));
    }

    private NurbsSurface ruled(String name, Frame frame, double radius, double slope) {
        requireBounded(name);
        Range angles = angles();
        Range heights = Range.read(tokens);
        NurbsCurve ruling = Primitives.segment(
                frame.at(radius + slope * heights.from(), heights.from()),
                frame.at(radius + slope * heights.to(), heights.to()));
        return finish(Splines.onDomain(frame.revolve(ruling, angles), angles, heights));
    }

    NurbsSurface sphere() {
        double radius = radius();
        Frame frame = frame(vector());
        Range longitudes = angles();
        return finish(frame.revolve(frame.circle(0, radius, angles()), longitudes));
    }

    NurbsSurface torus() {
        double major = radius();
        double minor = radius();
        Frame frame = frame(vector());
        // Which part of a torus that crosses itself is meant also shows in the second range.
        tokens.flag("the outer-part flag");
        Range around = angles();
        return finish(frame.revolve(frame.circle(major, minor, angles()), around));
    }

    NurbsSurface disc() {
        Vector3D centre = vector();
        radius();
        Frame frame = frame(centre);
        // These five only tell GoTools how to make a spline of the disc.
        tokens.flag("the degenerate-centre flag");
        for (int corner = 0; corner < 4; corner++) {
            tokens.number("a corner angle");
        }
        Range radii = Range.read(tokens);
        Range angles = angles();
        NurbsCurve spoke = Primitives.segment(frame.at(radii.from(), 0), frame.at(radii.to(), 0));
        return finish(Splines.onDomain(Splines.swap(frame.revolve(spoke, angles)), radii, angles));
    }

    /** Applies the closing flag. Older files have none, and go straight on to the next header. */
    private NurbsSurface finish(NurbsSurface surface) {
        if (!tokens.hasNext() || tokens.nextIsAtLeast(G2Class.CURVE)) {
            return surface;
        }
        int flag = tokens.integer("the swap flag", 0, OWN_DOMAIN + SWAPPED);
        if (flag % OWN_DOMAIN > SWAPPED) {
            throw tokens.error("expected the swap flag (0, 1, 10 or 11) but found " + flag);
        }
        NurbsSurface placed =
                flag >= OWN_DOMAIN ? Splines.onDomain(surface, Range.read(tokens), Range.read(tokens)) : surface;
        return flag % OWN_DOMAIN == SWAPPED ? Splines.swap(placed) : placed;
    }

    private void requireBounded(String name) {
        if (!tokens.flag("the bounded flag")) {
            throw tokens.error("an unbounded " + name + " is not supported; give it parameter bounds");
        }
    }

    private double radius() {
        double radius = tokens.number("a radius");
        if (radius <= 0) {
            throw tokens.error("a radius must be above zero, not " + radius);
        }
        return radius;
    }

    private Vector3D vector() {
        return new Vector3D(
                tokens.number("a coordinate"), tokens.number("a coordinate"), tokens.number("a coordinate"));
    }

    private Frame frame(Vector3D origin) {
        Vector3D axis = vector();
        if (axis.getNorm() == 0) {
            throw tokens.error("the axis has length zero");
        }
        Vector3D z = axis.normalize();
        Vector3D reference = vector();
        Vector3D x = reference.subtract(reference.dotProduct(z), z);
        if (x.getNorm() <= 1e-12 * reference.getNorm()) {
            throw tokens.error("the x direction is zero or lies along the axis");
        }
        return new Frame(origin, x.normalize(), z);
    }

    private Range angles() {
        Range written = Range.read(tokens);
        double sweep = written.to() - written.from();
        if (sweep <= 2 * ANGLE_ROUNDING) {
            return written;
        }
        double from = snap(written.from());
        boolean fullTurn = Math.abs(sweep - 2 * Math.PI) <= ANGLE_ROUNDING;
        if (!fullTurn && sweep > 2 * Math.PI) {
            throw tokens.error("the angles from " + written.from() + " to " + written.to() + " exceed a full turn");
        }
        return new Range(from, fullTurn ? from + 2 * Math.PI : snap(written.to()));
    }

    private static double snap(double angle) {
        double quarters = Math.rint(angle / (Math.PI / 2)) * (Math.PI / 2);
        return Math.abs(angle - quarters) <= ANGLE_ROUNDING ? quarters : angle;
    }

    private static Point point(Vector3D vector) {
        return Point.of(vector.toArray());
    }
}
