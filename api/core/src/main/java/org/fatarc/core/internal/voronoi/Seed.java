package org.fatarc.core.internal.voronoi;

import org.fatarc.core.Polynomial;

/** What defines a site's distance, with d the offset from (x, y). Equal seeds have equal distances. */
public sealed interface Seed {
    /** |d| - r. */
    record Disc(double x, double y, double r) implements Seed {}

    /** The distance to an ellipse with a at least b, and an angle from 0 up to 180. */
    record Ellipse(double x, double y, double a, double b, double degrees) implements Seed {}

    /** |d|^2 - r^2. */
    record Power(double x, double y, double r) implements Seed {}

    /** d^T M d - w. */
    record Quadric(double x, double y, double m11, double m12, double m22, double w) implements Seed {}

    /** dx^p + dy^p. */
    record Norm(double x, double y, int p) implements Seed {}

    record Formula(Polynomial distance) implements Seed {}
}
