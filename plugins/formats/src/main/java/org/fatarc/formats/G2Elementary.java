package org.fatarc.formats;

import static org.fatarc.formats.G2Fields.point;

import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.formats.G2Fields.Frame;
import org.fatarc.formats.G2Surface.Angle;
import org.fatarc.formats.G2Surface.Fixed;
import org.fatarc.formats.G2Surface.Length;
import org.fatarc.formats.G2Surface.Parameter;
import org.fatarc.formats.internal.common.Limits;
import org.fatarc.formats.internal.common.Range;
import org.fatarc.formats.internal.common.Splines;

/** Reads one of G2's elementary surfaces, to be a NURBS surface with the same parameter ranges and orientation. */
final class G2Elementary {
    private static final Range ENDLESS = new Range(-Limits.MAX_MAGNITUDE, Limits.MAX_MAGNITUDE);
    private static final Range TURN = new Range(0, 2 * Math.PI);

    private final Tokens tokens;
    private final G2Fields fields;
    private final boolean trimmed;

    G2Elementary(Tokens tokens, boolean trimmed) {
        this.tokens = tokens;
        this.trimmed = trimmed;
        fields = new G2Fields(tokens, 3);
    }

    G2Surface plane() {
        Frame frame = fields.frame(fields.vector());
        boolean bounded = isBounded("plane");
        Vector3D y = frame.y();
        return finish(
                new Length(bounded ? tokens.range() : ENDLESS, frame.origin(), frame.x()),
                new Length(bounded ? tokens.range() : ENDLESS, frame.origin(), y),
                (u, v) -> Splines.onDomain(
                        Primitives.parallelogram(
                                point(frame.origin().add(u.from(), frame.x()).add(v.from(), y)),
                                point(frame.x().scalarMultiply(u.to() - u.from())),
                                point(y.scalarMultiply(v.to() - v.from()))),
                        u,
                        v));
    }

    G2Surface cylinder() {
        double radius = fields.radius();
        return ruled("cylinder", fields.frame(fields.vector()), radius, 0);
    }

    G2Surface cone() {
        double radius = tokens.number("a radius");
        Frame frame = fields.frame(fields.vector());
        double angle = tokens.number("the cone's angle");
        if (!(Math.abs(angle) < Math.PI / 2) || radius < 0 || (radius == 0 && angle == 0)) {
            throw tokens.error("no cone has the radius " + radius + " and the angle " + angle + " (in radians)");
        }
        return ruled("cone", frame, radius, StrictMath.tan(angle));
    }

    private G2Surface ruled(String name, Frame frame, double radius, double slope) {
        boolean bounded = isBounded(name);
        // An endless cone has one nappe.
        double apex = -radius / slope;
        Range endless = new Range(slope > 0 ? apex : ENDLESS.from(), slope < 0 ? apex : ENDLESS.to());
        return finish(
                new Angle(fields.angles()),
                new Length(bounded ? tokens.range() : endless, frame.origin(), frame.z()),
                (angles, heights) -> {
                    NurbsCurve ruling = Primitives.segment(
                            frame.at(radius + slope * heights.from(), heights.from()),
                            frame.at(radius + slope * heights.to(), heights.to()));
                    return Splines.onDomain(frame.revolve(ruling, angles), angles, heights);
                });
    }

    G2Surface sphere() {
        double radius = fields.radius();
        return tube(fields.frame(fields.vector()), 0, radius);
    }

    G2Surface torus() {
        double major = fields.radius();
        double minor = fields.radius();
        Frame frame = fields.frame(fields.vector());
        // Which part of a torus that crosses itself is meant also shows in the second range.
        tokens.flag("the outer-part flag");
        return tube(frame, major, minor);
    }

    private G2Surface tube(Frame frame, double major, double minor) {
        return finish(
                new Angle(fields.angles()),
                new Angle(fields.angles()),
                (u, v) -> frame.revolve(frame.circle(major, minor, v), u));
    }

    G2Surface disc() {
        Vector3D centre = fields.vector();
        fields.radius();
        Frame frame = fields.frame(centre);
        // These five only tell GoTools how to make a spline of the disc.
        tokens.flag("the degenerate-centre flag");
        for (int corner = 0; corner < 4; corner++) {
            tokens.number("a corner angle");
        }
        return finish(new Fixed(tokens.range()), new Angle(fields.angles()), (radii, angles) -> {
            NurbsCurve spoke = Primitives.segment(frame.at(radii.from(), 0), frame.at(radii.to(), 0));
            return Splines.onDomain(Splines.swap(frame.revolve(spoke, angles)), radii, angles);
        });
    }

    G2Surface revolution() {
        Point origin = point(fields.vector());
        Point axis = point(fields.direction("axis"));
        NurbsCurve profile = G2Splines.curve(tokens);
        return new G2Surface(
                (u, v) -> Primitives.revolve(profile, origin, axis, u.from(), u.to()),
                new Angle(TURN),
                new Fixed(Splines.domain(profile.knots())),
                new G2Fields.Flag(false, List.of()));
    }

    G2Surface extrusion() {
        NurbsCurve whole = G2Splines.curve(tokens);
        Vector3D direction = fields.direction("direction");
        boolean bounded = isBounded("extrusion");
        Range along = bounded ? tokens.range() : Splines.domain(whole.knots());
        NurbsCurve profile = Splines.part(whole, along);
        return finish(
                new Fixed(along),
                new Length(bounded ? tokens.range() : ENDLESS, profile.hull(), direction),
                (u, v) -> extruded(profile, direction.toArray(), v));
    }

    private static NurbsSurface extruded(NurbsCurve profile, double[] direction, Range v) {
        double[] row = profile.homogeneous();
        double[] net = new double[2 * row.length];
        for (int i = 0; i < row.length; i++) {
            double step = i % 4 == 3 ? 0 : direction[i % 4] * row[i / 4 * 4 + 3];
            net[i] = row[i] + v.from() * step;
            net[row.length + i] = row[i] + v.to() * step;
        }
        return NurbsSurface.rational(profile.knots(), Knots.of(1, v.from(), v.from(), v.to(), v.to()), net);
    }

    private G2Surface finish(Parameter u, Parameter v, BiFunction<Range, Range, NurbsSurface> piece) {
        return new G2Surface(piece, u, v, fields.closingFlag("the swap flag", 2));
    }

    private boolean isBounded(String name) {
        boolean bounded = tokens.flag("the bounded flag");
        if (!bounded && !trimmed) {
            throw tokens.error("an unbounded " + name + " is not supported; give it parameter bounds");
        }
        return bounded;
    }
}
