package org.fatarc.core.internal.implicit;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fatarc.core.Box;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.algebra.ExactForm;
import org.fatarc.core.internal.algebra.PolynomialSystem;
import org.fatarc.core.internal.algebra.SquareFree;
import org.fatarc.core.internal.join.Assembly;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Tracer;

/** Traces n - 1 exact equations in a box of n variables. */
public final class ImplicitCurves {
    /** The whole box is one unit of the tracer's work, so it gets more than a pair of patches does. */
    private static final int MOST_WORK = 1 << 23;

    private static final int MOST_VARIABLES = 6;

    /** A way to trace equations that have been checked. */
    public interface Method {
        Result trace(
                List<Map<List<Integer>, BigInteger>> polynomials, List<Domain.Range> box, Precision precision, Job job);
    }

    private ImplicitCurves() {}

    public static Result of(List<Equation> equations, Method method, Job job) {
        PolynomialSystem system = PolynomialSystem.of(SquareFree.of(equations));
        system.requireCount(1);
        if (system.variables().size() > MOST_VARIABLES) {
            throw new InvalidInputException("a curve is traced in 2 to " + MOST_VARIABLES + " variables, not in "
                    + system.variables().size());
        }
        List<Domain.Range> ranges = system.requireRanges();
        Box hull = new Box(
                Point.of(ranges.stream()
                        .mapToDouble(Domain.Range::lowRoundedDown)
                        .toArray()),
                Point.of(
                        ranges.stream().mapToDouble(Domain.Range::highRoundedUp).toArray()));
        return method.trace(system.polynomials(), ranges, new Precision(hull, () -> hull, job), job);
    }

    /** The box must lie in the precision's frame. */
    public static Result trace(
            List<Map<List<Integer>, BigInteger>> polynomials, List<Domain.Range> box, Precision precision, Job job) {
        return new Assembly(precision, job)
                .of(findings(polynomials, box, precision, job), job.threads(), job::reportProgress);
    }

    /** The same before the edges are joined. */
    public static Findings findings(
            List<Map<List<Integer>, BigInteger>> polynomials, List<Domain.Range> box, Precision precision, Job job) {
        Chart chart = new Chart(box, precision.frame);
        Optional<SharedSheet> shared = SharedSheet.of(polynomials, box, job);
        Findings findings = search(shared.map(SharedSheet::rest).orElse(polynomials), box, chart, precision, job);
        shared.ifPresent(
                sheet -> findings.leftovers.add(chart.enclose(sheet.extent(), precision.frame), Reason.NOT_ISOLATED));
        return findings;
    }

    private static Findings search(
            List<Map<List<Integer>, BigInteger>> polynomials,
            List<Domain.Range> box,
            Chart chart,
            Precision precision,
            Job job) {
        List<ExactForm> forms = ExactForm.of(box.size(), polynomials).stream()
                .map(chart::inUnknowns)
                .toList();
        Findings findings = new Findings(precision);
        ImplicitCell whole = ImplicitCell.whole(forms, chart, new Dominance(polynomials, box));
        if (forms.stream().noneMatch(ExactForm::isZero)) {
            new Tracer(new ImplicitSystem(forms, chart), precision, job, MOST_WORK).trace(whole, findings);
        } else if (!whole.isEmpty(0)) {
            findings.leftovers.add(whole.box(), Reason.NOT_ISOLATED);
        }
        return findings;
    }
}
