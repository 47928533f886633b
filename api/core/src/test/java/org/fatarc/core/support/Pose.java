package org.fatarc.core.support;

import java.util.List;
import java.util.random.RandomGenerator;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Plane;

/** A similarity of space: the images of the three axes and of the origin. */
public record Pose(Vec x, Vec y, Vec z, Vec origin) {
    public static final Pose IDENTITY = shift(Vec.ZERO);

    public static Pose shift(Vec offset) {
        return new Pose(Vec.X, Vec.Y, Vec.Z, offset);
    }

    public static Pose scale(double factor) {
        return new Pose(Vec.X.times(factor), Vec.Y.times(factor), Vec.Z.times(factor), Vec.ZERO);
    }

    static Pose turnAboutZ(double angle) {
        Vec x = Vec.onGlobe(angle, 0);
        return new Pose(x, Vec.Z.cross(x), Vec.Z, Vec.ZERO);
    }

    /** Any rotation, then a shift by that distance in any direction. */
    public static Pose random(RandomGenerator random, double distance) {
        Vec x = Vec.direction(random);
        Vec y = x.cross(Vec.direction(random)).unit();
        y = y.minus(x.times(x.dot(y))).unit();
        return new Pose(x, y, x.cross(y), Vec.direction(random).times(distance));
    }

    double factor() {
        return x.length();
    }

    private Vec turn(Vec vector) {
        return x.times(vector.x()).plus(y.times(vector.y())).plus(z.times(vector.z()));
    }

    Vec move(Vec point) {
        return turn(point).plus(origin);
    }

    Plane move(Plane plane) {
        Vec normal = turn(new Vec(plane.a(), plane.b(), plane.c())).times(1 / factor());
        return new Plane(normal.x(), normal.y(), normal.z(), plane.d() * factor() + normal.dot(origin));
    }

    public NurbsSurface move(NurbsSurface surface) {
        double[] net = surface.homogeneous();
        for (int i = 0; i < net.length; i += 4) {
            Vec moved = turn(new Vec(net[i], net[i + 1], net[i + 2])).plus(origin.times(net[i + 3]));
            System.arraycopy(moved.point().toArray(), 0, net, i, 3);
        }
        return NurbsSurface.rational(surface.knotsU(), surface.knotsV(), net);
    }

    List<NurbsSurface> move(List<NurbsSurface> surfaces) {
        return surfaces.stream().map(this::move).toList();
    }
}
