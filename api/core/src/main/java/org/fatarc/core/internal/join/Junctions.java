package org.fatarc.core.internal.join;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Leftovers;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Residue;
import org.fatarc.core.internal.trace.Residue.Witness;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trace.Step;
import org.fatarc.core.internal.trace.Zone;
import org.jspecify.annotations.Nullable;

/**
 * Turns small undecided clusters into touch and branch points, and carries the curves that stalled there on to the point.
 * End 2i starts strand i, and end 2i + 1 ends it. See "Points of contact" in docs/guarantee.md.
 */
final class Junctions {
    /** Two ends whose directions have a cosine beyond this run straight on, or back to back as at a cusp. */
    private static final double IN_LINE = 0.9;

    final List<FatPoint> points = new ArrayList<>();

    /** The clusters that are still undecided. */
    final List<Leftovers.Cluster> undecided = new ArrayList<>();

    List<Strand> strands;

    private final Precision precision;
    private final List<double[]> branchPoints = new ArrayList<>();

    Junctions(List<Strand> strands, Leftovers leftovers, Precision precision) {
        this.strands = strands;
        this.precision = precision;
        List<Leftovers.Cluster> open = new ArrayList<>(leftovers.clusters());
        for (Leftovers.Cluster cluster : leftovers.clusters()) {
            // Equations are exact, so their own curves are preferred to arms wherever they can be had.
            if (zonesOf(cluster).anyMatch(zone -> zone.isInexact || !zone.isOfEquations())) {
                resolveZones(cluster, open);
            }
        }
        Leftovers rest = new Leftovers(precision);
        open.forEach(rest::add);
        for (Leftovers.Cluster group : rest.tidied().clusters()) {
            // The rim of an overlap may lie in the group's box without being part of the group.
            if (!group.residues.isEmpty() && !leftovers.touches(group.box, Reason.NOT_ISOLATED) && resolve(group)) {
                open.removeIf(cluster -> cluster.reason == group.reason && Boxes.holds(group.box, cluster.box));
            }
        }
        List.copyOf(open).forEach(cluster -> resolveZones(cluster, open));
        undecided.addAll(open);
    }

    private static Stream<Zone> zonesOf(Leftovers.Cluster cluster) {
        return cluster.residues.stream().flatMap(residue -> residue.zones.stream());
    }

    /** Settles a cluster and its neighbours at once, if zones account for all that they hold. */
    private void resolveZones(Leftovers.Cluster first, List<Leftovers.Cluster> open) {
        Zone widest =
                zonesOf(first).max(Comparator.comparingDouble(Zone::radius)).orElse(null);
        if (widest == null || !open.contains(first)) {
            return;
        }
        double[] around = widest.surroundings(4);
        Boxes.include(around, first.box);
        List<Leftovers.Cluster> group = open.stream()
                .filter(cluster -> Boxes.meet(cluster.box, around, 0)
                        || zonesOf(cluster).anyMatch(zone -> Boxes.meet(zone.surroundings(1), around, 0)))
                .toList();
        boolean accounted = group.stream()
                .allMatch(cluster -> !cluster.residues.isEmpty()
                        && cluster.residues.stream()
                                .allMatch(residue -> !residue.zones.isEmpty() || residue.remains.isEmpty()));
        List<Zone> zones = group.stream().flatMap(Junctions::zonesOf).distinct().toList();
        Hub hub = accounted ? Hub.of(zones, strands, precision) : null;
        if (hub == null) {
            return;
        }
        strands = hub.strands;
        open.removeAll(group);
        List<double[]> ways = hub.departures;
        // Where the gap at the centre is more than rounding, the true curve passes beside it: a point says so.
        boolean moved = zones.stream().anyMatch(zone -> zone.isInexact);
        if (moved || hub.needsPoint || ways.size() != 2 || Vectors.dot(ways.get(0), ways.get(1)) > -IN_LINE) {
            report(hub.centre, precision.tolerance / 2, ways.isEmpty() ? FatPoint.Kind.TOUCH : FatPoint.Kind.BRANCH);
        }
    }

    /** Whether curves must end in a box, and not be joined through it. */
    boolean holdsBranchPoint(double[] box) {
        return branchPoints.stream().anyMatch(point -> Boxes.meet(box, Boxes.around(point, 0), precision.snap));
    }

