package org.fatarc.core.internal.implicitize;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fatarc.core.Implicitization;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Unresolved;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.Value;
import org.fatarc.core.internal.implicitize.Fitter.Fit;
import org.fatarc.core.internal.numeric.Binomials;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.recognise.Recognition;
import org.fatarc.core.internal.trace.Precision;

/** One run: at a given degree, at the lowest that meets the tolerance, or in pieces. */
public final class Implicitizer {
    /** So many of the input's sizes away, a point's highest powers drown all its others. */
    private static final double FURTHEST_POINT = 1e6;

    final Request request;
    final Job job;
    final Frame frame;
    final double tolerance;
    final List<Element> elements;

    /** The highest degree whose products with this input can be formed. */
    final int highestDegree;

    private final Part whole;
    private final int dimension;
    private final double seamGap;
    private final List<Approximation> found = new ArrayList<>();
    private final List<Unresolved> unresolved = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    Implicitizer(Request request, Job job) {
        this.request = request;
        this.job = job;
        whole = new Part(request.shapes(), 0);
        Precision precision = new Precision(whole.hull(), whole::tightBox, job);
        frame = precision.frame;
        tolerance = precision.modelTolerance;
        seamGap = Math.max(precision.contact, 0x1p-44);
        dimension = request.shapes().stream().allMatch(Implicitizer::isInXyPlane) ? 2 : 3;
        if (whole.hull().diagonal() * frame.scale() <= 1024 * frame.rounding()) {
            throw new InvalidInputException("the input is a single point, which fixes no equation");
        }
        elements = Element.of(request.shapes(), frame);
        int inputDegree = elements.stream()
                .mapToInt(element ->
                        Math.max(element.net().degree(0), element.net().degree(1)))
                .max()
                .orElseThrow();
        highestDegree = Math.min(Implicitization.MAX_DEGREE, Binomials.MAX_ROW / inputDegree);
        if (request.degree().orElse(1) > highestDegree) {
            throw new InvalidInputException("the degree " + request.degree().orElse(1) + " is beyond the limit of "
                    + highestDegree + " for an input of degree " + inputDegree);
        }
        request.through().forEach(this::check);
    }

    public static Result run(Request request, Job job) {
        Implicitizer run = new Implicitizer(request, job);
        if (request.piecewise()) {
            Pieces.cover(run, run.found, run.unresolved);
        } else if (request.degree().isPresent()) {
            run.atDegree(request.degree().getAsInt());
        } else {
            run.atLowestDegree();
        }
        return run.result();
    }

    private static boolean isInXyPlane(Shape shape) {
        return shape instanceof NurbsCurve curve
                && IntStream.range(0, curve.knots().count())
                        .allMatch(i -> curve.controlPoint(i).z() == 0);
    }

    private void check(Point point) {
        if (point.dimension() != 3 && point.dimension() != dimension) {
            throw new InvalidInputException("the point " + point + " needs " + dimension + " coordinates");
        }
        if (point.dimension() > dimension && point.z() != 0) {
            throw new InvalidInputException("the point " + point + " is not in the curves' plane, z = 0");
        }
        for (int axis = 0; axis < dimension; axis++) {
            if (!(Math.abs(point.get(axis) - frame.origin(axis)) * frame.scale() <= FURTHEST_POINT)) {
                throw new InvalidInputException("the point " + point + " is too far from the input");
            }
        }
    }

    Fitter fitter(List<Element> part) {
        List<Boundary.Side> sides = request.boundary() ? Boundary.of(part, seamGap) : List.of();
        return new Fitter(part, new Chart(part, dimension, frame), request.through(), sides, job);
    }

    InvalidInputException overConstrained(String degrees) {
        String what = !request.boundary()
                ? "all the given points"
                : request.through().isEmpty() ? "the whole boundary" : "the given points and the whole boundary";
        return new InvalidInputException("no polynomial of degree " + degrees + " passes through " + what);
    }

