package org.fatarc.core.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Subdivision;
import org.fatarc.core.internal.tangent.Sheets;
import org.fatarc.core.internal.tangent.Tangencies;
import org.fatarc.core.internal.trim.Trim;
import org.jspecify.annotations.Nullable;

/**
 * Finds the whole curve of a system on the unit box. Branches are traced as soon as a cell yields a seed; the
 * subdivision only has to show that there are no others. So the number of cells depends on the shapes and not on the
 * tolerance, and no step is cut short by a cell's border. One tracer serves one thread.
 */
public final class Tracer {
    /** The work usually allowed for one unit box, counted in cells. */
    private static final int MOST_WORK = 1 << 18;

    private static final int MOST_REGULAR_WORK = 1 << 21;
    private static final int WORK_OF_A_STEP = 4;

    /** Beside an undecided cluster, cells that no branch passes are given up at this share of its size. */
    private static final double CLUSTER_SHARE = 1.0 / 16;

    /** A cluster made of more cells is no single point of contact. */
    private static final int MOST_GIVEN_UP = 1 << 15;

    private static final double GENEROUS_CONTACT = 0x1p-34;
    private static final double LEAST_WIDTH = 0x1p-46;

    private final Precision precision;
    private final Job job;
    private final int mostWork;
    private final Stepper stepper;
    private final Branches branches;
    private final Cover cover;
    private final Seeder seeder;
    private final Clipper clipper;
    private final @Nullable Tangencies tangencies;
    private final int[] signs;
    private final double[] unwidened;
    private final PlainPoints plainPoints;
    private boolean seeksPoints;
    private boolean onFaces;

    public Tracer(CurveSystem system, Precision precision, Job job) {
        this(system, precision, job, MOST_WORK);
    }

    public Tracer(CurveSystem system, Precision precision, Job job, int mostWork) {
        this.mostWork = mostWork;
        this.precision = precision;
        this.job = job;
        stepper = new Stepper(system, precision);
        branches = new Branches(stepper);
        cover = new Cover(system.unknowns());
        seeder = new Seeder(stepper);
        plainPoints = new PlainPoints(stepper, branches);
        clipper = new Clipper(stepper);
        Sheets sheets = system.sheets();
        tangencies = sheets == null ? null : new Tangencies(sheets, precision);
        signs = new int[system.unknowns()];
        unwidened = new double[system.unknowns()];
    }

    /** Adds the curve of the system, as it now stands, to the findings. Returns the number of cells visited. */
    public int trace(Cell whole, Findings findings) {
        return trace(whole, findings, null);
    }

    /**
     * The same, with less work at points of contact.
     *
     * @param copy for two whole patches, of which the cell leaves nothing out: makes a system of its own for them
     */
    public int trace(Cell whole, Findings findings, @Nullable Supplier<CurveSystem> copy) {
        onFaces = false;
        for (Placement placement : stepper.system.placements()) {
            onFaces |= placement.trim() != null;
        }
        branches.clear();
        plainPoints.clear();
        // Under a generous contact distance, a long point of contact is a curve.
        seeksPoints = copy != null && precision.contact <= GENEROUS_CONTACT;
        Search search = new Search(findings.leftovers);
        Subdivision.run(whole, search, job);
        Leftovers undecided = search.givenUp.isEmpty() ? search.undecided : lookCloser(search, copy);
        if (copy != null && !plainPoints.found.isEmpty()) {
            plainPoints.addTo(undecided, later(copy));
        }
        if (!branches.links().isEmpty()) {
            clipper.clip(branches.links(), findings);
        }
        if (tangencies != null) {
            tangencies.finish(findings);
        }
        findings.leftovers.addAll(undecided);
        return search.cells;
    }

