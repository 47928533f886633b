package org.fatarc.formats.internal.step;

import org.fatarc.core.InvalidInputException;
import org.fatarc.formats.internal.cad.Axes;
import org.fatarc.formats.internal.cad.Carrier;
import org.fatarc.formats.internal.cad.Track;

/** The surfaces of one representation. */
final class Surfaces {
    /** A carrier, and whether the surface that it stands for has the same normal. */
    record Sided(Carrier carrier, boolean sameNormal) {}

    private final Exchange file;
    private final Context context;
    private final Curves curves;

    Surfaces(Exchange file, Context context, Curves curves) {
        this.file = file;
        this.context = context;
        this.curves = curves;
    }

    /** The whole surface, without any trimming. */
    Sided untrimmed(Entity surface) {
        return file.within(surface, () -> switch (surface.type) {
            case "RECTANGULAR_TRIMMED_SURFACE" ->
                flipped(untrimmed(surface.get(1)), surface.flag(6) != surface.flag(7));
            case "CURVE_BOUNDED_SURFACE" -> untrimmed(surface.get(1));
            case "OFFSET_SURFACE" -> {
                Sided basis = untrimmed(surface.get(1));
                double distance = basis.sameNormal() ? surface.number(2) : -surface.number(2);
                yield new Sided(new Carrier.Offset(basis.carrier(), distance), basis.sameNormal());
            }
            case "SURFACE_OF_REVOLUTION" -> {
                Curves.Directed profile = curves.untrimmed(surface.get(1));
                Axes axis = Placements.axes(surface.get(2));
                yield new Sided(new Carrier.Revolution(profile.track(), axis.origin(), axis.z()), profile.forward());
            }
            case "SURFACE_OF_LINEAR_EXTRUSION" -> {
                Curves.Directed profile = curves.untrimmed(surface.get(1));
                yield new Sided(
                        new Carrier.Extrusion(profile.track(), Placements.vector(surface.get(2))), profile.forward());
            }
            default -> new Sided(carrier(surface), true);
        });
    }

    /** A face's surface. A profile keeps its ends, since a whole circle or line may sweep the same points twice. */
    Sided underFace(Entity surface) {
        if (surface.is("SURFACE_OF_REVOLUTION") && surface.get(1).is("TRIMMED_CURVE")) {
            Axes axis = Placements.axes(surface.get(2));
            Track profile = new Track.Spline(Curves.joined(curves.pieces(surface.get(1))));
            return new Sided(new Carrier.Revolution(profile, axis.origin(), axis.z()), true);
        }
        return untrimmed(surface);
    }

    /** A surface within its own borders, if it has any. */
    Sided bounded(Entity surface) {
        if (!surface.is("RECTANGULAR_TRIMMED_SURFACE")) {
            return underFace(surface);
        }
        Parameters.Span u = new Parameters.Span(surface.number(2), surface.number(3), surface.flag(6));
        Parameters.Span v = new Parameters.Span(surface.number(4), surface.number(5), surface.flag(7));
        return new Sided(
                rectangle(parameters(surface).carrier(), u, v),
                untrimmed(surface).sameNormal());
    }

    private Carrier rectangle(Carrier carrier, Parameters.Span u, Parameters.Span v) {
        return carrier instanceof Carrier.Offset offset
                ? new Carrier.Offset(rectangle(offset.basis(), u, v), offset.distance())
                : new Carrier.Spline(new Parameters(carrier, context.radians()).rectangle(u, v));
    }

    /** The parameters of a trimmed surface or profile are taken to be those of its basis, as writers do. */
    Parameters parameters(Entity surface) {
        Carrier carrier = untrimmed(surface).carrier();
        Entity basis = surface;
        while (basis.is("RECTANGULAR_TRIMMED_SURFACE")
                || basis.is("CURVE_BOUNDED_SURFACE")
                || basis.is("OFFSET_SURFACE")) {
            basis = basis.get(1);
        }
        boolean swept = basis.is("SURFACE_OF_REVOLUTION") || basis.is("SURFACE_OF_LINEAR_EXTRUSION");
        if (swept && !curves.untrimmed(basis.get(1)).keepsParameters()) {
            throw new InvalidInputException("parameters on a swept COMPOSITE_CURVE or PCURVE are not supported");
        }
        return new Parameters(carrier, context.radians());
    }

    private static Sided flipped(Sided surface, boolean flip) {
        return new Sided(surface.carrier(), surface.sameNormal() != flip);
    }

    private Carrier carrier(Entity surface) {
        return switch (surface.type) {
            case "PLANE" -> new Carrier.Plane(axes(surface));
            case "CYLINDRICAL_SURFACE" -> new Carrier.Cylinder(axes(surface), surface.number(2));
            case "CONICAL_SURFACE" ->
                new Carrier.Cone(axes(surface), surface.number(2), surface.number(3) * context.radians());
            case "SPHERICAL_SURFACE" -> new Carrier.Sphere(axes(surface), surface.number(2));
            // A negative major radius is some writers' way to name the inner part of a tube that crosses its axis.
            case "TOROIDAL_SURFACE" ->
                new Carrier.Torus(
                        axes(surface), Math.abs(surface.number(2)), surface.number(3), surface.number(2) >= 0);
            case "DEGENERATE_TOROIDAL_SURFACE" ->
                new Carrier.Torus(axes(surface), surface.number(2), surface.number(3), surface.flag(4));
            case "B_SPLINE_SURFACE_WITH_KNOTS", "UNIFORM_SURFACE", "QUASI_UNIFORM_SURFACE", "BEZIER_SURFACE" ->
                new Carrier.Spline(SplineEntities.surface(surface));
            default -> throw Unsupported.as("a surface", surface);
        };
    }

    private static Axes axes(Entity surface) {
        return Placements.axes(surface.get(1));
    }
}
