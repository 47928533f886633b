package org.fatarc.formats.internal.exchange;

import static org.fatarc.formats.internal.exchange.Piece.vector;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;

/** A surface that is a parallelogram: corner + (u − u0) alongU + (v − v0) alongV. */
record Flat(Vector3D corner, Vector3D alongU, Vector3D alongV, double u0, double v0) implements Elementary {
    private static final double ROUNDING = 1e-14;

    static Optional<Flat> of(NurbsSurface surface) {
        Knots u = surface.knotsU();
        Knots v = surface.knotsV();
        if (surface.isRational() || u.count() != 2 || v.count() != 2) {
            return Optional.empty();
        }
        Vector3D corner = vector(surface.controlPoint(0, 0));
        Vector3D edgeU = vector(surface.controlPoint(1, 0)).subtract(corner);
        Vector3D edgeV = vector(surface.controlPoint(0, 1)).subtract(corner);
        double twist = corner.add(edgeU).add(edgeV).distance(vector(surface.controlPoint(1, 1)));
        if (twist > ROUNDING * (corner.getNorm() + edgeU.getNorm() + edgeV.getNorm())
                || edgeU.crossProduct(edgeV).getNormSq() == 0) {
            return Optional.empty();
        }
        return Optional.of(new Flat(
                corner,
                edgeU.scalarMultiply(1 / (u.end() - u.start())),
                edgeV.scalarMultiply(1 / (v.end() - v.start())),
                u.start(),
                v.start()));
    }

    @Override
    public Form form() {
        return new Form("PLANE", corner, alongU.crossProduct(alongV), alongU, List.of());
    }

    @Override
    public boolean isOpposed() {
        return false;
    }

    /** The image of a curve in the parameters. */
    NurbsCurve inSpace(NurbsCurve flat) {
        return mapped(flat, corner, alongU, alongV);
    }

    @Override
    public NurbsCurve restate(NurbsCurve flat, double tolerance) {
        Vector3D x = alongU.normalize();
        Vector3D slanted =
                new Vector3D(alongV.dotProduct(x), alongV.crossProduct(x).getNorm(), 0);
        return mapped(flat, Vector3D.ZERO, new Vector3D(alongU.getNorm(), 0, 0), slanted);
    }

    private NurbsCurve mapped(NurbsCurve flat, Vector3D origin, Vector3D x, Vector3D y) {
        double[] points = flat.homogeneous();
        for (int at = 0; at < points.length; at += 4) {
            double w = points[at + 3];
            Vector3D image = new Vector3D(w, origin, points[at] - w * u0, x, points[at + 1] - w * v0, y);
            System.arraycopy(image.toArray(), 0, points, at, 3);
        }
        return NurbsCurve.rational(flat.knots(), points);
    }
}
