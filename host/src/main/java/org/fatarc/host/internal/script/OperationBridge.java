package org.fatarc.host.internal.script;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fatarc.api.Selection;
import org.fatarc.api.Unit;
import org.fatarc.core.Contours;
import org.fatarc.core.Equation;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.extension.Declaration;
import org.fatarc.host.internal.extension.Extensions;
import org.fatarc.host.internal.extension.Omissions;
import org.fatarc.host.internal.extension.Parameter;
import org.fatarc.host.internal.extension.Smoothing;
import org.fatarc.host.internal.extension.ValueType;
import org.fatarc.host.internal.report.ResultReport;
import org.python.core.Py;
import org.python.core.PyException;
import org.python.core.PyObject;

/** Runs operations for scripts. Options come as the text that would be typed, so one parser serves every caller. */
public final class OperationBridge {
    private final Extensions extensions;

    OperationBridge(Extensions extensions) {
        this.extensions = extensions;
    }

    public List<Declaration<?>> declarations() {
        return List.copyOf(extensions.operations().values());
    }

    public ResultReport run(
            Declaration<?> operation,
            List<Selection<Shape>> inputs,
            Map<String, String> options,
            Map<String, String> settings) {
        Optional<Unit> unit =
                inputs.stream().flatMap(input -> input.unit().stream()).findFirst();
        Map<String, Object> values = new HashMap<>();
        List<Selection<?>> taken = new ArrayList<>();
        for (Parameter.Input input : operation.inputs()) {
            Optional<Selection<?>> given = inputs.stream()
                    .skip(taken.size())
                    .findFirst()
                    .map(shapes -> ShapeBridge.narrowed(ShapeBridge.inUnit(shapes, unit), input.kind()));
            given.ifPresent(taken::add);
            values.put(input.name(), input.value(given));
        }
        for (Parameter.Option option : operation.options()) {
            option.fallback().ifPresent(value -> values.put(option.name(), value));
            read(options, option.name(), text -> values.put(option.name(), option.parse(text)));
        }
        return run(operation.name(), taken, operation.variables(taken), operation.bind(values), settings);
    }

    public ResultReport contours(Selection<Shape> surfaces, String condition, Map<String, String> settings) {
        Equation equation = Equation.parse(condition);
        return run(
                "contours",
                List.of(surfaces),
                List.of(),
                job -> Omissions.owned(
                        Contours.where(surfaces.shapes(), equation.polynomial(), job), List.of(surfaces)),
                settings);
    }

    public ResultReport smoothed(ResultReport report) {
        return new ResultReport(
                report.operation(),
                report.inputs(),
                report.variables(),
                Smoothing.of(report.result()),
                report.seconds());
    }

    /** A region's outlines, in the form of a report's curves. */
    public PyObject outlines(ResultReport report, int region) {
        Result outlines = Result.of(
                report.result().tolerance(),
                report.result().regions().get(region).outlines(),
                List.of(),
                List.of());
        return members(new ResultReport(report.operation(), report.inputs(), outlines, 0))
                .__getitem__(Py.newString("curves"));
    }

    public PyObject members(ResultReport report) {
        return Reports.toPython(report);
    }

    private static ResultReport run(
            String name,
            List<Selection<?>> inputs,
            List<String> variables,
            Function<Job, Result> work,
            Map<String, String> settings) {
        Stopper stopper = Stopper.current();
        Job job = start(settings, stopper.parent());
        boolean smooth = Boolean.parseBoolean(settings.get("smooth"));
        long started = System.nanoTime();
        Result result = stopper.cancelling(job::cancel, () -> (smooth ? work.andThen(Smoothing::of) : work).apply(job));
        if (stopper.isDue()) {
            throw new PyException(Py.KeyboardInterrupt);
        }
        return new ResultReport(name, inputs, variables, result, (System.nanoTime() - started) / 1e9);
    }

    private static Job start(Map<String, String> settings, Optional<Job> parent) {
        Job.Builder job = Job.builder();
        parent.ifPresent(outer -> {
            outer.tolerance().ifPresent(job::tolerance);
            outer.contact().ifPresent(job::contact);
            outer.cellListener().ifPresent(job::onCell);
            outer.sphereListener().ifPresent(job::onSphere);
            job.threads(outer.threads());
        });
        read(settings, "tol", text -> job.tolerance(ValueType.number(text)));
        read(settings, "contact", text -> job.contact(ValueType.number(text)));
        read(settings, "threads", text -> job.threads(ValueType.wholeNumber(text)));
        read(settings, "timeout", text -> job.timeout(Duration.ofNanos((long) (ValueType.number(text) * 1e9))));
        return job.start();
    }

    private static void read(Map<String, String> texts, String name, Consumer<String> use) {
        try {
            Optional.ofNullable(texts.get(name)).ifPresent(use);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(Literals.identifier(name) + ": " + e.getMessage(), e);
        }
    }
}
