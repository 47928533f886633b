package org.fatarc.pictures;

import org.jspecify.annotations.Nullable;

/** A point or direction of the picture, in pixels: x to the right, y down, z away from the eye. */
record Vec(double x, double y, double z) {
    Vec plus(double factor, Vec other) {
        return new Vec(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    Vec minus(Vec other) {
        return plus(-1, other);
    }

    Vec times(double factor) {
        return new Vec(factor * x, factor * y, factor * z);
    }

    Vec towards(Vec other, double fraction) {
        return plus(fraction, other.minus(this));
    }

    double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    double dot(double otherX, double otherY, double otherZ) {
        return x * otherX + y * otherY + z * otherZ;
    }

    Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** Zero stays zero. */
    Vec unit() {
        double length = Math.sqrt(dot(this));
        return length == 0 ? this : times(1 / length);
    }

    /** The distance on the page, where depth does not count. */
    double flatDistance(Vec other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    /** The distance on the page from the segment between two points. */
    double flatDistance(Vec from, Vec to) {
        return flatDistance(x, y, from, to);
    }

    static double flatDistance(double x, double y, Vec from, Vec to) {
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double along = (x - from.x) * dx + (y - from.y) * dy;
        double squared = dx * dx + dy * dy;
        double share = along <= 0 ? 0 : along >= squared ? 1 : along / squared;
        double offX = x - from.x - share * dx;
        double offY = y - from.y - share * dy;
        return Math.sqrt(offX * offX + offY * offY);
    }

    /** Written out for the same reason as {@link Paint#equals}. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Vec vec
                && Double.compare(x, vec.x) == 0
                && Double.compare(y, vec.y) == 0
                && Double.compare(z, vec.z) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * Double.hashCode(x) + Double.hashCode(y)) + Double.hashCode(z);
    }
}
