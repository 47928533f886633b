package org.fatarc.tests;

import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_DELETE;
import static java.awt.event.KeyEvent.VK_Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fatarc.tests.Desk.ask;
import static org.fatarc.tests.Desk.until;

import java.awt.Color;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.event.KeyEvent;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.TransferHandler;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Measures;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Unresolved;
import org.fatarc.host.internal.document.DocumentFile;
import org.fatarc.host.internal.document.DocumentState;
import org.fatarc.host.internal.document.Item;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.Primitive;
import org.fatarc.host.internal.viewport.Pick;
import org.fatarc.host.internal.viewport.Viewport;

/** What a user does in the window, and what must come of it. {@link ViewerTest} plays each in a new process. */
final class Scenarios {
    private Scenarios() {}

    /** The colour of the first curve, which no shape has. */
    static boolean isRed(Color colour) {
        return colour.getRed() > 180 && colour.getGreen() < 70 && colour.getBlue() < 90;
    }

    /** The first shape, however it is lit. */
    static boolean isBlue(Color colour) {
        return colour.getBlue() > colour.getRed() + 40;
    }

    private static List<String> names(Desk desk) {
        return desk.document().state().roots().stream().map(Item::name).toList();
    }

    static Result intersect(Desk desk) {
        desk.clickRow(0);
        desk.clickRow(1, VK_CONTROL);
        desk.menu("Operations", "Intersect");
        return desk.result("Intersect");
    }

    static void quitWithoutSaving(Desk desk) {
        desk.menu("File", "Quit");
        desk.awaitText("Save the changes to");
        desk.finish(() -> desk.press("Don't save"));
    }

    static void intersectUndoAndSave(Desk desk) throws IOException {
        desk.press("Open files");
        desk.chooseFile("torus.g2");
        desk.awaitPixels("the torus", desk.viewport(), Scenarios::isBlue, count -> count > 20_000);
        desk.menu("File", "Open…");
        desk.chooseFile("wave.g2");
        desk.clickRow(1);
        desk.awaitText("Selected: wave.g2");
        assertThat(desk.isEnabled("Operations", "Intersect")).isFalse();
        assertThat(desk.isEnabled("Operations", "Section…")).isTrue();

        Result result = intersect(desk);
        assertThat(result.isComplete()).isTrue();
        assertThat(result.curves()).hasSize(3).allMatch(ArcCurve::isClosed);
        desk.awaitText("Intersect: 3 curves");
        desk.click(desk.viewport(), new java.awt.Point(5, 5));
        desk.awaitPixels("the curves", desk.viewport(), Scenarios::isRed, count -> count > 50);
        desk.awaitPixels(
                "the curves in (u,v)",
                desk.named(JComponent.class, "domain torus.g2"),
                Scenarios::isRed,
                count -> count > 20);

        desk.menu("Edit", "Undo Intersect");
        desk.awaitPixels("no curves", desk.viewport(), Scenarios::isRed, count -> count == 0);
        assertThat(names(desk)).containsExactly("torus.g2", "wave.g2");
        desk.menu("Edit", "Redo Intersect");
        assertThat(desk.result("Intersect")).isSameAs(result);

        desk.menu("File", "Quit");
        desk.press("Cancel");
        desk.menu("File", "Save");
        desk.chooseFile("work");
        until("the new title", () -> desk.window().getTitle().equals("work.fatarc – Fatarc"));
        Files.writeString(Path.of("arcs.txt"), arcs(result));
        desk.finish(() -> desk.menu("File", "Quit"));
    }

    private static String arcs(Result result) {
        return result.curves().stream()
                .flatMap(curve -> curve.arcs().stream())
                .map(arc -> Arrays.toString(arc.mid().toArray()) + arc.bound())
                .collect(Collectors.joining("\n"));
    }

