package org.fatarc.core.internal.fractions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.core.Domain;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.algebra.PolynomialSystem;
import org.fatarc.core.internal.algebra.Ratio;

/**
 * All real roots of n equations in n unknowns, in a box or anywhere. The search goes in rounds, so that it sees cells
 * crowd together or linger, which is when it asks {@link Elimination} for help.
 */
public final class ContinuedFractions {
    static final int MOST_COEFFICIENTS = 1 << 16;
    private static final int MOST_VARIABLES = 12;
    private static final int MOST_OPEN_CELLS = 1 << 16;
    private static final int MOST_OPEN_COEFFICIENTS = 1 << 23;

    private static final int LARGEST_CUBE = 256;

    /** Rounds after which the cells that are still open suggest a multiple root. */
    private static final int LINGERING = 16;

    /** Elimination may always spend this much, and more in step with the subdivision. */
    private static final long LEAST_ALLOWANCE = 30_000_000;

    private static final long ALLOWANCE_PER_COEFFICIENT = 300;

    /** Cells examined, splits in two, shifts by a lower bound, and cells shown to be empty. */
    record Counts(long cells, long splits, long shifts, long excluded) {}

    private final int n;
    private final List<Form> equations;
    private final List<Homography> box;
    private final Elimination elimination;
    private final Ledger ledger;
    private final Isolation isolation;
    private final MultipleRoots multiple;
    private final double tolerance;
    private final Job job;

    ContinuedFractions(PolynomialSystem system, Job job) {
        this(system.polynomials(), system.ranges().orElse(List.of()), job);
    }

    private ContinuedFractions(List<Map<List<Integer>, BigInteger>> polynomials, List<Domain.Range> ranges, Job job) {
        this.job = job;
        n = polynomials.size();
        if (n > MOST_VARIABLES || Form.size(Form.degrees(polynomials, n)) > MOST_COEFFICIENTS) {
            throw new InvalidInputException("continued fractions take at most " + MOST_VARIABLES + " variables and "
                    + MOST_COEFFICIENTS + " coefficients (the product of each variable's degree plus one)");
        }
        equations = Form.alike(polynomials, n);
        List<Homography> given = Homography.of(ranges);
        multiple = new MultipleRoots(polynomials, ranges, job);
        tolerance = job.tolerance().orElseGet(() -> defaultTolerance(ranges));
        elimination = new Elimination(polynomials, job);
        Optional<Ratio> rootBound =
                given.isEmpty() ? Horizon.rootBound(polynomials, job).or(elimination::rootBound) : Optional.empty();
        // Half-lines cut space into (log size)^n cells, and a cube into a multiple of log size.
        Optional<Ratio> cube = rootBound
                .filter(bound -> n > 2 && bound.log2() < LARGEST_CUBE)
                .map(bound ->
                        Ratio.powerOfTwo(bound.top().divide(bound.bottom()).bitLength()));
        box = cube.map(size -> Collections.nCopies(n, Homography.between(size.negated(), size)))
                .orElse(given);
        ledger = new Ledger(polynomials, equations, given, tolerance, job);
        isolation = new Isolation(
                equations, box, box.isEmpty() ? rootBound : Optional.empty(), elimination, ledger, tolerance, job);
    }

    public static Result solve(PolynomialSystem system, Job job) {
        system.requireCount(0);
        return new ContinuedFractions(system, job).run();
    }

    /** The real roots of a square-free polynomial. The job can stop the search, but is not shown its cells. */
    static Optional<List<Root>> isolate(Univariate polynomial, Job job) {
        AtomicReference<Runnable> cancel = new AtomicReference<>(() -> {});
        Job own = Job.builder()
                .onCell(cell -> job.stopReason()
                        .ifPresent(
                                reason -> Objects.requireNonNull(cancel.get()).run()))
                .start();
        cancel.set(own::cancel);
        ContinuedFractions search = new ContinuedFractions(List.of(polynomial.terms()), List.of(), own);
        search.ledger.leaveRough();
        search.search();
        return search.ledger.allRoots();
    }

    private static double defaultTolerance(List<Domain.Range> ranges) {
        if (ranges.isEmpty()) {
            return Ledger.UNBOUNDED_TOLERANCE;
        }
        double diagonal = 0;
        double rounding = 0;
        for (Domain.Range range : ranges) {
            diagonal = StrictMath.hypot(
                    diagonal, range.high().subtract(range.low()).doubleValue());
            rounding += 2 * Math.ulp(range.low().abs().max(range.high().abs()).doubleValue());
        }
        return Math.max(1e-6 * diagonal, rounding);
    }

