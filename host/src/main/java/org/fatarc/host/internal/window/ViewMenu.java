package org.fatarc.host.internal.window;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.ButtonGroup;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import org.fatarc.host.internal.extension.InstalledLayer;
import org.fatarc.host.internal.report.Text;
import org.fatarc.host.internal.viewport.Navigation;
import org.fatarc.host.internal.viewport.StandardView;
import org.fatarc.host.internal.viewport.Viewport;

/** The View menu and its tools, with the plugins' layers. */
record ViewMenu(Workspace workspace, Menus menus) {
    void fill(Viewport viewport, FlatView flat, Layers layers, Settings settings, Runnable applySettings) {
        JMenu menu = menus.menu("View", 'V');
        menus.tools().addSeparator();
        Command all = menus.add(
                menu,
                new Command("Fit all", echoed(viewport::fitAll, "fitAll"))
                        .key("A")
                        .glyph(Glyph.FIT_ALL)
                        .when(menus::hasItems));
        Command selected = menus.add(
                menu,
                new Command("Fit selection", () -> {
                            workspace.echo().needs(workspace.state(), workspace.selection());
                            echoed(viewport::fitSelection, "fitSelection").run();
                        })
                        .key("F")
                        .glyph(Glyph.FIT_SELECTION)
                        .when(menus::hasSelection));
        Command box = menus.add(
                menu,
                new Command("Zoom to a rectangle", viewport::startBoxZoom)
                        .key("B")
                        .glyph(Glyph.ZOOM_BOX)
                        .when(menus::hasItems));
        List.of(all, selected, box).forEach(menus::tool);
        menus.addFirstToContextMenu(List.of(all, selected));
        menu.addSeparator();
        List<Glyph> glyphs = List.of(Glyph.ISOMETRIC, Glyph.FRONT, Glyph.TOP, Glyph.RIGHT);
        List<StandardView> views = List.of(StandardView.values());
        for (int i = 0; i < views.size(); i++) {
            StandardView view = views.get(i);
            Command look = new Command(view.label(), echoed(() -> viewport.lookFrom(view), "view" + view.label()))
                    .key(Integer.toString(i))
                    .when(menus::hasItems);
            menus.alias("NUMPAD" + i, look);
            if (i < glyphs.size()) {
                menus.tool(look.glyph(glyphs.get(i)));
            }
            menus.add(menu, look);
        }
        menu.addSeparator();
        Consumer<Runnable> change = setting -> {
            setting.run();
            applySettings.run();
        };
        menus.tool(menus.add(
                menu,
                new Command(
                                "Perspective",
                                () -> change.accept(() -> {
                                    settings.setPerspective(!settings.isPerspective());
                                    workspace
                                            .echo()
                                            .viewed(
                                                    "setCameraType",
                                                    settings.isPerspective() ? "Perspective" : "Orthographic");
                                }))
                        .key("P")
                        .glyph(Glyph.PERSPECTIVE)
                        .checked(() -> settings.isPerspective() && !viewport.isFlat())
                        .when(() -> !viewport.isFlat())));
        menus.add(
                menu,
                new Command("Flat view", flat::toggle)
                        .key("T")
                        .checked(viewport::isFlat)
                        .when(menus::hasItems));
        menus.add(
                menu,
                new Command("Dark theme", () -> change.accept(() -> settings.setDark(!settings.isDark())))
                        .glyph(Glyph.THEME)
                        .checked(settings::isDark));
        JMenu navigation = new JMenu("Navigation");
        ButtonGroup presets = new ButtonGroup();
        for (Navigation preset : Navigation.values()) {
            JMenuItem item = new JRadioButtonMenuItem(preset.label(), preset == settings.navigation());
            item.addActionListener(event -> change.accept(() -> settings.setNavigation(preset)));
            item.setToolTipText(preset.hint());
            presets.add(navigation.add(item));
        }
        menu.add(navigation);
        PluginItems items = new PluginItems(menu.getPopupMenu());
        menus.withPlugins(() -> {
            items.clear();
            if (!layers.all().isEmpty()) {
                items.add(new JPopupMenu.Separator());
            }
            layers.all().forEach(layer -> items.add(layerItem(layers, layer)));
        });
    }

    private JMenuItem layerItem(Layers layers, InstalledLayer layer) {
        String name = Text.printable(layer.name());
        if (layer.choices().isEmpty()) {
            BooleanSupplier on = () -> layers.choice(layer) != Layers.OFF;
            Command toggle = new Command(name, () -> choose(layers, layer, on.getAsBoolean() ? Layers.OFF : 0))
                    .checked(on)
                    .when(() -> layers.works(layer));
            menus.keepUpToDate(toggle);
            return Menus.item(toggle);
        }
        JMenu choices = new JMenu(name);
        IntStream.range(Layers.OFF, layer.choices().size()).forEach(choice -> {
            String label = choice == Layers.OFF
                    ? "Off"
                    : Text.printable(layer.choices().get(choice));
            Command command = new Command(label, () -> choose(layers, layer, choice))
                    .checked(() -> layers.choice(layer) == choice)
                    .when(() -> layers.works(layer));
            menus.keepUpToDate(command);
            choices.add(new JRadioButtonMenuItem(command));
        });
        return choices;
    }

    /** A change of view, and its method in Python. */
    private Runnable echoed(Runnable change, String method) {
        return () -> {
            change.run();
            workspace.echo().viewed(method);
            workspace.refresh();
        };
    }

    private void choose(Layers layers, InstalledLayer layer, int choice) {
        layers.choose(layer, choice);
        workspace.echo().viewed("setLayer", layer.name(), choice);
    }
}
