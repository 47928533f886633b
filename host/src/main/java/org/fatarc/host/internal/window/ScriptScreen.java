package org.fatarc.host.internal.window;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import javax.imageio.ImageIO;
import javax.swing.SwingUtilities;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.console.Screen;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.extension.Declaration;
import org.fatarc.host.internal.extension.InstalledLayer;
import org.fatarc.host.internal.files.OutputFile;
import org.fatarc.host.internal.viewport.StandardView;
import org.fatarc.host.internal.viewport.Viewport;

/** Carries out what a script asks of the window, on the event thread. */
final class ScriptScreen implements Screen {
    private static final int RETRY_MILLISECONDS = 50;

    private final Workspace workspace;
    private final Viewport viewport;
    private final Layers layers;
    private final TaskPanel tasks;
    private final Settings settings;

    ScriptScreen(Workspace workspace, Viewport viewport, Layers layers, TaskPanel tasks, Settings settings) {
        this.workspace = workspace;
        this.viewport = viewport;
        this.layers = layers;
        this.tasks = tasks;
        this.settings = settings;
    }

    @Override
    public List<ItemId> selection() {
        return ask(workspace::selection);
    }

    @Override
    public void select(List<ItemId> ids) {
        List<ItemId> copy = List.copyOf(ids);
        tell(() -> workspace.select(copy));
    }

    @Override
    public void fitAll() {
        tell(viewport::fitAll);
    }

    @Override
    public void fitSelection() {
        tell(viewport::fitSelection);
    }

    @Override
    public void lookFrom(StandardView direction) {
        tell(() -> {
            viewport.lookFrom(direction);
            workspace.refresh();
        });
    }

    @Override
    public void setPerspective(boolean on) {
        tell(() -> {
            settings.setPerspective(on);
            viewport.setPerspective(on);
            workspace.refresh();
        });
    }

    @Override
    public void chooseLayer(String name, int choice) {
        InstalledLayer layer = layers.all().stream()
                .filter(installed -> installed.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("there is no layer called '" + name + "'"));
        if (choice < Layers.OFF || choice >= Math.max(1, layer.choices().size())) {
            throw new InvalidInputException("the layer '" + name + "' has no choice " + choice);
        }
        tell(() -> layers.choose(layer, choice));
    }

    @Override
    public void saveImage(Path file) {
        Optional<BufferedImage> image = ask(this::picture);
        while (image.isEmpty()) {
            try {
                Thread.sleep(RETRY_MILLISECONDS);
            } catch (InterruptedException e) {
                throw stopped();
            }
            image = ask(this::picture);
        }
        BufferedImage settled = image.get();
        OutputFile.replace(file, out -> ImageIO.write(settled, "png", out));
    }

    private Optional<BufferedImage> picture() {
        if (workspace.state().items().isEmpty()) {
            throw new InvalidInputException("cannot save a picture: the document is empty");
        }
        return viewport.isSettled() ? Optional.of(viewport.screenshot()) : Optional.empty();
    }

    @Override
    public void startOperation(String name) {
        tell(() -> {
            Declaration<?> operation = workspace.extensions().operations().get(name);
            if (operation == null) {
                throw new InvalidInputException("there is no operation called '" + name + "'");
            }
            tasks.start(operation, false);
        });
    }

    private void tell(Runnable action) {
        ask(Executors.callable(action, true));
    }

    /** The document's listeners are ahead in the queue, so the window has seen all that the script did before. */
    private <T> T ask(Callable<T> question) {
        FutureTask<T> answer = new FutureTask<>(question);
        Runnable silently = () -> workspace.echo().silently(answer);
        if (SwingUtilities.isEventDispatchThread()) {
            silently.run();
        } else {
            SwingUtilities.invokeLater(silently);
        }
        try {
            return answer.get();
        } catch (InterruptedException e) {
            throw stopped();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
        }
    }

    private static CancellationException stopped() {
        Thread.currentThread().interrupt();
        return new CancellationException("the script was stopped");
    }
}
