package org.fatarc.core.internal.voronoi;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.core.Box;
import org.fatarc.core.Domain;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Job;
import org.fatarc.core.Polynomial;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.algebra.WholeTerms;
import org.fatarc.core.internal.implicit.ImplicitCurves;
import org.fatarc.core.internal.join.Network;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Tasks;
import org.fatarc.core.internal.trace.Edge;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Leftovers;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trace.Tracer;

/** Finds the borders of every pair of sites that may share one, each by the cheapest means that settles it. */
final class Bisectors {
    /** A pair is traced a little beyond its box, so that no border ends where the tracer does. */
    private static final double MARGIN = 0.0313;

    /** The cells after which a polynomial bisector is taken to be singular, and handed to exact arithmetic. */
    private static final int SHORT_WORK = 1 << 11;

    private static final int LONG_WORK = 1 << 18;
    private static final double ROUNDING_LEVEL = 0x1p-40;

    private final Metric metric;
    private final Walls walls;
    private final Precision precision;
    private final Candidates candidates;
    private final Job job;

    private Bisectors(Metric metric, Walls walls, Precision precision, Job job) {
        this.metric = metric;
        this.walls = walls;
        this.precision = precision;
        this.job = job;
        candidates = new Candidates(metric, walls.box, job);
    }

    static Sketch of(Metric metric, Walls walls, Precision precision, Job job) {
        return new Bisectors(metric, walls, precision, job).all();
    }

    private Sketch all() {
        Sketch whole = new Sketch();
        if (candidates.stop.isPresent()) {
            whole.leave(walls.box, candidates.stop.get());
            return whole;
        }
        List<Candidates.Pair> pairs = candidates.pairs();
        Tasks.<Sketch>map(pairs.size(), job.threads(), () -> index -> {
                    job.reportProgress(0.9 * index / pairs.size());
                    return of(pairs.get(index));
                })
                .forEach(whole::addAll);
        return whole;
    }

    private Sketch of(Candidates.Pair pair) {
        Optional<Reason> stop = job.stopReason();
        if (stop.isPresent()) {
            Sketch nothing = new Sketch();
            nothing.leave(pair.box(), stop.get());
            return nothing;
        }
        double[] box = new double[4];
        Arrays.setAll(box, i -> pair.box()[i] - Walls.inward(i) * MARGIN * Boxes.width(pair.box(), i / 2));
        int[] rivals = rivalsOf(pair, box);
        Trimmer trimmer = trace(pair, box, rivals, precision.sharpened(1.0 / 32));
        if (trimmer.sketch.leftovers.isEmpty() && !trimmer.isPlain) {
            trimmer = trace(pair, box, rivals, precision.sharpened(ROUNDING_LEVEL));
        }
        if (trimmer.sketch.leftovers.isEmpty() || job.stopReason().isPresent()) {
            return trimmer.sketch;
        }
        return metric.exactDifference(pair.left(), pair.right())
                .map(difference -> traceExactly(pair, box, rivals, difference))
                .orElse(trimmer.sketch);
    }

    private int[] rivalsOf(Candidates.Pair pair, double[] box) {
        BitSet sites = candidates.sitesIn(box);
        sites.clear(pair.left());
        sites.clear(pair.right());
        IntStream near = IntStream.range(0, 4)
                .filter(side -> Walls.inward(side) * (box[side] - walls.cut(side)) <= precision.tolerance);
        return IntStream.concat(near.map(side -> -1 - side), sites.stream()).toArray();
    }

    private Trimmer trace(Candidates.Pair pair, double[] box, int[] rivals, Precision steps) {
        BisectorSystem system = new BisectorSystem(metric, pair.left(), pair.right(), box);
        Findings findings = new Findings(steps);
        new Tracer(system, steps, job, metric instanceof OvalMetric ? LONG_WORK : SHORT_WORK)
                .trace(system.whole(), findings);
        Trimmer trimmer = new Trimmer(metric, walls, pair, rivals, precision.tolerance, job);
        for (Edge edge : findings.edges) {
            addCurve(trimmer, edge.segments(), edge.closed(), List.of());
        }
        addLeftovers(pair, findings.leftovers, trimmer.sketch);
        return trimmer;
    }

