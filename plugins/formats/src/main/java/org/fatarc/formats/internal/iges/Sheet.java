package org.fatarc.formats.internal.iges;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.Face;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.Transform;
import org.fatarc.formats.internal.cad.Carrier;
import org.fatarc.formats.internal.common.Chart;

/**
 * A surface entity in its own space.
 *
 * @param chart the surface with its parameters, if it is a NURBS with borders of its own
 * @param points from the entity's parameters to its points
 * @param placement to the space of the entity that refers to it
 */
record Sheet(Carrier carrier, Optional<Chart> chart, UnaryOperator<Point> points, Transform placement) {
    static Sheet of(Chart chart) {
        return new Sheet(new Carrier.Spline(chart.surface()), Optional.of(chart), chart::pointAt, Transform.identity());
    }

    static Sheet of(Carrier carrier, UnaryOperator<Point> points) {
        return new Sheet(carrier, Optional.empty(), points, Transform.identity());
    }

    Sheet placed(Transform transform) {
        return new Sheet(carrier, chart, points, placement.then(transform));
    }

    Point pointAt(Point parameters) {
        return placement.apply(points.apply(parameters));
    }

    /** The face on the left of loops in space. */
    Face face(List<List<NurbsCurve>> loops, double accuracy) {
        Transform back = inverse(placement);
        List<List<NurbsCurve>> own = loops.stream()
                .filter(loop -> !loop.isEmpty())
                .map(loop -> loop.stream().map(curve -> curve.transformed(back)).toList())
                .toList();
        return carrier.face(own, false, accuracy).transformed(placement);
    }

    private static Transform inverse(Transform transform) {
        if (transform.isIdentity()) {
            return transform;
        }
        double[] m = transform.matrix();
        Vector3D[] columns = new Vector3D[4];
        Arrays.setAll(columns, j -> new Vector3D(m[j], m[4 + j], m[8 + j]));
        double volume = columns[0].dotProduct(columns[1].crossProduct(columns[2]));
        double[] rows = new double[12];
        for (int i = 0; i < 3; i++) {
            Vector3D row =
                    columns[(i + 1) % 3].crossProduct(columns[(i + 2) % 3]).scalarMultiply(1 / volume);
            System.arraycopy(row.toArray(), 0, rows, 4 * i, 3);
            rows[4 * i + 3] = -row.dotProduct(columns[3]);
        }
        return Transform.of(rows);
    }
}
