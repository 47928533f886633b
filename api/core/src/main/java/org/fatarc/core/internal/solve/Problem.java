package org.fatarc.core.internal.solve;

import java.util.List;
import java.util.function.Consumer;
import org.fatarc.core.internal.numeric.Boxes;

/** A square system on its domain, and how finely its axes can be divided. */
final class Problem {
    final int n;
    final List<Expandable> equations;
    final double[] domain;

    /** Whether an expansion stays accurate to rounding on however small a box. */
    final boolean exact;

    /** Sees the cells that hold roots or stay undecided. */
    final Consumer<double[]> listener;

    /** Doubles crowd around zero, so each axis needs a length at which to stop there. */
    private final double[] floors;

    Problem(List<Expandable> equations, double[] domain, double tolerance, boolean exact, Consumer<double[]> listener) {
        n = equations.size();
        if (domain.length != 2 * n) {
            throw new IllegalArgumentException(n + " equations on a box of " + domain.length / 2 + " axes");
        }
        this.equations = equations;
        this.domain = domain;
        this.exact = exact;
        this.listener = listener;
        floors = new double[n];
        // Where one unknown may be huge, another may be as tiny.
        double reach = 1;
        for (double end : domain) {
            reach = Math.max(reach, Math.abs(end));
        }
        for (int axis = 0; axis < n; axis++) {
            double width = Boxes.width(domain, axis);
            double unit = Math.min(Math.min(1, width > 0 ? width : 1), 0x1p20 * tolerance);
            floors[axis] = Math.max(0x1p-64 * unit / reach, 0x1p-900);
        }
    }

    /** The least radius of a cell at a coordinate. */
    double grain(int axis, double at) {
        return Math.max(floors[axis], Math.ulp(at));
    }

    /** A box's side, in grains. */
    double grains(double[] box, int axis) {
        return Boxes.width(box, axis) / grain(axis, Math.max(-box[2 * axis], box[2 * axis + 1]));
    }

    /** A box's longest side, in its coarsest grain. */
    double coarseGrains(double[] box) {
        double side = 0;
        double grain = 0;
        for (int axis = 0; axis < n; axis++) {
            side = Math.max(side, Boxes.width(box, axis));
            grain = Math.max(grain, grain(axis, Math.max(-box[2 * axis], box[2 * axis + 1])));
        }
        return side / grain;
    }

    /** A box's side, as a share of the domain's. */
    double share(double[] box, int axis) {
        return Boxes.width(box, axis) / Math.max(Boxes.width(domain, axis), floors[axis]);
    }

    static boolean holds(double[] outer, double[] inner) {
        for (int i = 0; i < outer.length; i += 2) {
            if (!(outer[i] <= inner[i] && inner[i + 1] <= outer[i + 1])) {
                return false;
            }
        }
        return true;
    }
}
