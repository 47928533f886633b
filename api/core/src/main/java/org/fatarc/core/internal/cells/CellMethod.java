package org.fatarc.core.internal.cells;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.Domain;
import org.fatarc.core.FatPoint;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.Traces.Median;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.algebra.ExactForm;
import org.fatarc.core.internal.implicit.ImplicitCurves;
import org.fatarc.core.internal.join.Assembly;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Grace;
import org.fatarc.core.internal.trace.Edge;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Leftovers;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trace.Step;

/** The stages of the method: find each cell's arc, give each stretch one owner, and join the arcs as they are. */
public final class CellMethod implements ImplicitCurves.Method {
    /** A curve that touches a face from outside is within rounding of it for less than this length of the frame. */
    private static final double TOUCH = 0x1p-20;

    private final Median median;

    public CellMethod(Median median) {
        this.median = median;
    }

    @Override
    public Result trace(
            List<Map<List<Integer>, BigInteger>> polynomials, List<Domain.Range> ranges, Precision precision, Job job) {
        List<BigDecimal> origin = new ArrayList<>();
        double[] domain = new double[2 * ranges.size()];
        for (int axis = 0; axis < ranges.size(); axis++) {
            origin.add(new BigDecimal(precision.frame.origin(axis)));
            domain[2 * axis] = face(ranges.get(axis).low(), axis, -1, precision.frame);
            domain[2 * axis + 1] = face(ranges.get(axis).high(), axis, 1, precision.frame);
        }
        List<BigDecimal> units = Collections.nCopies(ranges.size(), new BigDecimal(1 / precision.frame.scale()));
        List<ExactForm> forms = ExactForm.of(ranges.size(), polynomials).stream()
                .map(form -> form.mapped(origin, units))
                .toList();
        return inFrame(forms, domain, precision, job);
    }

    /** A face of the box in the frame, rounded outward. */
    private static double face(BigDecimal coordinate, int axis, int outward, Frame frame) {
        BigDecimal exact =
                coordinate.subtract(new BigDecimal(frame.origin(axis))).multiply(new BigDecimal(frame.scale()));
        double face = exact.doubleValue();
        while (outward * new BigDecimal(face).compareTo(exact) < 0) {
            face = Math.nextAfter(face, outward * Double.POSITIVE_INFINITY);
        }
        return face;
    }

    private Result inFrame(List<ExactForm> forms, double[] domain, Precision precision, Job job) {
        if (median != Median.TAYLOR && forms.size() > 1) {
            throw new InvalidInputException("the interpolating and least-squares medians are for curves in the plane; "
                    + (forms.size() + 1) + " variables take the Taylor median");
        }
        Findings findings = new Findings(precision);
        Setting setting = new Setting(domain, median, precision, job);
        if (forms.stream().anyMatch(ExactForm::isZero)) {
            findings.leftovers.add(domain, Reason.NOT_ISOLATED);
        } else {
            Levels levels = new Levels(setting, Cube.holding(forms, domain));
            findings.leftovers.addAll(levels.leftovers);
            addEdges(levels, setting, findings);
        }
        Assembly assembly = Assembly.keepingArcs(setting.precision, job);
        return withTouches(
                assembly.of(findings, job.threads(), share -> job.reportProgress(0.9 + share / 10)), precision);
    }

    private static void addEdges(Levels levels, Setting setting, Findings findings) {
        Grace grace = new Grace(setting.job);
        List<Piece> pieces = levels.pieces.stream()
                .filter(piece -> !isInSingularity(piece, levels.leftovers))
                .toList();
        Owners owners = new Owners(pieces, grace);
        for (int i = 0; i < owners.size(); i++) {
            Optional<Reason> overdue = grace.overdue();
            if (overdue.isPresent()) {
                double[] all = Boxes.empty(setting.domain.length / 2);
                pieces.forEach(piece -> Boxes.include(all, piece.box()));
                findings.leftovers.add(Boxes.common(all, setting.domain), overdue.get());
                return;
            }
            for (Piece share : owners.share(i)) {
                Step step = share.step(3 * setting.precision.snap, setting.slack());
                findings.edges.add(new Edge(List.of(new Segment(step, -1, 1, 0)), false, false));
            }
        }
    }

    /** Among the undecided cells around a singular point, a few get arcs by luck. They would be curves of their own. */
    private static boolean isInSingularity(Piece piece, Leftovers leftovers) {
        for (Leftovers.Cluster cluster : leftovers.clusters()) {
            if (cluster.reason == Reason.UNDECIDABLE && Boxes.holds(cluster.box, piece.box())) {
                return true;
            }
        }
        return false;
    }

    private static Result withTouches(Result result, Precision precision) {
        List<ArcCurve> curves = new ArrayList<>();
        List<FatPoint> points = new ArrayList<>(result.points());
        for (ArcCurve curve : result.curves()) {
            double bound = 1.01 * (curve.bound() + curve.length());
            boolean touch = !curve.isClosed()
                    && curve.length() * precision.frame.scale() <= TOUCH
                    && bound <= result.tolerance()
                    && result.unresolved().stream().noneMatch(part -> isBeside(part.box(), curve));
            if (touch) {
                points.add(FatPoint.of(
                        FatPoint.Kind.TOUCH,
                        curve.arcs().get(curve.arcs().size() / 2).mid(),
                        bound));
            } else {
                curves.add(curve);
            }
        }
        return Result.of(result.tolerance(), curves, points, result.unresolved());
    }

    private static boolean isBeside(Box box, ArcCurve curve) {
        return box.min().distanceTo(curve.arcs().get(0).mid()) <= 2 * box.diagonal() + curve.length();
    }
}
