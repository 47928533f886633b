package org.fatarc.host.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class AutosaveTest extends DocumentFixture {
    private static final Duration NEVER = Duration.ofDays(1);

    private final List<String> warnings = new CopyOnWriteArrayList<>();

    /** A viewer in a process of its own: it makes a torus, autosaves it, and waits to be killed. */
    public static void main(String[] args) throws IOException {
        Document doomed = new Document(extensions(), Runnable::run);
        doomed.save(Path.of(args[0], "mine.fatarc"));
        doomed.addPrimitive(Primitive.Kind.TORUS.ofSize(1), Placement.NONE);
        Autosave autosave = Autosave.start(doomed, Path.of(args[0]), NEVER, System.err::println);
        System.out.print(autosave.flush() ? 'y' : 'n');
        System.out.flush();
        System.in.read();
    }

    private Autosave start(Duration delay) {
        return Autosave.start(document, folder, delay, warnings::add);
    }

    private File[] slots() {
        return Objects.requireNonNullElse(folder.resolve("autosave").toFile().listFiles(), new File[0]);
    }

    private Path crashedSlot() throws IOException {
        try (AutosaveSlot slot = AutosaveSlot.create(folder.resolve("autosave"))) {
            slot.write(EveryKind.state(), Optional.empty());
            return slot.document();
        }
    }

    @Test
    void workIsRecoveredOnlyOnceItsViewerIsDead() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process viewer = new ProcessBuilder(
                        java,
                        "-Xlog:disable",
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName(),
                        folder.toString())
                .start();
        try (Autosave autosave = start(NEVER)) {
            assertThat(viewer.getInputStream().read()).isEqualTo('y');
            assertThat(autosave.abandoned()).isEmpty();
            viewer.destroyForcibly().waitFor();
            Autosave.Recovery recovery = autosave.abandoned().get(0);
            autosave.restore(recovery);
            assertThat(names()).containsExactly("Torus");
            assertThat(document.isModified()).isTrue();
            assertThat(document.file()).contains(folder.resolve("mine.fatarc"));
            assertThat(slots()).hasSize(1);
            assertThat(autosave.abandoned()).isEmpty();
            assertThatThrownBy(() -> autosave.restore(recovery)).hasMessageContaining("another viewer");
        } finally {
            viewer.destroyForcibly();
        }
        assertThat(slots()).isEmpty();
    }

    @Test
    void aChangeIsWrittenByItselfAndSavingRemovesTheCopy() throws InterruptedException {
        try (Autosave autosave = start(Duration.ofMillis(1))) {
            add(Primitive.Kind.CONE);
            while (slots().length == 0 || !Files.exists(AutosaveSlot.documentIn(slots()[0].toPath()))) {
                Thread.sleep(2);
            }
            assertThat(DocumentFile.read(AutosaveSlot.documentIn(slots()[0].toPath()))
                            .items())
                    .isEqualTo(document.state().items());
            assertThat(autosave.abandoned()).isEmpty();
            document.save(folder.resolve("a.fatarc"));
            while (slots().length > 0) {
                Thread.sleep(2);
            }
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void aDamagedCopyStaysUntilItIsDiscarded() throws IOException {
        Files.writeString(crashedSlot(), "rubbish");
        try (Autosave autosave = start(NEVER)) {
            assertThatThrownBy(() -> autosave.restore(autosave.abandoned().get(0)))
                    .hasMessageContaining("not a Fatarc document");
            autosave.discard(autosave.abandoned().get(0));
            assertThat(slots()).isEmpty();
        }
    }

    @Test
    void anOldEmptySlotIsSweptAway() throws IOException {
        Path copy = crashedSlot();
        Files.delete(copy);
        try (Autosave autosave = start(NEVER)) {
            assertThat(autosave.abandoned()).isEmpty();
            assertThat(copy.getParent().toFile().setLastModified(1000)).isTrue();
            assertThat(autosave.abandoned()).isEmpty();
            assertThat(slots()).isEmpty();
        }
    }

    @Test
    void aFailureIsToldOnce() throws IOException {
        Files.writeString(folder.resolve("autosave"), "in the way");
        try (Autosave autosave = start(NEVER)) {
            add(Primitive.Kind.CONE);
            assertThat(autosave.flush()).isFalse();
            assertThat(autosave.flush()).isFalse();
        }
        assertThat(warnings).singleElement().asString().startsWith("Autosave failed: cannot write");
    }
}
