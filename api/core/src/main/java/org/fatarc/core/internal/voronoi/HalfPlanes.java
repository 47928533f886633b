package org.fatarc.core.internal.voronoi;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Frame;

/** The half planes a . u <= c that bound one weighted point's cell, in offsets u from it. Their signs are exact. */
final class HalfPlanes {
    /** Stands for underflow. */
    private static final double TINY = 0x1p-900;

    /**
     * The side of a rival: a site, or a wall numbered from -1 down.
     *
     * @param size the sum of the sizes of the terms of c, which errs by at most 8 rounding units of that
     */
    record Line(int rival, double ax, double ay, double c, double size) {}

    /** Where one line ends and the next starts, anticlockwise: its offset, a bound on that one's error, and a box of the frame. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Corner(Line in, Line out, double x, double y, double error, double[] box) {}

    private final List<Seed.Power> sites;
    private final Seed.Power own;
    private final Walls walls;
    private final Frame frame;

    HalfPlanes(List<Seed.Power> sites, int site, Walls walls, Frame frame) {
        this.sites = sites;
        this.walls = walls;
        this.frame = frame;
        own = sites.get(site);
    }

    Line line(int rival) {
        if (rival < 0) {
            int side = -1 - rival;
            int outward = -Walls.inward(side);
            double toOrigin = frame.origin(side / 2) - (side < 2 ? own.x() : own.y());
            double toWall = walls.cut(side) / frame.scale();
            return new Line(
                    rival,
                    side < 2 ? outward : 0,
                    side < 2 ? 0 : outward,
                    outward * (toOrigin + toWall),
                    Math.abs(toOrigin) + Math.abs(toWall));
        }
        Seed.Power other = sites.get(rival);
        double x = other.x() - own.x();
        double y = other.y() - own.y();
        double weights = (own.r() - other.r()) * (own.r() + other.r());
        return new Line(rival, 2 * x, 2 * y, x * x + y * y + weights, x * x + y * y + Math.abs(weights) + TINY);
    }

    private BigDecimal[] exact(Line line) {
        if (line.rival < 0) {
            int side = -1 - line.rival;
            BigDecimal offset = difference(frame.origin(side / 2), side < 2 ? own.x() : own.y())
                    .add(new BigDecimal(walls.cut(side) / frame.scale()));
            return new BigDecimal[] {
                new BigDecimal(line.ax), new BigDecimal(line.ay), side % 2 == 0 ? offset.negate() : offset
            };
        }
        Seed.Power other = sites.get(line.rival);
        BigDecimal x = difference(other.x(), own.x());
        BigDecimal y = difference(other.y(), own.y());
        BigDecimal weights = difference(own.r(), other.r()).multiply(difference(own.r(), -other.r()));
        return new BigDecimal[] {x.add(x), y.add(y), x.pow(2).add(y.pow(2)).add(weights)};
    }

    private static BigDecimal difference(double a, double b) {
        return new BigDecimal(a).subtract(new BigDecimal(b));
    }

    /** By Cramer's rule: the numerators of x and y, and their denominator, which is positive at a convex corner. */
    private BigDecimal[] exact(Line in, Line out) {
        BigDecimal[] p = exact(in);
        BigDecimal[] q = exact(out);
        return new BigDecimal[] {minor(p, q, 2, 1), minor(p, q, 0, 2), minor(p, q, 0, 1)};
    }

    private static BigDecimal minor(BigDecimal[] p, BigDecimal[] q, int first, int second) {
        return p[first].multiply(q[second]).subtract(p[second].multiply(q[first]));
    }

    Corner corner(Line in, Line out) {
        double turn = in.ax * out.ay - in.ay * out.ax;
        double turnError = 6 * UNIT * (Math.abs(in.ax * out.ay) + Math.abs(in.ay * out.ax)) + TINY;
        double x = (in.c * out.ay - in.ay * out.c) / turn;
        double y = (in.ax * out.c - in.c * out.ax) / turn;
        double terms = in.size * (Math.abs(out.ax) + Math.abs(out.ay)) + out.size * (Math.abs(in.ax) + Math.abs(in.ay));
        double length = Math.abs(x) + Math.abs(y);
        double error = ((12 * UNIT * terms + TINY + length * turnError) / (turn - turnError) + 2 * UNIT * length) * UP;
        double[] at = {(own.x() - frame.origin(0) + x) * frame.scale(), (own.y() - frame.origin(1) + y) * frame.scale()
        };
        double radius = (error + 2 * UNIT * length) * frame.scale() + 8 * UNIT;
        return turn > 2 * turnError && radius <= walls.inset / 8
                ? new Corner(in, out, x, y, error, Boxes.around(at, radius))
                : exactCorner(in, out);
    }

    private Corner exactCorner(Line in, Line out) {
        BigDecimal[] parts = exact(in, out);
        double[] offset = new double[2];
        double[] at = new double[2];
        for (int axis = 0; axis < 2; axis++) {
            BigDecimal toSite = difference(axis == 0 ? own.x() : own.y(), frame.origin(axis));
            offset[axis] = parts[axis].divide(parts[2], MathContext.DECIMAL128).doubleValue();
            at[axis] = frame.scale()
                    * parts[axis]
                            .add(toSite.multiply(parts[2]))
                            .divide(parts[2], MathContext.DECIMAL128)
                            .doubleValue();
        }
        double error = 2 * UNIT * (Math.abs(offset[0]) + Math.abs(offset[1])) + TINY;
        return new Corner(in, out, offset[0], offset[1], error, Boxes.around(at, 8 * UNIT));
    }

    /** 1 if a corner is strictly within a half plane, -1 if it is outside, and 0 on its line. */
    int side(Corner corner, Line line) {
        double x = line.ax * corner.x;
        double y = line.ay * corner.y;
        double room = line.c - x - y;
        double doubt = 12 * UNIT * (line.size + Math.abs(x) + Math.abs(y))
                + (Math.abs(line.ax) + Math.abs(line.ay)) * corner.error
                + TINY;
        if (Math.abs(room) > doubt * UP) {
            return room > 0 ? 1 : -1;
        }
        BigDecimal[] at = exact(corner.in, corner.out);
        BigDecimal[] plane = exact(line);
        return plane[2].multiply(at[2]).compareTo(plane[0].multiply(at[0]).add(plane[1].multiply(at[1])));
    }

    /** Whether the first of two sites with the same line lies further from the own site. */
    boolean isBeyond(Line first, Line second) {
        BigDecimal[] p = exact(first);
        BigDecimal[] q = exact(second);
        return p[0].abs().add(p[1].abs()).compareTo(q[0].abs().add(q[1].abs())) > 0;
    }
}
