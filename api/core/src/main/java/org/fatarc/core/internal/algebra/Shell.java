package org.fatarc.core.internal.algebra;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Optional;
import org.fatarc.core.Box;
import org.fatarc.core.FatSphere;
import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Vectors;

/**
 * A polynomial on the cube, and a sphere's equation value + gradient . u + bend |u|^2 that differs from it by at most
 * {@link #thickness}. The polynomial's zeros therefore lie in a spherical shell, or without bend in a slab.
 */
public final class Shell {
    /** The radius that a slab is shown with, in diagonals of its cell. */
    private static final double FLATTEST = 1e6;

    public final Taylor polynomial;
    public final double value;
    public final double[] gradient;
    public final double bend;
    public final double thickness;

    /** The polynomial's monomials must include the square of each variable. */
    public Shell(Taylor polynomial, double value, double[] gradient, double bend) {
        this.polynomial = polynomial;
        this.value = value;
        this.gradient = gradient;
        this.bend = bend;
        Monomials monomials = polynomial.monomials();
        double[] rest = new double[monomials.size()];
        for (int i = 0; i < rest.length; i++) {
            rest[i] = polynomial.coefficient(i);
        }
        rest[0] -= value;
        for (int axis = 0; axis < gradient.length; axis++) {
            rest[1 + axis] -= gradient[axis];
            rest[monomials.square(axis)] -= bend;
        }
        Taylor remainder = new Taylor(monomials, rest, polynomial.error());
        thickness = (Math.max(remainder.upper(), -remainder.lower()) + UNIT * remainder.magnitude()) * UP;
    }

    /** The shell about the quadratic Taylor polynomial. It is thin if the Hessian is a multiple of the identity. */
    public static Shell around(Taylor polynomial) {
        int n = polynomial.monomials().variables();
        double[] gradient = new double[n];
        double bend = 0;
        for (int axis = 0; axis < n; axis++) {
            gradient[axis] = polynomial.slope(axis);
            bend += polynomial.coefficient(polynomial.monomials().square(axis)) / n;
        }
        return new Shell(polynomial, polynomial.coefficient(0), gradient, bend);
    }

    /** The shell for a listener, if it is not empty, where u stands for centre + radius u in model space. */
    public Optional<FatSphere> shown(Point centre, double radius, Box cell) {
        double slope = Vectors.length(gradient);
        double leastBend = slope * radius / (2 * FLATTEST * cell.diagonal());
        double shownBend = Math.abs(bend) >= leastBend ? bend : leastBend;
        double half = (thickness + gradient.length * Math.abs(shownBend - bend)) / Math.abs(shownBend);
        double square = slope * slope / (4 * shownBend * shownBend) - value / shownBend;
        double outer = radius * Math.sqrt(square + half);
        if (!Double.isFinite(outer)) {
            return Optional.empty();
        }
        double[] middle = centre.toArray();
        for (int axis = 0; axis < middle.length; axis++) {
            middle[axis] -= radius * gradient[axis] / (2 * shownBend);
        }
        double inner = radius * Math.sqrt(Math.max(0, square - half));
        return Optional.of(FatSphere.of(Point.of(middle), inner, outer, cell));
    }
}