    Result run() {
        search();
        return multiple.superseding(tolerance).orElseGet(() -> multiple.completing(ledger.result()));
    }

    private void search() {
        List<Cell> open = firstCells();
        for (int round = 1; !open.isEmpty(); round++) {
            open = isolation.advance(open);
            if (!open.isEmpty() && elimination.attempt(allowance(open, round))) {
                ledger.reopen();
                boolean superseded = elimination.hasRepeatedFactor() && multiple.supersedes(Elimination.FULL_ALLOWANCE);
                open = superseded ? List.of() : firstCells();
            } else if (elimination.isInfinite() && open.size() > crowd()) {
                open = withoutCrowds(open, Math.min(crowd(), capacity() / 2), Reason.NOT_ISOLATED);
            }
            if (open.size() > crowd() / 4 && multiple.supersedes(earlyAllowance())) {
                open = List.of();
            }
            if (open.size() > capacity()) {
                open = withoutCrowds(open, capacity(), elimination.isInfinite() ? Reason.NOT_ISOLATED : Reason.LIMIT);
            }
            job.reportProgress(Math.max(job.progress(), round / (round + 1.0 + open.size())));
        }
        job.reportProgress(1);
    }

    Counts counts() {
        return isolation.counts();
    }

    /** The box, or the closed orthants. */
    private List<Cell> firstCells() {
        List<Form> forms = Stream.concat(equations.stream(), elimination.eliminants().stream())
                .toList();
        if (!box.isEmpty()) {
            return List.of(Cell.of(box, forms));
        }
        List<Cell> orthants = new ArrayList<>();
        for (int i = 0; i < 1 << n; i++) {
            int signs = i;
            List<Homography> axes = IntStream.range(0, n)
                    .mapToObj(axis -> Homography.halfLine((signs >> axis & 1) == 0 ? -1 : 1))
                    .toList();
            Optional<Reason> stop = job.stopReason()
                    .or(() -> Optional.of(Reason.LIMIT).filter(unused -> orthants.size() >= capacity()));
            stop.ifPresentOrElse(
                    reason -> isolation.abandon(Cell.of(axes, List.of()), reason),
                    () -> orthants.add(Cell.of(axes, forms)));
        }
        return orthants;
    }

    /** The work that elimination may do now: none while subdivision is doing well. */
    private long allowance(List<Cell> open, int round) {
        if (open.size() > capacity() || open.stream().anyMatch(isolation::isTiny)) {
            return Elimination.FULL_ALLOWANCE;
        }
        boolean stuck = round >= LINGERING || open.size() > crowd();
        return stuck ? LEAST_ALLOWANCE + ALLOWANCE_PER_COEFFICIENT * counts().cells() * coefficients() : 0;
    }

    /** In many variables cells are so costly that a little algebra is worth trying long before they crowd. */
    private long earlyAllowance() {
        long share = ALLOWANCE_PER_COEFFICIENT / 10 * counts().cells() * coefficients();
        return share < LEAST_ALLOWANCE ? 0 : share;
    }

    /** More touching cells than simple roots keep open for long. */
    private int crowd() {
        return 64 << n;
    }

    private int capacity() {
        return Math.min(MOST_OPEN_CELLS, MOST_OPEN_COEFFICIENTS / coefficients());
    }

    private int coefficients() {
        return n * equations.get(0).size();
    }

    /** Keeps the smallest clusters of cells, up to a number in all, and gives up the others. */
    private List<Cell> withoutCrowds(List<Cell> open, int most, Reason reason) {
        List<double[]> outlines = open.stream().map(Cell::outline).toList();
        List<List<Integer>> clusters = Clusters.of(outlines, 0);
        clusters.sort(Comparator.comparingInt(List::size));
        List<Cell> kept = new ArrayList<>();
        for (List<Integer> cluster : clusters) {
            if (kept.size() + cluster.size() <= most) {
                cluster.forEach(member -> kept.add(open.get(member)));
            } else {
                cluster.forEach(member -> ledger.abandon(outlines.get(member), reason));
            }
        }
        return kept;
    }
}
