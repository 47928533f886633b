package org.fatarc.core.internal.trim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.patch.ScalarNet;
import org.fatarc.core.internal.trace.Placement;

/** The pieces of a face's loops that may pass through one rectangle of its parameters. */
public final class Passages {
    private final List<ScalarNet[]> found = new ArrayList<>();
    private final double[] rectangle;

    private Passages(double[] rectangle) {
        this.rectangle = rectangle;
    }

    /** Each is w u, w v and w as polynomials in one variable, where the rectangle is the unit square. */
    public static List<ScalarNet[]> through(Placement placement) {
        Trim trim = placement.trim();
        if (trim == null) {
            return List.of();
        }
        Loops loops = trim.loops();
        Passages passages = new Passages(new double[] {
            loops.place(0, placement.u().start()), loops.place(0, placement.u().end()),
            loops.place(1, placement.v().start()), loops.place(1, placement.v().end())
        });
        loops.roots.forEach(passages::gather);
        return passages.found;
    }

    private void gather(Stroke stroke) {
        if (!Boxes.meet(stroke.box, rectangle, 8 * Rounding.UNIT)) {
            return;
        }
        if (stroke.isCompound()) {
            Arrays.stream(stroke.halves()).forEach(this::gather);
        } else if (!stroke.isSpent()) {
            ScalarNet[] path = stroke.homogeneous();
            found.add(new ScalarNet[] {local(path, 0), local(path, 1), path[2]});
        }
    }

    private ScalarNet local(ScalarNet[] path, int axis) {
        double start = rectangle[2 * axis];
        double width = Boxes.width(rectangle, axis);
        double rounding = 2 * Rounding.UNIT * (Math.abs(start) + Math.abs(rectangle[2 * axis + 1]));
        ScalarNet moved = path[axis]
                .plus(-start, path[2])
                .blurred(rounding * path[2].magnitude())
                .times(1 / width);
        return moved.blurred((2 * rounding / width + 2 * Rounding.UNIT) * moved.magnitude());
    }
}
