package org.fatarc.core.internal.patch;

import java.util.List;
import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Rounding;

/** A point of space as a patch of degree 0 both ways. */
public final class Vertex implements Span {
    private final double[] at = new double[3];

    public Vertex(Point point, Frame frame) {
        for (int axis = 0; axis < 3; axis++) {
            at[axis] = (point.get(axis) - frame.origin(axis)) * frame.scale();
        }
    }

    @Override
    public double[] hull() {
        return Boxes.around(at, Rounding.UNIT);
    }

    @Override
    public Patch patch() {
        Net net = new Net(0, 0, new double[] {at[0], at[1], at[2], 1}, Rounding.UNIT, false);
        return new Patch(net, List.of(), null);
    }
}
