package org.fatarc.core.internal.implicitize;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.ScalarNet;

/** The coordinates of one fit: about a short decimal near the elements' middle, and scaled so that they have size 1. */
final class Chart {
    final int dimension;

    /** In model coordinates. */
    final List<BigDecimal> centre = new ArrayList<>();

    /** Chart units in one model unit. */
    final double scale;

    /** How far rounding the input's coordinates may have moved it, in chart units. */
    final double noise;

    /** A point x of the frame is at origin + factor x. */
    final double[] origin = new double[3];

    final double factor;

    Chart(List<Element> elements, int dimension, Frame frame) {
        this.dimension = dimension;
        double[] box = Boxes.empty(3);
        elements.forEach(element -> Boxes.include(box, element.net().box()));
        double reach = Math.max(Boxes.width(box, 0), Math.max(Boxes.width(box, 1), Boxes.width(box, 2))) / 2;
        factor = Rounding.unitScale(reach);
        scale = factor * frame.scale();
        noise = Rounding.UNIT * (frame.largestCoordinate() + 1) * factor;
        int decimals = (int) Math.ceil(Math.log10(8 * scale));
        Point middle = frame.toModel(Boxes.centre(box));
        for (int axis = 0; axis < dimension; axis++) {
            centre.add(BigDecimal.valueOf(middle.get(axis)).setScale(decimals, RoundingMode.HALF_EVEN));
            origin[axis] = -frame.place(axis, centre.get(axis)) * factor;
        }
    }

    double[] place(Point point) {
        double[] placed = new double[dimension];
        for (int axis = 0; axis < dimension; axis++) {
            placed[axis] =
                    new BigDecimal(point.get(axis)).subtract(centre.get(axis)).doubleValue() * scale;
        }
        return placed;
    }

    List<double[]> controlPoints(List<Element> elements) {
        List<double[]> placed = new ArrayList<>();
        for (Element element : elements) {
            double[] points = element.net().points();
            for (int at = 0; at < points.length; at += 4) {
                double[] point = new double[dimension];
                for (int axis = 0; axis < dimension; axis++) {
                    point[axis] = origin[axis] + factor * points[at + axis];
                }
                placed.add(point);
            }
        }
        return placed;
    }

    /** An affine function of the chart, its constant last, on an element and times the weight. */
    ScalarNet compose(double[] affine, Net net) {
        double constant = affine[dimension];
        for (int axis = 0; axis < dimension; axis++) {
            constant += affine[axis] * origin[axis];
        }
        ScalarNet sum = net.weight().times(constant);
        for (int axis = 0; axis < dimension; axis++) {
            sum = sum.plus(affine[axis] * factor, net.coordinate(axis));
        }
        return sum;
    }
}
