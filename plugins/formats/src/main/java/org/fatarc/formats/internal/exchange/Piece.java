package org.fatarc.formats.internal.exchange;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.formats.internal.common.Space;

/** A directed piece of a curve in space, of a kind that both formats have. */
sealed interface Piece {
    Vector3D start();

    Vector3D end();

    record Line(Vector3D start, Vector3D end) implements Piece {}

    /** It turns anticlockwise about its unit axis. */
    record Arc(Vector3D centre, Vector3D axis, Vector3D start, Vector3D end, double turn) implements Piece {
        double radius() {
            return start.distance(centre);
        }

        Vector3D towardsStart() {
            return start.subtract(centre).normalize();
        }

        boolean isWhole() {
            return turn == 2 * Math.PI;
        }
    }

    record Spline(NurbsCurve curve) implements Piece {
        @Override
        public Vector3D start() {
            return vector(curve.pointAt(curve.knots().start()));
        }

        @Override
        public Vector3D end() {
            return vector(curve.pointAt(curve.knots().end()));
        }
    }

    static Vector3D vector(Point point) {
        return new Vector3D(Space.xyz(point));
    }
}
