package org.fatarc.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fatarc.tests.Desk.ask;
import static org.fatarc.tests.Desk.until;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JButton;
import org.fatarc.api.Operation;
import org.fatarc.core.Job;
import org.fatarc.core.Result;

/** Managing plugins in the viewer. */
final class PluginScenarios {
    private PluginScenarios() {}

    /** An operation whose result tells its versions apart. */
    public abstract static class Version implements Operation<Version.None> {
        public record None() {}

        @Override
        public String name() {
            return "edition";
        }

        @Override
        public String help() {
            return "Say which it is.";
        }

        @Override
        public Class<None> parameters() {
            return None.class;
        }

        @Override
        public Result run(None parameters, Job job) {
            return Result.of(1, List.of(), List.of(), List.of())
                    .withNotes(List.of("made by " + getClass().getName()));
        }
    }

    public static final class First extends Version {}

    public static final class Second extends Version {}

    static void writeJars(Path folder) throws IOException {
        List<Class<?>> shared = List.of(Version.class, Version.None.class);
        PluginJar.write(folder.resolve("first.jar"), "edition", List.of(First.class), shared);
        PluginJar.write(folder.resolve("second.jar"), "edition", List.of(Second.class), shared);
        Files.writeString(folder.resolve("corrupt.jar"), "not a zip");
    }

    static void installUpdateDisableAndRemove(Desk desk) {
        desk.menu("Plugins", "Manage plugins…");
        desk.awaitText("runs with your rights");
        install(desk, "corrupt.jar", "cannot be read as a jar");
        install(desk, "first.jar", "Installed edition 1.0.0.");
        desk.press("Close");
        desk.menu("Operations", "Edition");
        desk.awaitText("$First");

        desk.menu("Plugins", "Manage plugins…");
        install(desk, "second.jar", "in place of edition");
        desk.awaitText("$Second");
        desk.press("Disable");
        until("no button", () -> !isOffered());
        assertThat(desk.result("Edition").notes()).singleElement().asString().endsWith("$Second");
        desk.press("Enable");
        desk.awaitText("Enabled edition.");
        assertThat(ask(PluginScenarios::isOffered)).isTrue();

        desk.press("Remove…");
        desk.press("Remove");
        desk.awaitText("Removed edition.");
        assertThat(Path.of("state/plugins")).isEmptyDirectory();
        desk.press("Close");
        Scenarios.quitWithoutSaving(desk);
    }

    private static void install(Desk desk, String file, String answer) {
        desk.press("Install…");
        desk.chooseFile(file);
        desk.awaitText(answer);
    }

    private static boolean isOffered() {
        return Desk.showing(JButton.class).anyMatch(button -> "Edition".equals(button.getText()));
    }
}