    static void reopenInspectAndExport(Desk desk) throws IOException {
        Result result = desk.result("Intersect");
        assertThat(Path.of("arcs.txt")).hasContent(arcs(result));
        Viewport viewport = desk.viewport();
        desk.awaitPixels("the curves", viewport, Scenarios::isRed, count -> count > 50);

        java.awt.Point onCurve = Desk.await(
                "a visible place on curve 2",
                () -> result.curves().get(1).arcs().stream()
                        .map(arc -> viewport.locate(arc.mid()))
                        .filter(at -> viewport.pickAt(at.x, at.y)
                                .filter(pick -> pick.part() == Pick.Part.CURVE && pick.index() == 1)
                                .isPresent())
                        .findFirst());
        desk.click(viewport, onCurve);
        desk.awaitText("in " + result.curves().get(1).arcs().size() + " arcs");
        JTable findings = desk.named(JTable.class, "findings");
        assertThat(ask(findings::getSelectedRow)).isEqualTo(1);
        DoubleSupplier unit = () -> viewport.locate(Point.of(0, 0, 0)).distance(viewport.locate(Point.of(0, 0, 1)));
        double before = ask(unit::getAsDouble);
        desk.press("Zoom to");
        until("a closer view", () -> unit.getAsDouble() > 1.1 * before);

        Files.writeString(Path.of("curves.obj"), "precious");
        desk.menu("File", "Export selection…");
        desk.chooseFile("curves.obj");
        desk.awaitText("Replace it?");
        assertThat(Path.of("curves.obj")).hasContent("precious");
        desk.press("Replace");
        desk.awaitText("Wrote ");
        assertThat(Path.of("curves.obj")).content().contains("\nv ", "\nl ");

        desk.menu("File", "Save screenshot…");
        desk.chooseFile("shot");
        desk.awaitText("Wrote " + Path.of("shot.png").toAbsolutePath());
        assertThat(ImageIO.read(new File("shot.png")).getWidth()).isEqualTo(ask(viewport::getWidth));

        desk.press("Cells");
        until(
                "the cells",
                () -> desk.document()
                        .state()
                        .outcome(desk.document().state().roots().get(2).id())
                        .cells()
                        .filter(cells -> !cells.isEmpty())
                        .isPresent());
        quitWithoutSaving(desk);
    }

    static void fillInAFormAndCancel(Desk desk) {
        desk.clickRow(1);
        desk.clickRow(0);
        desk.menu("Operations", "Section…");
        desk.enter("count", "0");
        desk.awaitText("Must be from 1 to 10000");
        JTextField count = desk.named(JTextField.class, "count");
        assertThat(ask(() -> count.getClientProperty("JComponent.outline"))).isEqualTo("error");
        desk.enter("count", "2");
        desk.awaitText("needs a step");
        assertThat(names(desk)).hasSize(2);
        desk.type(desk.named(JTextField.class, "step"), "0.5");
        desk.press("Run");
        assertThat(desk.result("Section").curves()).hasSize(4);

        // The same options are now the result's properties.
        desk.enter("tol", "1e-8");
        until("the change", () -> desk.document().undoName().equals(Optional.of("Change Section")));
        assertThat(desk.result("Section").tolerance()).isEqualTo(1e-8);

        desk.menu("Operations", "Misbehave");
        desk.press("Cancel");
        assertThat(desk.result("Misbehave").unresolved())
                .extracting(Unresolved::reason)
                .containsExactly(Unresolved.Reason.CANCELLED);
        desk.awaitText("Incomplete");
        quitWithoutSaving(desk);
    }

    static void dragAndFollow(Desk desk) {
        Result first = intersect(desk);
        Viewport viewport = desk.viewport();
        desk.menu("View", "Top");
        java.awt.Point hole = Desk.await(
                "the sheet in the torus's hole",
                () -> Optional.of(viewport.locate(Point.of(-0.8, -0.8, 0)))
                        .filter(at -> viewport.isSettled()
                                && at.equals(viewport.locate(Point.of(-0.8, -0.8, 1)))
                                && viewport.pickAt(at.x, at.y).isPresent()));
        desk.click(viewport, hole);
        JTree tree = desk.find(JTree.class, any -> true);
        until("the sheet's row", () -> Arrays.equals(tree.getSelectionRows(), new int[] {1}));

        desk.menu("Edit", "Move by dragging");
        desk.moveTo(viewport, hole);
        desk.buttonDown();
        desk.moveTo(viewport, new java.awt.Point(hole.x + 20, hole.y));
        desk.moveTo(viewport, new java.awt.Point(hole.x + 40, hole.y));
        ItemId id = desk.item("Intersect").id();
        until(
                "new curves while the button is down",
                () -> !desk.document()
                        .state()
                        .outcome(id)
                        .result()
                        .orElseThrow()
                        .equals(first));
        desk.buttonUp();
        assertThat(desk.item("wave.g2").placement().move().x()).isPositive();
        desk.menu("Edit", "Undo Move wave.g2");
        assertThat(desk.result("Intersect")).isEqualTo(first);

        desk.enter("move-z", "9");
        desk.awaitText("Proven to be empty");
        desk.clickRow(0);
        desk.keys(VK_DELETE);
        until("the result to go with its input", () -> names(desk).equals(List.of("wave.g2")));
        desk.keys(VK_CONTROL, VK_Z);
        until("both to return", () -> names(desk).size() == 3);
        quitWithoutSaving(desk);
    }

