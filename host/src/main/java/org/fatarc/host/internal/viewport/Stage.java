package org.fatarc.host.internal.viewport;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a scene up to date off the event thread, on which it is used. The old scene stays until the new one is whole,
 * and of the requests that come meanwhile only the last is served. A scene that takes seconds is shown as it grows.
 */
final class Stage {
    private static final long FIRST_PATIENCE_NANOS = 1_500_000_000;

    private final ExecutorService worker = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "fatarc-tessellation");
        thread.setDaemon(true);
        return thread;
    });
    private final SceneBuilder builder;
    private final Runnable onChange;
    private Scene scene = Scene.EMPTY;
    private @Nullable Request waiting;
    private @Nullable CompletableFuture<Scene> running;

    private @Nullable Request served;

    /** Doubles with each unfinished scene, so that putting those together stays a small part of the work. */
    private long patience = FIRST_PATIENCE_NANOS;

    private record Request(List<Thing> things, Camera camera) {}

    Stage(Runnable onChange, Consumer<String> onFailure) {
        this.onChange = onChange;
        builder = new SceneBuilder(sentence -> SwingUtilities.invokeLater(() -> onFailure.accept(sentence)));
    }

    Scene scene() {
        return scene;
    }

    void request(List<Thing> things, Camera camera) {
        waiting = new Request(things, camera);
        advance();
    }

    boolean isSettled() {
        return running == null;
    }

    /** Waits for the scene last requested. */
    void settle() {
        while (running != null) {
            running.exceptionally(failure -> scene).join();
            advance();
        }
    }

    void stop() {
        worker.shutdown();
        running = null;
        scene = Scene.EMPTY;
    }

    private void advance() {
        if (running != null && running.isDone()) {
            CompletableFuture<Scene> done = running;
            running = null;
            Scene built = done.join();
            patience = builder.isWhole() ? FIRST_PATIENCE_NANOS : 2 * patience;
            waiting = waiting == null && !builder.isWhole() ? served : waiting;
            served = null;
            if (!built.looksLike(scene)) {
                scene = built;
                onChange.run();
            }
        }
        Request next = waiting;
        if (running == null && next != null && !worker.isShutdown()) {
            waiting = null;
            served = next;
            long due = System.nanoTime() + patience;
            running = CompletableFuture.supplyAsync(
                    () -> builder.build(next.things, next.camera, () -> System.nanoTime() - due < 0), worker);
            var unused = running.whenComplete((built, failure) -> SwingUtilities.invokeLater(this::advance));
        }
    }
}
