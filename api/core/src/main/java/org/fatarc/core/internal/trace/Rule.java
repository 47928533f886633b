package org.fatarc.core.internal.trace;

import org.fatarc.core.internal.numeric.Lobatto;

/** A kind of step: the nodes that its spine passes through, and the denser ones at which it is checked. */
final class Rule {
    static final Rule LONG = new Rule(8, 12, 32);
    static final Rule SHORT = new Rule(4, 8, 0x1p8);
    static final Rule TINY = new Rule(2, 4, 0x1p16);

    final int degree;
    final Lobatto fit;
    final Lobatto check;

    /** A complex radius at which the check's remainder is already below rounding. */
    final double ampleRadius;

    private Rule(int degree, int checkDegree, double ampleRadius) {
        this.degree = degree;
        this.ampleRadius = ampleRadius;
        fit = new Lobatto(degree);
        check = new Lobatto(checkDegree);
    }

    /** The cheapest rule that usually reaches rounding level over such a distance in the unknowns. */
    static Rule toResolve(double distance) {
        return distance < 2e-5 ? TINY : distance < 2e-3 ? SHORT : LONG;
    }

    /** The root whose order is the degree, a power of two. */
    double root(double value) {
        double root = value;
        for (int order = 1; order < degree; order *= 2) {
            root = Math.sqrt(root);
        }
        return root;
    }
}
