package org.fatarc.host.internal.window;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import javax.swing.JButton;
import javax.swing.JMenu;
import org.fatarc.host.internal.document.Primitive;
import org.fatarc.host.internal.extension.Declaration;

/** The Make and Operations menus and their tools. */
record ModellingMenus(Workspace workspace, Menus menus) {
    void addMake(Runnable fit, TaskPanel tasks) {
        JMenu menu = menus.menu("Make", 'M');
        menus.tools().addSeparator();
        for (Primitive.Kind kind : Primitive.Kind.values()) {
            menus.tool(menus.add(
                    menu,
                    new Command(kind.label(), () -> {
                                Editing.add(workspace, kind);
                                fit.run();
                            })
                            .glyph(Caption.glyphOf(kind))));
        }
        menu.addSeparator();
        menus.tool(menus.add(
                menu, new Command("Equations…", tasks::askForEquations).key("E").glyph(Glyph.SURFACE)));
    }

    void addOperations(TaskPanel tasks) {
        JMenu menu = menus.menu("Operations", 'O');
        JMenu withOptions = new JMenu("With options");
        menus.tools().addSeparator();
        List<Command> all = new ArrayList<>();
        PluginItems items = new PluginItems(menu.getPopupMenu());
        PluginItems buttons = new PluginItems(menus.tools());
        menus.withPlugins(() -> {
            items.clear();
            buttons.clear();
            withOptions.removeAll();
            all.clear();
            for (Declaration<?> operation : workspace.extensions().operations().values()) {
                String name = Widgets.title(operation.name());
                BooleanSupplier possible = () -> Inputs.areEquations(operation.inputs())
                        || tasks.inputsFor(operation).isPresent();
                Command command = new Command(
                                name + (TaskPanel.needsOptions(operation) ? "…" : ""),
                                () -> tasks.start(operation, false))
                        .glyph(Glyph.RUN)
                        .when(possible)
                        .tip(() -> operation.help()
                                + (possible.getAsBoolean() ? "" : " " + Inputs.need(operation.inputs()) + " first."));
                menus.keepUpToDate(command);
                items.add(Menus.item(command));
                menus.add(
                        withOptions,
                        new Command(name + "…", () -> tasks.start(operation, true))
                                .when(() -> Inputs.canBeTyped(operation.inputs()) || possible.getAsBoolean()));
                all.add(command);
                JButton button = PlainText.in(new JButton(command));
                button.setFocusable(false);
                buttons.add(button);
            }
        });
        menus.addFirstToContextMenu(all);
        menu.add(withOptions);
        menu.addSeparator();
        menus.add(
                menu,
                new Command("Compute again", () -> workspace.inspected().ifPresent(workspace.document()::recompute))
                        .key("F5")
                        .when(() -> workspace.inspected().isPresent()));
        menus.add(
                menu,
                new Command("Cancel", workspace.document()::cancel)
                        .when(() -> workspace.document().activity().isPresent()));
    }
}
