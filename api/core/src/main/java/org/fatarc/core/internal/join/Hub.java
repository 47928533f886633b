package org.fatarc.core.internal.join;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trace.Step;
import org.fatarc.core.internal.trace.Zone;
import org.jspecify.annotations.Nullable;

/**
 * The zones of one point of contact, with the curves in them replaced by straight arms to its centre. See "Zones" in
 * docs/guarantee.md.
 */
final class Hub {
    private static final int MOST_RADII = 12;

    /** Exact equations are cut back until the arms follow their curves, which may take a much smaller ball. */
    private static final int MOST_EXACT_RADII = 24;

    private static final int SAMPLES = 8;

    /** The share of the tolerance that an arm may take. */
    private static final double SHARE = 0.75;

    final double[] centre;

    /** All strands, near or not. */
    final List<Strand> strands = new ArrayList<>();

    /** The direction in which the curve leaves each arm. */
    final List<double[]> departures = new ArrayList<>();

    /** Whether it stands for a curve that is shorter than the tolerance. */
    boolean needsPoint;

    private final List<Segment> dropped = new ArrayList<>();
    private final List<Zone> zones;
    private final Precision precision;

    private Hub(double[] centre, List<Zone> zones, Precision precision) {
        this.centre = centre;
        this.zones = zones;
        this.precision = precision;
    }

    /** Null if the zones have no common centre, or the curves do not run clear into them. */
    static @Nullable Hub of(List<Zone> zones, List<Strand> all, Precision precision) {
        double[] centre = zones.stream()
                .map(zone -> zone.witness)
                .filter(Objects::nonNull)
                .filter(witness -> zones.stream().allMatch(zone -> zone.surrounds(witness.point)))
                .min(Comparator.comparingDouble(witness -> witness.gap))
                .map(witness -> witness.point)
                .orElse(null);
        if (centre == null) {
            return null;
        }
        double radius = zones.stream().mapToDouble(Zone::radius).max().orElse(0);
        double[] around = Boxes.around(centre, 3 * radius);
        List<Strand> near = new ArrayList<>();
        List<Strand> far = new ArrayList<>();
        all.forEach(strand -> (passes(strand.path, around) ? near : far).add(strand));
        // A collapsed border that lies on the other sheet passes for a curve of contact, but is the point itself.
        double[] point = Boxes.around(centre, precision.tolerance / 4);
        boolean swallows = near.removeIf(
                strand -> strand.isTangential() && strand.twins.isEmpty() && Boxes.holds(point, strand.path.box()));
        boolean exact = zones.stream().allMatch(zone -> zone.isOfEquations() && !zone.isInexact);
        for (int attempt = 0; attempt < (exact ? MOST_EXACT_RADII : MOST_RADII); attempt++) {
            radius *= 0.75;
            Hub hub = new Hub(centre, zones, precision);
            if (hub.replace(near, new Clearing(centre, radius), around) && (!exact || hub.followsWhatItDrops())) {
                hub.strands.addAll(far);
                hub.needsPoint = swallows;
                return hub;
            }
        }
        return null;
    }

    private static boolean passes(Path path, double[] box) {
        double[] centre = Boxes.centre(box);
        return Boxes.meet(path.box(), box, 0) && path.distanceTo(centre) <= Boxes.diagonal(box) / 2;
    }

