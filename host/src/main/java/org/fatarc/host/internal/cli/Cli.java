package org.fatarc.host.internal.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.fatarc.core.Equation;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.extension.Extensions;
import org.fatarc.host.internal.extension.PluginInfo;
import org.fatarc.host.internal.extension.Plugins;
import org.fatarc.host.internal.files.FileNames;
import org.fatarc.host.internal.report.Report;
import org.fatarc.host.internal.report.Text;
import org.fatarc.host.internal.script.PythonPlugins;

/** Finds the subcommand that the arguments name, runs it, and prints its answer or its failure. */
public final class Cli {
    public static final Extensions.Reserved OWN_NAMES = new Extensions.Reserved(
            Set.of(
                    InfoCommand.NAME,
                    ConvertCommand.NAME,
                    Batch.NAME,
                    Viewer.NAME,
                    PluginCommand.NAME,
                    RunCommand.NAME,
                    Completion.NAME,
                    "help"),
            Set.of("tol", "contact", "threads", "timeout", "json", "help"),
            Set.of(Outputs.JSON));

    private static final Set<String> ASKS_FOR_HELP = Set.of("--help", "-h", "help");

    private final Extensions extensions;
    private final Streams streams;
    private final Interrupt interrupt;
    private final Viewer viewer;
    private Supplier<List<PluginInfo>> installed = List::of;
    private final Map<String, Command> commands = new LinkedHashMap<>();
    /** Built on first use and kept: building a parser costs more than a small job. */
    private final Map<String, Syntax> syntaxes = new HashMap<>();

    public Cli(Extensions extensions, Streams streams, Interrupt interrupt, Viewer viewer) {
        this.viewer = viewer;
        this.extensions = extensions;
        this.streams = streams;
        this.interrupt = interrupt;
        extensions
                .operations()
                .forEach((name, operation) ->
                        commands.put(name, new OperationCommand(operation, extensions, streams, interrupt)));
        commands.put(InfoCommand.NAME, new InfoCommand(extensions, streams));
        commands.put(ConvertCommand.NAME, new ConvertCommand(extensions, streams));
    }

    /** Parses a line for nothing. Another core can do that while the plugins load, and the real line then takes less. */
    public static void loadParser() {
        viewerSyntax().parse(List.of("--help", "file"));
    }

    /** Which Python plugins to read for these arguments, beyond what is remembered of them. */
    public static PythonPlugins.Reading readingFor(List<String> args, Extensions known) {
        String name = args.isEmpty() ? Viewer.NAME : args.get(0);
        if (Set.of(InfoCommand.NAME, ConvertCommand.NAME, "--version").contains(name)
                || known.operations().containsKey(name)) {
            return PythonPlugins.Reading.NONE;
        }
        return ASKS_FOR_HELP.contains(name) || name.equals(Batch.NAME) || name.equals(Completion.NAME)
                ? PythonPlugins.Reading.NEW
                : PythonPlugins.Reading.NEW_AND_FAILED;
    }

    /** Adds the subcommand that manages those plugins. */
    public Cli managing(Plugins plugins) {
        installed = plugins::list;
        commands.put(PluginCommand.NAME, new PluginCommand(plugins));
        return this;
    }

    /** Gives the exit status, and never throws. */
    public int run(List<String> args) {
        try {
            if (RunCommand.isAskedFor(args)) {
                return new RunCommand(extensions, streams, interrupt, installed.get())
                        .run(args.get(1), args.subList(2, args.size()));
            }
            return dispatch(args).exitCode;
        } catch (RuntimeException | Error thrown) {
            Failure failure = Failure.of(thrown, streams.err());
            streams.tell(failure.message());
            return failure.status().exitCode;
        }
    }

    private Status dispatch(List<String> args) {
        if (args.isEmpty()) {
            try {
                return view(List.of(), UnaryOperator.identity());
            } catch (InvalidInputException e) {
                throw new InvalidInputException(e.getMessage() + " ('fatarc --help' lists the commands)", e);
            }
        }
        String name = args.get(0);
        List<String> rest = args.subList(1, args.size());
        if (ASKS_FOR_HELP.contains(name)) {
            return show(
                    rest.isEmpty() || ASKS_FOR_HELP.contains(rest.get(0))
                            ? overview()
                            : syntax(rest.get(0)).help());
        }
        if (name.equals("--version")) {
            String version = Cli.class.getPackage().getImplementationVersion();
            return show("fatarc " + Objects.requireNonNullElse(version, "(not packaged)") + "\n");
        }
        Arguments arguments = syntax(name).parse(rest);
        if (arguments.has("--help")) {
            return show(syntax(name).help());
        }
        if (name.equals(Completion.NAME)) {
            return show(Completion.script(names().stream().map(this::syntax).toList()));
        }
        if (name.equals(Viewer.NAME)) {
            return view(arguments.inputs(), new DomainOptions(arguments, Set.of())::apply);
        }
        if (name.equals(Batch.NAME)) {
            return new Batch(this::runInBatch, streams, interrupt)
                    .run(arguments.inputs().get(0));
        }
        Report report = command(name).run(arguments);
        if (arguments.has("--json")) {
            streams.printJson(report);
        } else {
            streams.print(report.summary());
        }
        return Status.of(report);
    }

