package org.fatarc.core.internal.join;

/** A place of the frame where a curve ends, or turns a corner between two patches. */
public final class Joint {
    public final double[] point;

    /** The corner's angle in radians, or 0 at an end. */
    public final double turn;

    Joint(double[] point, double turn) {
        this.point = point;
        this.turn = turn;
    }
}
