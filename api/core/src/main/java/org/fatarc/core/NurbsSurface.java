package org.fatarc.core;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A rational tensor-product B-spline surface. It may have creases, seams and collapsed edges. */
public final class NurbsSurface implements Surface {
    private final Knots u;
    private final Knots v;
    private final ControlPoints points;

    private NurbsSurface(Knots u, Knots v, ControlPoints points) {
        this.u = u;
        this.v = v;
        this.points = points;
    }

    /** A polynomial surface from x, y, z of each control point, u running fastest. */
    public static NurbsSurface of(Knots u, Knots v, double... xyz) {
        return new NurbsSurface(u, v, ControlPoints.cartesian(xyz, (long) u.count() * v.count()));
    }

    /** A rational surface from wx, wy, wz, w of each control point, u running fastest. The weights share one sign. */
    public static NurbsSurface rational(Knots u, Knots v, double... xyzw) {
        return new NurbsSurface(u, v, ControlPoints.homogeneous(xyzw, (long) u.count() * v.count()));
    }

    public Knots knotsU() {
        return u;
    }

    public Knots knotsV() {
        return v;
    }

    /** Whether any weight differs from 1. */
    public boolean isRational() {
        return points.isRational();
    }

    /** Control point i along u and j along v, counted from 0. */
    public Point controlPoint(int i, int j) {
        return points.point(index(i, j));
    }

    public double weight(int i, int j) {
        return points.weight(index(i, j));
    }

    /** A copy of wx, wy, wz, w of each control point, u running fastest, with positive weights. */
    public double[] homogeneous() {
        return points.toArray();
    }

    /** The mapped surface, with the same knots and weights. */
    public NurbsSurface transformed(Transform transform) {
        return transform.isIdentity() ? this : new NurbsSurface(u, v, points.transformed(transform));
    }

    public Point pointAt(double u, double v) {
        return ControlPoints.project(sum(u, v, 0, 0));
    }

    /** The partial derivative along u; on a knot line, that of the span which begins there. */
    public Point derivativeUAt(double u, double v) {
        return ControlPoints.projectSlope(sum(u, v, 0, 0), sum(u, v, 1, 0));
    }

    /** The partial derivative along v; on a knot line, that of the span which begins there. */
    public Point derivativeVAt(double u, double v) {
        return ControlPoints.projectSlope(sum(u, v, 0, 0), sum(u, v, 0, 1));
    }

    private int index(int i, int j) {
        return Objects.checkIndex(j, v.count()) * u.count() + Objects.checkIndex(i, u.count());
    }

    private double[] sum(double atU, double atV, int derivativeU, int derivativeV) {
        int spanU = u.span(atU);
        int spanV = v.span(atV);
        double[] alongU = u.basis(spanU, atU)[derivativeU];
        double[] alongV = v.basis(spanV, atV)[derivativeV];
        double[] sum = new double[4];
        for (int j = 0; j < alongV.length; j++) {
            int row = index(spanU - u.degree(), spanV - v.degree() + j);
            for (int i = 0; i < alongU.length; i++) {
                points.accumulate(row + i, alongU[i] * alongV[j], sum);
            }
        }
        return sum;
    }

    @Override
    public Box hull() {
        return points.hull();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NurbsSurface s && u.equals(s.u) && v.equals(s.v) && points.equals(s.points);
    }

    @Override
    public int hashCode() {
        return Objects.hash(u, v, points);
    }

    @Override
    public String toString() {
        return "NURBS surface of degree " + u.degree() + " x " + v.degree() + " with " + u.count() + " x " + v.count()
                + " control points";
    }
}
