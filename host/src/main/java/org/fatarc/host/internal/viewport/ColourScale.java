package org.fatarc.host.internal.viewport;

import java.util.DoubleSummaryStatistics;
import org.fatarc.core.FatArc;
import org.fatarc.core.Result;

/** A logarithmic scale of colours (0xRRGGBB) for bounds from low to high, for curves and their legend alike. */
public record ColourScale(double low, double high) {
    private static final int[] RAMP = {0x2A3FD0, 0x00A5C8, 0x2DB84D, 0xF5B800, 0xE01E3C};
    private static final int[] COMPONENTS = {
        0xE01E3C, 0x0B9444, 0x2447F0, 0xF56A00, 0xD6249F, 0x00A3A3, 0xC9A400, 0x8A4B1F
    };

    /** From the least bound above zero to the greatest. Both are zero if there is none. */
    public static ColourScale ofBounds(Result result) {
        DoubleSummaryStatistics bounds = result.curves().stream()
                .flatMap(curve -> curve.arcs().stream())
                .mapToDouble(FatArc::bound)
                .filter(bound -> bound > 0)
                .summaryStatistics();
        return bounds.getCount() == 0 ? new ColourScale(0, 0) : new ColourScale(bounds.getMin(), bounds.getMax());
    }

    /** The colour of a result's curve, counted from 0. */
    public static int ofComponent(int curve) {
        return COMPONENTS[curve % COMPONENTS.length];
    }

    /** The colour at a fraction of the way along the legend. */
    public static int at(double fraction) {
        double place = Math.max(0, Math.min(1, fraction)) * (RAMP.length - 1);
        int stop = Math.min(RAMP.length - 2, (int) place);
        return Colours.mix(RAMP[stop], RAMP[stop + 1], place - stop);
    }

    public int of(double bound) {
        return at(bound > low && high > low ? Math.log(bound / low) / Math.log(high / low) : 0);
    }
}
