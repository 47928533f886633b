package org.fatarc.host.internal.document;

import java.util.Arrays;
import java.util.List;
import org.fatarc.core.Box;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Point;
import org.fatarc.core.Transform;

/**
 * Where a shape or a group stands: scaled and turned about its pivot, then moved.
 *
 * @param turn degrees about x, then y, then z
 */
public record Placement(Point move, Point turn, double scale, Point pivot) {
    private static final Point ZERO = Point.of(0, 0, 0);
    private static final List<Point> AXES = List.of(Point.of(1, 0, 0), Point.of(0, 1, 0), Point.of(0, 0, 1));
    public static final Placement NONE = new Placement(ZERO, ZERO, 1, ZERO);

    public Placement {
        for (Point point : List.of(move, turn, pivot)) {
            if (point.dimension() != 3 || !Arrays.stream(point.toArray()).allMatch(Double::isFinite)) {
                throw new InvalidInputException("expected three finite numbers, not " + point);
            }
        }
        if (!(scale > 0 && Double.isFinite(scale))) {
            throw new InvalidInputException("the scale must be above zero, not " + scale);
        }
    }

    /** No change yet, with the pivot in the middle of a box. */
    static Placement about(Box box) {
        return new Placement(
                ZERO,
                ZERO,
                1,
                Transform.scaling(0.5).apply(Transform.translation(box.min()).apply(box.max())));
    }

    public Placement withMove(Point move) {
        return new Placement(move, turn, scale, pivot);
    }

    public Placement withTurn(Point turn) {
        return new Placement(move, turn, scale, pivot);
    }

    public Placement withScale(double scale) {
        return new Placement(move, turn, scale, pivot);
    }

    Placement movedBy(Point shift) {
        return withMove(Transform.translation(shift).apply(move));
    }

    public Transform transform() {
        Transform linear = Transform.scaling(scale);
        for (int axis = 0; axis < 3; axis++) {
            linear = turn.get(axis) == 0 ? linear : linear.then(turnAbout(axis, 1));
        }
        // The pivot's drift is exactly zero without a turn or a scale, so a plain move is not rounded.
        Point drifted = linear.apply(pivot);
        double[] shift = new double[3];
        Arrays.setAll(shift, axis -> move.get(axis) + (pivot.get(axis) - drifted.get(axis)));
        return linear.then(Transform.translation(Point.of(shift)));
    }

    /** The vector that this placement turns and scales into the given one. */
    Point inOwnFrame(Point vector) {
        return turnAbout(2, -1)
                .then(turnAbout(1, -1))
                .then(turnAbout(0, -1))
                .then(Transform.scaling(1, scale))
                .apply(vector);
    }

    private Transform turnAbout(int axis, int sign) {
        return Transform.rotation(AXES.get(axis), Math.toRadians(sign * turn.get(axis) % 360));
    }
}
