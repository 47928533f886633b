package org.fatarc.host.internal.script;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fatarc.api.Selection;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.Equation;
import org.fatarc.core.FatArc;
import org.fatarc.core.Footprint;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Unresolved;
import org.fatarc.core.Value;
import org.fatarc.host.internal.extension.Parameter;
import org.fatarc.host.internal.report.ResultReport;

/** Makes one result of all that a plugin's function returns or yields. */
public final class PluginResults {
    private static final double RELATIVE_TOLERANCE = 1e-6;

    private record Place(int input, int object) {}

    private final Job job;
    private final List<Shape> inputs = new ArrayList<>();
    private final IdentityHashMap<Shape, Place> places = new IdentityHashMap<>();
    private final List<Result> parts = new ArrayList<>();
    private final List<Shape> shapes = new ArrayList<>();
    private final Map<String, Value> values = new LinkedHashMap<>();

    PluginResults(List<Parameter> parameters, Map<String, Object> arguments, Job job) {
        this.job = job;
        int input = 0;
        for (Parameter parameter : parameters) {
            Object given = arguments.get(parameter.name());
            if ((given instanceof Optional<?> maybe ? maybe.orElse(null) : given) instanceof Selection<?> selection) {
                for (int object = 0; object < selection.objects().size(); object++) {
                    Shape shape = selection.objects().get(object).shape();
                    inputs.add(shape);
                    places.putIfAbsent(shape, new Place(input, object));
                }
                input++;
            }
        }
    }

    public void addResult(ResultReport report) {
        parts.add(report.result()
                .withCurves(report.result().curves().stream()
                        .map(curve -> onOwnInputs(curve, report))
                        .toList()));
    }

    public void addShapes(Selection<Shape> made) {
        shapes.addAll(made.shapes());
    }

    public void addValues(Map<String, Value> named) {
        values.putAll(named);
    }

    /** Footprints count the inputs of the inner call. Those on a shape that the plugin made itself are dropped. */
    private ArcCurve onOwnInputs(ArcCurve curve, ResultReport inner) {
        ArcCurve moved = ArcCurve.of(
                curve.kind(),
                curve.arcs().stream()
                        .map(arc -> FatArc.of(
                                arc.start(),
                                arc.mid(),
                                arc.end(),
                                arc.bound(),
                                arc.footprints().stream()
                                        .flatMap(on -> onOwnInput(on, inner))
                                        .toList()))
                        .toList());
        return curve.level().isPresent() ? moved.withLevel(curve.level().getAsDouble()) : moved;
    }

    private Stream<Footprint> onOwnInput(Footprint on, ResultReport inner) {
        Shape shape = inner.inputs().get(on.input()).objects().get(on.object()).shape();
        return Stream.ofNullable(places.get(shape))
                .map(place -> Footprint.of(place.input(), place.object(), on.start(), on.mid(), on.end()));
    }

    Result result() {
        return with(List.of());
    }

    /** What was yielded so far. Where the rest would lie is not known, so the box around the inputs stands for it. */
    Result stopped(Unresolved.Reason reason) {
        return with(List.of(Unresolved.of(hull(), reason)));
    }

    private Result with(List<Unresolved> unresolved) {
        double tolerance = parts.stream()
                .mapToDouble(Result::tolerance)
                .max()
                .orElseGet(() -> job.tolerance().orElseGet(this::defaultTolerance));
        Result own = Result.of(tolerance, List.of(), List.of(), unresolved).withShapes(shapes);
        for (Map.Entry<String, Value> value : values.entrySet()) {
            own = own.withValue(value.getKey(), value.getValue());
        }
        return Result.union(Stream.concat(Stream.of(own), parts.stream()).toList());
    }

    private double defaultTolerance() {
        double diagonal = hull().diagonal();
        return RELATIVE_TOLERANCE * (diagonal > 0 && Double.isFinite(diagonal) ? diagonal : 1);
    }

    private Box hull() {
        List<Box> boxes = inputs.stream()
                .filter(shape -> !(shape instanceof Equation equation) || equation.isBounded())
                .map(Shape::hull)
                .toList();
        return boxes.stream()
                .filter(box -> box.min().dimension() == boxes.get(0).min().dimension())
                .reduce(Box::union)
                .orElse(new Box(Point.of(0, 0, 0), Point.of(0, 0, 0)));
    }
}
