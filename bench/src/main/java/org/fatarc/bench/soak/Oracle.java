package org.fatarc.bench.soak;

import static org.fatarc.bench.soak.Vectors.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.bench.soak.Newton.Solution;
import org.fatarc.bench.soak.Piece.Seed;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Result;

/** Holds a result against its promise, both ways. It samples: it can show a result wrong, but not prove it right. */
final class Oracle {
    /** The rounding of the oracle's own distances. */
    private static final double NOISE = 4e-15;

    /** A solution this little beyond its box is on its border. */
    private static final double ON_BORDER = 1e-13;

    private final TrueSet set;
    private final Chart chart;
    private final Result result;
    private final double contact;
    private final List<Arc> arcs = new ArrayList<>();
    private final List<Arc> tangential = new ArrayList<>();
    private final List<Solution> truePoints = new ArrayList<>();
    private int samples;

    /** The contact distance is the job's, in model units. */
    Oracle(TrueSet set, Result result, double contact) {
        this.set = set;
        this.result = result;
        chart = set.chart();
        this.contact = Math.min(contact, result.tolerance()) / chart.unit();
        for (ArcCurve curve : result.curves()) {
            List<Arc> own =
                    curve.arcs().stream().map(arc -> new Arc(arc, chart)).toList();
            arcs.addAll(own);
            if (curve.kind() == ArcCurve.Kind.TANGENTIAL) {
                tangential.addAll(own);
            }
        }
        set.grid().forEach(seed -> Newton.from(seed).ifPresent(this::keep));
    }

    /** A solution beyond its box leads back to where its curve leaves the box, which tests ends and creases. */
    private void keep(Solution solution) {
        if (solution.outside() <= ON_BORDER) {
            truePoints.add(solution);
            return;
        }
        Seed seed = solution.seed();
        for (int unknown = 0; unknown < seed.unknowns().length; unknown++) {
            if (Newton.excess(seed.piece(), seed.unknowns(), unknown) > 0) {
                Newton.onFace(seed, unknown)
                        .filter(end -> end.outside() <= ON_BORDER)
                        .ifPresent(truePoints::add);
            }
        }
    }

    int truePointCount() {
        return truePoints.size();
    }

    /** How many points of arcs {@link #fault} has looked at. */
    int sampleCount() {
        return samples;
    }

    /** The first fault found. Its first word is its kind. */
    Optional<String> fault() {
        return malformed().or(this::missed).or(this::strayArc).or(this::strayPoint);
    }

    private Optional<String> malformed() {
        for (ArcCurve curve : result.curves()) {
            if (!curve.arcs().stream().allMatch(arc -> arc.bound() >= 0 && arc.bound() <= result.tolerance())) {
                return Optional.of("loose " + curve);
            }
        }
        if (!result.overlaps().isEmpty()) {
            return Optional.of("overlap of inputs that share no area");
        }
        return result.points().stream()
                .filter(point -> !(point.bound() <= result.tolerance()))
                .findFirst()
                .map(point -> "loose " + point);
    }

    private Optional<String> missed() {
        return truePoints.stream()
                .filter(point -> !isCovered(point.place(), point.doubt() + point.outside() + NOISE))
                .filter(point -> !isInContact(point.place(), point.doubt()))
                .findFirst()
                .map(point -> "missed the true point " + describe(point.place()));
    }

    private boolean isCovered(double[] place, double margin) {
        for (Arc arc : arcs) {
            if (arc.holds(place, margin)) {
                return true;
            }
        }
        return result.points().stream()
                        .anyMatch(point -> distance(chart.local(point.at()), place) <= boundOf(point) + margin)
                || result.unresolved().stream().anyMatch(part -> holds(part.box(), place, margin));
    }

    private boolean holds(Box box, double[] place, double margin) {
        double[] min = chart.local(box.min());
        double[] max = chart.local(box.max());
        return IntStream.range(0, place.length)
                .allMatch(axis -> place[axis] >= min[axis] - margin && place[axis] <= max[axis] + margin);
    }

