package org.fatarc.bench.soak;

import static org.fatarc.bench.soak.Vectors.add;
import static org.fatarc.bench.soak.Vectors.dot;
import static org.fatarc.bench.soak.Vectors.length;
import static org.fatarc.bench.soak.Vectors.minus;
import static org.fatarc.bench.soak.Vectors.plus;
import static org.fatarc.bench.soak.Vectors.times;

import java.util.Optional;
import org.fatarc.bench.soak.Piece.Jet;
import org.fatarc.bench.soak.Piece.Seed;

/** The oracle's own iteration. It may leave a piece's box a little, on the piece's continuation. */
final class Newton {
    private static final int ROUNDS = 24;

    /** After so many rounds any point of the curve will do. */
    private static final int SLIDING_ROUNDS = 14;

    /** The longest step, and the furthest excursion, as a share of the box. */
    private static final double STRIDE = 0.3;

    /** A solution. The doubt is how far rounding may have moved it, and outside how far it is beyond its box. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Solution(Seed seed, double[] place, double doubt, double outside) {}

    /** How many tangents to move along the curve, after a step onto it. */
    private interface Slide {
        double after(Jet jet, double[] unknowns, double[] step, double[] tangent);
    }

    private Newton() {}

    static Optional<Solution> from(Seed seed) {
        return iterate(seed, (jet, unknowns, step, tangent) -> 0);
    }

    static Optional<Solution> nearest(Seed seed, double[] target) {
        return iterate(seed, (jet, unknowns, step, tangent) -> {
            double[] heading = times(jet.velocity(), tangent);
            return dot(minus(target, jet.place()), heading) / dot(heading, heading);
        });
    }

    /** Where the curve crosses the nearer of an unknown's two faces. */
    static Optional<Solution> onFace(Seed seed, int unknown) {
        double low = seed.piece().low(unknown);
        double high = seed.piece().high(unknown);
        double face = seed.unknowns()[unknown] < (low + high) / 2 ? low : high;
        return iterate(
                seed, (jet, unknowns, step, tangent) -> (face - unknowns[unknown] - step[unknown]) / tangent[unknown]);
    }

    private static Optional<Solution> iterate(Seed seed, Slide slide) {
        Piece piece = seed.piece();
        double[] x = seed.unknowns();
        for (int round = 0; round < ROUNDS; round++) {
            Jet jet = piece.at(x);
            Inverse inverse = new Inverse(jet);
            double[] step = new double[x.length];
            boolean vanishes = true;
            for (int row = 0; row < jet.residual().length; row++) {
                add(step, -jet.residual()[row], inverse.column(row));
                vanishes &= Math.abs(jet.residual()[row]) <= noise(jet, x, row);
            }
            double slid = 0;
            if (jet.residual().length < x.length && round < SLIDING_ROUNDS) {
                double amount = slide.after(jet, x, step, inverse.tangent());
                add(step, amount, inverse.tangent());
                slid = Math.abs(amount) * length(times(jet.velocity(), inverse.tangent()));
            }
            if (vanishes) {
                double doubt = doubt(jet, x, inverse);
                if (slid <= doubt) {
                    return Optional.of(new Solution(new Seed(piece, x), jet.place(), doubt, outside(piece, x, jet)));
                }
            }
            double longest = STRIDE;
            for (int i = 0; i < x.length; i++) {
                double width = piece.high(i) - piece.low(i);
                longest = Math.max(longest, Math.abs(step[i]) / width);
                if (!(excess(piece, x, i) <= STRIDE * width)) {
                    return Optional.empty();
                }
            }
            x = plus(x, STRIDE / longest, step);
        }
        return Optional.empty();
    }

    /** The rounding of an equation, and what the rounding of the unknowns adds. */
    private static double noise(Jet jet, double[] x, int row) {
        double noise = jet.noise()[row];
        for (int i = 0; i < x.length; i++) {
            noise += Math.abs(jet.jacobian()[row][i]) * Math.ulp(x[i]);
        }
        return noise;
    }

    private static double doubt(Jet jet, double[] x, Inverse inverse) {
        double doubt = 0;
        for (int row = 0; row < jet.residual().length; row++) {
            doubt += 2 * noise(jet, x, row) * length(times(jet.velocity(), inverse.column(row)));
        }
        return doubt;
    }

    private static double outside(Piece piece, double[] x, Jet jet) {
        double outside = 0;
        for (int i = 0; i < x.length; i++) {
            outside = Math.max(outside, excess(piece, x, i) * jet.speeds()[i]);
        }
        return outside;
    }

    static double excess(Piece piece, double[] x, int unknown) {
        return Math.max(piece.low(unknown) - x[unknown], x[unknown] - piece.high(unknown));
    }
}
