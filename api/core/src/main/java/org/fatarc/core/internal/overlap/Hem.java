package org.fatarc.core.internal.overlap;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.numeric.Subdivision;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Precision;

/**
 * Proves that two patches of neighbouring faces meet only along the edge of both, however flatly. From a common point,
 * a parameter line of each face leads to its end. Both lines run across the edge, from opposite sides, so they end
 * together only if they are short. See "Trimmed faces" in docs/self-intersection.md.
 */
final class Hem implements Subdivision.Search<Hem.Parts> {
    private static final int MOST_CELLS = 1 << 15;

    /** The steepest that the edge may run against its own mean direction. */
    private static final double MOST_SLOPE = 1;

    record Parts(Flap first, Flap second) {}

    private final Seam seam;
    private final SurfaceOverlay.Tracing tracing;
    private final double contact;
    private int cells;
    private boolean failed;

    private Hem(Seam seam, SurfaceOverlay.Tracing tracing, Precision precision) {
        this.seam = seam;
        this.tracing = tracing;
        contact = precision.contact;
    }

    /** True only if all that the faces share on these sheets is within the seam's reach of both outlines. */
    static boolean holdsAll(
            Seam seam, Sheet first, Sheet second, SurfaceOverlay.Tracing tracing, Precision precision, Job job) {
        Hem hem = new Hem(seam, tracing, precision);
        Subdivision.run(new Parts(seam.flap(first), seam.flap(second)), hem, job);
        return !hem.failed;
    }

    @Override
    public boolean settle(Parts parts) {
        cells++;
        Flap a = parts.first;
        Flap b = parts.second;
        if (a.isOutside() || b.isOutside() || tracing.cell(a.piece, b.piece).isEmpty(contact)) {
            return true;
        }
        double[] smaller = (a.size() < b.size() ? a : b).piece.box();
        if (seam.holds(smaller) || areOpposite(a, b)) {
            return true;
        }
        failed = Math.max(a.size(), b.size()) < seam.reach() / 32;
        return false;
    }

    private boolean areOpposite(Flap a, Flap b) {
        if (a.size() > 16 * b.size() || b.size() > 16 * a.size()) {
            return false;
        }
        for (Flap.Way first : a.ways()) {
            for (Flap.Way second : b.ways()) {
                if (endTogether(first, second)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean endTogether(Flap.Way first, Flap.Way second) {
        List<Seam.Stretch> ends =
                Stream.concat(first.ends().stream(), second.ends().stream()).toList();
        if (first.ends().isEmpty() || second.ends().isEmpty()) {
            // A line that cannot leave a face was never on it.
            return true;
        }
        double[] along = Vectors.unit(ends.get(0).spine.velocity(0));
        double[] across = Vectors.unit(Vectors.minus(square(first.heading(), along), square(second.heading(), along)));
        List<Spine> edge = edge(ends, along);
        double slope = 0;
        double slips = widest(first.ends()) + widest(second.ends()) + contact;
        for (int i = 0; i < edge.size(); i++) {
            slope = Math.max(slope, slope(edge.get(i), along, across));
            slips += i == 0
                    ? 0
                    : Vectors.distance(edge.get(i - 1).point(1), edge.get(i).point(-1)) + 64 * Polynomials.ROUNDING;
        }
        double least = (1 + slope) * slips / seam.reach() * UP;
        return !edge.isEmpty()
                && slope <= MOST_SLOPE
                && first.climbs(across, along, slope, least)
                && second.climbs(Vectors.times(-1, across), along, slope, least);
    }

    private static double widest(List<Seam.Stretch> ends) {
        return ends.stream().mapToDouble(end -> end.gap).max().orElse(0);
    }

    /** The direction of a vector's part that is square to a unit vector. */
    private static double[] square(double[] vector, double[] unit) {
        return Vectors.unit(Vectors.plus(vector, -Vectors.dot(vector, unit), unit));
    }

    /** The parts of the first face's outline that the ends lie along, in order and all running one way. */
    private List<Spine> edge(List<Seam.Stretch> ends, double[] along) {
        double[] box = Boxes.empty(3);
        TreeSet<Integer> numbers = new TreeSet<>();
        for (Seam.Stretch end : ends) {
            Boxes.include(box, Sheet.widened(end.spine.box, end.gap));
            numbers.add(end.beside);
        }
        List<Spine> edge = new ArrayList<>();
        numbers.forEach(number -> seam.edge(number).gather(box, edge));
        edge.replaceAll(spine -> Vectors.dot(spine.velocity(0), along) < 0 ? spine.part(1, -1) : spine);
        edge.sort(Comparator.comparingDouble(spine -> Vectors.dot(spine.point(0), along)));
        return edge;
    }

    /** A bound on how far a spine moves across for each unit along. */
    private static double slope(Spine spine, double[] along, double[] across) {
        double[] run = spine.height(along);
        double[] rise = spine.height(across);
        double rounding = Spine.ROW * Spine.ROW * Polynomials.ROUNDING * spine.size();
        double slowest = run[1] - Polynomials.slopeSwing(run, 0, Spine.DEGREE) - rounding;
        return slowest > 0
                ? (Math.abs(rise[1]) + Polynomials.slopeSwing(rise, 0, Spine.DEGREE) + rounding) / slowest * UP
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public Parts half(Parts parts, int which) {
        return parts.first.size() >= parts.second.size()
                ? new Parts(parts.first.half(which), parts.second)
                : new Parts(parts.first, parts.second.half(which));
    }

    @Override
    public Optional<Reason> exhausted() {
        return failed || cells > MOST_CELLS ? Optional.of(Reason.LIMIT) : Optional.empty();
    }

    @Override
    public void abandon(Parts parts, Reason reason) {
        failed = true;
    }
}