    private Sketch traceExactly(Candidates.Pair pair, double[] box, int[] rivals, Polynomial difference) {
        Precision fine = precision.finer(1.0 / 32).sharpened(ROUNDING_LEVEL);
        Trimmer trimmer = new Trimmer(metric, walls, pair, rivals, precision.tolerance, job);
        Map<List<Integer>, BigInteger> changing = OddPart.of(difference.numerators(List.of("x", "y")));
        if (WholeTerms.degree(changing) == 0) {
            return trimmer.sketch;
        }
        Network network = new Network(ImplicitCurves.findings(List.of(changing), rangesOf(box), fine, job), fine, job);
        List<double[]> stops = new ArrayList<>();
        List<Knot> singular = new ArrayList<>();
        for (FatPoint point : network.points) {
            if (point.kind() == FatPoint.Kind.BRANCH) {
                double[] at = fine.frame.fromModel(point.at());
                Knot knot = new Knot(Boxes.around(at, point.bound() * fine.frame.scale() + fine.frame.rounding()));
                knot.isSingular = true;
                stops.add(at);
                singular.add(knot);
            }
        }
        for (Network.Piece piece : network.cutAt(stops, 2 * fine.tolerance)) {
            List<Knot> ends = Stream.of(piece.start, piece.end)
                    .filter(Objects::nonNull)
                    .map(stop -> singular.get(stops.indexOf(stop)))
                    .toList();
            addCurve(trimmer, forward(piece.segments()), piece.isLoop, ends);
        }
        addLeftovers(pair, network.leftovers, trimmer.sketch);
        return trimmer.sketch;
    }

    /** Joining may have turned a curve round. Its proven steps, unlike the arms of a branch point, tell the way. */
    private static List<Segment> forward(List<Segment> curve) {
        Segment telling = Collections.max(
                curve,
                Comparator.comparingInt((Segment segment) -> segment.step().degree())
                        .thenComparingDouble(segment -> segment.length(2)));
        return telling.from() <= telling.to() ? curve : Border.reversed(curve);
    }

    private List<Domain.Range> rangesOf(double[] box) {
        Box model = precision.frame.enclose(box);
        return IntStream.range(0, 2)
                .mapToObj(axis -> new Domain.Range(
                        BigDecimal.valueOf(model.min().get(axis)),
                        BigDecimal.valueOf(model.max().get(axis))))
                .toList();
    }

    private void addCurve(Trimmer trimmer, List<Segment> curve, boolean closed, List<Knot> singular) {
        Knot first = Trimmer.at(curve.get(0));
        Knot last = Trimmer.at(curve.get(curve.size() - 1).reversed());
        if (closed) {
            Boxes.include(first.box, last.box);
            Boxes.include(last.box, first.box);
        }
        for (Knot end : List.of(first, last)) {
            for (Knot point : singular) {
                if (Boxes.meet(end.box, point.box, precision.tolerance / 16)) {
                    Boxes.include(end.box, point.box);
                    end.isSingular = true;
                }
            }
        }
        trimmer.add(curve, first, last);
    }

    /** Where one of the two sites is beaten, it does not matter what their bisector does. */
    private void addLeftovers(Candidates.Pair pair, Leftovers leftovers, Sketch sketch) {
        for (Leftovers.Cluster cluster : leftovers.clusters()) {
            BitSet sites = candidates.sitesIn(cluster.box);
            if (sites.get(pair.left())
                    && sites.get(pair.right())
                    && sites.stream().noneMatch(site -> beats(site, pair.left(), cluster.box))) {
                sketch.leave(cluster.box, cluster.reason);
            }
        }
    }

    private boolean beats(int site, int other, double[] box) {
        Expansion lead = metric.difference(site, other, Boxes.middle(box, 0), Boxes.middle(box, 1));
        return lead.value() > lead.swing(Boxes.width(box, 0) + walls.inset, Boxes.width(box, 1) + walls.inset);
    }
}
