package org.fatarc.core.internal.solve;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.fatarc.core.Domain;
import org.fatarc.core.FatPoint;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;
import org.fatarc.core.internal.algebra.ExactForm;
import org.fatarc.core.internal.fractions.MultipleRoots;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.solve.Border.Side;
import org.fatarc.core.internal.solve.Chart.Place;

/** The solver for whole coefficients on a closed box with decimal sides. */
public final class ExactSolver {
    private static final long MOST_CELLS = 1L << 24;
    private static final double FARTHEST = 1e150;

    /** Multiplications of machine words that a stuck search allows exact algebra for each of its cells. */
    private static final long ALGEBRA_PER_CELL = 30_000;

    /** A coordinate is written with this many digits if that stays in its enclosure. */
    private static final MathContext SHORT = new MathContext(11);

    private ExactSolver() {}

    /** There is one range for each axis. */
    public static Result solve(List<Map<List<Integer>, BigInteger>> polynomials, List<Domain.Range> ranges, Job job) {
        return solve(polynomials, ranges, job.tolerance(), job);
    }

    /** The same to another tolerance than the job's. */
    public static Result solve(
            List<Map<List<Integer>, BigInteger>> polynomials,
            List<Domain.Range> ranges,
            OptionalDouble wanted,
            Job job) {
        List<BigDecimal> ends = ranges.stream()
                .flatMap(range -> Stream.of(range.low(), range.high()))
                .toList();
        double[] domain = outwards(ends);
        if (Arrays.stream(domain).anyMatch(end -> !(Math.abs(end) <= 2 * FARTHEST))) {
            throw new InvalidInputException("the box must lie within " + FARTHEST + " of the origin");
        }
        double reach = Arrays.stream(domain).map(Math::abs).max().orElse(0);
        double tolerance = wanted.orElse(Math.max(1e-6 * diagonal(domain), 1e-13 * reach + 1e-250));
        List<Map<List<Integer>, BigInteger>> system = Echelon.of(polynomials);
        Chart chart = new Chart(ExactForm.of(system.size(), system));
        Problem problem = new Place(chart, domain)
                .problem(tolerance, box -> job.cellListener().ifPresent(to -> to.accept(Solver.toBox(box))));
        MultipleRoots multiple = new MultipleRoots(polynomials, ranges, job);
        Search search = new Search(problem, job, job.threads())
                .run(MOST_CELLS, job::reportProgress, cells -> multiple.supersedes(ALGEBRA_PER_CELL * cells));
        Optional<Result> exact = multiple.superseding(tolerance);
        if (exact.isPresent()) {
            job.reportProgress(1);
            return exact.get();
        }
        Magnifier.Findings findings = new Magnifier(job).inspect(chart, problem, search.ledger);

        Border border = new Border(system, ends);
        List<FatPoint> points = new ArrayList<>();
        for (Place root : findings.roots) {
            Side side = border.sideOf(root, job);
            if (side != Side.OUTSIDE) {
                points.add(point(root, side == Side.INSIDE, tolerance));
            }
        }
        points.sort(Comparator.comparing(point -> point.at().toArray(), Arrays::compare));
        List<Unresolved> unresolved = findings.left.stream()
                .map(left -> Unresolved.of(Solver.toBox(Boxes.common(left.box, domain)), left.reason))
                .toList();
        return multiple.completing(Result.of(tolerance, List.of(), points, unresolved));
    }

    private static FatPoint point(Place root, boolean certified, double tolerance) {
        Place place = root;
        FatPoint point = point(place, certified);
        // Rounding may stop the reduction short of a very fine tolerance.
        for (int zooms = 0; zooms < 2 && point.bound() > tolerance; zooms++) {
            Place zoomed = place.zoomed();
            place = new Place(zoomed.chart, Krawczyk.tightened(new Cell(zoomed.problem(), zoomed.box)));
            point = point(place, certified);
        }
        if (point.bound() > tolerance) {
            throw new InvalidInputException("the tolerance " + tolerance
                    + " is finer than double precision can hold for the root at " + point.at() + "; the finest is "
                    + new BigDecimal(point.bound())
                            .round(new MathContext(2, RoundingMode.UP))
                            .doubleValue());
        }
        return point;
    }

    private static FatPoint point(Place root, boolean certified) {
        double[] at = new double[root.box.length / 2];
        double bound = 0;
        for (int axis = 0; axis < at.length; axis++) {
            BigDecimal low = root.end(2 * axis);
            BigDecimal high = root.end(2 * axis + 1);
            BigDecimal middle = low.add(high).multiply(new BigDecimal("0.5"));
            BigDecimal brief = low.signum() == high.signum() ? middle.round(SHORT) : BigDecimal.ZERO;
            boolean fits = low.compareTo(brief) <= 0 && brief.compareTo(high) <= 0;
            at[axis] = (fits ? brief : middle).doubleValue();
            BigDecimal chosen = new BigDecimal(at[axis]);
            double error = high.subtract(chosen).max(chosen.subtract(low)).doubleValue();
            bound = StrictMath.hypot(bound, error);
        }
        return FatPoint.root(Point.of(at), bound * Rounding.UP + Double.MIN_NORMAL, certified);
    }

    private static double diagonal(double[] box) {
        double diagonal = 0;
        for (int axis = 0; axis < box.length / 2; axis++) {
            diagonal = StrictMath.hypot(diagonal, Boxes.width(box, axis));
        }
        return diagonal;
    }

    private static double[] outwards(List<BigDecimal> ends) {
        double[] box = new double[ends.size()];
        for (int i = 0; i < box.length; i++) {
            double rounded = ends.get(i).doubleValue();
            int outwards = i % 2 == 0 ? -1 : 1;
            boolean cuts = Double.isFinite(rounded) && ends.get(i).compareTo(new BigDecimal(rounded)) == outwards;
            box[i] = cuts ? Math.nextAfter(rounded, outwards * Double.POSITIVE_INFINITY) : rounded;
        }
        return box;
    }
}
