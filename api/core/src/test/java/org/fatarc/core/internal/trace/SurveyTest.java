package org.fatarc.core.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.fatarc.core.internal.intersect.PairSystem;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Quads;
import org.junit.jupiter.api.Test;

class SurveyTest {
    @Test
    void driftBoundsTheChangeOfTheFollowingColumns() {
        Random random = new Random(7);
        for (int trial = 0; trial < 200; trial++) {
            PairSystem system = PairSystem.withinOneSurface();
            system.load(Quads.rational(random), Quads.rational(random));
            Gap gap = new Gap(system, new double[] {0.5, 0.5, 0.5, 0.5}, 0.1);
            assertThat(gap.free).containsExactly(0, 1);
            double[] reach = new double[4];
            Arrays.setAll(reach, j -> j < 2 ? 0.2 : 0.001);
            double drift = Survey.drift(gap, system.majorise(reach), reach);
            double[] corner = new double[4];
            Arrays.setAll(corner, j -> random.nextBoolean() ? reach[j] : -reach[j]);
            double[] centre = followingColumns(gap, new double[4]);
            double weight = freeWeight(gap, new double[4]);
            assertThat(weight * Vectors.distance(followingColumns(gap, corner), centre))
                    .isLessThanOrEqualTo(drift);
        }
    }

    private static double[] followingColumns(Gap gap, double[] at) {
        double weight = freeWeight(gap, at);
        double[] jacobian = new double[12];
        gap.system.evaluate(at, new double[3], jacobian);
        double[] columns = new double[6];
        Arrays.setAll(columns, i -> jacobian[3 * gap.following[0] + i] / weight);
        return columns;
    }

    private static double freeWeight(Gap gap, double[] at) {
        gap.system.locate(at);
        return gap.system.image()[3];
    }
}
