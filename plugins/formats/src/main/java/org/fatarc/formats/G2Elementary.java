package org.fatarc.formats;

import static org.fatarc.formats.G2Fields.point;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.formats.G2Fields.Frame;
import org.fatarc.formats.internal.common.Range;
import org.fatarc.formats.internal.common.Splines;

/** Reads one of G2's elementary surfaces as a NURBS surface with the same parameter ranges and orientation. */
final class G2Elementary {
    private final Tokens tokens;
    private final G2Fields fields;

    G2Elementary(Tokens tokens) {
        this.tokens = tokens;
        fields = new G2Fields(tokens, 3);
    }

    NurbsSurface plane() {
        Frame frame = fields.frame(fields.vector());
        requireBounded("plane");
        Range u = tokens.range();
        Range v = tokens.range();
        Vector3D y = frame.y();
        NurbsSurface face = Primitives.parallelogram(
                point(frame.origin().add(u.from(), frame.x()).add(v.from(), y)),
                point(frame.x().scalarMultiply(u.to() - u.from())),
                point(y.scalarMultiply(v.to() - v.from())));
        return finish(Splines.onDomain(face, u, v));
    }

    NurbsSurface cylinder() {
        double radius = fields.radius();
        return ruled("cylinder", fields.frame(fields.vector()), radius, 0);
    }

    NurbsSurface cone() {
        double radius = tokens.number("a radius");
        Frame frame = fields.frame(fields.vector());
        double angle = tokens.number("the cone's angle");
        if (!(Math.abs(angle) < Math.PI / 2) || radius < 0 || (radius == 0 && angle == 0)) {
            throw tokens.error("no cone has the radius " + radius + " and the angle " + angle + " (in radians)");
        }
        return ruled("cone", frame, radius, StrictMath.tan(angle));
    }

    private NurbsSurface ruled(String name, Frame frame, double radius, double slope) {
        requireBounded(name);
        Range angles = fields.angles();
        Range heights = tokens.range();
        NurbsCurve ruling = Primitives.segment(
                frame.at(radius + slope * heights.from(), heights.from()),
                frame.at(radius + slope * heights.to(), heights.to()));
        return finish(Splines.onDomain(frame.revolve(ruling, angles), angles, heights));
    }

    NurbsSurface sphere() {
        double radius = fields.radius();
        Frame frame = fields.frame(fields.vector());
        Range longitudes = fields.angles();
        return finish(frame.revolve(frame.circle(0, radius, fields.angles()), longitudes));
    }

    NurbsSurface torus() {
        double major = fields.radius();
        double minor = fields.radius();
        Frame frame = fields.frame(fields.vector());
        // Which part of a torus that crosses itself is meant also shows in the second range.
        tokens.flag("the outer-part flag");
        Range around = fields.angles();
        return finish(frame.revolve(frame.circle(major, minor, fields.angles()), around));
    }

    NurbsSurface disc() {
        Vector3D centre = fields.vector();
        fields.radius();
        Frame frame = fields.frame(centre);
        // These five only tell GoTools how to make a spline of the disc.
        tokens.flag("the degenerate-centre flag");
        for (int corner = 0; corner < 4; corner++) {
            tokens.number("a corner angle");
        }
        Range radii = tokens.range();
        Range angles = fields.angles();
        NurbsCurve spoke = Primitives.segment(frame.at(radii.from(), 0), frame.at(radii.to(), 0));
        return finish(Splines.onDomain(Splines.swap(frame.revolve(spoke, angles)), radii, angles));
    }

    NurbsSurface revolution() {
        Point origin = point(fields.vector());
        Point axis = point(fields.direction("axis"));
        return Primitives.revolve(G2Splines.curve(tokens), origin, axis, 0, 2 * Math.PI);
    }

    NurbsSurface extrusion() {
        NurbsCurve whole = G2Splines.curve(tokens);
        double[] direction = fields.direction("direction").toArray();
        requireBounded("extrusion");
        NurbsCurve profile = Splines.part(whole, tokens.range());
        Range v = tokens.range();
        double[] row = profile.homogeneous();
        double[] net = new double[2 * row.length];
        for (int i = 0; i < row.length; i++) {
            double step = i % 4 == 3 ? 0 : direction[i % 4] * row[i / 4 * 4 + 3];
            net[i] = row[i] + v.from() * step;
            net[row.length + i] = row[i] + v.to() * step;
        }
        return finish(NurbsSurface.rational(profile.knots(), Knots.of(1, v.from(), v.from(), v.to(), v.to()), net));
    }

    private NurbsSurface finish(NurbsSurface surface) {
        G2Fields.Flag swapped = fields.closingFlag("the swap flag", 2);
        NurbsSurface placed = swapped.domain().isEmpty()
                ? surface
                : Splines.onDomain(
                        surface, swapped.domain().get(0), swapped.domain().get(1));
        return swapped.set() ? Splines.swap(placed) : placed;
    }

    private void requireBounded(String name) {
        if (!tokens.flag("the bounded flag")) {
            throw tokens.error("an unbounded " + name + " is not supported; give it parameter bounds");
        }
    }
}
