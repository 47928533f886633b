package org.fatarc.core.internal.patch;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.internal.numeric.Frame;

/** One knot span of an input curve. Its patch has degree 0 in v, so nets, pieces and slabs serve curves too. */
public final class CurveSpan implements Span {
    private final NurbsCurve curve;
    private final double[] homogeneous;
    private final int firstPoint;
    private final Span span;

    private CurveSpan(NurbsCurve curve, double[] homogeneous, Spline spline, int index) {
        this.curve = curve;
        this.homogeneous = homogeneous;
        firstPoint = spline.firstPoint(index);
        span = new KnotSpan(spline, index, 0);
    }

    /** The spans of a curve, in order. */
    public static List<CurveSpan> of(NurbsCurve curve, int input, int object, Frame frame) {
        Spline spline = new Spline(curve, input, object, frame);
        double[] homogeneous = curve.homogeneous();
        return IntStream.range(0, spline.spanCount(0))
                .mapToObj(index -> new CurveSpan(curve, homogeneous, spline, index))
                .toList();
    }

    /** The input's own wx, wy, wz, w of each control point that acts on the span. */
    public List<double[]> inputPoints() {
        return IntStream.rangeClosed(firstPoint, firstPoint + curve.knots().degree())
                .mapToObj(i -> Arrays.copyOfRange(homogeneous, 4 * i, 4 * i + 4))
                .toList();
    }

    @Override
    public double[] hull() {
        return span.hull();
    }

    @Override
    public Patch patch() {
        return span.patch();
    }
}
