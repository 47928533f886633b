/** The command line: arguments become a job, and the job's answer becomes output and an exit status. */
@NullMarked
package org.fatarc.host.internal.cli;

import org.jspecify.annotations.NullMarked;
