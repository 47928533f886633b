package org.fatarc.core.internal.curve;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import java.util.Arrays;
import java.util.function.Function;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Piece;

/** A rational curve in power form on [-1, 1], with proven errors: its point is origin + (X, Y, Z) / W. Immutable. */
public final class PowerCurve {
    /** Every point of a curve lies within the radius of the centre. */
    public static final class Ball {
        public final double[] centre;
        public final double radius;

        private Ball(double[] centre, double radius) {
            this.centre = centre;
            this.radius = radius;
        }

        public double[] box() {
            return Boxes.around(centre, radius);
        }
    }

    private final double[] origin;
    private final Taylor[] components;

    private PowerCurve(double[] origin, Taylor[] components) {
        this.origin = origin;
        this.components = components;
    }

    /** The curve of a piece of a {@link CurveSpan}. */
    public static PowerCurve of(Piece piece) {
        return of(piece, net -> net.errors);
    }

    /** The same with errors that bound only its values on [-1, 1]: neither its slopes nor its continuation. */
    static PowerCurve ofValues(Piece piece) {
        return of(piece, net -> net.valueErrors);
    }

    private static PowerCurve of(Piece piece, Function<PowerNet, double[]> errors) {
        double[] origin = Vectors.at(piece.net().points(), 0);
        PowerNet net = new PowerNet(piece.net(), origin);
        Taylor[] components = new Taylor[4];
        Arrays.setAll(components, k -> Series.of(net.coefficients[k], errors.apply(net)[k]));
        return new PowerCurve(origin, components);
    }

    /** A curve that runs over at least the shares of the way between two others; they may lie beyond 0 and 1. */
    public PowerCurve between(double from, double to) {
        return about(from + to - 1, to - from + 4 * UNIT);
    }

    /** Substitutes centre + radius t for t. */
    public PowerCurve about(double centre, double radius) {
        Taylor[] part = new Taylor[4];
        Arrays.setAll(part, k -> components[k].restrict(0, centre, radius));
        return new PowerCurve(origin, part);
    }

    public Taylor weight() {
        return components[3];
    }

    /** The three numerators, as measured from a point. */
    public Taylor[] from(double[] point) {
        Taylor[] numerators = new Taylor[3];
        for (int axis = 0; axis < 3; axis++) {
            // The third term is the rounding of the offset.
            double offset = origin[axis] - point[axis];
            Taylor lost = Series.of(new double[1], UNIT * weight().magnitude());
            numerators[axis] = Series.sum(new double[] {1, offset, offset}, components[axis], weight(), lost);
        }
        return numerators;
    }

    /** About the point at t. */
    public double[] pointAt(double t) {
        double[] point = origin.clone();
        double weight = value(weight(), t);
        for (int axis = 0; axis < 3; axis++) {
            point[axis] += value(components[axis], t) / weight;
        }
        return point;
    }

    private static double value(Taylor series, double t) {
        double sum = 0;
        for (int k = Series.length(series) - 1; k >= 0; k--) {
            sum = sum * t + series.coefficient(k);
        }
        return sum;
    }

    /** Its radius is infinite if the weight is not proven positive. */
    public Ball ball() {
        double lightest = weight().lower();
        double[] centre = lightest > 0 ? pointAt(0) : origin;
        return new Ball(centre, Series.lengthOver(from(centre), lightest));
    }
}
