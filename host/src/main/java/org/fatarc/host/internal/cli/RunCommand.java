package org.fatarc.host.internal.cli;

import java.util.List;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.console.GuiPlugins;
import org.fatarc.host.internal.document.Document;
import org.fatarc.host.internal.extension.Extensions;
import org.fatarc.host.internal.extension.PluginInfo;
import org.fatarc.host.internal.files.FileNames;
import org.fatarc.host.internal.script.Ending;
import org.fatarc.host.internal.script.Interpreter;

/** Runs a Python script without a window. All that follows the script's name is the script's own. */
record RunCommand(Extensions extensions, Streams streams, Interrupt interrupt, List<PluginInfo> plugins) {
    static final String NAME = "run";
    static final String HELP = "Run a Python script without a window.";

    static Syntax syntax() {
        return new Syntax(NAME, HELP + " The exit status is the script's.")
                .input("SCRIPT", "A .py file")
                .input("ARG", "What the script finds in sys.argv, options included", true)
                .optional()
                .withHelp();
    }

    /** Whether the arguments name a script, and do not just ask for help. */
    static boolean isAskedFor(List<String> args) {
        return args.size() > 1
                && args.get(0).equals(NAME)
                && !List.of("--help", "-h").contains(args.get(1));
    }

    int run(String script, List<String> arguments) {
        if (script.startsWith("--")) {
            throw new InvalidInputException("run has no option " + script + ". A script's options come after its name");
        }
        try (Document document = new Document(extensions, Runnable::run)) {
            Interpreter python =
                    new Interpreter(extensions, document, streams.in(), streams.out(), streams.err(), null);
            return interrupt.during(python::stop, () -> {
                GuiPlugins.neededBy(FileNames.path(script), plugins).forEach(python::runPlugin);
                Ending ending = python.runFile(FileNames.path(script), arguments);
                python.finish();
                return ending.status();
            });
        }
    }
}
