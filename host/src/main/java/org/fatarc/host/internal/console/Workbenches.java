package org.fatarc.host.internal.console;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The commands and workbenches that scripts have added, by name. Any thread may call it; it never calls Python. */
public final class Workbenches {
    /**
     * From {@code Gui.addCommand}. Its functions are Python's, for the script thread only.
     *
     * @param keys a shortcut as in "Ctrl+Shift+K", or empty
     * @param icon the name of a picture file, or empty
     */
    public record ScriptCommand(
            String name, String text, String tip, String keys, String icon, Runnable run, BooleanSupplier isActive) {}

    /** Commands by name, under a menu's path of titles or a toolbar's one title. */
    public record Group(List<String> path, List<String> commands) {
        public Group {
            path = List.copyOf(path);
            commands = List.copyOf(commands);
        }
    }

    /** From {@code Gui.addWorkbench}; the instance is the script's own. */
    public record Workbench(String name, String text, Object instance) {}

    /** What the active workbench shows. */
    public record Layout(String workbench, List<Group> menus, List<Group> toolbars, List<Group> contextMenus) {
        public static final Layout NONE = new Layout("", List.of(), List.of(), List.of());

        public Layout {
            menus = List.copyOf(menus);
            toolbars = List.copyOf(toolbars);
            contextMenus = List.copyOf(contextMenus);
        }
    }

    private record Owned<T>(boolean byPlugin, T value) {}

    private final Map<String, Owned<ScriptCommand>> commands = new LinkedHashMap<>();
    private final Map<String, Owned<Workbench>> workbenches = new LinkedHashMap<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private Layout layout = Layout.NONE;
    private boolean byPlugin;
    private volatile Consumer<String> activator = name -> {};

    /** The listener runs on the thread that made the change, and must not wait for another. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    /** A later one of the same name takes its place, so that a script can be mended and run again. */
    public synchronized void addCommand(ScriptCommand command) {
        commands.put(command.name(), new Owned<>(byPlugin, command));
        changed();
    }

    public synchronized void addWorkbench(Workbench workbench) {
        workbenches.put(workbench.name(), new Owned<>(byPlugin, workbench));
        changed();
    }

    public synchronized void removeWorkbench(String name) {
        workbenches.remove(name);
        changed();
    }

    /** Gui hands over its function that activates a workbench by name, or none for an empty name. */
    public void setActivator(Consumer<String> activator) {
        this.activator = activator;
    }

    void activate(String name) {
        activator.accept(name);
    }

    /** Marks what is added from now on as a plugin's, or not, and says which it was before. */
    public synchronized boolean markAsPlugins(boolean on) {
        boolean before = byPlugin;
        byPlugin = on;
        return before;
    }

    public synchronized boolean isPlugins(String workbench) {
        return Optional.ofNullable(workbenches.get(workbench))
                .filter(Owned::byPlugin)
                .isPresent();
    }

    synchronized void removePlugins() {
        commands.values().removeIf(Owned::byPlugin);
        workbenches.values().removeIf(Owned::byPlugin);
        changed();
    }

    public synchronized void show(Layout next) {
        layout = next;
        changed();
    }

    public synchronized Layout layout() {
        return layout;
    }

    public synchronized List<ScriptCommand> commands() {
        return commands.values().stream().map(Owned::value).toList();
    }

    public synchronized Optional<ScriptCommand> command(String name) {
        return Optional.ofNullable(commands.get(name)).map(Owned::value);
    }

    public synchronized List<Workbench> workbenches() {
        return workbenches.values().stream().map(Owned::value).toList();
    }

    public synchronized Optional<Workbench> workbench(String name) {
        return Optional.ofNullable(workbenches.get(name)).map(Owned::value);
    }

    private void changed() {
        layout = workbenches.containsKey(layout.workbench()) ? layout : Layout.NONE;
        listeners.forEach(Runnable::run);
    }
}
