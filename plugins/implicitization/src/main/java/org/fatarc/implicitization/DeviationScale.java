package org.fatarc.implicitization;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.fatarc.api.view.Legend;

/**
 * Colours for distances from zero to a top.
 *
 * @param exceeded whether some lie beyond the top, and have its colour
 */
record DeviationScale(double top, boolean exceeded) {
    private static final int[] RAMP = {0x2B4BC8, 0x1FA9CE, 0x4CBF62, 0xF4D03A, 0xDC3220};
    private static final int LEGEND_STEPS = 64;

    /**
     * Near a singular point the estimate grows without limit, and must not leave all else one colour.
     *
     * @param rounding distances below it are noise, which is not magnified
     */
    static DeviationScale of(double[] distances, double rounding) {
        double[] sorted =
                Arrays.stream(distances).filter(Double::isFinite).sorted().toArray();
        if (sorted.length == 0) {
            return new DeviationScale(rounding, true);
        }
        double largest = sorted[sorted.length - 1];
        double most = sorted[(int) (0.99 * sorted.length)];
        double top = Math.max(rounding, largest > 10 * most ? most : largest);
        return new DeviationScale(top, largest > top || sorted.length < distances.length);
    }

    int colour(double distance) {
        double place = (distance < top ? distance / top : 1) * (RAMP.length - 1);
        int stop = Math.min(RAMP.length - 2, (int) place);
        int colour = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = (RAMP[stop] >> shift) & 0xFF;
            int to = (RAMP[stop + 1] >> shift) & 0xFF;
            colour |= (int) Math.round(from + (place - stop) * (to - from)) << shift;
        }
        return colour;
    }

    Legend legend() {
        return Legend.of(
                "First-order distance from the zero set",
                IntStream.rangeClosed(0, LEGEND_STEPS)
                        .mapToObj(step -> colour(top * step / LEGEND_STEPS))
                        .toList(),
                List.of("0", text(top / 2), (exceeded ? "≥ " : "") + text(top)));
    }

    private static String text(double distance) {
        if (distance >= 0.01 && distance < 1000) {
            return new BigDecimal(distance, new MathContext(2)).toPlainString();
        }
        return String.format(Locale.ROOT, "%.1e", distance).replaceFirst("e\\+?(-?)0?", "e$1");
    }
}
