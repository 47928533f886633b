package org.fatarc.core.internal.tangent;

import static org.fatarc.core.internal.tangent.Stretch.DEGREE;
import static org.fatarc.core.internal.tangent.Stretch.ROW;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Lobatto;
import org.fatarc.core.internal.numeric.Newton;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Precision;
import org.jspecify.annotations.Nullable;

/**
 * Follows a valley from a seed until it is clear of the unit box at both ends, or closes. Polynomial sheets that touch
 * along a curve go on touching, so a valley that opens up on the way is some other contact, unless the input is rough.
 *
 * <p>The tracer cannot do this: its steps prove one common point in each cross-section, and sheets that touch may have
 * none or two. A stretch proves only that the gap is small, and its {@link ValleyEquations} have no majorants.
 */
final class Follower {
    private static final Lobatto NODES = new Lobatto(DEGREE);
    private static final double MARGIN = 1.0 / 32;
    private static final double LONGEST = 0.25;
    private static final double SHORTEST = 0x1p-22;
    private static final double BEYOND = 0x1p-12;
    private static final double PROBE = 0x1p-13;
    private static final double SETTLED = 0x1p-30;
    private static final int MOST_ATTEMPTS = 1024;

    /** A stretch this short may be as wide as the tolerance allows: shortening it further seldom helps. */
    private static final double SHORT = 0x1p-6;

    /** A contact distance above this is the input's accuracy, and not rounding. */
    static final double ROUGH = 0x1p-34;

    /** A contact that fades is a curve only if it is so many times as long as it is wide. */
    private static final double SLENDER = 8;

    /** The sine up to which a valley may be running along a border. */
    private static final double ALONGSIDE = 1.0 / 64;

    private final Sheets sheets;
    private final Precision precision;
    private final Trough trough;
    private final ValleyEquations equations;
    private final Newton newton;
    private final int n;

    /** The last known {@link Trough#width}. It only steers the length of stretches. */
    private double width;

    Follower(Sheets sheets, Precision precision, Trough trough) {
        this.sheets = sheets;
        this.precision = precision;
        this.trough = trough;
        equations = new ValleyEquations(sheets);
        newton = new Newton(equations);
        n = sheets.unknowns();
    }

    /** A point of a valley, and a tangent there. */
    static final class Seed {
        final double[] point;
        final double[] tangent;

        /** The unknown along whose border the path is to run, or -1. */
        final int pinned;

        Seed(double[] point, double[] tangent, int pinned) {
            this.pinned = pinned;
            this.point = point;
            this.tangent = tangent;
        }
    }

    /** A point in or beside the unit box where the sheets seem to touch and to curve apart, if one is near. */
    @Nullable
    Seed seedNear(double[] start) {
        for (int running = 0; running < Local.leading(sheets); running++) {
            Seed seed = settle(start, running, -1);
            if (seed != null) {
                return precision.contact > ROUGH || goesOn(seed, 1) || goesOn(seed, -1) ? seed : null;
            }
        }
        return null;
    }

    /** Tells a curve from a point of contact before any stretch is tried. */
    private boolean goesOn(Seed seed, int sense) {
        double[] ahead = Vectors.sum(seed.point, sense * PROBE / Vectors.length(seed.tangent), seed.tangent);
        return settle(ahead, runningFor(seed.point, seed.tangent), -1) != null;
    }

    /** The same on a border that a valley runs along, as a fillet's does: noise takes the valley in and out of the patch. */
    @Nullable
    Seed onBorderBeside(Seed seed) {
        int running = runningFor(seed.point, seed.tangent);
        double sideways = ALONGSIDE * Math.abs(seed.tangent[running]) * sheets.pace(running);
        for (int j = 0; j < n && n != 3; j++) {
            boolean near = Math.abs(seed.point[j] - Math.rint(seed.point[j])) < MARGIN;
            Seed onBorder = near && Math.abs(seed.tangent[j]) * sheets.pace(j) <= sideways
                    ? settle(seed.point, running, j)
                    : null;
            if (onBorder != null) {
                return onBorder;
            }
        }
        return null;
    }

    private @Nullable Seed settle(double[] start, int running, int pinned) {
        double[] centre = Local.expandNear(sheets, start);
        double[] offset = MathArrays.ebeSubtract(start, centre);
        pose(running, pinned, centre);
        if (!newton.correct(offset, running, SETTLED)) {
            return null;
        }
        Seed seed = new Seed(Vectors.sum(centre, 1, offset), newton.tangent().clone(), pinned);
        return outside(seed.point) < MARGIN / 2
                        && gapAt(seed.point) <= 2 * precision.contact
                        && measureTrough(seed.point, runningFor(seed.point, seed.tangent))
                ? seed
                : null;
    }

