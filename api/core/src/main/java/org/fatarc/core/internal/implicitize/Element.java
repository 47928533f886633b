package org.fatarc.core.internal.implicitize;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Shape;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.patch.CurveSpan;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.SpanTree;

/** One Bézier curve or patch of an input object, in the frame. */
record Element(Net net, int object) {
    /** The knot spans of curves and surfaces, neighbours together. */
    static List<Element> of(List<? extends Shape> shapes, Frame frame) {
        List<Element> elements = new ArrayList<>();
        for (int object = 0; object < shapes.size(); object++) {
            Shape shape = shapes.get(object);
            for (var span : shape instanceof NurbsCurve curve
                    ? CurveSpan.of(curve, 0, object, frame)
                    : new SpanTree(List.of(shape), 0, frame).usedSpans()) {
                elements.add(new Element(span.patch().net(), object));
            }
        }
        return elements;
    }

    boolean isCurve() {
        return net.degree(1) == 0;
    }

    /** One half, cut across the longer side. */
    Element half(int which) {
        return new Element(net.halves(isCurve() || legs(0) >= legs(1) ? 0 : 1)[which], object);
    }

    /** The mean length of the control polygons along an axis. Unlike a chord, it does not vanish on a closed patch. */
    private double legs(int axis) {
        double[] points = net.points();
        int width = net.degree(0) + 1;
        int stride = 4 * (axis == 0 ? 1 : width);
        double sum = 0;
        for (int at = 0; at + stride < points.length; at += 4) {
            if (axis == 1 || (at / 4 + 1) % width != 0) {
                for (int k = at; k < at + 3; k++) {
                    sum += Math.abs(points[k + stride] - points[k]);
                }
            }
        }
        return sum / (net.degree(1 - axis) + 1);
    }

    /** The element as a shape, with each point x at origin + factor x. */
    Shape placed(double[] origin, double factor) {
        double[] c = net.coefficients();
        for (int at = 0; at < c.length; at += 4) {
            for (int axis = 0; axis < 3; axis++) {
                c[at + axis] = origin[axis] * c[at + 3] + factor * c[at + axis];
            }
        }
        Knots u = Knots.bezier(net.degree(0));
        return isCurve() ? NurbsCurve.rational(u, c) : NurbsSurface.rational(u, Knots.bezier(net.degree(1)), c);
    }

    Shape inModel(Frame frame) {
        return placed(new double[] {frame.origin(0), frame.origin(1), frame.origin(2)}, 1 / frame.scale());
    }

    /** No point of the true element is further than this, in model units, from its image on {@link #inModel}. */
    double displacement(Frame frame) {
        double[] c = net.coefficients();
        double lightest = 1;
        for (int at = 3; at < c.length; at += 4) {
            lightest = Math.min(lightest, c[at]);
        }
        // A coordinate of size 1 at most is a quotient: numerator and weight each add their error over the weight.
        double cut = 2 * Rounding.ROOT_3 * net.error() / lightest;
        return (cut + 3 * frame.rounding()) * Rounding.UP / frame.scale();
    }
}
