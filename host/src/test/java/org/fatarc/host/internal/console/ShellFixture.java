package org.fatarc.host.internal.console;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.document.Document;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.extension.Extensions;
import org.fatarc.host.internal.viewport.StandardView;

/** A shell on a document, with a screen that only takes notes. */
final class ShellFixture implements Screen {
    /** Finds nothing, and if it is told to wait, not before it is cancelled. */
    public static final class Probe implements Operation<Probe.Parameters> {
        public record Parameters(
                @Param(help = "Shapes") Selection<Shape> shape,
                @Param(help = "More", many = true) Optional<Selection<Shape>> others,
                @Param(help = "Text") Optional<String> label,
                @Param(help = "Numbers") List<Double> someLevels,
                @Param(help = "Flag") boolean bothSides,
                @Param(help = "Whether to wait") boolean forever) {}

        final Semaphore waiting = new Semaphore(0);

        @Override
        public String name() {
            return "probe-all";
        }

        @Override
        public String help() {
            return "Finds nothing.";
        }

        @Override
        public Class<Parameters> parameters() {
            return Parameters.class;
        }

        @Override
        public Result run(Parameters in, Job job) {
            if (in.forever()) {
                waiting.release();
            }
            while (in.forever() && job.stopReason().isEmpty()) {
                LockSupport.parkNanos(1_000_000);
            }
            return Result.of(1, List.of(), List.of(), List.of());
        }
    }

    /** Any file holds three spheres. */
    public static final class Balls implements Importer {
        static Model model() {
            Model.Builder model = Model.builder();
            List.of(0, 3, 6).forEach(x -> model.add("ball", Primitives.sphere(Point.of(x, 0, 0), 1)));
            return model.build();
        }

        @Override
        public List<String> extensions() {
            return List.of("balls");
        }

        @Override
        public Model read(InputFile file) {
            return model();
        }
    }

    final Probe probe = new Probe();
    final Extensions extensions = new Extensions(new Extensions.Reserved(Set.of(), Set.of(), Set.of()));
    final Document document = new Document(extensions, Runnable::run);
    final Echo echo = new Echo(document, extensions);
    final Transcript transcript = new Transcript(() -> {});
    final List<String> failures = new CopyOnWriteArrayList<>();
    final List<String> views = new CopyOnWriteArrayList<>();
    final Shell shell;
    volatile List<ItemId> selection = List.of();

    ShellFixture(Path folder) {
        extensions.add(probe);
        extensions.add(new Balls());
        shell = new Shell(
                extensions,
                document,
                echo,
                new Shell.Surroundings(this, transcript, folder, Runnable::run, failures::add));
    }

    /** Enters each, and gives what Python has printed by their end. */
    String enter(String... entries) {
        List.of(entries).forEach(shell::enter);
        return printed();
    }

    String printed() {
        CompletableFuture<String> done = new CompletableFuture<>();
        shell.describe("len", done::complete);
        done.join();
        return transcript.take().stream()
                .filter(piece -> piece.voice() == Transcript.Voice.OUTPUT || piece.voice() == Transcript.Voice.ERROR)
                .map(Transcript.Piece::text)
                .collect(Collectors.joining());
    }

    @Override
    public List<ItemId> selection() {
        return selection;
    }

    @Override
    public void select(List<ItemId> ids) {
        selection = List.copyOf(ids);
    }

    @Override
    public void fitAll() {
        views.add("all");
    }

    @Override
    public void fitSelection() {
        views.add("selection");
    }

    @Override
    public void lookFrom(StandardView direction) {
        views.add(direction.label());
    }

    @Override
    public void setPerspective(boolean on) {
        views.add("perspective " + on);
    }

    @Override
    public void chooseLayer(String name, int choice) {
        views.add(name + " " + choice);
    }

    @Override
    public void saveImage(Path file) {
        views.add(file.toString());
    }

    @Override
    public void startOperation(String name) {
        views.add(name);
    }
}
