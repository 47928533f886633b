package org.fatarc.core.internal.measure;

/**
 * The basis functions at one parameter, ready for a whole row of a grid. The span settles the side of a knot.
 *
 * <p>Slopes are per width of the span, so that they do not depend on the scale of the knots.
 */
final class Station {
    /** The first control point that matters here. */
    final int first;

    final double parameter;
    final double[] values;
    final double[] slopes;

    Station(int first, double parameter, double[] values, double[] slopes) {
        this.first = first;
        this.parameter = parameter;
        this.values = values;
        this.slopes = slopes;
    }
}
