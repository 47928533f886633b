package org.fatarc.core.internal.fractions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fatarc.core.Domain;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.fractions.Groebner.Spent;
import org.fatarc.core.internal.fractions.Groebner.Terms;

/** Finishes by exact algebra what a search for simple roots has left, by either method. */
public final class MultipleRoots {
    /** A curve of roots gains nothing here, so little is spent on finding out whether there is one. */
    private static final long MODULAR_ALLOWANCE = Elimination.FULL_ALLOWANCE / 10;

    private final List<Map<List<Integer>, BigInteger>> polynomials;
    private final List<Domain.Range> ranges;
    private final List<Homography> box;
    private final Job job;

    private long tried;
    private boolean infinite;
    private Optional<List<Enclosure>> found = Optional.empty();

    /** Without ranges the roots are sought in all space. */
    public MultipleRoots(List<Map<List<Integer>, BigInteger>> polynomials, List<Domain.Range> ranges, Job job) {
        this.polynomials = polynomials;
        this.ranges = ranges;
        this.job = job;
        box = Homography.of(ranges);
    }

    /** Whether that much work finds all roots and a multiple one among them, so that a search may end. */
    public boolean supersedes(long allowance) {
        attempt(allowance);
        return hasMultipleRoot();
    }

    /** The result of a search that has been superseded. */
    public Optional<Result> superseding(double tolerance) {
        return hasMultipleRoot() ? result(tolerance) : Optional.empty();
    }

    private boolean hasMultipleRoot() {
        return found.stream().flatMap(List::stream).anyMatch(root -> root.multiplicity() > 1);
    }

    /**
     * All roots with their multiplicities. The search's own result stands if it is complete, if the algebra is too
     * costly, or if the complex roots are infinitely many even without a common factor.
     */
    public Result completing(Result searched) {
        if (searched.unresolved().isEmpty() || job.stopReason().isPresent()) {
            return searched;
        }
        attempt(Elimination.FULL_ALLOWANCE);
        return (infinite ? besideCommonFactor(searched) : result(searched.tolerance()))
                .orElseGet(() -> unfinished(searched));
    }

    /** If the job stopped the algebra, more time might have decided the boxes. */
    private Result unfinished(Result searched) {
        Reason reason = job.stopReason().orElse(Reason.UNDECIDABLE);
        List<Unresolved> left = searched.unresolved().stream()
                .map(part -> part.reason() == Reason.UNDECIDABLE ? Unresolved.of(part.box(), reason) : part)
                .toList();
        return Result.of(searched.tolerance(), List.of(), searched.points(), left);
    }

    private Optional<Result> besideCommonFactor(Result searched) {
        if (searched.unresolved().stream().noneMatch(part -> part.reason() == Reason.UNDECIDABLE)) {
            return Optional.empty();
        }
        return CommonFactor.of(polynomials)
                .filter(common -> searched.unresolved().stream().anyMatch(common::clears))
                .flatMap(common -> {
                    MultipleRoots rest = new MultipleRoots(common.cofactors(), ranges, job);
                    rest.attempt(Elimination.FULL_ALLOWANCE);
                    return rest.found.map(
                            roots -> common.completing(searched, roots, ledger(searched.tolerance())::result));
                });
    }

    private Optional<Result> result(double tolerance) {
        return found.map(roots -> ledger(tolerance).result(roots));
    }

    private Ledger ledger(double tolerance) {
        return new Ledger(polynomials, List.of(), box, tolerance, job);
    }

    /** Tries, unless an attempt with a like allowance has failed. */
    private void attempt(long wanted) {
        long allowance = Math.min(wanted, Elimination.FULL_ALLOWANCE);
        if (infinite || found.isPresent() || !Elimination.isWorthwhile(allowance, tried)) {
            return;
        }
        tried = allowance;
        try {
            found = roots(allowance);
            infinite = found.isEmpty();
        } catch (Spent spent) {
            found = Optional.empty();
        }
    }

    /** Empty if the complex roots are infinitely many. */
    private Optional<List<Enclosure>> roots(long allowance) throws Spent {
        Elimination elimination = new Elimination(polynomials, job);
        Groebner modular =
                new Groebner(Elimination.PRIME, Math.min(allowance, MODULAR_ALLOWANCE), elimination::stopped);
        if (!elimination.isFinite(modular.basis(elimination.generators()))) {
            return Optional.empty();
        }
        Groebner exact = new Groebner(Optional.empty(), allowance, elimination::stopped);
        List<Terms> basis = exact.basis(elimination.generators());
        if (!elimination.isFinite(basis)) {
            return Optional.empty();
        }
        Quotient quotient = new Quotient(basis, polynomials.size(), exact);
        return Optional.of(quotient.size() == 0 ? List.of() : realRoots(Representation.of(quotient, exact)));
    }

    private List<Enclosure> realRoots(Representation representation) throws Spent {
        List<Enclosure> roots = new ArrayList<>();
        for (int multiplicity = 1; multiplicity <= representation.factors().size(); multiplicity++) {
            Univariate factor = representation.factors().get(multiplicity - 1);
            if (factor.degree() > 0) {
                for (Root parameter : ContinuedFractions.isolate(factor, job).orElseThrow(Spent::new)) {
                    if (job.stopReason().isPresent()) {
                        throw new Spent();
                    }
                    new Lifting(representation, multiplicity, parameter)
                            .within(box)
                            .ifPresent(roots::add);
                }
            }
        }
        return roots;
    }
}