    private static Syntax viewerSyntax() {
        Syntax syntax = new Syntax(Viewer.NAME, Viewer.HELP)
                .inputs("FILE", "Files of shapes, equations in quotes, or a .fatarc document");
        DomainOptions.declare(syntax, Set.of());
        return syntax.withHelp();
    }

    private Status view(List<String> files, UnaryOperator<Equation> domain) {
        viewer.show(files, domain);
        return Status.COMPLETE;
    }

    private Report runInBatch(List<String> args) {
        String name = args.get(0);
        if (name.equals(Batch.NAME)) {
            throw new InvalidInputException("a batch cannot hold another batch");
        }
        if (name.equals(PluginCommand.NAME)) {
            throw new InvalidInputException("a batch cannot manage plugins");
        }
        if (name.equals(RunCommand.NAME)) {
            throw new InvalidInputException("a batch cannot run a script");
        }
        if (name.equals(Viewer.NAME)) {
            throw new InvalidInputException("a batch cannot open the viewer");
        }
        if (name.equals(Completion.NAME)) {
            throw new InvalidInputException("a batch cannot print the completion script");
        }
        Arguments arguments = syntax(name).parse(args.subList(1, args.size()));
        if (arguments.has("--help")) {
            throw new InvalidInputException("a batch cannot show help");
        }
        return command(name).run(arguments);
    }

    private Status show(String text) {
        streams.print(text);
        return Status.COMPLETE;
    }

    private List<String> names() {
        List<String> names = new ArrayList<>(commands.keySet());
        names.addAll(List.of(Batch.NAME, RunCommand.NAME, Viewer.NAME, Completion.NAME));
        return names;
    }

    private Command command(String name) {
        Command command = commands.get(name);
        if (command == null) {
            List<String> names = names();
            String suggestion = Spelling.suggestion(name, names);
            throw new InvalidInputException("there is no operation '" + name + "'"
                    + (commands.get(PluginCommand.NAME) instanceof PluginCommand manager ? manager.hint() : "")
                    + (suggestion.isEmpty()
                            ? ". The first argument is one of " + String.join(", ", names)
                            : suggestion));
        }
        return command;
    }

    private Syntax syntax(String name) {
        return switch (name) {
            case Batch.NAME -> Batch.syntax();
            case RunCommand.NAME -> RunCommand.syntax();
            case Completion.NAME -> Completion.syntax();
            case Viewer.NAME -> viewerSyntax();
            default -> syntaxes.computeIfAbsent(name, this::newSyntax);
        };
    }

    private Syntax newSyntax(String name) {
        Command command = command(name);
        Syntax syntax = new Syntax(name, command.help());
        command.declare(syntax);
        return syntax.flag("--json", "Print one JSON object in place of the summary")
                .withHelp();
    }

    private String overview() {
        List<List<String>> operations = new ArrayList<>();
        commands.values().forEach(command -> operations.add(List.of(command.name(), command.help())));
        operations.add(List.of(Batch.NAME, Batch.HELP));
        operations.add(List.of(RunCommand.NAME, RunCommand.HELP));
        operations.add(List.of(Viewer.NAME, Viewer.HELP));
        operations.add(List.of(Completion.NAME, Completion.HELP));
        return """
                Usage: fatarc OPERATION INPUT... [--option VALUE]... [--json] [-o FILE]...
                Surface intersection with a proven error bound.

                Operations:
                %s
                An INPUT is a file, or some of its objects: FILE#1-4,7 or FILE#NAME,
                or an equation in quotes: "x^2 + y^2 + z^2 = 1".
                Reads %s. Writes %s.
                Exit status: 0 complete, 3 partly unresolved, 2 bad usage or input, 1 internal fault.

                'fatarc OPERATION --help' lists an operation's options; 'fatarc --version' gives the version.
                """.formatted(
                        Text.table(operations),
                        FileNames.list(extensions.importers().keySet()),
                        FileNames.list(Outputs.formatsWithJson(extensions.exporters())));
    }
}
