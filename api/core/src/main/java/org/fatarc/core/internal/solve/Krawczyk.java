package org.fatarc.core.internal.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Newton;
import org.fatarc.core.internal.numeric.Rounding;

/** Krawczyk's test in the maximum norm: with g the aligned equations, t - g(t) is a contraction of the unit box. */
final class Krawczyk {
    private static final double MOST_CONTRACTION = 0.9;

    private Krawczyk() {}

    /** A bound on the norm of the Jacobian of t - g(t) over the unit box. */
    static double contraction(List<Bernstein> aligned) {
        double norm = 0;
        for (int i = 0; i < aligned.size(); i++) {
            double rowSum = 0;
            for (int axis = 0; axis < aligned.size(); axis++) {
                Bernstein slope = aligned.get(i).derivative(axis);
                double identity = axis == i ? 1 : 0;
                rowSum += Math.max(slope.upper() - identity, identity - slope.lower());
            }
            norm = Math.max(norm, rowSum * Rounding.UP);
        }
        return norm;
    }

    /** If the unit box provably holds exactly one root, and a simple one, a small box around it. */
    static Optional<double[]> soleRoot(Linearisation system) {
        List<Bernstein> aligned = system.aligned();
        double contraction = contraction(aligned);
        double[] unknowns = new double[system.unknowns()];
        if (!(contraction <= MOST_CONTRACTION && new Newton(system).correct(unknowns, 0, 0x1p-30))) {
            return Optional.empty();
        }
        double[] point = system.point(unknowns);
        double residual = 0;
        for (Bernstein g : aligned) {
            residual = Math.max(residual, g.at(point).magnitude());
        }
        double[] ball = Boxes.around(point, residual / (1 - contraction) * Rounding.UP);
        return Arrays.stream(ball).allMatch(t -> t >= 0 && t <= 1) ? Optional.of(ball) : Optional.empty();
    }
}
