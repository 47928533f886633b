package org.fatarc.core.internal.overlap;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.patch.Germ;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.ScalarNet;

/** Puts two functions in place of the parameters of polynomials in Bernstein form. They may leave the unit square. */
final class Substitution {
    private static final Germ ZERO = Germ.linear(0, 0, 0);
    private static final Germ ONE = Germ.linear(1, 0, 0);

    private final Germ[] parameters;

    /** For each axis, the basis of each degree so far. */
    private final List<List<Germ[]>> bases = List.of(new ArrayList<>(), new ArrayList<>());

    Substitution(Germ u, Germ v) {
        parameters = new Germ[] {u, v};
        bases.forEach(basis -> basis.add(new Germ[] {ONE}));
    }

    /** Maps the germs' square onto a rectangle of parameters, or one larger by rounding. */
    static Substitution over(double[] rectangle) {
        double[] half = new double[2];
        Arrays.setAll(
                half,
                axis -> 0.5 * Boxes.width(rectangle, axis) * UP + 2 * UNIT * Math.abs(Boxes.middle(rectangle, axis)));
        return new Substitution(
                Germ.linear(Boxes.middle(rectangle, 0), half[0], 0),
                Germ.linear(Boxes.middle(rectangle, 1), 0, half[1]));
    }

    /** The same for a dyadic rectangle, whose middle and widths are exact. */
    static Substitution exactlyOver(double[] rectangle) {
        return new Substitution(
                Germ.linear(Boxes.middle(rectangle, 0), 0.5 * Boxes.width(rectangle, 0), 0),
                Germ.linear(Boxes.middle(rectangle, 1), 0, 0.5 * Boxes.width(rectangle, 1)));
    }

    /** wx, wy, wz and w. */
    Germ[] into(Net net) {
        return new Germ[] {into(net.coordinate(0)), into(net.coordinate(1)), into(net.coordinate(2)), into(net.weight())
        };
    }

    Germ into(ScalarNet net) {
        Germ[] alongU = basis(0, net.degree(0));
        Germ[] alongV = basis(1, net.degree(1));
        Germ sum = ZERO;
        double[] row = new double[alongU.length];
        for (int j = 0; j < alongV.length; j++) {
            int first = j * row.length;
            Arrays.setAll(row, i -> net.coefficient(first + i));
            sum = sum.plus(1, Germ.combination(row, net.error(), alongU).times(alongV[j]));
        }
        return sum;
    }

    private Germ[] basis(int axis, int degree) {
        List<Germ[]> known = bases.get(axis);
        while (known.size() <= degree) {
            Germ rest = ONE.plus(-1, parameters[axis]);
            Germ[] lower = known.get(known.size() - 1);
            Germ[] next = new Germ[lower.length + 1];
            next[0] = ZERO;
            for (int i = 0; i < lower.length; i++) {
                next[i] = next[i].plus(1, lower[i].times(rest));
                next[i + 1] = lower[i].times(parameters[axis]);
            }
            known.add(next);
        }
        return known.get(degree);
    }
}
