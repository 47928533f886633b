package org.fatarc.core.internal.patch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.fatarc.core.internal.numeric.Binomials;
import org.fatarc.core.internal.numeric.Vectors;
import org.junit.jupiter.api.Test;

/** Random sheets beside copies of themselves that are cut elsewhere, reversed, transposed, weighted and bent. */
class ClearanceTest {
    private static final int TRIALS = 20_000;

    @Test
    void piecesWithPointsWithinTheMarginAreNeverParted() {
        Random random = new Random(1);
        int closeCalls = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            double size = Math.pow(10, random.nextDouble(-9, -1));
            Net sheet = sheet(random, trial % 2 == 1);
            Net bent = bent(random, sheet, trial % 3 == 0 ? 0 : size);
            // Both parts hold the point, often on their borders, and the second is a little askew of it.
            double[] at = {random.nextInt(9) / 8.0, random.nextInt(9) / 8.0};
            double[] beside = {
                Math.abs(at[0] - size * random.nextInt(2) * random.nextDouble()),
                Math.abs(at[1] - size * random.nextInt(2) * random.nextDouble())
            };
            double margin = trial % 5 < 2 ? 0 : size;
            double[] shift = {0.2 * random.nextGaussian(), 0.2 * random.nextGaussian(), random.nextGaussian()};
            Vectors.normalise(shift, 0);
            double[] own = pointAt(sheet, at);
            double[] theirs = pointAt(bent, beside);
            for (int k = 0; k < 3; k++) {
                shift[k] = own[k] - theirs[k] + margin * shift[k];
            }
            Piece first = new Piece(partAround(random, sheet, at));
            Piece second = new Piece(turned(random, partAround(random, moved(bent, shift), beside)));
            assertThat(areParted(first, second, margin + 1e-14))
                    .as("trial %d", trial)
                    .isFalse();
            closeCalls += areParted(first, second, margin / 2) ? 1 : 0;
        }
        assertThat(closeCalls).isGreaterThan(TRIALS / 20);
    }

    @Test
    void aMovedCopyIsPartedInLargePiecesHoweverThinTheWall() {
        for (boolean rational : new boolean[] {false, true}) {
            Random random = new Random(2);
            int parted = 0;
            for (int trial = 0; trial < 200; trial++) {
                double wall = Math.pow(10, random.nextDouble(-10, -3));
                Net sheet = sheet(random, rational);
                double[] at = {random.nextInt(9) / 8.0, random.nextInt(9) / 8.0};
                Net copy = moved(sheet, new double[] {0.1 * wall, 0, wall});
                Piece first = new Piece(partAround(random, sheet, at));
                Piece second = new Piece(turned(random, partAround(random, copy, at)));
                parted += areParted(first, second, wall / 100) ? 1 : 0;
            }
            assertThat(parted).isGreaterThan(rational ? 100 : 180);
        }
    }

    private static boolean areParted(Piece first, Piece second, double margin) {
        return Clearance.of(first, second, first.slab().sightOf(second.slab()), margin) == Clearance.Verdict.APART;
    }

    private static Net sheet(Random random, boolean rational) {
        int degreeU = 1 + random.nextInt(4);
        int degreeV = 1 + random.nextInt(4);
        double shear = random.nextDouble(-0.3, 0.3);
        double wave = random.nextDouble(0.15);
        double[] c = new double[4 * (degreeU + 1) * (degreeV + 1)];
        for (int at = 0; at < c.length; at += 4) {
            double u = at / 4 % (degreeU + 1) / (double) degreeU - 0.5;
            double v = Math.floorDiv(at / 4, degreeU + 1) / (double) degreeV - 0.5;
            c[at + 3] = rational ? random.nextDouble(0.6, 0.9) : 1;
            c[at] = c[at + 3] * (u + shear * v + 0.3 * wave * random.nextDouble(-1, 1));
            c[at + 1] = c[at + 3] * (v + 0.3 * wave * random.nextDouble(-1, 1));
            c[at + 2] = c[at + 3] * (0.4 + wave * random.nextDouble(-1, 1));
        }
        return new Net(degreeU, degreeV, c, 0, rational);
    }

    /** Changes the heights, or the weights, or both. */
    private static Net bent(Random random, Net net, double size) {
        double[] c = net.coefficients();
        double lift = size * random.nextInt(2);
        double weigh = size * random.nextInt(2);
        for (int at = 0; at < c.length; at += 4) {
            c[at + 2] += lift * random.nextDouble(-1, 1);
            double factor = 1 - weigh * random.nextDouble();
            for (int k = 0; k < 4; k++) {
                c[at + k] *= weigh > 0 ? 0.5 * factor : 1;
            }
        }
        return new Net(net.degreeU, net.degreeV, c, 0, net.rational || weigh > 0);
    }

    private static Net moved(Net net, double[] shift) {
        double[] c = net.coefficients();
        for (int at = 0; at < c.length; at++) {
            c[at] += at % 4 == 3 ? 0 : shift[at % 4] * c[at | 3];
        }
        return new Net(net.degreeU, net.degreeV, c, 0, net.rational);
    }

    private static Net partAround(Random random, Net net, double[] point) {
        Net part = net;
        for (int axis = 0; axis < 2; axis++) {
            double at = point[axis];
            for (int cuts = random.nextInt(4); cuts > 0; cuts--) {
                int which = at == 0.5 ? random.nextInt(2) : at < 0.5 ? 0 : 1;
                part = part.halves(axis)[which];
                at = 2 * at - which;
            }
        }
        return part;
    }

    private static Net turned(Random random, Net net) {
        boolean exchange = random.nextBoolean();
        boolean reverseU = random.nextBoolean();
        boolean reverseV = random.nextBoolean();
        int p = net.degreeU;
        int q = net.degreeV;
        double[] c = new double[net.coefficients.length];
        for (int j = 0; j <= q; j++) {
            for (int i = 0; i <= p; i++) {
                int from = (reverseU ? p - i : i) + (p + 1) * (reverseV ? q - j : j);
                int to = exchange ? j + (q + 1) * i : i + (p + 1) * j;
                System.arraycopy(net.coefficients, 4 * from, c, 4 * to, 4);
            }
        }
        return new Net(exchange ? q : p, exchange ? p : q, c, net.error, net.rational);
    }

    private static double[] pointAt(Net net, double[] at) {
        double[] sum = new double[4];
        for (int index = 0; index < net.coefficients.length; index++) {
            sum[index % 4] += net.coefficients[index]
                    * bernstein(net.degreeU, index / 4 % (net.degreeU + 1), at[0])
                    * bernstein(net.degreeV, index / 4 / (net.degreeU + 1), at[1]);
        }
        return new double[] {sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3]};
    }

    private static double bernstein(int degree, int i, double t) {
        return Binomials.of(degree, i) * Math.pow(t, i) * Math.pow(1 - t, degree - i);
    }
}
