package org.fatarc.core.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReductionTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aBoxTenTimesSmallerIsReducedToAThousandth(int n) {
        List<Exact> system = cubicsThroughOrigin(n, new Random(n));
        double order = Math.log10(reduced(system, 1e-3) / reduced(system, 1e-4));
        assertThat(order).isBetween(2.9, 3.1);
    }

    @Test
    void noBoxLosesItsRoot() {
        Random random = new Random(5);
        for (int trial = 0; trial < 100; trial++) {
            double size = Math.pow(10, 1 - 6 * random.nextDouble() * random.nextDouble());
            assertThat(reduced(cubicsThroughOrigin(1 + trial % 3, random), size))
                    .isPositive();
        }
    }

    /** Two spheres meet highest where no partial derivative vanishes, which the published bounding box overlooks. */
    @Test
    void theTopOfALensIsKept() {
        double[] box = {-0.4, 0.1, -0.25, 0.25, 1.25, 1.75};
        List<FatSphere> shells = List.of(shell(box, -1, 0.2, 0.1), shell(box, 1, -0.3, 0.4));
        double[] part = Reduction.intersect(shells, 3).orElseThrow();
        // The spheres' circle has its centre at (0, -0.05, 0.25) and the normal (2, -0.5, 0.3), of squared length 4.34.
        double[] up = {-0.6 / 4.34, 0.15 / 4.34, 1 - 0.09 / 4.34};
        double along = Math.sqrt(2.25 - 4.34 / 4) / Vectors.length(up);
        double[] top = {along * up[0], -0.05 + along * up[1], 0.25 + along * up[2]};
        for (int axis = 0; axis < 3; axis++) {
            assertThat((top[axis] - box[2 * axis]) / 0.5).isBetween(part[2 * axis], part[2 * axis + 1]);
        }
        assertThat(top).containsExactly(new double[] {-0.151, -0.012, 1.318}, within(1e-3));
        assertThat(Boxes.diagonal(part)).as("the shells cut something off").isLessThan(1.7);
    }

    @Test
    void aFlatShellClipsToItsSlab() {
        double[] offsets = {-0.5, 0.5, -0.5, 0.5};
        assertThat(new FatSphere(-0.2, new double[] {2, 0}, 0, 0.1).clip(offsets))
                .isTrue();
        assertThat(offsets).containsExactly(new double[] {0.05, 0.15, -0.5, 0.5}, within(1e-14));
        assertThat(new FatSphere(0.2, new double[] {2, 0}, 0, 0.1).clip(offsets))
                .isFalse();
    }

    private static FatSphere shell(double[] box, double... centre) {
        Exact[] x = Exact.variables(3);
        Exact sphere = x[0].times(0).minus(2.25);
        for (int axis = 0; axis < 3; axis++) {
            sphere = sphere.plus(x[axis].minus(centre[axis]).power(2));
        }
        return FatSphere.around(sphere.polynomial().on(box));
    }

    /** The size to which a cube with the origin off its centre is reduced. The origin must stay inside. */
    private static double reduced(List<Exact> system, double size) {
        double[] box = new double[2 * system.size()];
        Arrays.setAll(box, i -> size * (i % 2 - 0.25));
        double[] part = Reduction.of(new Linearisation(
                        system.stream().map(f -> f.polynomial().on(box)).toList()))
                .orElseThrow();
        for (int axis = 0; axis < system.size(); axis++) {
            assertThat(-box[2 * axis] / size).isBetween(part[2 * axis], part[2 * axis + 1]);
        }
        return size * Boxes.diagonal(part);
    }

    private static List<Exact> cubicsThroughOrigin(int n, Random random) {
        List<Exact> system = new ArrayList<>();
        for (Exact own : Exact.variables(n)) {
            Exact f = own.times(3);
            for (int degree = 1; degree <= 3; degree++) {
                Exact linear = own.times(0);
                for (Exact x : Exact.variables(n)) {
                    linear = linear.plus(x.times(random.nextInt(-99, 100) / 100.0));
                }
                f = f.plus(linear.power(degree));
            }
            system.add(f);
        }
        return system;
    }
}
