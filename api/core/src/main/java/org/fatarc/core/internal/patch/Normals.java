package org.fatarc.core.internal.patch;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;
import org.jspecify.annotations.Nullable;

/** A polynomial field of normals on a patch, of no fixed length but with coordinates of about 1 at most. For one thread. */
public final class Normals {
    private final List<ScalarNet> coordinates;
    private @Nullable ScalarNet squaredLength;

    private Normals(List<ScalarNet> coordinates) {
        double scale = Rounding.unitScale(magnitude(coordinates));
        this.coordinates = coordinates.stream().map(each -> each.times(scale)).toList();
    }

    /**
     * A positive multiple of Su x Sv, or else a negative one. Along a border where that vanishes, to rounding or to the contact distance, it is
     * divided by the distance from the border, which leaves the limit normal there.
     */
    static Normals of(Net net, double contact, boolean reversed) {
        double[] box = net.box();
        double scale = Rounding.unitScale(Boxes.diagonal(box));
        ScalarNet weight = net.weight();
        List<ScalarNet> point = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            point.add(
                    net.coordinate(axis).plus(-Boxes.middle(box, axis), weight).times(scale));
        }
        List<ScalarNet> normal = net.rational ? rational(point, weight) : cross(along(point, 0), along(point, 1));
        for (int border = 0; border < 4; border++) {
            while (vanishes(normal, border, contact * scale)) {
                int side = border;
                normal = normal.stream().map(each -> each.dividedAt(side)).toList();
            }
        }
        return new Normals(
                reversed ? normal.stream().map(each -> each.times(-1)).toList() : normal);
    }

    /** Linear between those at a {@link Facet}'s corners: the collapsed one, then the others. */
    static Normals linear(double[][] corners) {
        List<ScalarNet> normal = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            double[] values = {corners[0][axis], corners[0][axis], corners[1][axis], corners[2][axis]};
            normal.add(new ScalarNet(1, 1, values, UNIT));
        }
        return new Normals(normal);
    }

    /** w^3 Su x Sv = (w Pu - wu P) x Pv + wv P x Pu. */
    private static List<ScalarNet> rational(List<ScalarNet> point, ScalarNet weight) {
        List<ScalarNet> alongU = along(point, 0);
        List<ScalarNet> tangent = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            tangent.add(
                    weight.times(alongU.get(axis)).plus(-1, weight.derivative(0).times(point.get(axis))));
        }
        List<ScalarNet> normal = cross(tangent, along(point, 1));
        List<ScalarNet> moment = cross(point, alongU);
        for (int axis = 0; axis < 3; axis++) {
            normal.set(axis, normal.get(axis).plus(1, weight.derivative(1).times(moment.get(axis))));
        }
        return normal;
    }

    private static List<ScalarNet> along(List<ScalarNet> vector, int axis) {
        return vector.stream().map(each -> each.derivative(axis)).toList();
    }

    private static List<ScalarNet> cross(List<ScalarNet> a, List<ScalarNet> b) {
        List<ScalarNet> product = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            product.add(a.get(next).times(b.get(last)).plus(-1, a.get(last).times(b.get(next))));
        }
        return product;
    }

    private static boolean vanishes(List<ScalarNet> normal, int border, double share) {
        double magnitude = magnitude(normal);
        for (ScalarNet each : normal) {
            double allowed = each.error() + share * magnitude;
            if (each.degree(border / 2) == 0 || each.largestAt(border) > allowed || allowed > 0x1p-12 * magnitude) {
                return false;
            }
        }
        return true;
    }

    private static double magnitude(List<ScalarNet> vector) {
        return Math.max(
                vector.get(0).magnitude(),
                Math.max(vector.get(1).magnitude(), vector.get(2).magnitude()));
    }

    public List<ScalarNet> coordinates() {
        return coordinates;
    }

    public ScalarNet squaredLength() {
        if (squaredLength == null) {
            ScalarNet sum = ScalarNet.constant(0);
            for (ScalarNet each : coordinates) {
                sum = sum.plus(1, each.times(each));
            }
            squaredLength = sum;
        }
        return squaredLength;
    }

    /** The least and the greatest length that the coordinates' ranges allow. */
    public double[] lengths() {
        double least = 0;
        double most = 0;
        for (ScalarNet each : coordinates) {
            double clearance = Math.max(0, each.clearance());
            least += clearance * clearance;
            most += each.magnitude() * each.magnitude();
        }
        return new double[] {Math.sqrt(least) / UP, Math.sqrt(most) * UP};
    }
}