    private void atDegree(int degree) {
        Fitter fitter = fitter(elements);
        Optional<Fit> fit = fitter.fit(degree).map(fitter::orLower);
        fit.ifPresent(chosen -> found.add(Approximation.of(chosen, fitter.chart, whole, job)));
        if (job.stopReason().isPresent()
                && found.stream().allMatch(a -> a.termsBound().isEmpty())) {
            leave(Reason.LIMIT);
        } else if (fit.isEmpty()) {
            throw overConstrained(Integer.toString(degree));
        } else if (job.tolerance().isPresent() && found.get(0).formulaBound().orElse(0.0) > tolerance) {
            notes.add("At this degree the bound exceeds the tolerance. Leave out --degree, or add --piecewise.");
        }
    }

    private void atLowestDegree() {
        Fitter fitter = fitter(elements);
        Optional<Fit> best = Optional.empty();
        for (int degree = 1; degree <= highestDegree && job.stopReason().isEmpty(); degree++) {
            Optional<Fit> fit = fitter.fit(degree);
            Optional<Approximation> proven =
                    fit.flatMap(f -> Approximation.within(tolerance, f, fitter.chart, whole, job));
            if (proven.isPresent()) {
                found.add(proven.get());
                return;
            }
            if (best.isEmpty() || (fit.isPresent() && fit.get().isBetterThan(best.get()))) {
                best = fit;
            }
            if (best.isPresent() && best.get().candidate().exact) {
                break;
            }
            job.reportProgress(Math.pow((double) degree / highestDegree, 4));
        }
        if (job.stopReason().isEmpty()) {
            boolean exact = best.orElseThrow(() -> overConstrained(highestDegree + " or less"))
                    .candidate()
                    .exact;
            notes.add(
                    exact
                            ? "The equation fits to rounding, but no bound within the tolerance could be proven."
                            : "No degree up to " + highestDegree
                                    + " is proven to meet the tolerance; this is the nearest fit."
                                    + " Try --piecewise.");
            leave(exact ? Reason.UNDECIDABLE : Reason.LIMIT);
        } else {
            leave(Reason.LIMIT);
        }
        best.ifPresent(fit -> found.add(Approximation.of(fit, fitter.chart, whole, job)));
    }

    private void leave(Reason unlessStopped) {
        unresolved.add(Unresolved.of(whole.hull(), job.stopReason().orElse(unlessStopped)));
    }

    private Result result() {
        Result result = Result.of(tolerance, List.of(), List.of(), unresolved)
                .withShapes(found.stream().map(Approximation::equation).toList());
        if (found.size() == 1 && (!request.piecewise() || unresolved.isEmpty())) {
            result = result.withValue("implicit", found.get(0).value());
            remarkOn(found.get(0));
        }
        if (request.piecewise()) {
            result = result.withValue(
                    "pieces",
                    Value.list(found.stream().map(Approximation::value).toList()));
        }
        Optional<Recognition> recognised = Recognition.of(request.shapes(), tolerance, job);
        if (recognised.isPresent()) {
            result = result.withValue("recognised", recognised.get().toValue());
        }
        if (found.stream().anyMatch(this::losesDigits)) {
            notes.add("This far from the origin the power form in \"terms\" loses digits. The formula keeps them.");
        }
        return result.withNotes(notes);
    }

    private void remarkOn(Approximation only) {
        int needed = only.equation().polynomial().degree();
        if (needed < only.degree()) {
            notes.add("Degree " + needed + (only.exact() ? " already fits to rounding" : " gave the nearest fit")
                    + ", so there are no higher terms.");
        }
        if (only.exact() && needed == 1 && dimension == 3 && elements.stream().allMatch(Element::isCurve)) {
            notes.add("This is a plane that holds the curves. For their equation within it, move them to z = 0.");
        }
        if (only.formulaBound().isEmpty() && unresolved.isEmpty()) {
            notes.add("No bound could be proven: the zero set may be singular on the input, or stray from it.");
        }
    }

    private boolean losesDigits(Approximation a) {
        return a.printing().centred
                && a.formulaBound().isPresent()
                && a.termsBound().orElse(Double.MAX_VALUE)
                        > Math.max(tolerance, 1.5 * a.formulaBound().get());
    }
}
