package org.fatarc.pictures;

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
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double along = (x - from.x) * dx + (y - from.y) * dy;
        return flatDistance(along <= 0 ? from : from.towards(to, Math.min(1, along / (dx * dx + dy * dy))));
    }
}
