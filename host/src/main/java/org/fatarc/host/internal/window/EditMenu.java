package org.fatarc.host.internal.window;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JMenu;
import org.fatarc.host.internal.document.Document;
import org.fatarc.host.internal.report.Text;

/** The Edit menu and its tools. */
record EditMenu(Workspace workspace, Menus menus) {
    private static final int MAX_STEP_NAME = 48;

    void fill(Stage stage, PropertyEditor properties, Messages messages) {
        Document document = workspace.document();
        JMenu menu = menus.menu("Edit", 'E');
        menus.tools().addSeparator();
        menus.tool(menus.add(
                menu,
                step("Undo", document::undo, document::undoName).key("menu Z").glyph(Glyph.UNDO)));
        Command redo = menus.add(
                menu,
                step("Redo", document::redo, document::redoName)
                        .key("menu shift Z")
                        .glyph(Glyph.REDO));
        menus.tool(redo);
        menus.alias("menu Y", redo);
        menu.addSeparator();
        menus.add(
                menu,
                new Command("Select all", () -> workspace.select(Editing.roots(workspace)))
                        .key("menu A")
                        .when(menus::hasItems));
        Command rename = menus.add(
                menu,
                new Command("Rename", properties::rename)
                        .key("F2")
                        .when(() -> workspace.selection().size() == 1));
        Command delete = menus.add(
                menu,
                new Command("Delete", () -> Editing.delete(workspace, messages))
                        .key("DELETE")
                        .glyph(Glyph.DELETE)
                        .when(menus::hasSelection));
        menus.alias("BACK_SPACE", delete);
        menu.addSeparator();
        Command move = menus.add(
                menu,
                new Command("Move by dragging", () -> stage.setMoveTool(!stage.isMoveTool()))
                        .key("M")
                        .glyph(Glyph.MOVE)
                        .checked(stage::isMoveTool)
                        .when(menus::hasItems));
        menus.tool(move);
        Command hide = menus.add(
                menu,
                new Command("Hide or show", () -> Editing.toggleVisible(workspace, workspace.selection()))
                        .key("SPACE")
                        .glyph(Glyph.EYE)
                        .when(menus::hasSelection));
        menus.add(menu, new Command("Show all", () -> Editing.showAll(workspace)).when(menus::hasItems));
        menus.addFirstToContextMenu(List.of(move, hide, rename, delete));
    }

    private Command step(String verb, Runnable travel, Supplier<Optional<String>> name) {
        return new Command(verb, () -> {
                    travel.run();
                    workspace.refresh();
                })
                .when(() -> name.get().isPresent() && !workspace.isDragging())
                .named(() -> verb
                        + name.get()
                                .map(Text::printable)
                                .map(text -> " "
                                        + (text.length() > MAX_STEP_NAME
                                                ? text.substring(0, MAX_STEP_NAME) + "…"
                                                : text))
                                .orElse(""));
    }
}
