package org.fatarc.core.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Job;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Plane;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.internal.intersect.Level;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Tasks;
import org.fatarc.core.internal.patch.CurveSpan;
import org.fatarc.core.internal.trace.Precision;

/** Where the curves among some shapes meet other shapes, or planes. Pairs without a curve are left to the caller. */
public final class CurveIntersections {
    private final Precision precision;
    private final Job job;
    private final Isolator isolator;
    private final Tally tally;

    private CurveIntersections(Precision precision, Job job) {
        this.precision = precision;
        this.job = job;
        isolator = new Isolator(precision, job);
        tally = new Tally(precision, isolator);
    }

    public static boolean hasCurves(List<? extends Shape> shapes) {
        return shapes.stream().anyMatch(NurbsCurve.class::isInstance);
    }

    /** The precision's frame must hold every shape but the equations. */
    public static Result of(List<? extends Shape> first, List<? extends Shape> second, Precision precision, Job job) {
        CurveIntersections work = new CurveIntersections(precision, job);
        for (int input = 0; input < 2; input++) {
            List<List<CurveSpan>> curves = spans(input == 0 ? first : second, input, precision.frame);
            if (!curves.isEmpty()) {
                Target target = new Target(input == 0 ? second : first, 1 - input, input == 0, precision.frame);
                work.follow(curves, job.threads(), () -> target.obstacles(work.isolator));
            }
        }
        return work.tally.result(job);
    }

    /** One result for each plane. */
    public static List<Result> sections(
            List<? extends Shape> shapes, List<Plane> planes, Precision precision, Job job) {
        List<List<CurveSpan>> curves = spans(shapes, 0, precision.frame);
        return Tasks.map(planes.size(), job.threads(), () -> index -> {
            CurveIntersections work = new CurveIntersections(precision, job);
            Level level = new Level(planes.get(index), precision.frame);
            List<Obstacle> plane = List.of(new PlaneObstacle(level, work.isolator));
            work.follow(
                    curves,
                    Math.max(1, job.threads() / planes.size()),
                    () -> box -> level.meets(box, work.isolator.reach) ? plane : List.of());
            Result cut = work.tally.result(job);
            List<ArcCurve> levelled = cut.curves().stream()
                    .map(curve -> curve.withLevel(planes.get(index).d()))
                    .toList();
            return cut.withCurves(levelled);
        });
    }

    /** The spans of each curve among the shapes. */
    static List<List<CurveSpan>> spans(List<? extends Shape> shapes, int input, Frame frame) {
        List<List<CurveSpan>> curves = new ArrayList<>();
        for (int object = 0; object < shapes.size(); object++) {
            if (shapes.get(object) instanceof NurbsCurve curve) {
                curves.add(CurveSpan.of(curve, input, object, frame));
            }
        }
        return curves;
    }

    /** Each span's events depend on the input alone, and are tallied in order. */
    private void follow(
            List<List<CurveSpan>> curves, int threads, Supplier<Function<double[], List<Obstacle>>> finders) {
        List<CurveSpan> spans = curves.stream().flatMap(List::stream).toList();
        List<List<Event>> found = Tasks.map(spans.size(), threads, () -> {
            Function<double[], List<Obstacle>> finder = finders.get();
            return index -> {
                job.reportProgress(index / (double) spans.size());
                List<Obstacle> obstacles = finder.apply(spans.get(index).hull());
                return obstacles.isEmpty()
                        ? List.of()
                        : SpanSearch.run(spans.get(index), obstacles, precision, isolator, job);
            };
        });
        int first = 0;
        for (List<CurveSpan> curve : curves) {
            tally.add(found.subList(first, first + curve.size()).stream()
                    .flatMap(List::stream)
                    .toList());
            first += curve.size();
        }
    }
}