    private boolean replace(List<Strand> near, Clearing clearing, double[] around) {
        List<Strand> kept = new ArrayList<>();
        for (Strand strand : near) {
            List<Strand> parts = clearing.outside(strand);
            if (parts == null) {
                return false;
            }
            kept.addAll(parts);
        }
        if (!areInZones(clearing.removed)) {
            return false;
        }
        dropped.addAll(clearing.removed);
        if (kept.stream().allMatch(this::isInZones)) {
            kept.forEach(strand -> dropped.addAll(strand.path.segments()));
            return true;
        }
        List<Strand> before = List.copyOf(kept);
        kept.removeIf(strand -> isLoose(strand, 0, before) && isLoose(strand, 1, before) && isInZones(strand));
        before.stream()
                .filter(strand -> !kept.contains(strand))
                .forEach(strand -> dropped.addAll(strand.path.segments()));
        for (Strand strand : kept) {
            if (!addWithArms(strand, kept)) {
                return false;
            }
        }
        // A loop that only just leaves the zones, or curves that only just miss them, are better left as they are.
        return !departures.isEmpty() && kept.stream().anyMatch(strand -> !Boxes.holds(around, strand.path.box()));
    }

    /** Whether the curves that were taken out seem to lie along what replaces them. This only refuses. */
    private boolean followsWhatItDrops() {
        double allowed = precision.tolerance / 2;
        for (Segment segment : dropped) {
            Path path = new Path(List.of(segment), centre.length);
            for (int i = 0; i <= SAMPLES; i++) {
                double[] point = path.pointAt(path.length() * i / SAMPLES);
                if (Vectors.distance(point, centre) > allowed
                        && strands.stream().noneMatch(strand -> strand.path.distanceTo(point) <= allowed)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isInZones(Strand strand) {
        return areInZones(strand.path.segments())
                && strand.twins.stream().allMatch(twin -> areInZones(twin.segments()));
    }

    private boolean areInZones(List<Segment> segments) {
        return segments.stream().allMatch(segment -> zones.stream().anyMatch(zone -> zone.holds(segment)));
    }

    private boolean isLoose(Strand strand, int side, List<Strand> others) {
        for (Strand other : others) {
            for (int otherSide = 0; otherSide < 2; otherSide++) {
                if (Vectors.distance(strand.end(side), other.end(otherSide)) <= precision.snap
                        && Vectors.dot(strand.path.departure(side), other.path.departure(otherSide)) < -0.9) {
                    return false;
                }
            }
        }
        return !strand.closed;
    }

    private boolean addWithArms(Strand strand, List<Strand> others) {
        List<Segment> segments = new ArrayList<>(strand.path.segments());
        for (int side = 0; side < 2; side++) {
            Segment outer = side == 0
                    ? segments.get(0)
                    : segments.get(segments.size() - 1).reversed();
            boolean loose = isLoose(strand, side, others);
            Step arm = loose ? armTo(outer) : null;
            // Without its arm, a curve that was cut back or has stalled there would stop short of the centre.
            if (loose && arm == null && isAmongZones(strand.end(side)) && !mayEndAt(outer)) {
                return false;
            }
            if (arm != null) {
                if (!(arm.bound() <= SHARE * precision.tolerance)) {
                    return false;
                }
                segments.add(side * segments.size(), new Segment(arm, 2 * side - 1, 1 - 2 * side, 0));
                departures.add(strand.path.departure(side));
            }
        }
        Strand longer = new Strand(new Path(segments, strand.path.dimension), strand.hugsBorder, strand.closed);
        longer.twins.addAll(strand.twins);
        return strands.add(longer);
    }

    private boolean isAmongZones(double[] point) {
        return zones.stream().anyMatch(zone -> Vectors.distance(point, centre) <= zone.radius());
    }

    /** Whether a segment starts on the border of a patch, or may start on a face's loop. */
    private static boolean mayEndAt(Segment outer) {
        Step step = outer.step();
        return step.placements().stream().anyMatch(placement -> placement.trim() != null)
                || IntStream.range(0, step.unknowns())
                        .anyMatch(j -> Math.abs(step.value(j, outer.from()) - 0.5) >= 0.5 - step.radius(j));
    }

    private @Nullable Step armTo(Segment outer) {
        return zones.stream()
                .map(zone -> zone.arm(centre, outer))
                .filter(Objects::nonNull)
                .min(Comparator.comparingDouble(Step::bound))
                .orElse(null);
    }
}
