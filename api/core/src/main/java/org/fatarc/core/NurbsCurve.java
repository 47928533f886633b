package org.fatarc.core;

import org.jspecify.annotations.Nullable;

/** A rational B-spline curve in space. */
public final class NurbsCurve implements Shape {
    private final Knots knots;
    private final ControlPoints points;

    private NurbsCurve(Knots knots, ControlPoints points) {
        this.knots = knots;
        this.points = points;
    }

    /** A polynomial curve from x, y, z of each control point. */
    public static NurbsCurve of(Knots knots, double... xyz) {
        return new NurbsCurve(knots, ControlPoints.cartesian(xyz, knots.count()));
    }

    /** A rational curve from wx, wy, wz, w of each control point. The weights share one sign. */
    public static NurbsCurve rational(Knots knots, double... xyzw) {
        return new NurbsCurve(knots, ControlPoints.homogeneous(xyzw, knots.count()));
    }

    public Knots knots() {
        return knots;
    }

    /** Whether any weight differs from 1. */
    public boolean isRational() {
        return points.isRational();
    }

    public Point controlPoint(int i) {
        return points.point(i);
    }

    public double weight(int i) {
        return points.weight(i);
    }

    /** A copy of wx, wy, wz, w of each control point, with positive weights. */
    public double[] homogeneous() {
        return points.toArray();
    }

    /** The mapped curve, with the same knots and weights. */
    public NurbsCurve transformed(Transform transform) {
        return transform.isIdentity() ? this : new NurbsCurve(knots, points.transformed(transform));
    }

    public Point pointAt(double t) {
        return ControlPoints.project(sum(t, 0));
    }

    /** The first derivative; at a knot, that of the span which begins there. */
    public Point derivativeAt(double t) {
        return ControlPoints.projectSlope(sum(t, 0), sum(t, 1));
    }

    private double[] sum(double t, int derivative) {
        int span = knots.span(t);
        double[] basis = knots.basis(span, t)[derivative];
        double[] sum = new double[4];
        for (int i = 0; i < basis.length; i++) {
            points.accumulate(span - knots.degree() + i, basis[i], sum);
        }
        return sum;
    }

    @Override
    public Box hull() {
        return points.hull();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NurbsCurve curve && knots.equals(curve.knots) && points.equals(curve.points);
    }

    @Override
    public int hashCode() {
        return 31 * knots.hashCode() + points.hashCode();
    }

    @Override
    public String toString() {
        return "NURBS curve of degree " + knots.degree() + " with " + knots.count() + " control points";
    }
}