    /** The same clusters, with a residue for each that may be a point of contact. */
    private Leftovers lookCloser(Search search, @Nullable Supplier<CurveSystem> copy) {
        Leftovers examined = new Leftovers(precision);
        CloseUp closeUp = closeUp(stepper.system, branches.links());
        Supplier<CloseUp> later = copy == null ? null : later(copy);
        // The largest comes first: it holds the point, and the crumbs around it share its zones.
        for (Leftovers.Cluster cluster : search.undecided.largestFirst()) {
            double extent =
                    Math.max(search.undecided.extentAround(cluster.box), search.earlier.extentAround(cluster.box));
            Residue residue = cluster.reason == Reason.UNDECIDABLE && search.givenUp.size() < MOST_GIVEN_UP
                    ? closeUp.of(
                            search.givenUp.stream()
                                    .filter(cell -> Boxes.holds(cluster.box, cell.box()))
                                    .toList(),
                            extent,
                            later)
                    : null;
            examined.add(cluster.box, cluster.reason, residue == null ? List.of() : List.of(residue));
        }
        return examined;
    }

    private Supplier<CloseUp> later(Supplier<CurveSystem> copy) {
        List<Link> links = List.copyOf(branches.links());
        return () -> closeUp(copy.get(), links);
    }

    private CloseUp closeUp(CurveSystem system, List<Link> links) {
        return new CloseUp(system, cell -> isOnABranch(cell, links), precision, job);
    }

    private boolean isOnABranch(Cell cell, List<Link> links) {
        Link link = cover.nearest(links, cell.domain());
        if (link != null) {
            cell.tangentSigns(unwidened, signs);
        }
        return link != null && cover.covers(link, cell, signs);
    }

    /** Whether the inputs stay apart in a cell, or a face has none of it. */
    private boolean isVoid(Cell cell) {
        if (cell.isEmpty(precision.contact)) {
            return true;
        }
        return onFaces && isOffAFace(cell);
    }

    private boolean isOffAFace(Cell cell) {
        List<Placement> placements = stepper.system.placements();
        for (int i = 0; i < placements.size(); i++) {
            // A curve that runs just outside a loop still counts.
            if (placements.get(i).trim() != null
                    && placements.get(i).side(cell.domain(), 2 * i, Math.min(1, 2 * precision.contact / cell.size()))
                            == Trim.Side.OUTSIDE) {
                return true;
            }
        }
        return false;
    }

    private enum Verdict {
        DONE,
        OPEN,
        HOPELESS
    }

    private Verdict coverOrTouch(Cell cell) {
        if (plainPoints.settle(cell) || (tangencies != null && tangencies.cover(cell))) {
            return Verdict.DONE;
        }
        Verdict verdict = cover(cell);
        if (tangencies == null || verdict == Verdict.DONE) {
            return verdict;
        }
        return (verdict == Verdict.HOPELESS || !plainPoints.isBesideOne(cell.domain()))
                        && tangencies.discover(cell, verdict == Verdict.HOPELESS, isMonotone())
                ? Verdict.DONE
                : tangencies.mayCoverParts(cell) ? Verdict.OPEN : verdict;
    }

    /** Whether the curve runs one way along some unknown, in the cell last tried. */
    private boolean isMonotone() {
        for (int sign : signs) {
            if (sign != 0) {
                return true;
            }
        }
        return false;
    }

    private Verdict cover(Cell cell) {
        cell.tangentSigns(unwidened, signs);
        if (!isMonotone()) {
            // Under a generous contact distance, the pass between two branches may be a branch point.
            if (precision.contact <= GENEROUS_CONTACT && cover.coversWithTwo(branches.links(), cell)) {
                return Verdict.DONE;
            }
            if (seeksPoints && tangencies != null && tangencies.isEmpty()) {
                plainPoints.suspect(cell);
            }
            return isInContact(cell) ? Verdict.HOPELESS : Verdict.OPEN;
        }
        Link link = cover.nearest(branches.links(), cell.domain());
        Heading seed = link == null ? seeder.find(cell.domain(), signs) : null;
        if (seed != null) {
            link = cover.through(branches.links(), seed.point);
            if (link == null) {
                if (tangencies != null && tangencies.claims(cell, seed.point)) {
                    return Verdict.OPEN;
                }
                if (!branches.follow(seed)) {
                    return branches.isHopeless() ? Verdict.HOPELESS : Verdict.OPEN;
                }
                link = cover.through(branches.links(), seed.point);
            }
        }
        if (link == null || !cover.covers(link, cell, signs)) {
            // Where the inputs cross, coming within the contact distance is no contact; beside a pole it is common.
            boolean tiny = cell.size() < Math.max(16 * precision.contact, precision.pole);
            if (tiny && cell.isEmpty(0)) {
                return Verdict.DONE;
            }
            return link == null && !tiny && isInContact(cell) ? Verdict.HOPELESS : Verdict.OPEN;
        }
        if (job.cellListener().isPresent()) {
            job.cellListener().get().accept(precision.frame.enclose(cell.box()));
        }
        return Verdict.DONE;
    }

