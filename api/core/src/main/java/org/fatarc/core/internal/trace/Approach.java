package org.fatarc.core.internal.trace;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Newton;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/** Finds a point of a cell at which the inputs are proven to be within the contact distance. */
final class Approach {
    private final CurveSystem system;
    private final Newton newton;
    private final double contact;
    private final int n;

    Approach(CurveSystem traced, double contact) {
        this.contact = contact;
        system = traced.unmixed();
        newton = new Newton(system);
        n = system.unknowns();
    }

    Residue.@Nullable Witness in(double[] cell) {
        double[] centre = new double[n];
        double reach = 0;
        for (int j = 0; j < n; j++) {
            centre[j] = (Boxes.middle(cell, j) + 1) - 1;
            reach = Math.max(reach, 2 * Boxes.width(cell, j));
        }
        system.expandAt(centre);
        double[] offset = new double[n];
        if (reach > 0) {
            newton.approach(offset, reach);
        }
        Arrays.setAll(offset, j -> Math.max(-centre[j], Math.min(1 - centre[j], offset[j])));
        double[] values = new double[n - 1];
        system.sample(offset, values, new double[n * (n - 1)]);
        double[] point = new double[system.dimension()];
        Arrays.setAll(point, axis -> system.origin()[axis] + system.image()[axis] / system.image()[point.length]);

        Majorant equations =
                system.majorise(Arrays.stream(offset).map(Math::abs).toArray()).equations;
        double residual = Vectors.length(values) + (4 * system.degree() + 8) * UNIT * equations.value + equations.noise;
        double gap = residual / system.leastScale() * UP;
        Vectors.add(offset, 1, centre);
        return gap >= 0 && gap <= contact && !system.window().misses(Boxes.around(point, 0), contact)
                ? new Residue.Witness(point, offset, system.placements(), gap)
                : null;
    }
}
