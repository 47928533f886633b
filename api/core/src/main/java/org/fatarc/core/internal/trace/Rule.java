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
    /** How to guess all nodes but the middle and the ends, by halving: each from those before it. */
    final Forecast[] inner;

    private Rule(int degree, int checkDegree, double ampleRadius) {
        this.degree = degree;
        this.ampleRadius = ampleRadius;
        fit = new Lobatto(degree);
        check = new Lobatto(checkDegree);
        inner = new Forecast[degree - 2];
        for (int gap = degree / 4, count = 0; gap > 0; gap /= 2) {
            for (int node = gap; node < degree; node += 2 * gap) {
                int first = Math.max(0, Math.min(degree - 4 * gap, node - (2 * node > degree ? 3 : 1) * gap));
                inner[count++] = new Forecast(fit, node, first, first + 2 * gap, first + 4 * gap);
            }
        }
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
