package org.fatarc.host.internal.cli;

import org.fatarc.host.internal.report.Report;

/** How a job ended, from best to worst. */
enum Status {
    COMPLETE(0),
    UNRESOLVED(3),
    REFUSED(2),
    FAULT(1);

    final int exitCode;

    Status(int exitCode) {
        this.exitCode = exitCode;
    }

    static Status of(Report report) {
        return report.isComplete() ? COMPLETE : UNRESOLVED;
    }

    Status worst(Status other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
