package org.fatarc.host.internal.viewport;

import org.jspecify.annotations.Nullable;

/** One drag of the move tool: the translation that keeps a grabbed point under the pointer. */
record Move(
        Vec grabbed, double fromX, double fromY, @Nullable Vec axis) {
    /** Locks to an axis, or frees the move if it is locked to that one already. */
    Move toggled(Vec wanted) {
        return new Move(grabbed, fromX, fromY, wanted.equals(axis) ? null : wanted);
    }

    /** In the plane of the view, or along the axis. */
    Vec translation(Camera camera, double x, double y) {
        if (axis != null) {
            double along = stationOn(axis, camera, x, y) - stationOn(axis, camera, fromX, fromY);
            return axis.times(along).plus(Vec.ZERO);
        }
        double z = camera.toView(grabbed).z();
        return camera.turnBack(
                camera.under(x, y, z).minus(camera.under(fromX, fromY, z)).times(camera.span));
    }

    /** How far along the axis it comes closest to the line of sight; zero if it is seen end on. */
    private double stationOn(Vec direction, Camera camera, double x, double y) {
        Vec along = camera.turn(direction);
        Vec onSight = camera.under(x, y, 0);
        Vec sight = camera.under(x, y, 1).minus(onSight).unit();
        Vec across = along.plus(-along.dot(sight), sight);
        double squared = across.dot(across);
        return squared < 1e-3
                ? 0
                : camera.span * onSight.minus(camera.toView(grabbed)).dot(across) / squared;
    }
}
