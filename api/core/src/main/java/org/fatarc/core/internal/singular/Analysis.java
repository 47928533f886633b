package org.fatarc.core.internal.singular;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.fraction.BigFraction;
import org.fatarc.core.Box;
import org.fatarc.core.FatPoint;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Polynomial;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;

/** The structure at the root near a point: proposed in long decimals, and proven in fractions. */
public final class Analysis {
    /** A root is looked for within this share of the point's largest coordinate, or of 1. */
    private static final double REACH = 0.1;

    private static final double DEFAULT_CONTACT = 1e-12;
    private static final double DEFAULT_TOLERANCE = 1e-9;

    /** The binary logarithm of what counts as zero at a root that is known to fifty digits. */
    private static final int SHARP_FLOOR = -70;

    /** From this multiplicity on it pays to look for more roots beside the first. */
    private static final int SUSPICIOUS = 20;

    private final List<BigDecimal> near;
    private final double reach;
    private final Budget budget;
    private final Proof proof;
    private final Locator locator;

    private Analysis(List<Polynomial> input, List<String> variables, Point start, double reach, Job job) {
        this.reach = reach;
        near = Arrays.stream(start.toArray()).mapToObj(BigDecimal::valueOf).toList();
        budget = new Budget(job);
        proof = new Proof(input, variables, near, budget);
        locator = new Locator(proof.system(), near, reach, budget);
    }

    /** The polynomials are no fewer than the variables less one, and the point has a coordinate for each variable. */
    public static Result of(List<Polynomial> polynomials, List<String> variables, Point near, Job job) {
        double scale = Arrays.stream(near.toArray()).map(Math::abs).reduce(1, Math::max);
        double tolerance = job.tolerance().orElse(DEFAULT_TOLERANCE * scale);
        double reach = REACH * scale;
        try {
            Analysis analysis = new Analysis(polynomials, variables, near, reach, job);
            Optional<FatPoint> point = analysis.point(job.contact(), tolerance);
            if (point.isPresent()) {
                return Result.of(tolerance, List.of(), List.of(point.get()), List.of());
            }
            String where = String.format(Locale.ROOT, " within %.3g of the given point", reach);
            String what = analysis.sought();
            if (!analysis.isProvenEmpty()) {
                throw new Budget.GivenUp(Unresolved.Reason.UNDECIDABLE, "No " + what + " was found" + where + ".");
            }
            return Result.of(tolerance, List.of(), List.of(), List.of())
                    .withNotes(List.of("There is no " + what + where + "."));
        } catch (Budget.GivenUp stop) {
            Box box = new Box(
                    Point.of(Arrays.stream(near.toArray()).map(x -> x - reach).toArray()),
                    Point.of(Arrays.stream(near.toArray()).map(x -> x + reach).toArray()));
            return Result.of(tolerance, List.of(), List.of(), List.of(Unresolved.of(box, stop.reason)))
                    .withNotes(List.of(String.valueOf(stop.getMessage())));
        }
    }

    /** A stated contact distance lets a cluster count as one root. Otherwise a root of the input itself comes first. */
    private Optional<FatPoint> point(OptionalDouble contact, double tolerance) {
        Optional<FatPoint> found = contact.orElse(0) > 0 ? cluster(contact.getAsDouble(), tolerance) : Optional.empty();
        if (found.isEmpty() && !isProvenEmpty()) {
            found = locator.root().map(this::atRoot);
            if (found.isEmpty() && contact.isEmpty()) {
                found = cluster(DEFAULT_CONTACT * proof.leastSize(), tolerance);
            }
        }
        if (found.isPresent() && found.get().bound() > tolerance) {
            throw new InvalidInputException("doubles cannot hold this root to the tolerance " + tolerance);
        }
        return found;
    }

    private Optional<FatPoint> cluster(double contact, double tolerance) {
        for (int i = Locator.FLOORS.size() - 1; i >= 0; i--) {
            int floor = Locator.FLOORS.get(i);
            Optional<FatPoint> found = locator.cluster(floor)
                    .flatMap(centre -> {
                        DualSpace<BigDecimal> proposal = proposal(centre);
                        return Growth.completes(proposal, DualSpace.Rule.within(floor), 2 * SUSPICIOUS)
                                ? proof.nearby(centre, floor, proposal)
                                : Optional.empty();
                    })
                    .filter(point -> point.perturbation().orElseThrow() <= contact && point.bound() <= tolerance)
                    .filter(point -> proof.isCurve() || point.multiplicity().orElseThrow() > 1);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private FatPoint atRoot(List<BigDecimal> root) {
        List<BigFraction> rational = Locator.simplestNear(root, 1e-45);
        if (locator.isRoot(rational)) {
            DualSpace<BigFraction> dual = proof.exactDual(rational);
            requireIsolated(dual, Elimination.ANY_SIZE, root);
            return proof.atExactRoot(rational, dual);
        }
        DualSpace<BigDecimal> proposal = proposal(root);
        requireIsolated(proposal, SHARP_FLOOR, root);
        return proof.nearby(root, SHARP_FLOOR, proposal).orElseThrow(() -> unproven(root));
    }

    private Budget.GivenUp unproven(List<BigDecimal> root) {
        return locator.seemsToContinue(root)
                ? notIsolated(false)
                : new Budget.GivenUp(
                        Unresolved.Reason.UNDECIDABLE,
                        "There seems to be a " + sought() + " here, but its structure could not be proven.");
    }

    private Budget.GivenUp notIsolated(boolean proven) {
        return new Budget.GivenUp(
                Unresolved.Reason.NOT_ISOLATED,
                "The " + sought() + (proven ? " is not" : " does not seem to be")
                        + " isolated: it lies on a curve of them, real or complex.");
    }

    private String sought() {
        return proof.isCurve() ? "singular point" : "root";
    }

    private <T> void requireIsolated(DualSpace<T> dual, double floor, List<BigDecimal> root) {
        DualSpace.Rule<T> rule = DualSpace.Rule.within(floor);
        double bezout = Growth.bezout(dual);
        if (Growth.completes(dual, rule, Math.min(SUSPICIOUS, bezout))) {
            return;
        }
        if (dual.multiplicity() <= bezout && locator.seemsToContinue(root)) {
            throw notIsolated(false);
        }
        if (!Growth.completes(dual, rule, bezout)) {
            throw dual.multiplicity() > bezout ? notIsolated(floor == Elimination.ANY_SIZE) : unproven(root);
        }
    }

    /** The dual space in decimals, without the coefficients that are only the point's error: they would fill it in. */
    private DualSpace<BigDecimal> proposal(List<BigDecimal> root) {
        List<Terms<BigDecimal>> local = locator.about(root, Integer.MAX_VALUE).stream()
                .map(terms -> terms.mapped(
                        Decimals.LONG, value -> Decimals.LONG.size(value) < 2 * SHARP_FLOOR ? BigDecimal.ZERO : value))
                .toList();
        return new DualSpace<>(local, near.size(), budget);
    }

    private boolean isProvenEmpty() {
        return proof.excludes(Locator.simplestNear(near, 0), reach);
    }
}
