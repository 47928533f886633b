package org.fatarc.core.internal.patch;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds the enclosures of random pieces, down to the size of rounding, against points in long decimals. */
class PieceTest {
    private static final MathContext DIGITS = new MathContext(50);

    @Test
    void aSlabHoldsItsPieceAndTouchesIt() {
        Random random = new Random(1);
        double fullest = 0;
        for (int trial = 0; trial < 120; trial++) {
            Net net = net(random, trial);
            Piece piece = descend(random, net, trial % 3 == 0 ? random.nextInt(90) : random.nextInt(10));
            Slab slab = piece.slab();
            for (int sample = 0; sample < 9; sample++) {
                BigDecimal[] point = pointAt(net, piece, sample % 3 / 2.0, 0.5 * Math.floorDiv(sample, 3));
                double x = point[0].subtract(new BigDecimal(slab.centreX)).doubleValue();
                double y = point[1].subtract(new BigDecimal(slab.centreY)).doubleValue();
                double z = point[2].subtract(new BigDecimal(slab.centreZ)).doubleValue();
                assertThat(Math.abs(slab.axes.u(x, y, z))).as("trial %d", trial).isLessThanOrEqualTo(slab.halfU);
                assertThat(Math.abs(slab.axes.v(x, y, z))).as("trial %d", trial).isLessThanOrEqualTo(slab.halfV);
                assertThat(Math.abs(slab.axes.n(x, y, z))).as("trial %d", trial).isLessThanOrEqualTo(slab.halfN);
                fullest = Math.max(fullest, Math.abs(slab.axes.n(x, y, z)) / slab.halfN);
            }
        }
        assertThat(fullest).isGreaterThan(0.95);
    }

    @Test
    void aProvenSignHoldsOutToTheWidenedDomain() {
        Random random = new Random(2);
        int proven = 0;
        for (int trial = 0; trial < 400; trial++) {
            Net net = net(random, trial % 24);
            Piece piece = descend(random, net, 2 + random.nextInt(7));
            double beyond = random.nextInt(3) / 4.0;
            double[] normal = {random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1)};
            int[] signs = new int[2];
            piece.secants(0, beyond).signsAlong(normal, signs);
            for (int sample = 0; sample < 4 && signs[0] != 0 && !(net.rational && beyond > 0); sample++) {
                double v = sample < 2 ? -beyond : 1 + beyond - 1.0 / 64;
                BigDecimal[] from = pointAt(net, piece, sample % 2, v);
                BigDecimal[] to = pointAt(net, piece, sample % 2, v + 1.0 / 64);
                double rise = 0;
                for (int axis = 0; axis < 3; axis++) {
                    rise += normal[axis] * to[axis].subtract(from[axis]).doubleValue();
                }
                assertThat(rise * signs[0]).as("trial %d", trial).isPositive();
                proven++;
            }
        }
        assertThat(proven).isGreaterThan(300);
    }

    /** A quarter have a pole, and half have weights. */
    private static Net net(Random random, int trial) {
        int degreeU = 1 + random.nextInt(trial < 100 ? 4 : 12);
        int degreeV = 1 + random.nextInt(trial < 100 ? 4 : 12);
        boolean rational = trial % 2 == 1;
        double[] c = new double[4 * (degreeU + 1) * (degreeV + 1)];
        for (int at = 0; at < c.length; at += 4) {
            int i = at / 4 % (degreeU + 1);
            int j = at / 4 / (degreeU + 1);
            double spread = trial % 8 < 2 && j == 0 ? 0 : 1;
            c[at + 3] = rational ? Math.pow(0.1, random.nextDouble()) : 1;
            c[at] = c[at + 3] * spread * (i / (double) degreeU - 0.5 + random.nextDouble(-0.2, 0.2));
            c[at + 1] = c[at + 3] * (j / (double) degreeV - 0.5 + spread * random.nextDouble(-0.2, 0.2));
            c[at + 2] = c[at + 3] * (0.6 + spread * random.nextDouble(-0.3, 0.3));
        }
        return new Net(degreeU, degreeV, c, 0, rational);
    }

    private static Piece descend(Random random, Net net, int depth) {
        Piece piece = new Piece(net);
        for (int level = 0; level < depth; level++) {
            piece = piece.split(level % 2)[random.nextInt(2)];
        }
        return piece;
    }

    private static BigDecimal[] pointAt(Net net, Piece piece, double shareU, double shareV) {
        double[] domain = new double[4];
        piece.domain(domain, 0);
        BigDecimal[] sums = new BigDecimal[4];
        for (int k = 0; k < 4; k++) {
            BigDecimal[] column = new BigDecimal[net.degreeV + 1];
            for (int j = 0; j <= net.degreeV; j++) {
                BigDecimal[] row = new BigDecimal[net.degreeU + 1];
                for (int i = 0; i <= net.degreeU; i++) {
                    row[i] = new BigDecimal(net.coefficients[4 * (j * row.length + i) + k]);
                }
                column[j] = casteljau(row, domain[0], domain[1], shareU);
            }
            sums[k] = casteljau(column, domain[2], domain[3], shareV);
        }
        return new BigDecimal[] {
            sums[0].divide(sums[3], DIGITS), sums[1].divide(sums[3], DIGITS), sums[2].divide(sums[3], DIGITS)
        };
    }

    private static BigDecimal casteljau(BigDecimal[] c, double from, double to, double share) {
        BigDecimal t = new BigDecimal(from).add(new BigDecimal(to - from).multiply(new BigDecimal(share)));
        for (int last = c.length - 1; last > 0; last--) {
            for (int i = 0; i < last; i++) {
                c[i] = c[i].add(t.multiply(c[i + 1].subtract(c[i])), DIGITS);
            }
        }
        return c[0];
    }
}
