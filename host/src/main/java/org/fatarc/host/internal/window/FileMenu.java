package org.fatarc.host.internal.window;

import java.util.List;
import javax.swing.JMenu;
import org.fatarc.host.internal.report.Text;
import org.fatarc.host.internal.viewport.Viewport;

/** The File menu and its tools. */
record FileMenu(Menus menus) {
    void fill(Filing filing, Exports exports, Viewport viewport, Runnable quit) {
        JMenu menu = menus.menu("File", 'F');
        menus.tool(menus.add(
                menu, new Command("New", filing::startAfresh).key("menu N").glyph(Glyph.NEW)));
        menus.tool(menus.add(
                menu, new Command("Open…", filing::chooseAndOpen).key("menu O").glyph(Glyph.OPEN)));
        menu.add(recentMenu(filing));
        JMenu examples = new JMenu("Open example");
        Example.ALL.forEach(example -> menus.add(examples, new Command(example.title(), () -> filing.open(example))));
        menu.add(examples);
        menu.addSeparator();
        menus.tool(menus.add(
                menu, new Command("Save", filing.saving()::save).key("menu S").glyph(Glyph.SAVE)));
        menus.add(menu, new Command("Save as…", filing.saving()::saveAs).key("menu shift S"));
        menu.addSeparator();
        Command export = menus.add(
                menu,
                new Command("Export selection…", exports::selection)
                        .key("menu E")
                        .glyph(Glyph.EXPORT)
                        .when(menus::hasSelection));
        menus.tool(export);
        menus.addToContextMenu(List.of(export));
        menus.tool(menus.add(
                menu,
                new Command("Save screenshot…", () -> exports.screenshot(viewport))
                        .key("menu shift E")
                        .glyph(Glyph.CAMERA)
                        .when(menus::hasItems)));
        menu.addSeparator();
        menus.add(menu, new Command("Quit", quit).key("menu Q"));
    }

    private JMenu recentMenu(Filing filing) {
        JMenu recent = new JMenu("Open recent");
        Runnable fill = () -> {
            recent.removeAll();
            filing.recent()
                    .forEach(file -> recent.add(Menus.item(new Command(
                            Text.printable(file.toString()), () -> filing.open(List.of(file.toString()))))));
            recent.setEnabled(recent.getItemCount() > 0);
        };
        filing.onRecentChange(fill);
        fill.run();
        return recent;
    }
}
