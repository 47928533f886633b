package org.fatarc.core.internal.trim;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.Box;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.patch.CurveSpan;
import org.fatarc.core.internal.patch.Net;

/** A face's loops as closed trees of strokes, in a chart: the parameters, each centred and scaled by a power of two. */
final class Loops {
    /** A stroke this small beside a box, which it still seems to meet, is not split again. */
    private static final double CRUMB = 1.0 / 8;

    final List<Stroke> roots = new ArrayList<>();
    private final double[] stretch = new double[2];
    private final Frame frame;

    Loops(List<List<NurbsCurve>> loops) {
        Box hull = loops.stream()
                .flatMap(List::stream)
                .map(NurbsCurve::hull)
                .reduce(Box::union)
                .orElseThrow();
        for (int axis = 0; axis < 2; axis++) {
            double width = hull.max().get(axis) - hull.min().get(axis);
            stretch[axis] = width > 1e-100 ? Rounding.unitScale(width) : 1;
        }
        frame = new Frame(new Box(stretched(hull.min()), stretched(hull.max())));
        loops.forEach(loop -> roots.add(closed(loop)));
    }

    private Point stretched(Point point) {
        return Point.of(point.x() * stretch[0], point.y() * stretch[1], 0);
    }

    private NurbsCurve stretched(NurbsCurve curve) {
        double[] points = curve.homogeneous();
        for (int at = 0; at < points.length; at += 4) {
            points[at] *= stretch[0];
            points[at + 1] *= stretch[1];
            points[at + 2] = 0;
        }
        Knots knots = curve.knots();
        return NurbsCurve.rational(knots, points);
    }

    private Stroke closed(List<NurbsCurve> loop) {
        List<Stroke> chain = new ArrayList<>();
        for (NurbsCurve curve : loop) {
            for (CurveSpan span : CurveSpan.of(stretched(curve), 0, 0, frame)) {
                Net net = span.patch().net();
                if (chain.isEmpty()) {
                    chain.add(Stroke.of(net));
                } else {
                    chain.get(chain.size() - 1).continueWith(net, chain);
                }
            }
        }
        chain.add(Stroke.between(chain.get(chain.size() - 1), chain.get(0)));
        return Stroke.over(chain);
    }

    /** A parameter in the chart, rounded once. */
    double place(int axis, double parameter) {
        return (parameter * stretch[axis] - frame.origin(axis)) * frame.scale();
    }

    /** Units of the chart in one unit of a parameter. */
    double scale(int axis) {
        return stretch[axis] * frame.scale();
    }

    boolean contains(double x, double y) {
        boolean odd = false;
        for (Stroke root : roots) {
            odd ^= root.crossesOddly(x, y);
        }
        return odd;
    }

    Trim.Side side(double[] box) {
        double crumb = CRUMB * Math.max(Boxes.width(box, 0), Boxes.width(box, 1));
        for (Stroke root : roots) {
            if (root.mayMeet(box, crumb)) {
                return Trim.Side.BORDER;
            }
        }
        return contains(Boxes.middle(box, 0), Boxes.middle(box, 1)) ? Trim.Side.INSIDE : Trim.Side.OUTSIDE;
    }
}
