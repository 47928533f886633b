package org.fatarc.host.internal.cli;

import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;

/** The script with which bash and zsh complete subcommands and options. */
final class Completion {
    static final String NAME = "completion";
    static final String HELP = "Print a script that makes Tab complete commands in bash and zsh.";

    private static final String PROGRAM = "fatarc";

    private Completion() {}

    static Syntax syntax() {
        return new Syntax(NAME, HELP + " Load it with: source <(fatarc completion)").withHelp();
    }

    static String script(List<Syntax> subcommands) {
        CommandLine program =
                new Syntax(PROGRAM, "").flag("--version", "").withHelp().parser();
        subcommands.forEach(subcommand -> program.addSubcommand(subcommand.name(), subcommand.parser()));
        // Inputs and values are strings to picocli, so its script would turn off bash's own completion of file names.
        return AutoComplete.bash(PROGRAM, program).replace("compopt +o default", "compopt -o default");
    }
}
