package org.fatarc.core.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fatarc.core.internal.algebra.ExactForm;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReductionTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 7})
    void aBoxTenTimesSmallerIsReducedToAThousandth(int n) {
        Chart chart = cubicsThroughOrigin(n, new Random(n), false);
        double[] places = new double[n];
        Arrays.fill(places, 0.25);
        double order = Math.log10(reduced(chart, 1e-3, places) / reduced(chart, 1e-4, places));
        assertThat(order).isBetween(2.9, 3.1);
    }

    /** Half of the systems have a singular Jacobian, and a third of the roots lie on a side of their box. */
    @Test
    void noBoxLosesItsRoot() {
        Random random = new Random(5);
        int shrunk = 0;
        for (int trial = 0; trial < 1200; trial++) {
            int n = 1 + trial % 3;
            double size = Math.pow(10, 1 - 9 * random.nextDouble() * random.nextDouble());
            double[] places = random.doubles(n, -0.25, 1.25)
                    .map(place -> Math.max(0, Math.min(1, place)))
                    .toArray();
            double left = reduced(cubicsThroughOrigin(n, random, trial % 2 == 0), size, places);
            shrunk += left < size / 2 ? 1 : 0;
        }
        assertThat(shrunk).isGreaterThan(300);
    }

    /** Two spheres meet highest where no partial derivative vanishes, which the published bounding box overlooks. */
    @Test
    void theTopOfALensIsKept() {
        double[] centre = {-0.15, 0, 1.5};
        double[] offsets = {-1, 1, -1, 1, -1, 1};
        assertThat(Reduction.intersect(offsets, List.of(shell(centre, -1, 0.2, 0.1), shell(centre, 1, -0.3, 0.4))))
                .isTrue();
        // The spheres' circle has its centre at (0, -0.05, 0.25) and the normal (2, -0.5, 0.3), of squared length 4.34.
        double[] up = {-0.6 / 4.34, 0.15 / 4.34, 1 - 0.09 / 4.34};
        double along = Math.sqrt(2.25 - 4.34 / 4) / Vectors.length(up);
        double[] top = {along * up[0], -0.05 + along * up[1], 0.25 + along * up[2]};
        assertThat(top).containsExactly(new double[] {-0.151, -0.012, 1.318}, within(1e-3));
        for (int axis = 0; axis < 3; axis++) {
            assertThat(4 * (top[axis] - centre[axis])).isBetween(offsets[2 * axis], offsets[2 * axis + 1]);
        }
        assertThat(offsets[5]).as("the shells cut the top of the box off").isLessThan(0);
    }

    @Test
    void aFlatShellClipsToItsSlab() {
        double[] offsets = {-1, 1, -1, 1};
        assertThat(Fence.around(-0.2, new double[] {2, 0}, new double[2], 0.1).clip(offsets))
                .isTrue();
        assertThat(offsets).containsExactly(new double[] {0.05, 0.15, -1, 1}, within(1e-13));
        assertThat(Fence.around(0.2, new double[] {2, 0}, new double[2], 0.1).clip(offsets))
                .isFalse();
    }

    /** A sphere of radius 1.5, seen from a cube of radius 1/4. */
    private static Fence shell(double[] cube, double... centre) {
        double[] slopes = new double[3];
        Arrays.setAll(slopes, axis -> (cube[axis] - centre[axis]) / 2);
        double distance = 2 * Vectors.length(slopes);
        return Fence.around(distance * distance - 2.25, slopes, new double[] {0.0625, 0.0625, 0.0625}, 1e-12);
    }

    /** The size to which a cube around the origin is reduced. The origin must stay inside. */
    private static double reduced(Chart chart, double size, double[] places) {
        double[] box = new double[2 * places.length];
        Arrays.setAll(box, i -> size * (i % 2 - places[i / 2]));
        Cell cell = new Cell(new Chart.Place(chart, box).problem(), box);
        Reduction reduction = Reduction.of(cell);
        assertThat(reduction).isNotNull();
        double[] part = cell.enclose(reduction.offsets);
        assertThat(Problem.holds(part, new double[box.length])).isTrue();
        return Boxes.diagonal(part);
    }

    private static Chart cubicsThroughOrigin(int n, Random random, boolean singular) {
        List<Map<List<Integer>, BigInteger>> system = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            Map<List<Integer>, BigInteger> terms = new HashMap<>();
            for (int term = 0; term < 12 * n; term++) {
                int[] axes = random.ints(1 + term % 3, 0, n).toArray();
                terms.put(monomial(n, axes), BigInteger.valueOf(random.nextInt(-99, 100)));
            }
            terms.put(monomial(n, i), BigInteger.valueOf(200L * n));
            for (int axis = 0; singular && i == n - 1 && axis < n; axis++) {
                List<Integer> linear = monomial(n, axis);
                terms.put(linear, i == 0 ? BigInteger.ZERO : system.get(0).getOrDefault(linear, BigInteger.ZERO));
            }
            system.add(terms);
        }
        return new Chart(ExactForm.of(n, system));
    }

    private static List<Integer> monomial(int n, int... axes) {
        List<Integer> exponents = new ArrayList<>(Collections.nCopies(n, 0));
        for (int axis : axes) {
            exponents.set(axis, exponents.get(axis) + 1);
        }
        return exponents;
    }
}
