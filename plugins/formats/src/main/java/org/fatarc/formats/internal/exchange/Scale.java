package org.fatarc.formats.internal.exchange;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.MathUtils;
import org.fatarc.core.Point;

/** A height or an angle, as a function of the parameter along a line of a surface. */
record Scale(IsoLine line, DoubleUnaryOperator value, DoubleUnaryOperator slope) {
    static Scale height(IsoLine line, Vector3D origin, Vector3D axis) {
        return new Scale(
                line,
                t -> line.at(t).subtract(origin).dotProduct(axis),
                t -> line.derivativeAt(t).dotProduct(axis));
    }

    /** The angle from x towards y, without a jump. At the middle of the line it is within half a turn of a given one. */
    static Scale angle(IsoLine line, Vector3D centre, Vector3D x, Vector3D y, double about) {
        DoubleUnaryOperator principal = t -> {
            Vector3D spoke = line.at(t).subtract(centre);
            return StrictMath.atan2(spoke.dotProduct(y), spoke.dotProduct(x));
        };
        double[] parameters = Sampling.parameters(line.knots());
        double[] angles = Arrays.stream(parameters).map(principal).toArray();
        for (int i = 1; i < angles.length; i++) {
            angles[i] = MathUtils.normalizeAngle(angles[i], angles[i - 1]);
        }
        double middle = (angles[0] + angles[angles.length - 1]) / 2;
        double shift = MathUtils.normalizeAngle(middle, about) - middle;
        Vector3D normal = x.crossProduct(y);
        return new Scale(
                line,
                t -> {
                    int found = Arrays.binarySearch(parameters, t);
                    int near = Math.min(found < 0 ? -found - 1 : found, angles.length - 1);
                    return MathUtils.normalizeAngle(principal.applyAsDouble(t), angles[near] + shift);
                },
                t -> {
                    Vector3D spoke = line.at(t).subtract(centre);
                    return spoke.crossProduct(line.derivativeAt(t)).dotProduct(normal) / spoke.getNormSq();
                });
    }

    boolean rises() {
        return value.applyAsDouble(line.knots().end())
                > value.applyAsDouble(line.knots().start());
    }

    double at(Point uv) {
        return value.applyAsDouble(own(uv));
    }

    double derivativeAt(Point uv, Point direction) {
        return slope.applyAsDouble(own(uv)) * own(direction);
    }

    private double own(Point uv) {
        return line.alongU() ? uv.x() : uv.y();
    }
}
