package org.fatarc.core;

/** The plane ax + by + cz = d. The normal (a, b, c) need not have unit length. */
public record Plane(double a, double b, double c, double d) {
    public Plane {
        if (!(Double.isFinite(a) && Double.isFinite(b) && Double.isFinite(c) && Double.isFinite(d))) {
            throw new InvalidInputException("a plane needs finite coefficients");
        }
        if (a == 0 && b == 0 && c == 0) {
            throw new InvalidInputException("the plane's normal (a, b, c) is zero");
        }
    }

    /** The parallel plane that far along the normal. */
    public Plane offset(double distance) {
        return new Plane(a, b, c, d + distance * StrictMath.hypot(StrictMath.hypot(a, b), c));
    }
}
