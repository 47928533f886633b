package org.fatarc.core.internal.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.numeric.Binomials;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.Piece;
import org.fatarc.core.internal.patch.ScalarNet;
import org.fatarc.core.internal.patch.Span;
import org.fatarc.core.internal.trace.Placement;
import org.fatarc.core.internal.trim.Trim;

/** A piece of a patch. It lies in the hull of its control points. */
final class PatchPart extends Smooth {
    private final PatchCarrier carrier;
    private final Piece piece;
    private final int degreeU;
    private final int degreeV;
    private final double[] points;
    private final double pointError;
    private final double[] domain = new double[4];
    private final Trim.Side side;

    private PatchPart(PatchCarrier carrier, Piece piece, Trim.Side around) {
        piece.domain(domain, 0);
        side = around == Trim.Side.BORDER ? carrier.side(domain) : around;
        this.carrier = carrier;
        this.piece = piece;
        degreeU = piece.net().degree(0);
        degreeV = piece.net().degree(1);
        points = piece.net().points();
        pointError = piece.net().pointError();
    }

    static PatchPart of(Span span) {
        return of(span.patch());
    }

    /** Of a face it stands for the inside only: the loops need parts of their own. */
    static PatchPart of(Patch patch) {
        Placement placement = patch.placements().stream()
                .filter(on -> on.trim() != null)
                .findFirst()
                .orElse(null);
        return new PatchPart(
                new PatchCarrier(patch.net(), placement),
                patch.whole(),
                placement == null ? Trim.Side.INSIDE : Trim.Side.BORDER);
    }

    @Override
    boolean isEmpty() {
        return side == Trim.Side.OUTSIDE;
    }

    /** Off the loops, a point that can move nearer to all of the other part, and stay on its patch, is not the closest. */
    @Override
    boolean yieldsToLoops(Part other) {
        for (int axis = 0; axis < 2 && side == Trim.Side.BORDER; axis++) {
            ScalarNet weight = net().weight();
            ScalarNet[] slope = new ScalarNet[3];
            for (int k = 0; k < 3; k++) {
                ScalarNet coordinate = net().coordinate(k);
                slope[k] =
                        coordinate.derivative(axis).times(weight).plus(-1, coordinate.times(weight.derivative(axis)));
            }
            if ((domain[2 * axis] > 0 && recedes(slope, 1, other))
                    || (domain[2 * axis + 1] < 1 && recedes(slope, -1, other))) {
                return true;
            }
        }
        return false;
    }

    /** Proves that a multiple of a derivative points away from the other part. No two points are more than 4 apart. */
    private boolean recedes(ScalarNet[] slope, int sense, Part other) {
        double error = 4 * (slope[0].error() + slope[1].error() + slope[2].error());
        for (int i = 0; i < slope[0].size(); i++) {
            double[] leg = {slope[0].coefficient(i), slope[1].coefficient(i), slope[2].coefficient(i)};
            double length = Vectors.length(leg);
            double[] direction = Vectors.times(sense / length, leg);
            if (!(least(direction) + other.least(Vectors.times(-1, direction)) > error / length + 32 * Rounding.UNIT)) {
                return false;
            }
        }
        return true;
    }

    Net net() {
        return piece.net();
    }

    @Override
    Carrier carrier() {
        return carrier;
    }

    @Override
    double[] box() {
        return piece.box();
    }

    @Override
    double[] points() {
        return points;
    }

    @Override
    double least(double[] direction) {
        return leastOver(points, direction, pointError);
    }

    @Override
    double roughness() {
        return piece.slab().size() > 0 && degreeU > 0 ? piece.roughness() : 0;
    }

    @Override
    boolean isPolygon() {
        return degreeU <= 1 && (degreeV == 0 || (degreeV == 1 && Arrays.equals(points, 0, 3, points, 4, 7)));
    }

    @Override
    Part[] split() {
        Piece[] halves = piece.split();
        return new Part[] {new PatchPart(carrier, halves[0], side), new PatchPart(carrier, halves[1], side)};
    }

    @Override
    double[] unknownsAt(double[] weights) {
        double u = 0;
        double v = 0;
        for (int i = 0; i < weights.length; i++) {
            int row = i / (degreeU + 1);
            u += weights[i] * (i % (degreeU + 1)) / Math.max(1, degreeU);
            v += weights[i] * row / Math.max(1, degreeV);
        }
        return unknownsAt(isPolygon() && v > 0 ? weights[3] / v : u, v);
    }

