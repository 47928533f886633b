package org.fatarc.core.internal.self;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Job;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.patch.ScalarNet;
import org.fatarc.core.internal.trace.Edge;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trace.Step;
import org.fatarc.core.internal.trace.Tracer;

/** A pinch point, and the one edge that holds all the double points with both sheets in a zone around it. */
record Pinch(Zone zone, Edge edge, FatPoint point) {
    private static final int MOST_WORK = 1 << 12;
    private static final int ENCLOSED_PARTS = 32;

    /** The tiles fill the zone's rectangle. Nothing comes back unless all is proven. */
    static Optional<Pinch> in(Zone zone, Tile whole, List<Tile> tiles, Precision precision, Job job) {
        if (!DividedSystem.isAffordable(whole.net, zone.axis) || !otherSlopesAreClear(zone, tiles)) {
            return Optional.empty();
        }
        double[] box = Boxes.empty(3);
        tiles.forEach(tile -> Boxes.include(box, tile.box()));
        DividedSystem system = new DividedSystem(whole, zone);
        Findings findings = new Findings(precision);
        new Tracer(system, precision, job, MOST_WORK)
                .trace(new DividedCell(system, new double[] {0, 1, 0, 1, 0, 1, 0, 1}, box), findings);
        if (!findings.leftovers.clusters().isEmpty() || findings.edges.size() != 1) {
            return Optional.empty();
        }
        Edge edge = findings.edges.get(0);
        List<Segment> segments = edge.segments();
        if (!segments.stream().allMatch(segment -> staysInside(segment, zone))) {
            return Optional.empty();
        }
        Segment first = segments.get(0);
        Segment last = segments.get(segments.size() - 1).reversed();
        return pinchPoint(first, last, precision)
                .or(() -> pinchPoint(last, first, precision))
                .map(point -> new Pinch(zone, edge, point));
    }

    /** Every direction outside the zone's slopes lies between the two extreme ones, and some height rises along both. */
    private static boolean otherSlopesAreClear(Zone zone, List<Tile> tiles) {
        Cone cone = new Cone();
        for (Tile tile : tiles) {
            for (int side = 0; side < 2; side++) {
                ScalarNet[] derivative = new ScalarNet[3];
                for (int i = 0; i < 3; i++) {
                    derivative[i] = tile.slope(zone.axis)[i]
                            .plus(zone.leastSlope + side, tile.slope(1 - zone.axis)[i])
                            .times(2 * side - 1);
                }
                double error = (derivative[0].error() + derivative[1].error() + derivative[2].error()) * UP;
                for (int at = 0; at < derivative[0].size(); at++) {
                    cone.add(Tile.coefficient(derivative, at), error);
                }
            }
        }
        return cone.isPointed();
    }

    /** Whether q is proven to lie in the rectangle. Beyond it the other tiles find the curve, or the patch has ended. */
    private static boolean staysInside(Segment segment, Zone zone) {
        Step step = segment.step();
        double[] part = new double[step.degree() + 1];
        double[] range = new double[8];
        double[] corner = new double[4];
        for (int i = 0; i < ENCLOSED_PARTS; i++) {
            for (int j = 0; j < 4; j++) {
                step.restrict(
                        j, segment.at(i / (double) ENCLOSED_PARTS), segment.at((i + 1.0) / ENCLOSED_PARTS), part, 0);
                double reach = Polynomials.swing(part, 0, step.degree()) + step.radius(j) + 0x1p-30;
                range[2 * j] = part[0] - reach;
                range[2 * j + 1] = part[0] + reach;
            }
            // A parameter of q is linear in each unknown, so it is extreme at a corner.
            for (int bits = 0; bits < 16; bits++) {
                int chosen = bits;
                Arrays.setAll(corner, j -> range[2 * j + ((chosen >> j) & 1)]);
                double[] q = {zone.share(corner, 1, 0), zone.share(corner, 1, 1)};
                if (!Boxes.holds(zone.rectangle, Boxes.around(q, 0))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The start of a segment, if the edge was cut there for having passed separation 0. Its slack spans the overrun. */
    private static Optional<FatPoint> pinchPoint(Segment end, Segment otherEnd, Precision precision) {
        Step step = end.step();
        boolean passes = step.value(Zone.SEPARATION, end.from()) < 0
                && otherEnd.step().value(Zone.SEPARATION, otherEnd.from())
                        > 2 * otherEnd.step().radius(Zone.SEPARATION);
        double bound = (step.bound() + end.slack() + precision.frame.rounding() + 4 * Polynomials.ROUNDING) * UP;
        if (!(passes && end.slack() > 0 && bound <= precision.tolerance)) {
            return Optional.empty();
        }
        double[] at = new double[3];
        Arrays.setAll(at, i -> step.value(4 + i, end.from()));
        return Optional.of(
                FatPoint.of(FatPoint.Kind.BRANCH, precision.frame.toModel(at), bound / precision.frame.scale()));
    }
}
