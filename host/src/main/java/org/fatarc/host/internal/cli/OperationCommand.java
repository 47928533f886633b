package org.fatarc.host.internal.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.host.internal.extension.Declaration;
import org.fatarc.host.internal.extension.Extensions;
import org.fatarc.host.internal.extension.Kinds;
import org.fatarc.host.internal.extension.Parameter;
import org.fatarc.host.internal.extension.Smoothing;
import org.fatarc.host.internal.files.InputReader;
import org.fatarc.host.internal.report.Report;
import org.fatarc.host.internal.report.ResultReport;

/** The subcommand that derives from a plugin's operation. */
record OperationCommand(Declaration<?> operation, Extensions extensions, Streams streams, Interrupt interrupt)
        implements Command {
    private static final String SMOOTH = "--smooth";

    @Override
    public String name() {
        return operation.name();
    }

    @Override
    public String help() {
        return operation.help();
    }

    @Override
    public void declare(Syntax syntax) {
        for (Parameter.Input input : operation.inputs()) {
            syntax.input(
                    input.name().toUpperCase(Locale.ROOT),
                    input.help() + ": " + (input.takesEquations() ? "\"LEFT = RIGHT\", " : "")
                            + "FILE, FILE#1-4,7 or FILE#NAME",
                    input.many());
            if (input.optional()) {
                syntax.optional();
            }
        }
        for (Parameter.Option option : operation.options()) {
            String name = "--" + option.name();
            String help =
                    option.help() + option.range().map(range -> ", " + range).orElse("");
            if (option.isFlag()) {
                syntax.flag(name, help);
            } else if (option.orElse().isPresent()) {
                syntax.option(
                        name,
                        option.type().label(),
                        help + ". Default: " + option.orElse().get());
            } else if (option.fallback().isPresent()) {
                syntax.option(
                        name,
                        option.type().label(),
                        help + (option.type().separator().equals(";") ? ". May be repeated" : ""));
            } else {
                syntax.requiredOption(name, option.type().label(), help);
            }
        }
        if (operation.inputs().stream().anyMatch(Parameter.Input::takesEquations)) {
            DomainOptions.declare(syntax, ownOptions());
        }
        JobOptions.declare(syntax);
        if (!ownOptions().contains(SMOOTH)) {
            syntax.flag(SMOOTH, "Make the arcs tangent-continuous, within the same tolerance");
        }
        syntax.option(Outputs.OPTION, "FILE", Outputs.help("the result", formats()));
    }

    private Set<String> ownOptions() {
        return operation.options().stream().map(option -> "--" + option.name()).collect(Collectors.toSet());
    }

    private Set<String> formats() {
        return Outputs.formatsWithJson(extensions.exporters());
    }

    /** The cheap checks come first, so that a slip in the arguments never costs a long wait. */
    @Override
    public Report run(Arguments arguments) {
        Job.Builder settings = JobOptions.read(arguments);
        Map<String, Object> values = readOptions(arguments);
        DomainOptions domain = new DomainOptions(arguments, ownOptions());
        Outputs outputs = new Outputs(arguments, extensions.exporters(), formats());

        InputReader reader = new InputReader(extensions.importers(), streams::tell, domain::apply);
        List<Selection<?>> inputs = new ArrayList<>();
        for (Parameter.Input input : operation.inputs()) {
            if (inputs.size() == arguments.inputs().size()) {
                values.put(input.name(), input.value(Optional.empty()));
                break;
            }
            int end = input.many() ? arguments.inputs().size() : inputs.size() + 1;
            Selection<?> selection = Kinds.given(
                    reader.readAll(arguments.inputs().subList(inputs.size(), end), input.kind()), input.kind());
            inputs.add(selection);
            values.put(input.name(), input.value(Optional.of(selection)));
        }
        domain.requireUse(inputs);
        Function<Job, Result> bound = operation.bind(values);
        Function<Job, Result> work =
                arguments.has(SMOOTH) && !ownOptions().contains(SMOOTH) ? bound.andThen(Smoothing::of) : bound;
        if (operation.makesShapes()) {
            // Which formats will do depends on the shapes.
            outputs.spare(reader.files());
        } else {
            outputs.check(reader.files(), inputs, true);
        }

        Job job = settings.start();
        ResultReport report = interrupt.during(job, () -> timed(work, job, inputs));
        outputs.write(Scene.of(inputs, report.result()), report, streams::tell);
        return report;
    }

    private Map<String, Object> readOptions(Arguments arguments) {
        Map<String, Object> values = new HashMap<>();
        for (Parameter.Option option : operation.options()) {
            String name = "--" + option.name();
            if (option.isFlag()) {
                values.put(option.name(), arguments.has(name));
            } else if (option.type().isList() && arguments.has(name)) {
                String all = String.join(option.type().separator(), arguments.values(name));
                new Arguments(List.of(), Map.of(name, List.of(all)))
                        .read(name, text -> values.put(option.name(), option.parse(text)));
            } else if (arguments.values(name).size() > 1) {
                throw new InvalidInputException(name + " may be given only once");
            } else {
                option.fallback().ifPresent(value -> values.put(option.name(), value));
                arguments.read(name, text -> values.put(option.name(), option.parse(text)));
            }
        }
        return values;
    }

    private ResultReport timed(Function<Job, Result> work, Job job, List<Selection<?>> inputs) {
        ProgressBar bar = streams.terminal() ? new ProgressBar(job, streams.err()) : null;
        try {
            long started = System.nanoTime();
            Result result = work.apply(job);
            double seconds = (System.nanoTime() - started) / 1e9;
            return operation
                    .guard()
                    .call(() -> new ResultReport(name(), inputs, operation.variables(inputs), result, seconds));
        } finally {
            if (bar != null) {
                bar.close();
            }
        }
    }
}
