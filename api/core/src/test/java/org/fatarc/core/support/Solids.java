package org.fatarc.core.support;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.Face;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;

/** Trimmed faces, and the parts to make them of. */
public final class Solids {
    private Solids() {}

    /** The plane origin + u x + v y, for u and v from -3 to 3. */
    public static NurbsSurface sheet(Point origin, Point x, Point y) {
        double[] corners = new double[12];
        for (int i = 0; i < 12; i++) {
            corners[i] = origin.get(i % 3) + (i / 3 % 2 * 6 - 3) * x.get(i % 3) + (i / 6 * 6 - 3) * y.get(i % 3);
        }
        Knots knots = Knots.of(1, -3, -3, 3, 3);
        return NurbsSurface.of(knots, knots, corners);
    }

    /** Three sides: the face closes the fourth. */
    public static List<NurbsCurve> square(double half) {
        return List.of(
                NurbsCurve.of(Knots.uniform(1, 4), -half, -half, 0, half, -half, 0, half, half, 0, -half, half, 0));
    }

    public static NurbsCurve circle(double u, double v, double radius) {
        return Primitives.arc(Point.of(u, v, 0), Point.of(radius, 0, 0), Point.of(0, radius, 0), 0, 2 * Math.PI);
    }

    /** The faces of [-1, 1]³, each stopping short of its edges by a gap. */
    public static List<Face> cube(double gap) {
        List<Face> faces = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            int sign = i < 3 ? 1 : -1;
            faces.add(Face.of(sheet(axis(i, sign), axis(i + 1, sign), axis(i + 2, 1)), List.of(square(1 - gap))));
        }
        return faces;
    }

    private static Point axis(int which, double length) {
        double[] vector = new double[3];
        vector[which % 3] = length;
        return Point.of(vector);
    }
}
