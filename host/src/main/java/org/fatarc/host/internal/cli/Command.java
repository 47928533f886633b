package org.fatarc.host.internal.cli;

import org.fatarc.host.internal.report.Report;

/** A subcommand that does one job. It keeps nothing from one job to the next. */
interface Command {
    String name();

    /** What it does, in one sentence. */
    String help();

    /** Adds its inputs and options. */
    void declare(Syntax syntax);

    /** Does the job and writes its files. */
    Report run(Arguments arguments);
}