    /** The promise at a contact: it is waived where the inputs stay that close all the way to a reported one. */
    private boolean isInContact(double[] place, double reach) {
        return Stream.concat(
                        result.points().stream()
                                .filter(point -> point.kind() != FatPoint.Kind.ROOT)
                                .map(point -> chart.local(point.at())),
                        tangential.stream().map(arc -> arc.beside(place)))
                .anyMatch(reported -> staysInContact(place, reach, Vectors.minus(reported, place)));
    }

    private boolean staysInContact(double[] place, double reach, double[] way) {
        // The straight way leaves the curved surfaces, but by far less than its length.
        double sag = reach + result.tolerance() / chart.unit() + Vectors.length(way) + 2 * contact;
        return set.touches(place, reach + 2 * contact + NOISE, 2 * contact)
                && DoubleStream.of(0.25, 0.5, 0.75)
                        .allMatch(share -> set.touches(Vectors.plus(place, share, way), sag, 2 * contact));
    }

    private Optional<String> strayArc() {
        int index = 0;
        for (ArcCurve curve : result.curves()) {
            for (int i = 0; i < curve.arcs().size(); i++) {
                FatArc reported = curve.arcs().get(i);
                Arc arc = arcs.get(index++);
                // An arc through three points of a curve strays most near ±0.58. A third sample roams.
                double roaming = i == 0 ? -1 : 2 * (index * 0.618034 % 1) - 1;
                double[] shares = i == curve.arcs().size() - 1
                        ? new double[] {roaming, -0.58, 0.58, 1}
                        : new double[] {roaming, -0.58, 0.58};
                for (double t : shares) {
                    samples++;
                    double[] place = arc.at(t);
                    if (!leadsNear(set.hints(reported, t), place, arc.bound) && !isTrue(place, arc.bound)) {
                        return Optional.of("stray at " + describe(place) + ", " + t + " along " + reported);
                    }
                }
            }
        }
        return Optional.empty();
    }

    private boolean isTrue(double[] place, double bound) {
        return leadsNear(set.seedsNear(place, 2 * (bound + contact) + NOISE), place, bound)
                || isInContact(place, bound);
    }

    private boolean leadsNear(List<Seed> seeds, double[] place, double bound) {
        for (Seed seed : seeds) {
            if (isNear(Newton.nearest(seed, place), place, bound)) {
                return true;
            }
            for (int unknown = 0; unknown < seed.unknowns().length; unknown++) {
                if (isNear(Newton.onFace(seed, unknown), place, bound)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A curve counts as on a surface while it is outside by no more than the contact distance, or rounding. */
    private boolean isNear(Optional<Solution> found, double[] place, double bound) {
        return found.filter(solution -> solution.outside() <= 2 * contact + 100 * solution.doubt()
                        && distance(solution.place(), place) <= bound + solution.doubt() + NOISE)
                .isPresent();
    }

    private Optional<String> strayPoint() {
        List<double[]> roots = new ArrayList<>();
        for (FatPoint point : result.points()) {
            double[] place = chart.local(point.at());
            double bound = boundOf(point);
            if (point.kind() == FatPoint.Kind.ROOT) {
                if (!leadsNear(set.seedsNear(place, bound), place, bound)) {
                    return Optional.of("stray " + point);
                }
                if (roots.stream().anyMatch(other -> distance(other, place) <= 2 * bound)) {
                    return Optional.of("repeated " + point);
                }
                roots.add(place);
            } else if (!set.touches(place, bound + 2 * contact + NOISE, 2 * (bound + contact))) {
                return Optional.of("stray " + point);
            }
        }
        return Optional.empty();
    }

    private double boundOf(FatPoint point) {
        return point.bound() / chart.unit();
    }

    private String describe(double[] place) {
        double[] model = Vectors.plus(chart.origin().toArray(), chart.unit(), place);
        return Arrays.toString(model);
    }
}