    private boolean resolve(Leftovers.Cluster group) {
        double size = Boxes.diagonal(group.box);
        double[] around = Boxes.around(Boxes.centre(group.box), size + precision.snap);
        List<double[]> remains = new ArrayList<>();
        List<Witness> witnesses = new ArrayList<>();
        for (Residue residue : group.residues) {
            if (!residue.findRemains()) {
                return false;
            }
            remains.addAll(residue.remains);
            witnesses.addAll(residue.witnesses);
        }
        Tails tails = new Tails(strands, around, precision);
        if (tails.isDoubled()) {
            return false;
        }
        List<Star.Tip> tips = tails.looseEnds.stream().map(this::tip).toList();
        double cosine = tips.size() == 2 ? Vectors.dot(tips.get(0).departure, tips.get(1).departure) : 0;
        if (size <= precision.pole
                && (tips.size() == 1 || (tips.size() == 2 && cosine < IN_LINE) || tails.isPassedThrough())) {
            return false;
        }
        remains.addAll(tails.crumbs);
        remains.removeIf(tails::absorbs);
        // A curve of contact is followed right up to a pole at which it ends.
        boolean whole = tips.isEmpty()
                || (tips.size() == 1 && outermost(tails.looseEnds.get(0)).step().isTangential());
        if (whole && remains.isEmpty() && (tails.isNearACurve() || witnesses.isEmpty())) {
            // Without a witness, or beside a curve that was traced, the inputs as they stand are the answer.
            strands = tails.strands(end -> null);
            return true;
        }
        if (witnesses.isEmpty() || (isDeep(group) && (tips.isEmpty() || cosine > -IN_LINE))) {
            return false;
        }
        Star star = Star.of(tips, remains, witnesses, precision.tolerance);
        if (!(star.bound <= Star.SHARE * precision.tolerance)
                || tails.looseEnds.stream().anyMatch(end -> arm(end, star, witnesses) == null)) {
            return false;
        }
        // Beside a pole, the last steps of a curve of contact point anywhere.
        long contacts = tails.looseEnds.stream()
                .filter(end -> outermost(end).step().isTangential())
                .count();
        boolean oneContact = contacts > 0 && contacts == tips.size() && contacts <= 2;
        // Its scraps there would pass for arms.
        if (contacts > 0
                && !oneContact
                && tails.looseEnds.stream()
                        .anyMatch(end ->
                                Boxes.holds(around, strands.get(end / 2).path.box()))) {
            return false;
        }
        strands = tails.strands(end -> arm(end, star, witnesses));
        if (cosine > -IN_LINE && !oneContact) {
            report(star.centre, star.bound, tips.isEmpty() ? FatPoint.Kind.TOUCH : FatPoint.Kind.BRANCH);
        }
        return true;
    }

    /** A loop too small to trace has witnesses all round it, but is no contact if its middle is deeper than that. */
    private boolean isDeep(Leftovers.Cluster group) {
        return group.residues.stream()
                        .mapToDouble(residue -> residue.depth)
                        .filter(Double::isFinite)
                        .min()
                        .orElse(0)
                > precision.contact;
    }

    private void report(double[] centre, double within, FatPoint.Kind kind) {
        double bound = (within + precision.frame.rounding()) / precision.frame.scale();
        points.add(FatPoint.of(kind, precision.frame.toModel(centre), bound));
        branchPoints.add(centre);
    }

    private Star.Tip tip(int end) {
        Strand strand = strands.get(end / 2);
        return new Star.Tip(
                strand.end(end % 2),
                strand.path.departure(end % 2),
                outermost(end).step().bound());
    }

    /** The segment at an end, running away from it. */
    private Segment outermost(int end) {
        List<Segment> segments = strands.get(end / 2).path.segments();
        return end % 2 == 0
                ? segments.get(0)
                : segments.get(segments.size() - 1).reversed();
    }

    /** The arm from the centre to an end, or null if the centre's parameters on the end's patches are not known. */
    private @Nullable Segment arm(int end, Star star, List<Witness> witnesses) {
        Segment outer = outermost(end);
        Step step = outer.step();
        double[] tip = strands.get(end / 2).end(end % 2);
        double[] atTip = new double[step.unknowns()];
        step.unknownsAt(outer.from(), atTip);
        double[] atCentre = atTip;
        double least = step.placements().isEmpty() ? 0 : Vectors.distance(tip, star.centre);
        for (Witness witness : witnesses) {
            double distance = Vectors.distance(witness.point, star.centre);
            if (distance < least && witness.placements.equals(step.placements())) {
                least = distance;
                atCentre = witness.unknowns;
            }
        }
        return least <= precision.tolerance
                ? new Segment(step.straightOn(atCentre, star.centre, atTip, tip, star.bound), -1, 1, 0)
                : null;
    }
}
