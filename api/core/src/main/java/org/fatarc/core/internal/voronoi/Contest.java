package org.fatarc.core.internal.voronoi;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.numeric.Subdivision;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trace.Step;

/**
 * Finds where on a segment of a bisector its two sites beat all rivals. A rival is a third site, or a wall numbered from -1
 * down. Its lead is enclosed in a band about a line; where the band is clear of zero the matter is decided, and the rest
 * shrinks quadratically to a knot.
 */
final class Contest implements Subdivision.Search<Contest.Span> {
    private static final int MOST_SPANS = 1 << 14;

    /** Three distances are a pencil, with one bisector for all, if they are so to this share of their differences. */
    private static final double PENCIL = 0x1p-40;

    /** A range of shares of the segment, and the rivals that are undecided on it. With none, it is a border. */
    static final class Span {
        final double from;
        final double to;
        final int[] rivals;
        boolean isContact;
        private List<Span> parts = List.of();

        private Span(double from, double to, int[] rivals) {
            this.from = from;
            this.to = to;
            this.rivals = rivals;
        }
    }

    private static final int[] NOBODY = {};

    private final Metric metric;
    private final Walls walls;
    private final int left;
    private final int right;
    private final Segment segment;
    private final double blur;
    private final double[] row = new double[Polynomials.MAX_DEGREE + 1];

    /** On each axis, the span's true points are within the sag of middle + rate t, for t from -1 to 1. */
    private final double[] middle = new double[2];

    private final double[] rate = new double[2];
    private final double[] sag = new double[2];

    /** One rival is further than the pair by lead + rise t, give or take the doubt. No shorter span lowers the floor. */
    private double lead;

    private double rise;
    private double doubt;
    private double floor;
    private double steepness;
    private int visited;

    /** The spans that are not beaten, in order. */
    final List<Span> spans = new ArrayList<>();

    Optional<Reason> stop = Optional.empty();

    Contest(Metric metric, Walls walls, Candidates.Pair pair, Segment segment, int[] rivals, Job job) {
        this.metric = metric;
        this.walls = walls;
        this.segment = segment;
        left = pair.left();
        right = pair.right();
        // The slack holds the true points in a gap that was joined across, as at a singular point of one branch.
        blur = segment.step().bound() + segment.slack() + 32 * UNIT;
        Subdivision.run(new Span(0, 1, rivals), this, job);
        spans.sort(Comparator.comparingDouble(span -> span.from));
    }

    @Override
    public boolean settle(Span span) {
        if (!(span.from < span.to)) {
            return true;
        }
        visited++;
        straighten(span);
        Expansion own = metric.about(left, middle[0], middle[1]);
        Expansion bisector = metric.about(right, middle[0], middle[1]).minus(1, own);
        // Outside the first range of t some rival wins, and inside the second none does.
        double[] alive = {-1, 1};
        double[] safe = {-1, 1};
        int[] open = new int[span.rivals.length];
        int count = 0;
        boolean flat = true;
        span.isContact = true;
        for (int rival : span.rivals) {
            if (rival < 0) {
                encloseWall(-1 - rival);
            } else {
                encloseSite(metric.about(rival, middle[0], middle[1]).minus(1, own), bisector);
            }
            if (!(lead - Math.abs(rise) > doubt)) {
                open[count++] = rival;
                narrow(alive, lead + doubt, true);
                narrow(safe, lead - doubt, false);
                flat &= Math.abs(rise) + doubt <= 3 * floor;
                span.isContact &= Math.abs(lead) + Math.abs(rise) + doubt <= 2 * walls.inset * steepness;
            }
            if (alive[0] > alive[1]) {
                return true;
            }
        }
        int[] rivals = Arrays.copyOf(open, count);
        if (count == 0 || flat || Math.abs(rate[0]) + Math.abs(rate[1]) + sag[0] + sag[1] <= 4 * blur) {
            Span last = new Span(span.from, span.to, rivals);
            last.isContact = span.isContact;
            spans.add(last);
            return true;
        }
        divide(span, alive, safe, rivals);
        return false;
    }

