package org.fatarc.host.internal.window;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.Desktop;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.SwingUtilities;
import org.fatarc.core.Equation;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.document.StateFolder;
import org.fatarc.host.internal.extension.Plugins;
import org.fatarc.host.internal.viewport.OpenGl;

/** Starts the viewer. */
public final class Application {
    private Application() {}

    /**
     * Returns when the window has been closed.
     *
     * @throws InvalidInputException if there is no display, or no OpenGL 3.3
     */
    public static void run(Plugins plugins, List<String> files, UnaryOperator<Equation> domain) {
        System.setProperty("apple.awt.application.name", "Fatarc");
        Optional<String> obstacle = OpenGl.problem();
        if (obstacle.isPresent()) {
            throw new InvalidInputException(obstacle.get());
        }
        Settings settings = new Settings(StateFolder.locate());
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        CompletableFuture.runAsync(
                        () -> open(
                                plugins, settings, filing -> filing.start(files, domain), () -> closed.complete(true)),
                        SwingUtilities::invokeLater)
                .join();
        closed.join();
        settings.flush();
    }

    private static void open(Plugins plugins, Settings settings, Consumer<Filing> start, Runnable closed) {
        Look.install(settings.isDark());
        MainWindow window = new MainWindow(plugins, settings, closed);
        // A refusal thrown by any command ends up here, as does a fault.
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, thrown) -> SwingUtilities.invokeLater(() -> window.report(thrown)));
        if (SystemInfo.isMacOS) {
            Desktop.getDesktop().setQuitHandler((event, response) -> {
                response.cancelQuit();
                window.quit();
            });
        }
        plugins.problems().forEach(window.messages()::warn);
        window.setVisible(true);
        start.accept(window.filing());
    }
}
