package org.fatarc.formats.internal.cad;

import static org.fatarc.formats.internal.cad.Triples.requirePositive;

import java.util.List;
import org.fatarc.core.Face;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;

/** A surface that faces lie on, with the normal of ISO 10303-42. Angles are in radians. */
public sealed interface Carrier {
    /**
     * The face within loops of edges in space. It lies on their left as seen from outside, which is the side of the
     * normal unless reversed. Seam edges may be there or not; without any edge it is all of a bounded carrier.
     *
     * @throws InvalidInputException if no face can be made
     */
    default Face face(List<List<NurbsCurve>> loops, boolean reversed, double accuracy) {
        return Carriers.face(this, loops, reversed, accuracy);
    }

    /** False if its faces lie on a surface that is only fitted to it, within the accuracy. */
    default boolean isExact() {
        return true;
    }

    record Plane(Axes axes) implements Carrier {}

    record Cylinder(Axes axes, double radius) implements Carrier {
        public Cylinder {
            requirePositive("radius", radius);
        }
    }

    /** The radius is that at the origin, and grows along z. */
    record Cone(Axes axes, double radius, double semiAngle) implements Carrier {
        public Cone {
            if (!(Math.abs(semiAngle) < Math.PI / 2)) {
                throw new InvalidInputException("a cone's half angle must be below a right angle, not " + semiAngle);
            }
        }
    }

    record Sphere(Axes axes, double radius) implements Carrier {
        public Sphere {
            requirePositive("radius", radius);
        }
    }

    /** If the tube crosses the axis, a face lies on the part that its edges do; failing that, outer tells which. */
    record Torus(Axes axes, double major, double minor, boolean outer) implements Carrier {
        public Torus {
            requirePositive("minor radius", minor);
        }
    }

    record Spline(NurbsSurface surface) implements Carrier {}

    /** u is the angle, and v follows the profile. */
    record Revolution(Track profile, Point origin, Point axis) implements Carrier {}

    /** u follows the profile, and v the direction. */
    record Extrusion(Track profile, Point direction) implements Carrier {}

    /** The basis moved along its normal. */
    record Offset(Carrier basis, double distance) implements Carrier {
        @Override
        public boolean isExact() {
            return basis.isExact()
                    && !(basis instanceof Spline || basis instanceof Revolution || basis instanceof Extrusion);
        }
    }
}
