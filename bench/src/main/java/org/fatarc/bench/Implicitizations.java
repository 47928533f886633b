package org.fatarc.bench;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.fatarc.core.Implicitization;
import org.fatarc.core.Job;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Result;
import org.fatarc.core.Value;
import org.openjdk.jmh.annotations.Param;

/** The equation of a wavy bicubic patch, with its proven bounds. */
public class Implicitizations extends Workload {
    @Param({"2", "4", "6"})
    public int degree;

    @Override
    Function<Job, Result> prepare() {
        Random random = new Random(1);
        double[] xyz = new double[48];
        for (int j = 0, at = 0; j < 4; j++) {
            for (int i = 0; i < 4; i++) {
                xyz[at++] = i + random.nextDouble(-0.2, 0.2);
                xyz[at++] = j + random.nextDouble(-0.2, 0.2);
                xyz[at++] = random.nextDouble(-0.8, 0.8);
            }
        }
        NurbsSurface patch = NurbsSurface.of(Knots.bezier(3), Knots.bezier(3), xyz);
        return Implicitization.of(List.of(patch)).withDegree(degree)::run;
    }

    @Override
    boolean isAnswer(Result result) {
        return result.values().get("implicit") instanceof Value.Members implicit
                && implicit.members().get("bound") instanceof Value.Real;
    }
}
