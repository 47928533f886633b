package org.fatarc.core;

/** A closed box with edges along the axes. */
public record Box(Point min, Point max) {
    public Box {
        if (min.dimension() != max.dimension()) {
            throw new InvalidInputException("the corners of a box differ in dimension");
        }
        for (int axis = 0; axis < min.dimension(); axis++) {
            if (!(min.get(axis) <= max.get(axis))) {
                throw new InvalidInputException("a box cannot run from " + min + " to " + max);
            }
        }
    }

    /** The smallest box that holds both. */
    public Box union(Box other) {
        double[] low = min.toArray();
        double[] high = max.toArray();
        for (int axis = 0; axis < low.length; axis++) {
            low[axis] = Math.min(low[axis], other.min.get(axis));
            high[axis] = Math.max(high[axis], other.max.get(axis));
        }
        return new Box(Point.of(low), Point.of(high));
    }

    public boolean contains(Point point) {
        for (int axis = 0; axis < min.dimension(); axis++) {
            if (!(min.get(axis) <= point.get(axis) && point.get(axis) <= max.get(axis))) {
                return false;
            }
        }
        return true;
    }

    public double diagonal() {
        return min.distanceTo(max);
    }
}
