package org.fatarc.formats.internal.step;

import org.fatarc.formats.internal.cad.Axes;
import org.fatarc.formats.internal.cad.Carrier;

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
