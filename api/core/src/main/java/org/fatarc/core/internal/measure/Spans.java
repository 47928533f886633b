package org.fatarc.core.internal.measure;

import java.util.stream.IntStream;
import org.fatarc.core.Knots;
import org.fatarc.core.internal.numeric.BSplines;

/** The non-empty spans of a basis, counted from 0, on which stations are placed. */
final class Spans {
    private final Knots knots;
    private final double[] values;
    private final int[] starts;

    Spans(Knots knots) {
        this.knots = knots;
        double[] all = knots.toArray();
        values = all;
        starts = IntStream.range(knots.degree(), knots.count())
                .filter(i -> all[i] < all[i + 1])
                .toArray();
    }

    int count() {
        return starts.length;
    }

    int degree() {
        return knots.degree();
    }

    /** The first control point that matters on a span. */
    int first(int span) {
        return starts[span] - degree();
    }

    /** Whether the spline may jump between a span and the one before. */
    boolean mayJumpBefore(int span) {
        return starts[span] - starts[span - 1] > degree();
    }

    /** The span that holds a parameter, or the nearest one. */
    int find(double parameter) {
        int low = 0;
        int high = starts.length;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (values[starts[middle]] <= parameter) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    double fraction(int span, double parameter) {
        return (parameter - values[starts[span]]) / width(span);
    }

    double width(int span) {
        return values[starts[span] + 1] - values[starts[span]];
    }

    /** The width of the whole domain. */
    double length() {
        return knots.end() - knots.start();
    }

    double parameter(int span, double fraction) {
        return fraction == 1 ? values[starts[span] + 1] : values[starts[span]] + fraction * width(span);
    }

    Station at(int span, double fraction) {
        double parameter = parameter(span, fraction);
        double[][] basis = BSplines.basis(values, degree(), starts[span], parameter);
        for (int i = 0; i < basis[1].length; i++) {
            basis[1][i] *= width(span);
        }
        return new Station(first(span), parameter, basis[0], basis[1]);
    }
}
