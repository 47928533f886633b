package org.fatarc.core.internal.distance;

import java.util.Optional;
import org.fatarc.core.internal.numeric.Binomials;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.ScalarNet;

/**
 * A surface swept by a ball, as one level of a function that changes no faster than a point moves. Its offsets are the
 * other levels.
 */
sealed interface Canal {
    /** How well three balls must fit a cone or a torus for it to be worth a try. */
    double FIT = 1e-7;

    /** The level of the surface itself. */
    double level();

    Axes axes();

    /** About the function's value, at a distance from the axis and a height. */
    double value(double radius, double height);

    /** Whether the function is proven above (side 1) or below (side -1) a level, within its blur of the whole part. */
    boolean clears(Smooth part, double level, int side);

    /** The cone or torus that three balls suggest, if any. */
    static Optional<Canal> through(double[][] centres, double[] radii) {
        double[] first = Vectors.minus(centres[1], centres[0]);
        double[] last = Vectors.minus(centres[2], centres[0]);
        double[] normal = Vectors.cross(first, last);
        double length = Vectors.length(last);
        boolean straight = Vectors.length(normal) < FIT * length * length;
        boolean even = Math.abs(radii[2] - radii[0]) + Math.abs(radii[1] - radii[0]) < FIT * length;
        double sine = (radii[2] - radii[0]) / length;
        if (!(length > FIT && Vectors.length(centres[0]) < 1e3)) {
            return Optional.empty();
        }
        if (straight && !even && Math.abs(sine) < 1) {
            return Optional.of(new Cone(Axes.around(centres[0], last), sine, Math.sqrt(1 - sine * sine), radii[0]));
        }
        if (even && !straight) {
            double[] mix = Vectors.plus(Vectors.times(Vectors.dot(first, first), last), -length * length, first);
            double[] spoke = Vectors.times(0.5 / Vectors.dot(normal, normal), Vectors.cross(mix, normal));
            Axes axes = Axes.around(Vectors.plus(centres[0], 1, spoke), normal);
            return Optional.of(new Torus(axes, Vectors.length(spoke), radii[0]));
        }
        return Optional.empty();
    }

    /** The function is cosine radius - sine height. */
    record Cone(Axes axes, double sine, double cosine, double level) implements Canal {
        @Override
        public double value(double radius, double height) {
            return cosine * radius - sine * height;
        }

        /** Compares the squares of cosine radius and sine height + level. */
        @Override
        public boolean clears(Smooth part, double level, int side) {
            double far = Vectors.length(axes.origin) + 2 + Math.abs(level);
            double[] upward = Vectors.times(-side * Math.signum(sine), axes.rows[2]);
            double height = part.least(upward) - Vectors.dot(upward, axes.origin) - part.blur(axes);
            boolean signKnown = Math.abs(sine) * height - side * level > 16 * Rounding.UNIT * far;
            // Above, it is enough that sine height + level is negative; below, it must be positive.
            if (signKnown == (side > 0)) {
                return signKnown;
            }
            double across = cosine * cosine;
            double[] range = part.range(new Quadric(axes, -2 * level * sine, across, across, -sine * sine));
            return side * (range[side > 0 ? 0 : 1] - level * level) > 8 * Rounding.UNIT * far * far;
        }
    }

    /** The function is the distance from a circle. With a level of 0 the surface is that circle. */
    record Torus(Axes axes, double major, double level) implements Canal {
        @Override
        public double value(double radius, double height) {
            return Vectors.length(radius - major, height, 0);
        }

        @Override
        public boolean clears(Smooth part, double level, int side) {
            if (!(part instanceof PatchPart patch && level > 0 && level < major)) {
                return false;
            }
            return (side < 0 && hugsCircle(part, level)) || hasSign(patch.net(), level, side);
        }

        /** The quartic of a very thin torus is lost in rounding; the radius and the height are not. */
        private boolean hugsCircle(Smooth part, double distance) {
            double[] squares = part.range(new Quadric(axes, 0, 1, 1, 0));
            double[] heights = part.range(new Quadric(axes, 1, 0, 0, 0));
            double across = Math.max(Math.sqrt(squares[1]) - major, major - Math.sqrt(squares[0]));
            return (across + Math.max(heights[1], -heights[0]) + 4 * Rounding.UNIT * major) * Rounding.UP < distance;
        }

        /** The quartic is (d^2 - level^2) (e^2 - level^2), for the least and greatest distances d and e from the circle. */
        private boolean hasSign(Net net, double level, int side) {
            if (4 * Math.max(net.degree(0), net.degree(1)) > Binomials.MAX_ROW) {
                return false;
            }
            ScalarNet weight = net.weight();
            ScalarNet[] squares = new ScalarNet[3];
            for (int axis = 0; axis < 3; axis++) {
                ScalarNet local = ScalarNet.constant(0);
                for (int i = 0; i < 3; i++) {
                    local = local.plus(axes.rows[axis][i], net.coordinate(i).plus(-axes.origin[i], weight));
                }
                squares[axis] = local.times(local);
            }
            ScalarNet unit = weight.times(weight);
            ScalarNet radial = squares[0].plus(1, squares[1]);
            ScalarNet sum =
                    radial.plus(1, squares[2]).plus(major, unit.times(major)).plus(-level, unit.times(level));
            ScalarNet quartic =
                    sum.times(sum).plus(-4 * major, radial.times(unit).times(major));
            return side > 0 ? quartic.lower() > 0 : quartic.upper() < 0;
        }
    }
}