    static void editByKeysAndReopenARecentFile(Desk desk) {
        desk.item("wave.g2");
        desk.menu("File", "Open example", "Torus and star");
        desk.item("star.obj");
        desk.press("Intersect");
        assertThat(desk.result("Intersect").curves()).isNotEmpty();

        desk.awaitPixels("the torus", desk.viewport(), Scenarios::isBlue, count -> count > 20_000);
        desk.clickRow(0);
        desk.keys(KeyEvent.VK_SPACE);
        desk.awaitPixels("no torus", desk.viewport(), Scenarios::isBlue, count -> count < 10_000);
        assertThat(desk.item("torus.g2").style().visible()).isFalse();
        // Each of these characters is a shortcut outside a field.
        desk.enter("name", "map 1");
        assertThat(desk.item("map 1").style().visible()).isFalse();
        desk.press("Knot lines");
        desk.enter("turn-x", "90");
        desk.enter("scale", "2");
        until("the last step", () -> desk.document().undoName().equals(Optional.of("Scale map 1")));
        assertThat(desk.item("map 1").style().knotLines()).isTrue();
        assertThat(Measures.tightBox(desk.document()
                                .state()
                                .operands()
                                .selection(List.of(desk.item("map 1").id()), Shape.class)
                                .shapes()
                                .get(0))
                        .max()
                        .z())
                .isCloseTo(8, within(1e-6));

        desk.keys(VK_CONTROL, KeyEvent.VK_N);
        desk.press("Don't save");
        desk.press("wave.g2");
        until("the recent file alone", () -> names(desk).equals(List.of("wave.g2")));
        desk.finish(() -> desk.menu("File", "Quit"));
    }

    static void refuseBadFiles(Desk desk) throws IOException {
        desk.item("wave.g2");
        DocumentState before = desk.document().state();
        Files.writeString(Path.of("bad.g2"), "200 1 0 0\n3 0\nnonsense\n");
        Files.writeString(Path.of("bad.fatarc"), "nonsense");
        for (String name : List.of("bad.g2", "bad.fatarc", "missing.g2")) {
            desk.menu("File", "Open…");
            desk.chooseFile(name);
            JTextArea banner = desk.named(JTextArea.class, "banner");
            until("a message on " + name, () -> banner.getText().contains(name));
            assertThat(desk.document().state()).isSameAs(before);
        }
        desk.awaitText("bad.g2, line 3");

        String markup = "<html><u>x.g2";
        File dropped = Files.copy(Path.of("torus.g2"), Path.of(markup)).toFile();
        assertThat(ask(() -> desk.window()
                        .getTransferHandler()
                        .importData(new TransferHandler.TransferSupport(desk.window(), new Dropped(dropped)))))
                .isTrue();
        desk.clickRow(2);
        desk.menu("Operations", "Section…");
        desk.find(JLabel.class, label -> markup.equals(label.getText()));
        desk.menu("File", "Open…");
        desk.find(JFileChooser.class, any -> true);
        assertThat(ask(() -> Desk.showing(JComponent.class)
                        .filter(any -> any.getClientProperty("html") != null)
                        .toList()))
                .isEmpty();
        desk.press("Cancel");
        // Files that were only read are nothing to ask about.
        desk.finish(() -> desk.menu("File", "Quit"));
    }

    private record Dropped(File file) implements Transferable {
        @Override
        public DataFlavor[] getTransferDataFlavors() {
            return new DataFlavor[] {DataFlavor.javaFileListFlavor};
        }

        @Override
        public boolean isDataFlavorSupported(DataFlavor flavor) {
            return flavor.equals(DataFlavor.javaFileListFlavor);
        }

        @Override
        public Object getTransferData(DataFlavor flavor) {
            return List.of(file);
        }
    }

    static void workAndCrash(Desk desk) {
        desk.press("Sphere and pipe");
        desk.item("pipe.g2");
        desk.menu("View", "Dark theme");
        desk.menu("Make", "Cone");
        desk.enter("height", "-1");
        desk.awaitText("must be above zero");
        until(
                "nothing to be kept of a refused value",
                () -> desk.document().undoName().equals(Optional.of("Add Cone")));
        desk.enter("height", "7");
        until("the new height", () -> desk.document().undoName().equals(Optional.of("Resize Cone")));
        Desk.poll(
                "the autosave",
                () -> autosaved()
                        .filter(state -> state.roots().size() == 3
                                && height(state.roots().get(2)) == 7));
        Desk.poll(
                "the settings",
                () -> Optional.of(Path.of("state/viewer.properties")).filter(Files::exists));
        desk.finish(() -> Runtime.getRuntime().halt(0));
    }

    private static Optional<DocumentState> autosaved() {
        try (Stream<Path> files = Files.walk(Path.of("state"))) {
            return files.filter(DocumentFile::isDocument).findFirst().map(DocumentFile::read);
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    private static double height(Item cone) {
        return ((Primitive) cone.content()).sizes().get(2);
    }

    static void recover(Desk desk) {
        desk.press("Recover");
        assertThat(height(desk.item("Cone"))).isEqualTo(7);
        desk.awaitPixels("a dark window", desk.window(), colour -> colour.getBlue() < 90, count -> count > 600_000);
        until("the mark of unsaved work", () -> desk.window().getTitle().contains("*"));
        desk.menu("File", "Quit");
        desk.press("Save");
        desk.finish(() -> desk.chooseFile("recovered"));
    }
}
