package org.fatarc.core.internal.intersect;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import org.fatarc.core.internal.overlap.ZeroSet;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.ScalarNet;

/** A plane, whose height on a patch is multiplied by the weight and the length of the normal. */
record LevelZeros(Level level) implements ZeroSet {
    @Override
    public boolean meets(double[] box, double distance) {
        return level.meets(box, distance);
    }

    @Override
    public boolean appliesIn(double[] box, double distance) {
        return true;
    }

    @Override
    public ScalarNet height(Net patch) {
        ScalarNet height = patch.weight()
                .times(-level.offset)
                .blurred(level.offsetError * patch.weight().magnitude());
        for (int axis = 0; axis < 3; axis++) {
            height = height.plus(level.normal[axis], patch.coordinate(axis));
        }
        return height;
    }

    @Override
    public double allowance(Net patch, double distance) {
        return distance * patch.weight().lower() * level.normalLength / UP / UP;
    }
}
