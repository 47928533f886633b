package org.fatarc.core.internal.patch;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import java.util.Arrays;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.trace.Placement;
import org.fatarc.core.internal.trim.Trim;
import org.jspecify.annotations.Nullable;

/**
 * One input surface in the frame, from which the Bézier patch of any knot span is cut on demand. A curve is a surface
 * of degree 0 in v.
 */
final class Spline {
    private final @Nullable Trim trim;
    private final int input;
    private final int object;
    private final Direction u;
    private final Direction v;
    private final double[] points;
    private final boolean rational;

    Spline(NurbsSurface surface, @Nullable Trim trim, int input, int object, Frame frame) {
        this(
                trim,
                input,
                object,
                new Direction(surface.knotsU()),
                new Direction(surface.knotsV()),
                surface.homogeneous(),
                surface.isRational(),
                frame);
    }

    Spline(NurbsCurve curve, int input, int object, Frame frame) {
        this(
                null,
                input,
                object,
                new Direction(curve.knots()),
                Direction.CONSTANT,
                curve.homogeneous(),
                curve.isRational(),
                frame);
    }

    private Spline(
            @Nullable Trim trim,
            int input,
            int object,
            Direction u,
            Direction v,
            double[] points,
            boolean rational,
            Frame frame) {
        this.trim = trim;
        this.input = input;
        this.object = object;
        this.u = u;
        this.v = v;
        this.rational = rational;
        this.points = points;
        for (int at = 0; at < points.length; at += 4) {
            for (int axis = 0; axis < 3; axis++) {
                // One rounding, of the small result: a model far from the origin loses nothing.
                double moved = rational
                        ? Math.fma(-frame.origin(axis), points[at + 3], points[at + axis])
                        : points[at + axis] - frame.origin(axis);
                points[at + axis] = moved * frame.scale();
            }
        }
    }

    int spanCount(int axis) {
        return (axis == 0 ? u : v).spans.length;
    }

    /** The number of the first control point along u that acts on a span. */
    int firstPoint(int i) {
        return u.spans[i] - u.degree;
    }

    Placement placement(int i, int j) {
        return new Placement(input, object, u.range(i), v.range(j), null, trim);
    }

    /** A box around the control points that act on a span, and so around its patch. */
    double[] hull(int i, int j) {
        double lowX = 2;
        double lowY = 2;
        double lowZ = 2;
        double highX = -2;
        double highY = -2;
        double highZ = -2;
        for (int row = 0; row <= v.degree; row++) {
            int first = firstIndex(i, j, row);
            for (int at = first; at <= first + 4 * u.degree; at += 4) {
                double inverse = rational ? 1 / points[at + 3] : 1;
                lowX = Math.min(lowX, points[at] * inverse);
                highX = Math.max(highX, points[at] * inverse);
                lowY = Math.min(lowY, points[at + 1] * inverse);
                highY = Math.max(highY, points[at + 1] * inverse);
                lowZ = Math.min(lowZ, points[at + 2] * inverse);
                highZ = Math.max(highZ, points[at + 2] * inverse);
            }
        }
        double pad = 5 * UNIT;
        return new double[] {lowX - pad, highX + pad, lowY - pad, highY + pad, lowZ - pad, highZ + pad};
    }

    private int firstIndex(int i, int j, int row) {
        return 4 * ((v.spans[j] - v.degree + row) * u.count + u.spans[i] - u.degree);
    }

    Net patch(int i, int j) {
        int rowLength = 4 * (u.degree + 1);
        double[] c = new double[rowLength * (v.degree + 1)];
        for (int row = 0; row <= v.degree; row++) {
            System.arraycopy(points, firstIndex(i, j, row), c, row * rowLength, rowLength);
        }
        if (rational) {
            scaleWeights(c);
        }
        double spread = 0;
        for (int at = 4; at < c.length; at++) {
            spread = Math.max(spread, Math.abs(c[at] - c[at & 3]));
        }
        int levels = u.clamp(c, i, 4, rowLength, v.degree + 1) + v.clamp(c, j, rowLength, 4, u.degree + 1);
        // A blend rounds its sum once, and its difference five times: three of them in the share.
        double blendError = UNIT * (1 + 5 * Math.min(2, 2 * spread));
        return new Net(u.degree, v.degree, c, UNIT + levels * blendError, rational);
    }

    private static void scaleWeights(double[] c) {
        double heaviest = 0;
        for (int at = 3; at < c.length; at += 4) {
            heaviest = Math.max(heaviest, c[at]);
        }
        double scale = Rounding.unitScale(heaviest);
        for (int at = 0; at < c.length; at++) {
            c[at] *= scale;
        }
    }

    /** The knots of one parameter, and the indices of those that begin a non-empty span. */
    private static final class Direction {
        static final Direction CONSTANT = new Direction(0, new double[] {0, 1});

        final int degree;
        final int count;
        final double[] knots;
        final int[] spans;

        Direction(Knots basis) {
            this(basis.degree(), basis.toArray());
        }

        private Direction(int degree, double[] knots) {
            this.degree = degree;
            this.knots = knots;
            count = knots.length - degree - 1;
            int[] found = new int[count - degree];
            int size = 0;
            for (int i = degree; i < count; i++) {
                if (knots[i] < knots[i + 1]) {
                    found[size++] = i;
                }
            }
            spans = Arrays.copyOf(found, size);
        }

        Placement.Range range(int span) {
            return new Placement.Range(knots[spans[span]], knots[spans[span] + 1]);
        }

        /** Inserts both ends of a span to full multiplicity in every row, and returns the depth of the blending. */
        int clamp(double[] c, int span, int stride, int rowStride, int rows) {
            int i = spans[span];
            double start = knots[i];
            double end = knots[i + 1];
            int levels = 0;
            for (int level = 1; level < degree && knots[i - degree + level] < start; level++, levels++) {
                for (int j = 0; j < degree - level; j++) {
                    double before = knots[i - degree + j + level];
                    double share = (start - before) / (knots[i + j + 1] - before);
                    for (int row = 0, at = j * stride; row < rows; row++, at += rowStride) {
                        Net.blend(c, at, at + stride, share);
                    }
                }
            }
            for (int level = 1; level < degree && knots[i + degree - level + 1] > end; level++, levels++) {
                for (int j = degree; j > level; j--) {
                    double after = knots[i + j - level + 1];
                    double share = (after - end) / (after - start);
                    for (int row = 0, at = j * stride; row < rows; row++, at += rowStride) {
                        Net.blend(c, at, at - stride, share);
                    }
                }
            }
            return levels;
        }
    }
}
