package org.fatarc.formats;

import static org.fatarc.formats.G2Fields.point;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Primitives;
import org.fatarc.formats.G2Fields.Frame;
import org.fatarc.formats.internal.common.Range;
import org.fatarc.formats.internal.common.Splines;

/** Reads G2's curves as NURBS curves with the same points, parameter range and direction. */
final class G2Curves {
    private final Tokens tokens;
    private final G2Fields fields;

    /** The part that an enclosing bounded curve keeps. */
    private final Optional<Range> kept;

    private G2Curves(Tokens tokens, Optional<Range> kept) {
        this.tokens = tokens;
        this.kept = kept;
        fields = new G2Fields(tokens, 2);
    }

    /** A spline, a line or a conic. */
    static NurbsCurve plain(Tokens tokens, int number) {
        return read(tokens, number, Optional.empty());
    }

    /** A part of a plain curve. Its end points are written too, but the parameters decide, as they do in GoTools. */
    static NurbsCurve bounded(Tokens tokens) {
        int number = curveClass(tokens);
        tokens.flag("the flag that prefers parameters");
        Range range = tokens.range();
        G2Fields ends = new G2Fields(tokens, 2);
        ends.vector();
        ends.vector();
        return read(tokens, number, Optional.of(range));
    }

    /** A curve of a trimmed surface's loop. */
    static NurbsCurve inLoop(Tokens tokens, int number) {
        return number == G2Class.BOUNDED_CURVE ? bounded(tokens) : plain(tokens, number);
    }

    /** The file leaves out the surface, so only the curve in space has a meaning. */
    static NurbsCurve onSurface(Tokens tokens) {
        tokens.flag("the flag that prefers parameters");
        int inParameters = curveClass(tokens);
        int inSpace = curveClass(tokens);
        if (inSpace == 0) {
            throw tokens.error("a curve on a surface (G2 class 110) needs its curve in space");
        }
        if (inParameters != 0) {
            plain(tokens, inParameters);
        }
        return plain(tokens, inSpace);
    }

    /** Older files write 1 for a spline. */
    static int curveClass(Tokens tokens) {
        int number = tokens.integer("a curve's class", 0, G2Class.PARABOLA);
        return number == 1 ? G2Class.CURVE : number;
    }

    private static NurbsCurve read(Tokens tokens, int number, Optional<Range> kept) {
        return switch (number) {
            case G2Class.CURVE -> {
                NurbsCurve spline = G2Splines.curve(tokens);
                yield kept.map(range -> Splines.part(spline, range)).orElse(spline);
            }
            case G2Class.LINE -> new G2Curves(tokens, kept).line();
            case G2Class.CIRCLE -> new G2Curves(tokens, kept).ellipse(true);
            case G2Class.ELLIPSE -> new G2Curves(tokens, kept).ellipse(false);
            case G2Class.HYPERBOLA -> new G2Curves(tokens, kept).hyperbola();
            case G2Class.PARABOLA -> new G2Curves(tokens, kept).parabola();
            default ->
                throw tokens.error("expected the class of a spline curve, a line or a conic but found " + number);
        };
    }

    private NurbsCurve line() {
        Vector3D origin = fields.vector();
        Vector3D direction = fields.direction("direction");
        return endless(
                "line",
                t -> Primitives.segment(point(origin.add(t.from(), direction)), point(origin.add(t.to(), direction))));
    }

    private NurbsCurve ellipse(boolean round) {
        double a = fields.radius();
        double b = round ? a : fields.radius();
        Frame frame = fields.frame(fields.vector());
        Function<Range, NurbsCurve> arc = t -> Primitives.arc(
                point(frame.origin()),
                point(frame.x().scalarMultiply(a)),
                point(frame.y().scalarMultiply(b)),
                t.from(),
                t.to());
        return finish(arc, fields.angles(), List.of());
    }

    /** The curve (a cosh t, b sinh t). */
    private NurbsCurve hyperbola() {
        double a = fields.radius();
        double b = fields.radius();
        Frame frame = fields.frame(fields.vector());
        return endless("hyperbola", t -> {
            double middle = (t.from() + t.to()) / 2;
            return conic(
                    weighted(frame, a * StrictMath.cosh(t.from()), b * StrictMath.sinh(t.from()), 1),
                    weighted(
                            frame,
                            a * StrictMath.cosh(middle),
                            b * StrictMath.sinh(middle),
                            StrictMath.cosh(t.to() - middle)),
                    weighted(frame, a * StrictMath.cosh(t.to()), b * StrictMath.sinh(t.to()), 1));
        });
    }

    /** The curve (f t², 2 f t). */
    private NurbsCurve parabola() {
        double f = tokens.number("the focal distance");
        Frame frame = fields.frame(fields.vector());
        return endless(
                "parabola",
                t -> conic(
                        weighted(frame, f * t.from() * t.from(), 2 * f * t.from(), 1),
                        weighted(frame, f * t.from() * t.to(), f * (t.from() + t.to()), 1),
                        weighted(frame, f * t.to() * t.to(), 2 * f * t.to(), 1)));
    }

    private static DoubleStream weighted(Frame frame, double wx, double wy, double w) {
        Vector3D point = new Vector3D(w, frame.origin(), wx, frame.x(), wy, frame.y());
        return DoubleStream.of(point.getX(), point.getY(), point.getZ(), w);
    }

    private static NurbsCurve conic(DoubleStream start, DoubleStream middle, DoubleStream end) {
        return NurbsCurve.rational(
                Knots.bezier(2),
                DoubleStream.concat(DoubleStream.concat(start, middle), end).toArray());
    }

    /** Reads the bounds of a curve that has no ends of its own. */
    private NurbsCurve endless(String name, Function<Range, NurbsCurve> piece) {
        int flag = fields.flagValue("the bounded flag");
        Range bounds = G2Fields.isSet(flag)
                ? tokens.range()
                : kept.orElseThrow(
                        () -> tokens.error("an unbounded " + name + " is not supported; give it parameter bounds"));
        return finish(piece, bounds, fields.domain(flag, 1));
    }

    /**
     * Applies the closing flag, and cuts the curve while it is still exact in its natural parameter.
     *
     * @param piece the curve between two values of its natural parameter
     */
    private NurbsCurve finish(Function<Range, NurbsCurve> piece, Range bounds, List<Range> ownDomain) {
        G2Fields.Flag reversed = fields.closingFlag("the reversal flag", 1);
        List<Range> stated = reversed.domain().isEmpty() ? ownDomain : reversed.domain();
        Range domain = stated.isEmpty() ? bounds : stated.get(0);
        Range natural = kept.map(part -> bounds.share(domain, reversed.set() ? domain.mirror(part) : part))
                .orElse(bounds);
        NurbsCurve curve = Splines.onDomain(piece.apply(natural), kept.orElse(domain));
        return reversed.set() ? Splines.reverse(curve) : curve;
    }
}
