package org.fatarc.core;

import java.util.stream.IntStream;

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

    Station at(int span, double fraction) {
        double from = values[starts[span]];
        double to = values[starts[span] + 1];
        double parameter = fraction == 1 ? to : from + fraction * (to - from);
        double[][] basis = knots.basis(starts[span], parameter);
        for (int i = 0; i < basis[1].length; i++) {
            basis[1][i] *= to - from;
        }
        return new Station(first(span), parameter, basis[0], basis[1]);
    }

    /** Turns the B-spline coefficients of a span, a stride apart, into its Bernstein coefficients. */
    void toBernstein(int span, double[] coefficients, int offset, int stride) {
        int degree = degree();
        int start = starts[span];
        double from = values[start];
        double to = values[start + 1];
        // Knot insertion, first at the span's start and then at its end.
        for (int level = 1; level < degree; level++) {
            for (int i = 0; i < degree - level; i++) {
                double low = values[start - degree + i + level];
                double share = (from - low) / (values[start + 1 + i] - low);
                int at = offset + i * stride;
                coefficients[at] = (1 - share) * coefficients[at] + share * coefficients[at + stride];
            }
        }
        for (int level = 1; level < degree; level++) {
            for (int i = degree; i > level; i--) {
                double share = (to - from) / (values[start + 1 + i - level] - from);
                int at = offset + i * stride;
                coefficients[at] = (1 - share) * coefficients[at - stride] + share * coefficients[at];
            }
        }
    }
}
