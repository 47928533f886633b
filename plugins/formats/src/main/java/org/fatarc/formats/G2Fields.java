package org.fatarc.formats;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.formats.internal.common.Range;

/** Reads the fields of which G2's elementary curves and surfaces are made. */
final class G2Fields {
    /** Files round their angles: one this close to a whole number of quarter turns means that number. */
    private static final double ANGLE_ROUNDING = 1e-5;

    /** Added to a flag when ranges follow that replace the parameter domain. */
    private static final int OWN_DOMAIN = 10;

    record Frame(Vector3D origin, Vector3D x, Vector3D z) {
        Vector3D y() {
            return z.crossProduct(x);
        }

        Point at(double outwards, double up) {
            return point(origin.add(outwards, x).add(up, z));
        }

        NurbsCurve circle(double offset, double radius, Range angles) {
            Point across = point(x.scalarMultiply(radius));
            return Primitives.arc(at(offset, 0), across, point(z.scalarMultiply(radius)), angles.from(), angles.to());
        }

        NurbsSurface revolve(NurbsCurve profile, Range angles) {
            return Primitives.revolve(profile, point(origin), point(z), angles.from(), angles.to());
        }
    }

    /** A flag, and the new range of each parameter if it has any. */
    record Flag(boolean set, List<Range> domain) {}

    private final Tokens tokens;
    private final int dimension;

    /** Reads the dimension, with which every such object starts. */
    G2Fields(Tokens tokens, int leastDimension) {
        this.tokens = tokens;
        dimension = tokens.integer("the dimension", leastDimension, 3);
    }

    Vector3D vector() {
        String expected = "a coordinate";
        return new Vector3D(
                tokens.number(expected), tokens.number(expected), dimension == 3 ? tokens.number(expected) : 0);
    }

    Vector3D direction(String name) {
        Vector3D direction = vector();
        if (direction.getNorm() == 0) {
            throw tokens.error("the " + name + " has length zero");
        }
        return direction;
    }

    /** Reads an axis and an x direction. In the plane the axis is written too, but means nothing. */
    Frame frame(Vector3D origin) {
        Vector3D z = Vector3D.PLUS_K;
        if (dimension == 3) {
            z = direction("axis").normalize();
        } else {
            vector();
        }
        Vector3D reference = vector();
        Vector3D x = reference.subtract(reference.dotProduct(z), z);
        if (x.getNorm() <= 1e-12 * reference.getNorm()) {
            throw tokens.error("the x direction is zero or lies along the axis");
        }
        return new Frame(origin, x.normalize(), z);
    }

    /** Reads 0 or 1, or with a new domain to follow, 10 or 11. */
    int flagValue(String name) {
        int flag = tokens.integer(name, 0, OWN_DOMAIN + 1);
        if (flag % OWN_DOMAIN > 1) {
            throw tokens.unexpected(name + " (0, 1, 10 or 11)");
        }
        return flag;
    }

    static boolean isSet(int flag) {
        return flag % OWN_DOMAIN == 1;
    }

    /** Reads the ranges that a flag's value calls for. */
    List<Range> domain(int flag, int parameters) {
        List<Range> domain = new ArrayList<>();
        while (flag >= OWN_DOMAIN && domain.size() < parameters) {
            domain.add(tokens.range());
        }
        return domain;
    }

    /** Reads the flag that ends an object. Older files have none, and go straight on to the next header. */
    Flag closingFlag(String name, int parameters) {
        int flag = !tokens.hasNext() || tokens.nextIsAtLeast(G2Class.CURVE) ? 0 : flagValue(name);
        return new Flag(isSet(flag), domain(flag, parameters));
    }

    double radius() {
        double radius = tokens.number("a radius");
        if (radius <= 0) {
            throw tokens.error("a radius must be above zero, not " + radius);
        }
        return radius;
    }

    Range angles() {
        Range written = tokens.range();
        double sweep = written.to() - written.from();
        if (sweep <= 2 * ANGLE_ROUNDING) {
            return written;
        }
        double from = snap(written.from());
        boolean fullTurn = Math.abs(sweep - 2 * Math.PI) <= ANGLE_ROUNDING;
        if (!fullTurn && sweep > 2 * Math.PI) {
            throw tokens.error("the angles from " + written.from() + " to " + written.to() + " exceed a full turn");
        }
        return new Range(from, fullTurn ? from + 2 * Math.PI : snap(written.to()));
    }

    private static double snap(double angle) {
        double quarters = Math.rint(angle / (Math.PI / 2)) * (Math.PI / 2);
        return Math.abs(angle - quarters) <= ANGLE_ROUNDING ? quarters : angle;
    }

    static Point point(Vector3D vector) {
        return Point.of(vector.toArray());
    }
}
