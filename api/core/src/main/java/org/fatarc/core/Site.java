package org.fatarc.core;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fatarc.core.internal.voronoi.Seed;
import org.jspecify.annotations.Nullable;

/**
 * A site of a {@link Voronoi} diagram: a distance from every point q of the plane. Below, d is q - (x, y). Each factory
 * throws {@link InvalidInputException} for a value that is out of range, or beyond 1e60 in size.
 */
public final class Site {
    private static final double LARGEST = 1e60;
    private static final int HIGHEST_POWER = 64;

    private final Seed seed;
    private final Optional<String> name;

    private Site(Seed seed, Optional<String> name) {
        this.seed = seed;
        this.name = name;
    }

    private Site(Seed seed) {
        this(seed, Optional.empty());
    }

    /** |d|. */
    public static Site euclidean(double x, double y) {
        return apollonius(x, y, 0);
    }

    /** |d|^2 - r^2, with r not negative. */
    public static Site power(double x, double y, double r) {
        return new Site(new Seed.Power(number("x", x), number("y", y), radius(r)));
    }

    /** |d| - r, with r not negative. */
    public static Site apollonius(double x, double y, double r) {
        return new Site(new Seed.Disc(number("x", x), number("y", y), radius(r)));
    }

    /** d^T M d - w, with M positive definite. */
    public static Site anisotropic(double x, double y, double m11, double m12, double m22, double w) {
        Seed seed = new Seed.Quadric(
                number("x", x),
                number("y", y),
                positive("m11", m11),
                number("m12", m12),
                positive("m22", m22),
                number("w", w));
        if (new BigDecimal(m12).pow(2).compareTo(new BigDecimal(m11).multiply(new BigDecimal(m22))) >= 0) {
            throw new InvalidInputException("the matrix must be positive definite: m12^2 must be below m11 m22");
        }
        return new Site(seed);
    }

    /** v |d|^2 - w, with v above zero. */
    public static Site moebius(double x, double y, double v, double w) {
        return anisotropic(x, y, positive("v", v), 0, v, w);
    }

    /** dx^p + dy^p, with p even and from 2 to 64. */
    public static Site lp(double x, double y, int p) {
        if (p < 2 || p > HIGHEST_POWER || p % 2 != 0) {
            throw new InvalidInputException("p must be an even number from 2 to " + HIGHEST_POWER + ", not " + p);
        }
        return p == 2 ? power(x, y, 0) : new Site(new Seed.Norm(number("x", x), number("y", y), p));
    }

    /** The distance to the ellipse with half axes a and b, of which a is turned anticlockwise from the x axis. */
    public static Site ellipse(double x, double y, double a, double b, double degrees) {
        double major = Math.max(positive("a", a), positive("b", b));
        double turn = (number("angle", degrees) % 180 + (a < b ? 90 : 0)) % 180;
        turn = a == b ? 0 : turn < 0 ? turn + 180 : turn + 0.0;
        return new Site(new Seed.Ellipse(number("x", x), number("y", y), major, Math.min(a, b), turn));
    }

    /** Any polynomial in x and y. */
    public static Site polynomial(Polynomial distance) {
        if (!List.of("x", "y").containsAll(distance.variables())) {
            throw new InvalidInputException(
                    "a distance is a formula in x and y, not in " + String.join(", ", distance.variables()));
        }
        return new Site(new Seed.Formula(distance));
    }

    /** The same site with a name, which labels its regions. It may be any text. */
    public Site withName(String name) {
        return new Site(seed, Optional.of(name));
    }

    public Optional<String> name() {
        return name;
    }

    Seed seed() {
        return seed;
    }

    /** Adding zero leaves one zero of the two, so that equal sites are equal objects. */
    private static double number(String name, double value) {
        if (!(Math.abs(value) <= LARGEST)) {
            throw new InvalidInputException(name + " must be a number of at most 1e60 in size, not " + value);
        }
        return value + 0.0;
    }

    private static double positive(String name, double value) {
        if (number(name, value) <= 0) {
            throw new InvalidInputException(name + " must be above zero, not " + value);
        }
        return value;
    }

    private static double radius(double value) {
        if (value < 0) {
            throw new InvalidInputException("r must not be negative, but is " + value);
        }
        return number("r", value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Site site && seed.equals(site.seed) && name.equals(site.name);
    }

    @Override
    public int hashCode() {
        return Objects.hash(seed, name);
    }

    @Override
    public String toString() {
        return name.map(text -> text + ": ").orElse("") + seed;
    }
}
