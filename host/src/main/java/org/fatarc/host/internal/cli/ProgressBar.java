package org.fatarc.host.internal.cli;

import java.io.PrintStream;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import org.fatarc.core.Job;

/** Shows a job's progress on one line of a terminal, and wipes it afterwards. A quick job shows nothing. */
final class ProgressBar {
    private static final int DELAY_MILLIS = 400;
    private static final int PERIOD_MILLIS = 100;
    private static final int WIDTH = 24;

    private final Timer timer = new Timer("progress", true);
    private final long started = System.nanoTime();
    private final PrintStream terminal;
    private int shown;
    private boolean closed;

    ProgressBar(Job job, PrintStream terminal) {
        this.terminal = terminal;
        TimerTask redraw = new TimerTask() {
            @Override
            public void run() {
                draw(job.progress(), job.stopReason().isPresent());
            }
        };
        timer.schedule(redraw, DELAY_MILLIS, PERIOD_MILLIS);
    }

    private synchronized void draw(double progress, boolean stopping) {
        if (closed) {
            return;
        }
        int filled = (int) (progress * WIDTH);
        String line = String.format(
                Locale.ROOT,
                "[%s%s] %3d%%  %d s  %-28s",
                "#".repeat(filled),
                "-".repeat(WIDTH - filled),
                (int) (100 * progress),
                (System.nanoTime() - started) / 1_000_000_000,
                stopping ? "stopping" : "Ctrl-C gives what is known");
        shown = line.length();
        terminal.print("\r" + line);
        terminal.flush();
    }

    synchronized void close() {
        closed = true;
        timer.cancel();
        if (shown > 0) {
            // Two more for the ^C that a terminal echoes.
            terminal.print("\r" + " ".repeat(shown + 2) + "\r");
            terminal.flush();
        }
    }
}
