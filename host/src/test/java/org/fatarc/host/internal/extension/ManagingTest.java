package org.fatarc.host.internal.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fatarc.host.internal.document.Document;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.Outcome;
import org.fatarc.host.internal.document.Recipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ManagingTest extends PluginFixture {
    /** Its result has its version as the tolerance. */
    private Path version(int number) throws IOException {
        return jar(
                folder.resolve("mine-" + number + ".jar"),
                "Plugin-Id: mine\nPlugin-Requires: 1.0.0\nPlugin-Version: " + number + ".0.0",
                operation("mine", ANSWER.replace("1", "" + number)));
    }

    private void use(Path jar) {
        plugins.install(jar);
        plugins.refresh();
    }

    @Test
    void aPluginComesAndGoesOnTheCommandLine() throws IOException {
        assertThat(run("plugin", "install", version(1).toString()).out())
                .contains("Installed mine 1.0.0.", "an operation called mine", "your rights");
        assertThat(run("plugin", "install", version(2).toString()).out()).contains("in place of mine 1.0.0");
        assertThat(user.toFile().list()).containsExactly("mine.jar");
        assertThat(run("plugin", "disable", "mine").status()).isZero();
        assertThat(run("plugin", "list", "--json").out())
                .contains("\"name\":\"mine\",\"version\":\"2.0.0\"", "\"bundled\":false,\"state\":\"disabled\"");
        assertThat(run("mine").err()).contains("no operation 'mine' (disabled plugins: mine)");
        assertThat(run("plugin", "enable", "mine").status()).isZero();
        assertThat(run("mine", "--json").out()).contains("\"tolerance\":2.0");
        assertThat(run("plugin", "remove", "mine").status()).isZero();
        assertThat(user).isEmptyDirectory();
        assertThat(run("plugin", "remove", "mine").err()).contains("no plugin 'mine'");
    }

    @Test
    void aBundledPluginIsDisabledButNotRemoved() throws IOException {
        assertThat(run("plugin", "remove", "good").err()).contains("fatarc plugin disable good");
        run("plugin", "disable", "good");
        assertThat(toys.loaded).isZero();
        use(Files.writeString(folder.resolve("rival.toy"), "good"));
        assertThat(extensions.describe("rival")).hasSize(1);
        run("plugin", "enable", "good");
        assertThat(extensions.describe("good")).containsExactly("an operation called good");
        assertThat(plugins.problems()).singleElement().asString().startsWith("plugin rival");
        assertThat(toys.loaded).isEqualTo(2);
    }

    @Test
    void aRefusedUpdateLeavesTheOldVersionRunning() throws IOException {
        use(version(1));
        Path broken = jar(folder.resolve("broken.jar"), "Plugin-Id: mine", "public class X {}");
        assertThat(run("plugin", "install", broken.toString()).status()).isEqualTo(2);
        assertThat(user.resolve("mine.jar")).hasSameBinaryContentAs(folder.resolve("mine-1.jar"));
        assertThat(run("mine", "--json").out()).contains("\"tolerance\":1.0");
    }

    @Test
    void anUpdateReplacesAFileOfAnyNameOrKind() throws IOException {
        Files.move(version(1), user.resolve("copied by hand.jar"));
        use(version(2));
        assertThat(user.toFile().list()).containsExactly("copied by hand.jar");
        use(Files.writeString(folder.resolve("mine.toy"), "toy"));
        assertThat(user.toFile().list()).containsExactly("mine.toy");
        assertThat(extensions.operations()).containsOnlyKeys("good", "toy");
    }

    @Test
    void withoutAnAbsoluteFolderNothingIsInstalled() throws IOException {
        Plugins homeless = new Plugins(
                extensions,
                new PluginFolders(folder.resolve("bundled"), Optional.empty()),
                Optional.empty(),
                List.of());
        Path jar = version(1);
        assertThatThrownBy(() -> homeless.install(jar)).hasMessageContaining("FATARC_STATE to an absolute path");
    }

    @Test
    void liveResultsFollowAReloadAndTheOldClassesGo() throws Exception {
        use(version(1));
        try (Document document = new Document(extensions, Runnable::run)) {
            ItemId id = document.addResult(new Recipe("mine", List.of(), Map.of()));
            assertThat(toleranceOf(document, id)).isEqualTo(1);
            WeakReference<ClassLoader> old = new WeakReference<>(
                    extensions.operations().get("mine").record().getClassLoader());
            Files.move(version(2), user.resolve("next.jar"));
            plugins.remove("mine.jar");
            plugins.reload();
            assertThat(toleranceOf(document, id)).isEqualTo(2);
            for (int i = 0; i < 20 && !old.refersTo(null); i++) {
                System.gc();
            }
            assertThat(old.get()).isNull();
        }
    }

    @Test
    @Timeout(60)
    void newCodeDoesNotWaitForOldCodeThatHangs() throws Exception {
        String hang = "new java.util.concurrent.Semaphore(0).acquireUninterruptibly(); return null;";
        use(jar(folder.resolve("hangs.jar"), "Plugin-Id: mine", operation("mine", hang)));
        try (Document document = new Document(extensions, Runnable::run)) {
            ItemId id = document.addResult(new Recipe("mine", List.of(), Map.of()));
            use(version(2));
            assertThat(toleranceOf(document, id)).isEqualTo(2);
        }
    }

    @Test
    void aDocumentOutlivesItsPlugin() throws Exception {
        use(version(3));
        Path first = folder.resolve("first.fatarc");
        Path second = folder.resolve("second.fatarc");
        try (Document document = new Document(extensions, Runnable::run)) {
            ItemId id = document.addResult(new Recipe("mine", List.of(), Map.of()));
            document.awaitIdle();
            document.save(first);
            plugins.remove("mine");
            plugins.refresh();
            assertThat(toleranceOf(document, id)).isEqualTo(3);
            assertThat(document.isModified()).isFalse();
            document.open(first);
            assertThat(toleranceOf(document, id)).isEqualTo(3);
            document.save(second);
        }
        assertThat(second).hasSameBinaryContentAs(first);
    }

    private static double toleranceOf(Document document, ItemId id) throws InterruptedException {
        document.awaitIdle();
        Outcome outcome = document.state().outcome(id);
        assertThat(outcome.failure()).isEmpty();
        return outcome.result().orElseThrow().tolerance();
    }
}
