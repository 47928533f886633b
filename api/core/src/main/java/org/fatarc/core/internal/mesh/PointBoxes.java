package org.fatarc.core.internal.mesh;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.fatarc.core.Box;
import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Boxes;

/** Boxes around exact points. */
final class PointBoxes {
    private PointBoxes() {}

    /** The box of the points' doubles. It meets another such box if the exact boxes meet. */
    static double[] of(Collection<ExactPoint> points) {
        double[] box = Boxes.empty(3);
        for (ExactPoint point : points) {
            for (int axis = 0; axis < 3; axis++) {
                Boxes.include(box, axis, point.get(axis), point.get(axis));
            }
        }
        return box;
    }

    static <T> BoxTree tree(List<T> items, Function<T, List<ExactPoint>> corners) {
        double[] boxes = new double[6 * items.size()];
        for (int i = 0; i < items.size(); i++) {
            System.arraycopy(of(corners.apply(items.get(i))), 0, boxes, 6 * i, 6);
        }
        return new BoxTree(boxes);
    }

    /** A box that holds the exact points, of which there is at least one. */
    static Box enclosure(Collection<ExactPoint> points) {
        double[] box = Boxes.empty(3);
        for (ExactPoint point : points) {
            for (int axis = 0; axis < 3; axis++) {
                double at = point.get(axis);
                boolean exact = point.isExact(axis);
                Boxes.include(box, axis, exact ? at : Math.nextDown(at), exact ? at : Math.nextUp(at));
            }
        }
        return toBox(box);
    }

    static Box toBox(double[] box) {
        return new Box(Point.of(box[0], box[2], box[4]), Point.of(box[1], box[3], box[5]));
    }
}
