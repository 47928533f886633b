package org.fatarc.host.internal.window;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.fatarc.api.view.Drawing;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.extension.Diagnosis;
import org.fatarc.host.internal.viewport.Decor;
import org.fatarc.host.internal.viewport.FigureShape;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one drawing of one layer up to date, off the event thread, on which it is used. Of the requests that come
 * while the layer is at work, only the last is served.
 */
final class LayerRun {
    /** A thread for each, so that a slow layer keeps no other waiting. */
    private static final Executor THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "fatarc-layer");
        thread.setDaemon(true);
        return thread;
    });

    /** A drawing, with its parts as the viewport takes them. They keep their identity, and so their buffers. */
    record Drawn(Drawing drawing, List<Shape> figures, Optional<Decor.Coat> coat) {}

    private final Runnable onChange;
    private final Consumer<String> onFault;
    private Drawn drawn = new Drawn(Drawing.empty(), List.of(), Optional.empty());
    private List<?> asked = List.of();
    private @Nullable Supplier<Drawing> waiting;
    private boolean busy;

    LayerRun(Runnable onChange, Consumer<String> onFault) {
        this.onChange = onChange;
        this.onFault = onFault;
    }

    Drawn drawn() {
        return drawn;
    }

    /** Draws again if the question, which is all that the drawing depends on, is a new one. */
    void ask(List<?> question, Supplier<Drawing> draw) {
        if (!question.equals(asked)) {
            asked = question;
            waiting = draw;
            advance();
        }
    }

    private void advance() {
        Supplier<Drawing> next = waiting;
        if (!busy && next != null) {
            busy = true;
            waiting = null;
            var unused = CompletableFuture.supplyAsync(() -> prepared(next.get()), THREADS)
                    .whenComplete((made, fault) -> SwingUtilities.invokeLater(() -> finish(made, fault)));
        }
    }

    private Drawn prepared(Drawing drawing) {
        return new Drawn(
                Objects.requireNonNull(drawing, "it gave no drawing"),
                drawing.figures().stream().<Shape>map(FigureShape::of).toList(),
                drawing.shading()
                        .map(shading -> new Decor.Coat(
                                shading,
                                words -> onFault.accept("its shader does not compile: " + words.strip()
                                        + ". Send its author this message"))));
    }

    private void finish(@Nullable Drawn made, @Nullable Throwable fault) {
        busy = false;
        if (made != null) {
            drawn = made;
            advance();
            onChange.run();
        } else if (fault != null) {
            onFault.accept(Diagnosis.of(fault).text());
        }
    }
}