    private boolean isInContact(Cell cell) {
        return cell.size() > 16 * precision.contact && cell.isFlush(precision.contact);
    }

    private final class Search implements Subdivision.Search<Cell> {
        final Leftovers undecided = new Leftovers(precision);
        final List<Cell> givenUp = new ArrayList<>();
        private final Leftovers earlier;
        private final long attemptsBefore = stepper.attempts();
        private boolean overlapping;
        private int nextProbe = 16;
        int cells;

        Search(Leftovers earlier) {
            this.earlier = earlier;
        }

        @Override
        public boolean settle(Cell cell) {
            cells++;
            Verdict verdict = isVoid(cell) ? Verdict.DONE : coverOrTouch(cell);
            if (verdict == Verdict.DONE) {
                return true;
            }
            boolean givingUp = verdict == Verdict.HOPELESS || !isWorthSplitting(cell);
            if (isInOverlap(cell, givingUp)) {
                undecided.add(cell.box(), Reason.NOT_ISOLATED);
                return true;
            }
            if (givingUp) {
                undecided.add(cell.box(), Reason.UNDECIDABLE);
                if (givenUp.size() < MOST_GIVEN_UP) {
                    givenUp.add(cell);
                }
            }
            return givingUp;
        }

        /** Sheets that run together beside a known overlap are taken as part of it: its neighbours all touch it. */
        private boolean isInOverlap(Cell cell, boolean givingUp) {
            boolean due =
                    cells >= nextProbe || (givingUp && undecided.clusters().isEmpty());
            if ((!due && earlier.clusters().isEmpty()) || !cell.isFlush(cell.size() / 16)) {
                return false;
            }
            if (earlier.touches(cell.box(), Reason.NOT_ISOLATED)) {
                return true;
            }
            nextProbe = due ? 4 * cells : nextProbe;
            overlapping = due && OverlapProbe.suggests(stepper, cell.domain());
            return overlapping;
        }

        private boolean isWorthSplitting(Cell cell) {
            double size = cell.size();
            boolean besideCluster = !undecided.clusters().isEmpty()
                    && size <= CLUSTER_SHARE * undecided.extentAround(cell.box())
                    && cover.nearest(branches.links(), cell.domain()) == null;
            return size > precision.speck && !besideCluster && isWide(cell.domain());
        }

        private boolean isWide(double[] domain) {
            for (int j = 0; j < signs.length; j++) {
                if (Boxes.width(domain, j) < LEAST_WIDTH) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public Cell half(Cell cell, int which) {
            return cell.half(which);
        }

        @Override
        public Optional<Reason> exhausted() {
            if (overlapping) {
                return Optional.of(Reason.NOT_ISOLATED);
            }
            long work = cells + WORK_OF_A_STEP * (stepper.attempts() - attemptsBefore);
            // Along a proven branch with nothing undecided, the work is only long: the sheets cross at a shallow angle.
            boolean regular =
                    undecided.clusters().isEmpty() && !branches.links().isEmpty();
            return work > (regular ? Math.max(mostWork, MOST_REGULAR_WORK) : mostWork)
                    ? Optional.of(Reason.LIMIT)
                    : Optional.empty();
        }

        @Override
        public void abandon(Cell cell, Reason reason) {
            if (!isVoid(cell)) {
                undecided.add(cell.box(), reason);
            }
        }
    }
}
