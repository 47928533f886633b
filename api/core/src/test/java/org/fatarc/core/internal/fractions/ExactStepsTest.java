package org.fatarc.core.internal.fractions;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fatarc.core.Job;
import org.fatarc.core.internal.algebra.Ratio;
import org.junit.jupiter.api.Test;

/** The steps that the proofs rest on, one at a time. */
class ExactStepsTest {
    private final Random random = new Random(2);

    private static List<Map<List<Integer>, BigInteger>> polynomials(String... equations) {
        return Systems.of("", equations).polynomials();
    }

    private static Ratio ratio(long top, long bottom) {
        return new Ratio(BigInteger.valueOf(top), BigInteger.valueOf(bottom));
    }

    @Test
    void inverseLeavesNothingOffTheDiagonal() {
        int inverted = 0;
        for (int trial = 0; trial < 300; trial++) {
            int n = 1 + trial % 5;
            BigInteger[][] matrix = new BigInteger[n][];
            for (int i = 0; i < n; i++) {
                matrix[i] = random.longs(n, -2, 3).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
            }
            List<BigInteger[]> rows = Inverse.of(matrix).orElse(List.of());
            inverted += rows.isEmpty() ? 0 : 1;
            for (int i = 0; i < rows.size(); i++) {
                for (int j = 0; j < n; j++) {
                    BigInteger sum = BigInteger.ZERO;
                    for (int k = 0; k < n; k++) {
                        sum = sum.add(rows.get(i)[k].multiply(matrix[k][j]));
                    }
                    assertThat(sum.signum() != 0).isEqualTo(i == j);
                }
            }
        }
        assertThat(inverted).isGreaterThan(200);
    }

    @Test
    void simplestFractionHasTheLeastDenominator() {
        for (int trial = 0; trial < 500; trial++) {
            long low = random.nextInt(4000) - 2000L;
            long high = low + random.nextInt(30);
            long bottom = 1;
            while (Math.floorDiv(high * bottom, 997) * 997 < low * bottom) {
                bottom++;
            }
            Ratio found = Ratio.simplest(ratio(low, 997), ratio(high, 997));
            assertThat(found.bottom()).isEqualTo(bottom);
            assertThat(found.isBelow(ratio(low, 997)) || ratio(high, 997).isBelow(found))
                    .isFalse();
        }
    }

    @Test
    void lowerBoundShiftsNeverPassARoot() {
        int shifts = 0;
        for (int trial = 0; trial < 200; trial++) {
            int top = 1 + random.nextInt(1 << (1 + trial % 20));
            int bottom = 1 + random.nextInt(64);
            Cell cell = Cell.of(
                    List.of(Homography.halfLine(1), Homography.halfLine(1)),
                    Form.alike(polynomials("(" + bottom + "*x - " + top + ")*(1 + x + y) = 0", "y = 1"), 2));
            for (int step = 0; step < 6 && cell.shiftByLowerBound(0, List.of()); step++) {
                shifts++;
                assertThat(cell.isEmpty()).isFalse();
                assertThat((double) top / bottom).isBetween(cell.outline()[0], cell.outline()[1]);
            }
        }
        assertThat(shifts).isGreaterThan(100);
    }

    /** Opposite signs at the ends prove a root, but not that there is only one. */
    @Test
    void inclusionDoesNotTakeThreeRootsForOne() {
        Region unit = new Region(List.of(BigInteger.ZERO), List.of(BigInteger.valueOf(4)), 2);
        assertThat(verdict("4*x^3 = x", unit)).isEqualTo(Inclusion.Verdict.UNKNOWN);
        assertThat(verdict("x^3 = 4*x", unit)).isEqualTo(Inclusion.Verdict.ONE_ROOT);
        assertThat(verdict("x = 3", unit)).isEqualTo(Inclusion.Verdict.NO_ROOT);
    }

    private static Inclusion.Verdict verdict(String equation, Region region) {
        return new Inclusion(Form.alike(polynomials(equation), 1), region).verdict();
    }

    @Test
    void bothRootBoundsHoldAPlantedRoot() {
        Job job = Job.builder().start();
        for (int trial = 0; trial < 20; trial++) {
            int x = random.nextInt(2000) - 1000;
            int y = random.nextInt(2_000_000) - 1_000_000;
            String u = "(x - (" + x + "))";
            String v = "(y - (" + y + "))";
            var system = polynomials(u + "*(x + 1) + " + v + "*y = 0", u + "*y = " + (trial + 2) + "*" + v);
            Ratio size = ratio(Math.max(Math.abs(x), Math.abs(y)), 1);
            assertThat(Horizon.rootBound(system, job).orElseThrow().isBelow(size))
                    .isFalse();
            assertThat(new Elimination(system, job).rootBound().orElseThrow().isBelow(size))
                    .isFalse();
        }
    }
}
