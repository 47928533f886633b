package org.fatarc.host.internal.window;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;

/** Reads and writes files off the event thread, one after another, and says in the status bar which it is at. */
final class Chores {
    private final Messages messages;
    private final Consumer<Optional<String>> status;
    private final Deque<String> waiting = new ArrayDeque<>();
    private final Executor worker = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "fatarc-files");
        thread.setDaemon(true);
        return thread;
    });

    Chores(Messages messages, Consumer<Optional<String>> status) {
        this.messages = messages;
        this.status = status;
    }

    /** The work gives what is to follow on the event thread. If it fails, the user is told and nothing follows. */
    void run(String activity, Callable<Runnable> work) {
        waiting.add(activity);
        status.accept(Optional.ofNullable(waiting.peek()));
        worker.execute(() -> {
            Runnable sequel = attempt(work);
            SwingUtilities.invokeLater(() -> {
                waiting.remove();
                status.accept(Optional.ofNullable(waiting.peek()));
                sequel.run();
            });
        });
    }

    /** Does something on the event thread once what has been asked for so far is done. */
    void afterwards(Runnable action) {
        if (waiting.isEmpty()) {
            action.run();
        } else {
            run("Finishing", () -> action);
        }
    }

    private Runnable attempt(Callable<Runnable> work) {
        try {
            return work.call();
        } catch (Exception | Error thrown) {
            return () -> messages.fail(thrown);
        }
    }
}
