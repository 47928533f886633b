package org.fatarc.core.internal.solve;

import org.fatarc.core.internal.algebra.Taylor;

/** One equation's left side, as the solver sees it. Its coefficients may be exact or carry an error. */
@FunctionalInterface
public interface Expandable {
    /**
     * Some positive multiple of the polynomial, where variable t of the cube stands for centre + radius t. The box may
     * reach beyond the domain. All equations of a system must share one {@code Monomials} object.
     */
    Taylor on(double[] centre, double[] radii);

    /** A polynomial that is given on the cube [-1, 1]^n, in those coordinates. */
    static Expandable of(Taylor onCube) {
        return onCube::restrict;
    }
}
