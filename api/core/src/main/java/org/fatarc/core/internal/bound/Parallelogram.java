package org.fatarc.core.internal.bound;

import java.util.Optional;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.internal.numeric.Vectors;

/** A surface that is an affine map of its parameters, so that a loop's control points are the images of the edge's. */
final class Parallelogram {
    private final Chart chart;
    private final Slack slack;
    private final double[] corner;
    private final double[] normal;
    private final double[][] gradients;

    private Parallelogram(Chart chart, Slack slack) {
        this.chart = chart;
        this.slack = slack;
        Spot origin = chart.at(0, 0);
        corner = origin.point();
        double[] area = Vectors.cross(origin.slope(0), origin.slope(1));
        normal = Vectors.unit(area);
        double scale = 1 / Vectors.length(area);
        gradients = new double[][] {
            Vectors.times(scale, Vectors.cross(origin.slope(1), normal)),
            Vectors.times(scale, Vectors.cross(normal, origin.slope(0)))
        };
    }

    static Optional<Parallelogram> of(NurbsSurface surface, Chart chart, Slack slack) {
        if (surface.knotsU().count() != 2 || surface.knotsV().count() != 2) {
            return Optional.empty();
        }
        for (int i = 1; i < 4; i++) {
            if (surface.weight(i % 2, i / 2) != surface.weight(0, 0)) {
                return Optional.empty();
            }
        }
        double twist = Vectors.distance(chart.at(0, 0).slope(0), chart.at(0, 1).slope(0));
        Parallelogram flat = new Parallelogram(chart, slack);
        return twist <= slack.fit() && Vectors.length(flat.normal) > 0 ? Optional.of(flat) : Optional.empty();
    }

    NurbsCurve image(NurbsCurve edge) {
        double height = Math.abs(Vectors.dot(offset(edge.pointAt(edge.knots().start())), normal));
        if (height > slack.absurd()) {
            throw Leg.offSurface(height * chart.unit);
        }
        int count = edge.knots().count();
        double[] points = new double[4 * count];
        boolean straight = false;
        for (int axis = 0; axis < 2; axis++) {
            double[] shares = new double[count];
            for (int i = 0; i < count; i++) {
                shares[i] = Vectors.dot(offset(edge.controlPoint(i)), gradients[axis]);
            }
            double border = shares[0] < 0.5 ? 0 : 1;
            boolean onBorder = keepsTo(shares, border, slack.snap() / chart.extent(axis));
            boolean level = onBorder || keepsTo(shares, shares[0], chart.noise() / chart.extent(axis));
            straight |= level;
            for (int i = 0; i < count; i++) {
                double share = onBorder ? border : level ? shares[0] : shares[i];
                points[4 * i + axis] = edge.weight(i) * chart.parameter(axis, share);
                points[4 * i + 3] = edge.weight(i);
            }
        }
        NurbsCurve image = NurbsCurve.rational(edge.knots(), points);
        return straight && count > 2
                ? Primitives.segment(
                        image.pointAt(edge.knots().start()),
                        image.pointAt(edge.knots().end()))
                : image;
    }

    private double[] offset(Point point) {
        return Vectors.minus(chart.local(point), corner);
    }

    private static boolean keepsTo(double[] shares, double level, double distance) {
        for (double share : shares) {
            if (Math.abs(share - level) > distance) {
                return false;
            }
        }
        return true;
    }
}
