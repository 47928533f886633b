package org.fatarc.core.internal.cells;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import org.fatarc.core.Job;
import org.fatarc.core.Traces.Median;
import org.fatarc.core.internal.trace.Precision;

/** What all cells of one run share, and how its tolerance is shared out. Lengths are in the frame. */
final class Setting {
    final Job job;
    final Precision precision;
    final Construction construction;

    /** Holds the true domain, and exceeds it by rounding at most. */
    final double[] domain;

    /** The most that the end of a piece may be in doubt. */
    final double stationRadius;

    /** The widest tube. Moving its ends onto the curve can double its bound, and joining adds a little more. */
    final double widest;

    /** A cube of this radius is not halved again. */
    final double smallest;

    Setting(double[] domain, Median median, Precision precision, Job job) {
        this.job = job;
        this.domain = domain;
        stationRadius = Math.max(precision.speck / 128, 0x1p-47);
        // Anything longer than two snaps must be long enough to be measured as an arc.
        double snap = Math.max(2 * stationRadius, 20 * (precision.frame.rounding() + domain.length * UNIT));
        this.precision = precision.withSnap(snap);
        widest = 0.44 * (precision.tolerance - 2 * snap - 0x1p-42);
        smallest = 512 * stationRadius;
        construction = new Construction(domain.length / 2, median);
    }

    /** What every arc allows for stretches shorter than the doubt of their ends, which ownership may get wrong. */
    double slack() {
        return 8 * stationRadius;
    }
}
