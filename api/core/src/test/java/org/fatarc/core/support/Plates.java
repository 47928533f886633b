package org.fatarc.core.support;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.Face;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Transform;

/** Closed solids whose surfaces run on beyond their loops. */
public final class Plates {
    private static final Point X = Point.of(1, 0, 0);
    private static final Point Y = Point.of(0, 1, 0);
    private static final Point Z = Point.of(0, 0, 1);

    private Plates() {}

    /** The square [-2, 2]² of a plane of constant z, without discs that are given as x, y and radius. */
    public static Face flat(double z, double[]... holes) {
        List<List<NurbsCurve>> loops = new ArrayList<>(List.of(Solids.square(2)));
        for (double[] hole : holes) {
            loops.add(List.of(Solids.circle(hole[0], hole[1], hole[2])));
        }
        return Face.of(Solids.sheet(Point.of(0, 0, z), X, Y), loops);
    }

    /** The same, from z = 0 to 1. */
    public static List<Face> plate(double[]... holes) {
        List<Face> faces = new ArrayList<>(List.of(flat(0, holes), flat(1, holes)));
        for (int side = -2; side <= 2; side += 4) {
            faces.add(
                    Face.of(Solids.sheet(Point.of(side, 0, 0.5), Y, Point.of(0, 0, 0.25)), List.of(Solids.square(2))));
            faces.add(
                    Face.of(Solids.sheet(Point.of(0, side, 0.5), X, Point.of(0, 0, 0.25)), List.of(Solids.square(2))));
        }
        for (double[] hole : holes) {
            faces.add(Face.of(
                    Primitives.cylinder(Point.of(hole[0], hole[1], 0), Point.of(hole[0], hole[1], 1), hole[2])));
        }
        return faces;
    }

    public static Face disc(double x, double y, double z, double radius) {
        return Face.of(Solids.sheet(Point.of(0, 0, z), X, Y), List.of(List.of(Solids.circle(x, y, radius))));
    }

    /** A cylinder about the z axis, with its ends. */
    public static List<Face> pin(double radius, double from, double to) {
        return List.of(
                disc(0, 0, from, radius),
                disc(0, 0, to, radius),
                Face.of(Primitives.cylinder(Point.of(0, 0, from), Point.of(0, 0, to), radius)));
    }

    /** The unit discs of z = 0 and z = 1, and the outer half of a torus that is tangent to both. */
    public static List<Face> puck() {
        NurbsSurface torus = Primitives.torus(Point.of(0, 0, 0.5), Z, 1, 0.5);
        List<Face> faces = new ArrayList<>(List.of(disc(0, 0, 0, 1), disc(0, 0, 1, 1)));
        double[] u = {torus.knotsU().start(), torus.knotsU().end()};
        double[] v = {torus.knotsV().start(), torus.knotsV().end()};
        for (double from : new double[] {0, 0.75}) {
            double low = v[0] + from * (v[1] - v[0]);
            double high = low + 0.25 * (v[1] - v[0]);
            faces.add(Face.of(
                    torus,
                    List.of(List.of(
                            Primitives.segment(Point.of(u[0], low, 0), Point.of(u[1], low, 0)),
                            Primitives.segment(Point.of(u[1], high, 0), Point.of(u[0], high, 0))))));
        }
        return faces;
    }

    /** The faces turned about the z axis and then moved, as another body. */
    public static List<Face> placed(List<Face> faces, double angle, double x, double y, double z) {
        double c = Math.cos(angle);
        double s = Math.sin(angle);
        Transform motion = Transform.of(new double[] {c, -s, 0, x, s, c, 0, y, 0, 0, 1, z});
        return faces.stream().map(face -> face.transformed(motion).withBody(1)).toList();
    }
}