    private double gapAt(double[] point) {
        double[] gap = new double[n - 1];
        double[] offset = MathArrays.ebeSubtract(point, Local.expandNear(sheets, point));
        sheets.evaluate(offset, gap, new double[n * (n - 1)]);
        return Vectors.length(gap);
    }

    private void pose(int running, int pinned, double[] centre) {
        equations.running = running;
        equations.pinned = pinned;
        equations.level = pinned < 0 ? 0 : Math.rint(centre[pinned]) - centre[pinned];
    }

    @Nullable
    Valley follow(Seed seed) {
        List<Stretch> stretches = new ArrayList<>();
        End ahead = extend(stretches, seed, 1);
        if (ahead == End.LOST) {
            return null;
        }
        Stretch first = stretches.get(0);
        if (stretches.get(stretches.size() - 1).leadsTo(first)) {
            return new Valley(stretches, true, false);
        }
        End behind = extend(stretches, tipOf(first, -1, seed.pinned), -1);
        boolean fades = ahead == End.FADED || behind == End.FADED;
        return behind == End.LOST || (fades && !isSlender(stretches, seed))
                ? null
                : new Valley(stretches, false, fades);
    }

    private enum End {
        CLEAR,
        FADED,
        LOST
    }

    private static Seed tipOf(Stretch stretch, int sense, int pinned) {
        return new Seed(stretch.point(sense), MathArrays.scale(sense, stretch.tangent(sense)), pinned);
    }

    private boolean isSlender(List<Stretch> stretches, Seed seed) {
        double length = stretches.stream()
                .mapToDouble(each -> 2 * Math.abs(each.slope(each.running, 0)) * each.speed[each.running])
                .sum();
        return measureTrough(seed.point, runningFor(seed.point, seed.tangent))
                && length > 2 * SLENDER * trough.halfWidthAt(precision.contact);
    }

    /** Adds stretches after the last, or with a sense of -1 before the first. */
    private End extend(List<Stretch> stretches, Seed from, int sense) {
        Seed tip = from;
        double stride = LONGEST / 2;
        for (int attempt = 0;
                attempt < MOST_ATTEMPTS && stride >= (outside(tip.point) > BEYOND ? BEYOND : SHORTEST);
                attempt++) {
            Stretch next = attempt(tip, stride, null, sense);
            boolean closing = next != null && sense > 0 && !stretches.isEmpty() && passes(next, from.point);
            if (closing) {
                next = attempt(tip, stride, stretches.get(0).point(-1), sense);
            }
            if (next == null || !continues(stretches, next, sense) || (closing && !next.leadsTo(stretches.get(0)))) {
                stride /= 2;
                continue;
            }
            // Noise beside a pole can turn the path round, and it would then be given twice.
            if (!closing
                    && stride > BEYOND
                    && !stretches.isEmpty()
                    && new Valley(List.of(next), false, false).repeats(new Valley(stretches, false, false))) {
                return End.LOST;
            }
            stretches.add(sense > 0 ? stretches.size() : 0, next);
            tip = tipOf(next, sense, from.pinned);
            if (closing || outside(tip.point) > MARGIN) {
                return End.CLEAR;
            }
            stride = Math.min(LONGEST, 1.25 * stride);
        }
        if (stretches.isEmpty()) {
            return End.LOST;
        }
        if (outside(tip.point) > BEYOND) {
            return End.CLEAR;
        }
        // Still touching, it has run into a singular point, such as the apex of a cone.
        if (Vectors.distance(
                                tip.point,
                                stretches
                                        .get(sense > 0 ? 0 : stretches.size() - 1)
                                        .point(-sense))
                        > BEYOND
                && gapAt(tip.point) <= Math.min(ROUGH, precision.contact) / 16) {
            return End.CLEAR;
        }
        return precision.contact > ROUGH
                        && n != 3
                        && measureTrough(tip.point, runningFor(tip.point, tip.tangent))
                        && trough.seemsClear()
                ? End.FADED
                : End.LOST;
    }

