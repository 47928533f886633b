package org.fatarc.core.internal.mesh;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import org.fatarc.core.Plane;

/**
 * Exact signs. Each is first worked out in doubles, and stands if it exceeds a bound on its error. An overflow exceeds
 * nothing, and the term in {@link Double#MIN_NORMAL} covers underflow.
 */
final class Predicates {
    private Predicates() {}

    /** Positive if d is on the side of the plane abc to which (b - a) x (c - a) points. */
    static int side(ExactPoint a, ExactPoint b, ExactPoint c, ExactPoint d) {
        double ux = b.x - a.x;
        double uy = b.y - a.y;
        double uz = b.z - a.z;
        double vx = c.x - a.x;
        double vy = c.y - a.y;
        double vz = c.z - a.z;
        double wx = d.x - a.x;
        double wy = d.y - a.y;
        double wz = d.z - a.z;
        double volume = wx * (uy * vz - uz * vy) + wy * (uz * vx - ux * vz) + wz * (ux * vy - uy * vx);
        // Each of the six terms is rounded at most eight times.
        double terms = Math.abs(wx) * (Math.abs(uy * vz) + Math.abs(uz * vy))
                + Math.abs(wy) * (Math.abs(uz * vx) + Math.abs(ux * vz))
                + Math.abs(wz) * (Math.abs(ux * vy) + Math.abs(uy * vx));
        double doubt = 9 * UNIT * terms + Double.MIN_NORMAL * (1 + size(wx, wy, wz));
        double shift = a.error + b.error + c.error + d.error;
        if (shift > 0) {
            // Moving three factors by s changes their product by at most 3 s (m + s)^2, if none exceeds m.
            double reach = size(ux, uy, uz) + size(vx, vy, vz) + size(wx, wy, wz) + shift;
            doubt += 19 * shift * reach * reach;
        }
        if (Math.abs(volume) > doubt) {
            return volume > 0 ? 1 : -1;
        }
        boolean level = (a.levelAxes(b) & a.levelAxes(c) & a.levelAxes(d)) != 0;
        if (level || d.isPlainly(a) || d.isPlainly(b) || d.isPlainly(c) || c.isPlainly(a) || c.isPlainly(b)) {
            return 0;
        }
        return Dyadic.dot(normal(a, b, c), a.towards(d)).sign();
    }

    /** Positive if a, b, c turn anticlockwise, seen from the positive end of an axis. */
    static int turn(ExactPoint a, ExactPoint b, ExactPoint c, int axis) {
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        double bu = b.get(u) - a.get(u);
        double bv = b.get(v) - a.get(v);
        double cu = c.get(u) - a.get(u);
        double cv = c.get(v) - a.get(v);
        double area = bu * cv - bv * cu;
        double shift = a.error + b.error + c.error;
        double doubt = 5 * UNIT * (Math.abs(bu * cv) + Math.abs(bv * cu))
                + 2 * shift * (Math.abs(bu) + Math.abs(bv) + Math.abs(cu) + Math.abs(cv) + 2 * shift)
                + Double.MIN_NORMAL;
        if (Math.abs(area) > doubt) {
            return area > 0 ? 1 : -1;
        }
        boolean level = (a.levelAxes(b) & a.levelAxes(c) & ~(1 << axis)) != 0;
        if (level || c.isPlainly(a) || c.isPlainly(b) || a.isPlainly(b)) {
            return 0;
        }
        return area(a, b, c, axis).sign();
    }

    /** The sign of ax + by + cz - d. */
    static int side(Plane plane, double x, double y, double z) {
        double height = plane.a() * x + plane.b() * y + plane.c() * z - plane.d();
        double terms = size(plane.a() * x, plane.b() * y, plane.c() * z) + Math.abs(plane.d());
        if (Math.abs(height) > 5 * UNIT * terms + Double.MIN_NORMAL) {
            return height > 0 ? 1 : -1;
        }
        return height(plane, ExactPoint.of(x, y, z)).sign();
    }

    /** An axis along which three points are seen as a true triangle, or -1 if they are collinear. */
    static int clearAxis(ExactPoint a, ExactPoint b, ExactPoint c) {
        int likeliest = facingAxis(a, b, a, c);
        for (int i = 0; i < 3; i++) {
            if (turn(a, b, c, (likeliest + i) % 3) != 0) {
                return (likeliest + i) % 3;
            }
        }
        return -1;
    }

    static boolean areCollinear(ExactPoint a, ExactPoint b, ExactPoint c) {
        return clearAxis(a, b, c) < 0;
    }

    /** About the axis that is nearest to the normal of the lines pq and rs. It only proposes. */
    static int facingAxis(ExactPoint p, ExactPoint q, ExactPoint r, ExactPoint s) {
        double x = Math.abs((q.y - p.y) * (s.z - r.z) - (q.z - p.z) * (s.y - r.y));
        double y = Math.abs((q.z - p.z) * (s.x - r.x) - (q.x - p.x) * (s.z - r.z));
        double z = Math.abs((q.x - p.x) * (s.y - r.y) - (q.y - p.y) * (s.x - r.x));
        return x > y && x > z ? 0 : y > z ? 1 : 2;
    }

    /** A positive multiple of (b - a) x (c - a). */
    static Dyadic[] normal(ExactPoint a, ExactPoint b, ExactPoint c) {
        Dyadic[] u = a.towards(b);
        Dyadic[] v = a.towards(c);
        return new Dyadic[] {Dyadic.cross(u, v, 0), Dyadic.cross(u, v, 1), Dyadic.cross(u, v, 2)};
    }

    /** The value whose sign is {@link #turn}: an affine function of c, times its W. */
    static Dyadic area(ExactPoint a, ExactPoint b, ExactPoint c, int axis) {
        return Dyadic.cross(a.towards(b), a.towards(c), axis);
    }

    /** The value of ax + by + cz - d, times the point's W. */
    static Dyadic height(Plane plane, ExactPoint point) {
        Dyadic[] normal = {Dyadic.of(plane.a()), Dyadic.of(plane.b()), Dyadic.of(plane.c())};
        Dyadic[] at = point.homogeneous();
        return Dyadic.dot(normal, at).minus(Dyadic.of(plane.d()).times(at[3]));
    }

    private static double size(double x, double y, double z) {
        return Math.abs(x) + Math.abs(y) + Math.abs(z);
    }
}
