package org.fatarc.formats.internal.exchange;

import java.util.stream.IntStream;
import org.fatarc.core.Knots;

/** Where to look at a spline. */
final class Sampling {
    private static final int LEAST = 36;

    private Sampling() {}

    /** Rising parameters from end to end, with more in each span than a rational curve of its degree has freedoms. */
    static double[] parameters(Knots knots) {
        double[] breaks = knots.breakpoints();
        int spans = breaks.length - 1;
        int each = Math.max(2 * knots.degree() + 2, (LEAST + spans - 1) / spans);
        return IntStream.rangeClosed(0, spans * each)
                .mapToDouble(i -> i % each == 0
                        ? breaks[i / each]
                        : breaks[i / each] + (breaks[i / each + 1] - breaks[i / each]) * (i % each) / each)
                .toArray();
    }
}
