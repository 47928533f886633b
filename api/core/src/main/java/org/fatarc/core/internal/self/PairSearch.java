package org.fatarc.core.internal.self;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.intersect.PairCell;
import org.fatarc.core.internal.intersect.PairSystem;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Subdivision;
import org.fatarc.core.internal.self.Neighbours.Relation;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Tracer;

/**
 * Quarters a patch against itself, or two patches, until each pair of tiles is clean or shares nothing. Those go to the
 * tracer. Every unordered pair comes up once, and so does every double point. One instance is one thread.
 */
final class PairSearch implements Subdivision.Search<List<PairSearch.Pair>> {
    /** The work allowed for one pair of patches, in the tracer's cells. */
    private static final int MOST_WORK = 1 << 18;

    private static final int WORK_OF_A_PAIR = 8;

    /** Beside an undecided cluster, pairs are given up at this share of its size. */
    private static final double CLUSTER_SHARE = 1.0 / 8;

    private static final double LEAST_WIDTH = 0x1p-30;

    record Pair(Tile a, Tile b) {
        double[] box() {
            return Boxes.common(a.box(), b.box());
        }

        List<Pair> children() {
            List<Pair> pairs = new ArrayList<>();
            for (int i = 0; i < 4; i++) {
                for (int j = a == b ? i : 0; j < 4; j++) {
                    pairs.add(new Pair(a.quarters().get(i), b.quarters().get(j)));
                }
            }
            return pairs;
        }
    }

    private final Precision precision;
    private final Job job;
    private final int mostWork;
    private final PairSystem system = PairSystem.withinOneSurface();
    private final Tracer tracer;
    private Findings findings;
    private List<Zone> zones = List.of();
    private int work;

    PairSearch(Precision precision, Job job) {
        this(precision, job, MOST_WORK);
    }

    PairSearch(Precision precision, Job job, int mostWork) {
        this.mostWork = mostWork;
        this.precision = precision;
        this.job = job;
        tracer = new Tracer(system, precision, job, mostWork);
        findings = new Findings(precision);
    }

    /** What is known of two different tiles without quartering them. Those that are apart in space are clean. */
    Relation glance(Tile a, Tile b) {
        return isEmpty(new Pair(a, b)) ? Relation.CLEAN : Neighbours.of(a, b, precision.contact);
    }

    /** Pairs within one of the zones are left out. */
    Findings search(Tile a, Tile b, List<Zone> known) {
        findings = new Findings(precision);
        zones = known;
        work = 0;
        Subdivision.run(List.of(new Pair(a, b)), this, job);
        return findings;
    }

    @Override
    public boolean settle(List<Pair> pairs) {
        return pairs.size() == 1 && settle(pairs.get(0));
    }

    private boolean settle(Pair pair) {
        Tile a = pair.a;
        Tile b = pair.b;
        if (isEmpty(pair) || zones.stream().anyMatch(zone -> zone.holds(a) && zone.holds(b))) {
            return true;
        }
        work += WORK_OF_A_PAIR;
        Relation relation = Neighbours.of(a, b, precision.contact);
        if (relation == Relation.CLEAN) {
            return true;
        }
        if (zones.stream().anyMatch(zone -> zone.overlaps(a.square) && zone.overlaps(b.square))) {
            return false;
        }
        double size = Math.max(Boxes.diagonal(a.box()), Boxes.diagonal(b.box()));
        boolean besideCluster = size <= CLUSTER_SHARE * findings.leftovers.extentAround(pair.box());
        if (relation == Relation.APART && !besideCluster) {
            system.load(a.patch, b.patch);
            int before = findings.edges.size();
            work += tracer.trace(new PairCell(a.patch.whole(), b.patch.whole()), findings);
            findings.edges.subList(before, findings.edges.size()).removeIf(edge -> Seams.isSeam(edge, a, b, precision));
            return true;
        }
        if (besideCluster || size <= precision.speck || Boxes.width(a.square, 0) <= LEAST_WIDTH) {
            findings.leftovers.add(pair.box(), Reason.UNDECIDABLE);
            return true;
        }
        return false;
    }

    private boolean isEmpty(Pair pair) {
        return pair.a != pair.b
                && (!Boxes.meet(pair.a.box(), pair.b.box(), 2 * precision.contact)
                        || new PairCell(pair.a.patch.whole(), pair.b.patch.whole()).isEmpty(precision.contact));
    }

    @Override
    public List<Pair> half(List<Pair> pairs, int which) {
        List<Pair> parts = pairs.size() == 1 ? pairs.get(0).children() : pairs;
        int middle = parts.size() / 2;
        return which == 0 ? parts.subList(0, middle) : parts.subList(middle, parts.size());
    }

    @Override
    public Optional<Reason> exhausted() {
        return work > mostWork ? Optional.of(Reason.LIMIT) : Optional.empty();
    }

    @Override
    public void abandon(List<Pair> pairs, Reason reason) {
        for (Pair pair : pairs) {
            if (!isEmpty(pair)) {
                findings.leftovers.add(pair.box(), reason);
            }
        }
    }
}