    private static boolean continues(List<Stretch> stretches, Stretch next, int sense) {
        return stretches.isEmpty()
                || (sense > 0 ? stretches.get(stretches.size() - 1).leadsTo(next) : next.leadsTo(stretches.get(0)));
    }

    private static boolean passes(Stretch stretch, double[] point) {
        double t = stretch.section(point);
        return Math.abs(t) <= 1 + 0x1p-10 && Vectors.distance(stretch.point(t), point) <= 0x1p-16;
    }

    /** The unknown that does most to move the image along the tangent. */
    private int runningFor(double[] point, double[] tangent) {
        Local.expandNear(sheets, point);
        int running = 0;
        for (int j = 1; j < Local.leading(sheets); j++) {
            if (Math.abs(tangent[j]) * sheets.pace(j) > Math.abs(tangent[running]) * sheets.pace(running)) {
                running = j;
            }
        }
        return running;
    }

    private boolean measureTrough(double[] point, int running) {
        boolean holds = trough.holds(Boxes.around(Local.expandNear(sheets, point), 0), running);
        width = holds ? trough.width : width;
        return holds;
    }

    /** A stretch from a tip, of a length in the unknowns or up to a given end. */
    private @Nullable Stretch attempt(Seed tip, double stride, double @Nullable [] end, int sense) {
        int running = runningFor(tip.point, tip.tangent);
        double[] move = end == null
                ? MathArrays.scale(stride / Vectors.length(tip.tangent), tip.tangent)
                : MathArrays.ebeSubtract(end, tip.point);
        boolean measured = measureTrough(tip.point, running);
        double[] centre = Local.expandNear(sheets, Vectors.sum(tip.point, 0.5, move));
        double[] last = end == null ? null : MathArrays.ebeSubtract(end, centre);
        pose(running, tip.pinned, centre);
        double[] spine = propose(MathArrays.ebeSubtract(tip.point, centre), move, last, running, sense);
        if (spine == null) {
            return null;
        }
        Gauge gauge = new Gauge(sheets, spine);
        // Neighbouring patches must agree on the valley closely enough to be joined.
        double wanted = stride > SHORT ? precision.snap / 64 : precision.tolerance / 16;
        if (gauge.roughTilt(running) * width <= wanted) {
            return gauge.prove(running, centre, precision);
        }
        boolean offTheFloor = measured && (tip.pinned >= 0 || (stride <= SHORT && precision.contact > ROUGH));
        Stretch stretch = offTheFloor ? gauge.prove(running, centre, precision) : null;
        return stretch != null && stretch.canLift(trough, running, precision.contact) ? stretch : null;
    }

    /** Interpolates points of the valley. The given ends are kept as they are, so that neighbours meet. */
    private double @Nullable [] propose(
            double[] first, double[] move, double @Nullable [] last, int running, int sense) {
        double[] samples = new double[(n + 3) * ROW];
        double[] point = first;
        double[] tangent = move;
        // Beside an apex the difference quotients are coarse, and a small correction may leave much undone.
        double settled = n == 3 ? Math.max(0x1p-44, Math.min(SETTLED, 0x1p-24 * Math.abs(move[running]))) : SETTLED;
        for (int node = 0; node <= DEGREE; node++) {
            if (node == DEGREE && last != null) {
                point = last;
            } else if (node > 0) {
                double level = first[running] + 0.5 * (1 + NODES.node(node)) * move[running];
                point = Vectors.sum(point, (level - point[running]) / tangent[running], tangent);
                if (!newton.correct(point, running, settled)) {
                    return null;
                }
                tangent = newton.tangent().clone();
            }
            sheets.locate(point);
            double[] image = sheets.image();
            for (int row = 0; row < n + 3; row++) {
                samples[row * ROW + (sense > 0 ? node : DEGREE - node)] =
                        row < n ? point[row] : image[row - n] / image[3];
            }
        }
        double[] spine = new double[samples.length];
        for (int row = 0; row < n + 3; row++) {
            NODES.interpolate(samples, row * ROW, spine);
        }
        double start = samples[running * ROW];
        double finish = samples[running * ROW + DEGREE];
        Arrays.fill(spine, running * ROW, (running + 1) * ROW, 0);
        spine[running * ROW] = 0.5 * (start + finish);
        spine[running * ROW + 1] = 0.5 * (finish - start);
        return spine;
    }

    private static double outside(double[] point) {
        return Arrays.stream(point).map(x -> Math.abs(x - 0.5) - 0.5).max().orElse(0);
    }
}
