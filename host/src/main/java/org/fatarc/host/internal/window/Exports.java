package org.fatarc.host.internal.window;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JCheckBox;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.fatarc.api.Exporter;
import org.fatarc.api.Scene;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.document.DocumentState;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.Recipe;
import org.fatarc.host.internal.extension.PluginFault;
import org.fatarc.host.internal.extension.Smoothing;
import org.fatarc.host.internal.files.FileNames;
import org.fatarc.host.internal.files.OutputFile;
import org.fatarc.host.internal.report.Json;
import org.fatarc.host.internal.report.Report;
import org.fatarc.host.internal.report.ResultReport;
import org.fatarc.host.internal.viewport.Viewport;

/** Writes the selection through the plugins' exporters, and the view as a picture. */
final class Exports {
    private static final String JSON = "json";
    private static final int RETRY_MILLISECONDS = 100;

    private final Workspace workspace;
    private final Dialogs dialogs;
    private final Chores chores;
    private final Messages messages;
    private String lastFormat = "";
    private boolean lastSmooth;

    Exports(Workspace workspace, Dialogs dialogs, Chores chores, Messages messages) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.chores = chores;
        this.messages = messages;
    }

    void selection() {
        DocumentState state = workspace.state();
        List<ItemId> ids = workspace.selection();
        chores.run("Preparing the export", () -> {
            Scene scene = Scenes.of(state, ids);
            List<String> formats = new ArrayList<>();
            workspace.extensions().exporters().forEach((extension, exporter) -> {
                if (accepts(exporter, scene) || accepts(exporter, scene.asObjectsIfPossible())) {
                    formats.add(extension);
                }
            });
            scene.result().ifPresent(any -> formats.add(JSON));
            if (formats.isEmpty()) {
                throw new InvalidInputException("cannot export: no installed format can hold the selection");
            }
            return () -> ask(state, ids, scene, formats);
        });
    }

    private boolean accepts(Exporter exporter, Scene scene) {
        try {
            exporter.check(scene.inputs(), scene.result().isPresent());
            return true;
        } catch (InvalidInputException e) {
            return false;
        } catch (PluginFault fault) {
            SwingUtilities.invokeLater(() -> messages.warn(String.valueOf(fault.getMessage())));
            return false;
        }
    }

    private void ask(DocumentState state, List<ItemId> ids, Scene scene, List<String> formats) {
        List<Dialogs.Format> offered = formats.stream()
                .sorted(Comparator.comparing(format -> !format.equals(lastFormat)))
                .map(Dialogs.Format::of)
                .toList();
        JCheckBox smoothing = new JCheckBox("Smooth arcs", lastSmooth);
        smoothing.setName("smooth");
        smoothing.setToolTipText("Make the arcs tangent-continuous, within the same tolerance");
        smoothing.setVerticalAlignment(JCheckBox.BOTTOM);
        boolean curves =
                scene.result().filter(result -> !result.curves().isEmpty()).isPresent();
        dialogs.toWrite("Export", state.item(ids.get(0)).name(), offered, curves ? smoothing : null)
                .ifPresent(file -> {
                    lastSmooth = smoothing.isSelected();
                    boolean smooth = curves && lastSmooth;
                    lastFormat = FileNames.extension(file, formats, "write");
                    Exporter exporter = workspace.extensions().exporters().get(lastFormat);
                    if (scene.result().isPresent() && !state.shapesOf(ids).isEmpty()) {
                        messages.warn(
                                "Only a picture holds shapes beside a result. For any other format, export them apart.");
                    }
                    scene.result()
                            .filter(result -> !result.isComplete())
                            .ifPresent(any -> messages.warn("The exported result is incomplete."));
                    List<String> notes = new ArrayList<>();
                    write(
                            file,
                            out -> {
                                Scene written = smooth ? Smoothing.of(scene) : scene;
                                if (exporter == null) {
                                    Json.write(report(state, ids, written), out);
                                } else {
                                    exporter.write(written, out);
                                    notes.addAll(exporter.notes(written));
                                }
                            },
                            () -> {
                                notes.forEach(note -> messages.warn(Widgets.sentence(note)));
                                workspace.echo().exported(state, ids, file, smooth);
                            });
                });
    }

    private static Report report(DocumentState state, List<ItemId> ids, Scene scene) {
        String operations = ids.stream()
                .flatMap(id -> state.item(id).content() instanceof Recipe recipe
                        ? Stream.of(recipe.operation())
                        : Stream.empty())
                .distinct()
                .collect(Collectors.joining(", "));
        double seconds =
                ids.stream().mapToDouble(id -> state.outcome(id).seconds()).sum();
        return new ResultReport(operations, scene.inputs(), scene.result().orElseThrow(), seconds);
    }

    void screenshot(Viewport viewport) {
        if (!viewport.isSettled()) {
            // Asking now would hold up the event thread until all is tessellated.
            Timer later = new Timer(RETRY_MILLISECONDS, event -> screenshot(viewport));
            later.setRepeats(false);
            later.start();
            return;
        }
        BufferedImage image = viewport.screenshot();
        dialogs.toWrite("Save screenshot", "screenshot", List.of(Dialogs.Format.of("png")))
                .ifPresent(file -> write(
                        file,
                        out -> ImageIO.write(image, "png", out),
                        () -> workspace.echo().viewed("saveImage", file.toAbsolutePath())));
    }

    private void write(Path file, OutputFile.Content content, Runnable echo) {
        chores.run("Writing " + file.getFileName(), () -> {
            OutputFile.replace(file, content);
            return () -> {
                messages.note("Wrote " + file);
                echo.run();
            };
        });
    }
}