    private double[] unknownsAt(double u, double v) {
        double[] unknowns = new double[carrier.limits().length / 2];
        Arrays.setAll(unknowns, i -> Math.min(1, domain[2 * i] + (i == 0 ? u : v) * Boxes.width(domain, i)));
        return unknowns;
    }

    @Override
    double blur(Axes axes) {
        return 2 * pointError + 2 * axes.rounding();
    }

    /** The quadric is a quotient of polynomials of twice the degree, and lies between their coefficients' quotients. */
    @Override
    double[] range(Quadric quadric) {
        double[] reach = new double[3];
        double[] c = scaledLocally(quadric.axes(), reach);
        int columns = degreeU + 1;
        int width = 2 * degreeU + 1;
        double[] values = new double[width * (2 * degreeV + 1)];
        double[] weights = new double[values.length];
        for (int at = 0; at < c.length; at += 4) {
            double x = quadric.xx() * c[at];
            double y = quadric.yy() * c[at + 1];
            double z = quadric.zz() * c[at + 2] + quadric.rise() * c[at + 3];
            int corner = at / 4 / columns * width + at / 4 % columns;
            for (int row = 0, other = 0; row <= degreeV; row++) {
                for (int i = 0, to = corner + row * width; i < columns; i++, to++, other += 4) {
                    values[to] += x * c[other] + y * c[other + 1] + z * c[other + 2];
                    weights[to] += c[at + 3] * c[other + 3];
                }
            }
        }
        double[] range = Boxes.empty(1);
        double rounding = (c.length / 2.0 + 32) * Rounding.UNIT * quadric.size(reach) + Double.MIN_NORMAL;
        for (int i = 0; i < values.length; i++) {
            double quotient = weights[i] > 0x1p-200 ? values[i] / weights[i] : Double.NaN;
            Boxes.include(range, 0, quotient - rounding, quotient + rounding);
        }
        return range;
    }

    /** Homogeneous coefficients on the axes, times their binomials. Writes the largest size of each coordinate. */
    private double[] scaledLocally(Axes axes, double[] reach) {
        double[] c = piece.net().coefficients();
        for (int j = 0, at = 0; j <= degreeV; j++) {
            for (int i = 0; i <= degreeU; i++, at += 4) {
                c[at + 3] *= Binomials.of(degreeU, i) * Binomials.of(degreeV, j);
                for (int axis = 0; axis < 3; axis++) {
                    double coordinate = axes.coordinate(axis, points, at);
                    reach[axis] = Math.max(reach[axis], Math.abs(coordinate));
                    c[at + axis] = coordinate * c[at + 3];
                }
            }
        }
        return c;
    }

    @Override
    List<Gauge> fitGauges(double thickness) {
        Motion middle = carrier.motionAt(unknownsAt(0.5, 0.5));
        if (degreeU == 0) {
            return RoundGauge.aboutPoint(this, middle.at, thickness);
        }
        List<Gauge> gauges = new ArrayList<>(
                degreeV == 0
                        ? curveGauges(middle, thickness)
                        : Curvature.of(middle).gauges(this, thickness));
        // Only a rational patch can be a cone, a torus or a circle.
        if (net().isRational()) {
            carrier.canals().forEach(canal -> gauges.add(new CanalGauge(this, canal, thickness)));
        }
        return gauges;
    }

    /** A straight piece is measured from its line, and a bent one from the axis of its osculating circle. */
    private List<Gauge> curveGauges(Motion middle, double thickness) {
        double[] velocity = middle.first[0];
        List<Gauge> straight = RoundGauge.aboutLine(this, middle.at, velocity, thickness);
        if (!straight.isEmpty()) {
            return straight;
        }
        double[] binormal = Vectors.cross(velocity, middle.second[0][0]);
        double factor = Vectors.dot(velocity, velocity) / Vectors.dot(binormal, binormal);
        double[] centre = Vectors.plus(middle.at, factor, Vectors.cross(binormal, velocity));
        return RoundGauge.aboutLine(this, centre, binormal, thickness);
    }
}
