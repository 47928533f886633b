package org.fatarc.bench.sweep;

import java.util.function.DoubleBinaryOperator;
import org.fatarc.core.Point;

/** A rectangle of the plane z = 0, over which graphs are taken. */
record Rectangle(double left, double right, double bottom, double top) {
    double x(double share) {
        return left + share * (right - left);
    }

    double y(double share) {
        return bottom + share * (top - bottom);
    }

    Path outline(DoubleBinaryOperator height) {
        return t -> {
            double x = x(Math.max(0, Math.min(1, 1.5 - Math.abs(2 * t + 0.5))));
            double y = y(Math.max(0, Math.min(1, 1.5 - Math.abs(2 * t - 0.5))));
            return Point.of(x, y, height.applyAsDouble(x, y));
        };
    }

    /** By the midpoint rule, to about a part in 10⁵. */
    double area(DoubleBinaryOperator height) {
        int cells = 128;
        double sum = 0;
        for (int i = 0; i < cells; i++) {
            for (int j = 0; j < cells; j++) {
                sum += stretch(height, x((i + 0.5) / cells), y((j + 0.5) / cells));
            }
        }
        return sum * (right - left) * (top - bottom) / (cells * cells);
    }

    /** The secant of a graph's slope. */
    static double stretch(DoubleBinaryOperator height, double x, double y) {
        double step = 1e-5;
        double alongX = (height.applyAsDouble(x + step, y) - height.applyAsDouble(x - step, y)) / (2 * step);
        double alongY = (height.applyAsDouble(x, y + step) - height.applyAsDouble(x, y - step)) / (2 * step);
        return Math.sqrt(1 + alongX * alongX + alongY * alongY);
    }
}
