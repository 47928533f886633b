package org.fatarc.host.internal.cli;

import java.util.List;
import java.util.function.UnaryOperator;
import org.fatarc.core.Equation;

/** The window, as the command line sees it. */
public interface Viewer {
    String NAME = "view";
    String HELP = "Open the files and equations in a window. 'fatarc' alone opens an empty one.";

    static boolean isAskedFor(List<String> args) {
        return args.isEmpty() || args.get(0).equals(NAME);
    }

    /**
     * Returns when the window has been closed.
     *
     * @param domain puts each equation in the domain that the options state
     * @throws org.fatarc.core.InvalidInputException if there can be no window
     */
    void show(List<String> files, UnaryOperator<Equation> domain);
}