    private void straighten(Span span) {
        Step step = segment.step();
        for (int axis = 0; axis < 2; axis++) {
            step.restrict(step.unknowns() + axis, segment.at(span.from), segment.at(span.to), row, 0);
            middle[axis] = row[0];
            rate[axis] = row[1];
            sag[axis] = (Polynomials.majorant(row, 2, step.degree() - 2, 1) + blur) * UP;
        }
    }

    private void encloseWall(int side) {
        lead = Walls.inward(side) * (middle[side / 2] - walls.cut(side));
        rise = Walls.inward(side) * rate[side / 2];
        doubt = sag[side / 2];
        floor = blur;
        steepness = 1;
    }

    /** The pair's difference is zero on the curve, so the multiple of it that takes out the slope across may be taken. */
    private void encloseSite(Expansion gap, Expansion bisector) {
        enclose(gap);
        if (Math.abs(lead) - Math.abs(rise) > doubt) {
            return;
        }
        double unit = 1 / bisector.steepness();
        double x = unit * bisector.slope(0);
        double y = unit * bisector.slope(1);
        double share = unit * (gap.slope(0) * x + gap.slope(1) * y) / (x * x + y * y);
        Expansion along = Double.isFinite(share) ? gap.minus(share, bisector) : gap;
        enclose(along);
        steepness = Math.max(gap.steepness(), bisector.steepness());
        floor = along.remainder(blur, blur) + along.steepness() * blur;
        if (along.steepness() <= 0x1p-20 * steepness && isPencil(along, bisector, share)) {
            // Only the outermost two sites of a pencil have cells.
            lead = share > 0 && share < 1 ? 1 : -1;
            rise = 0;
            doubt = 0;
        }
    }

    private static boolean isPencil(Expansion along, Expansion bisector, double share) {
        double least = Math.min(1, Math.min(Math.abs(share), Math.abs(1 - share)));
        return Math.abs(along.value()) + along.swing(1, 1) < PENCIL * least * bisector.swing(1, 1);
    }

    private void enclose(Expansion gap) {
        lead = gap.value();
        rise = gap.slope(0) * rate[0] + gap.slope(1) * rate[1];
        double curved = gap.remainder(Math.abs(rate[0]) + sag[0], Math.abs(rate[1]) + sag[1]);
        doubt = (Math.abs(gap.slope(0)) * sag[0] + Math.abs(gap.slope(1)) * sag[1] + curved) * UP;
    }

    /** Keeps the part of a range where offset + rise t is not negative. If that is not a number, it keeps all or nothing. */
    private void narrow(double[] range, double offset, boolean generous) {
        double zero = -offset / rise;
        if (Double.isNaN(zero) || Double.isInfinite(rise)) {
            range[1] = generous ? range[1] : -2;
        } else if (rise == 0) {
            range[1] = offset < 0 ? -2 : range[1];
        } else if (rise > 0) {
            range[0] = Math.max(range[0], zero);
        } else {
            range[1] = Math.min(range[1], zero);
        }
    }

    private void divide(Span span, double[] alive, double[] safe, int[] rivals) {
        double from = share(span, alive[0]);
        double to = share(span, alive[1]);
        double before = alive[1] - alive[0] < 1 ? to : 0.5 * (from + to);
        double after = before;
        if (safe[1] - safe[0] > (alive[1] - alive[0]) / 8) {
            before = share(span, safe[0]);
            after = share(span, safe[1]);
            spans.add(new Span(before, after, NOBODY));
        }
        span.parts = List.of(new Span(from, before, rivals), new Span(after, to, rivals));
    }

    private static double share(Span span, double t) {
        return t >= 1 ? span.to : Math.min(span.to, span.from + 0.5 * (t + 1) * (span.to - span.from));
    }

    @Override
    public Span half(Span span, int which) {
        return span.parts.get(which);
    }

    @Override
    public Optional<Reason> exhausted() {
        return visited > MOST_SPANS ? Optional.of(Reason.LIMIT) : Optional.empty();
    }

    @Override
    public void abandon(Span span, Reason reason) {
        stop = Optional.of(reason);
    }
}
